import { isScalar, parseAllDocuments, visit, type Document } from 'yaml';
import { checkSize, LIMITS } from '../../limits';
import { readingOf, type ReadChoices, type Reading } from '../../reading';
import { isObject } from './values';
import { readData } from './read-data';
import { keyMarker, readWithRepeats } from './repeated-keys';
import { share } from '../share';

/** A list of mappings, a key with more keys indented below it, or key after key with a block of text. */
export const YAML_SIGNS =
  /^(?:\S.*: [|>][-+]?\n(?: {2}.*\n|\n){1,40}){3}|^-\s+- .+\n +- |^ *-\n? +["']?[\p{L}_]+["']?:( .*)?\n( {3}.*\n| {0,2}#.*\n|\n){0,40} +[\p{L}_"']+:|^[\p{L}\d_"' -]+: *\n+ *(-[ \n]| {2}[\p{L}\d_"' -]+:)/mu;

const LONG_QUOTE = /^([ -]{0,40}\w{1,40}: +)"[^"\n]*\n[^"]{0,5000}" *$/gm;

/** Other programs let a quoted text go on at any indentation. */
const indented = (quote: string, key: string): string =>
  quote.replace(/\n(?=.)/g, `\n${' '.repeat(key.length)}`);

const LOOSE_COLON = /^([ -]{0,40}\w{1,40}: +)([\p{L}\d].*)$/u;

// The failsafe schema keeps `no` and `1.50` as they were typed.
const parse = (text: string): Document[] =>
  parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });

/** People forget the quotes round the odd text that has a colon of its own. */
function documentsOf(text: string): Document[] {
  const documents = parse(text);
  const slips = documents.flatMap(({ errors }) =>
    errors.filter(({ code }) => code === 'BLOCK_AS_IMPLICIT_KEY'),
  );
  const numbers = new Set(slips.map(({ linePos }) => linePos?.[0].line));
  // Only a list of records is surely YAML, and no labelled text.
  if (slips.length === 0 || !/^ *- \w+: .*\n +\w+:/m.test(text)) return documents;
  const quoted = (line: string): string =>
    line.replace(LOOSE_COLON, (_, key: string, own: string) => key + JSON.stringify(own.trim()));
  const lines = text.split('\n').map((line, at) => (numbers.has(at + 1) ? quoted(line) : line));
  return parse(lines.join('\n'));
}

function valueOf(document: Document): unknown {
  visit(document, {
    Map(_, { items }) {
      const marked = keyMarker();
      for (const { key } of items) if (isScalar(key)) key.value = marked(String(key.value));
    },
  });
  return document.toJS();
}

/** Gives no cards for text that is not sound YAML, which other readers may then take. */
export function readYaml(text: string, choices: ReadChoices): Reading {
  checkSize(text.length, LIMITS.yamlBytes, 'This YAML file is');
  const nothing = readingOf({ format: 'yaml' });
  const documents = documentsOf(text.replace(LONG_QUOTE, indented));
  if (documents.some(({ errors }) => errors.length > 0)) return nothing;
  let values: unknown[];
  try {
    values = documents.map(valueOf);
  } catch {
    // An alias names nothing, or aliases multiply without end.
    return nothing;
  }
  const value = values.length === 1 ? values[0] : values;
  if (!isObject(value) && !Array.isArray(value)) return nothing;
  // A list of `- cat - gato` below a title that ends in a colon is sound YAML by chance.
  const items = isObject(value) ? Object.values(value).slice(0, 50).flat() : [];
  const isList = share(items, (item) => typeof item === 'string' && / [-–—=→] /.test(item)) > 0.7;
  // Records within records are no chance, and outrank what their keys would mark as labels.
  const isNested = /^ *- \w+: .*\n(?: +\w+:.*\n){1,9} +- \w+: |^\w+:\n( +)\w+:\n\1 +\w+: /m.test(
    text.slice(0, 4000).replace(/^( *-)\n +/gm, '$1 '),
  );
  // Nothing else opens a field's lines with `|` or `>`.
  const hasBlocks = /\S: [|>][-+]?\n {2}/.test(text.slice(0, 4000));
  const hasLoneDashes = /^ *-\n +\w+: /m.test(text.slice(0, 4000));
  const trust = isList ? 0.7 : hasBlocks ? 2.5 : isNested || hasLoneDashes ? 1.55 : 1.37;
  return readWithRepeats(value, (whole) => ({ ...readData(whole, 'yaml', choices), trust }));
}

/** The start of a YAML text, cut back to where an item begins, since half a quotation is an error. */
export function wholeItemsOf(start: string): string {
  const lines = [...start.matchAll(/^ *(?=[^\s#])/gm)].filter(
    ({ index }) => index > start.length / 2,
  );
  const least = lines.reduce((min, [indent]) => Math.min(min, indent.length), Infinity);
  return start.slice(0, lines.findLast(([indent]) => indent.length === least)?.index);
}
