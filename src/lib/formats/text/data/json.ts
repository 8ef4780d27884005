import { DeckError } from '../../deck';
import { LimitError } from '../../limits';
import type { ReadChoices, Reading } from '../../reading';
import { isCrowdAnki, readCrowdAnki } from './crowdanki';
import { readData } from './read-data';
import { readWithRepeats, withKeysMarked } from './repeated-keys';

export const SHAPE = 'It should be a list like [{"question": "…", "answer": "…"}].';

/** Blanks the comments above JSON. */
export function withoutComments(text: string): string {
  const opening = /^(?:\s*(?:\/\/.*|#.*)\n){1,20}/.exec(text.slice(0, 1000))?.[0] ?? '';
  return opening.replace(/.+/g, '') + text.slice(opening.length);
}

/** JSON that a program wrote out as one string of JSON, read once. Other text stays as it is. */
export function withoutOuterString(text: string): string {
  if (!/^\s*"\s*[[{][\s[{]*\\"/.test(text.slice(0, 100))) return text;
  try {
    return String(JSON.parse(text));
  } catch {
    return text;
  }
}

const ASSIGNMENT =
  /^(?:\s*(?:\/\/|#).*\n){0,20}\s*(?:(?:export )?(?:(?:const|let|var) )?[\w.]+(?:: \S+)? ?=|export default)\s*(?=[[{])/;

/** The cards of a program that does nothing but list them, as in `const cards = [ … ];`. */
export function readAssigned(text: string, choices: ReadChoices): Reading | undefined {
  const [start] = ASSIGNMENT.exec(text.slice(0, 2000)) ?? [];
  if (!start) return undefined;
  const end = Math.max(text.lastIndexOf(']'), text.lastIndexOf('}')) + 1;
  if (!/^[\s;]*(export default \w+;?\s*)?$/.test(text.slice(end))) return undefined;
  try {
    const reading = readJson(start.replace(/.+/g, '') + text.slice(start.length, end), choices);
    return reading.deck.notes.length > 2 ? reading : undefined;
  } catch (error) {
    if (error instanceof DeckError && !(error instanceof LimitError)) return undefined;
    throw error;
  }
}

export const looksLikeJson = (text: string): boolean =>
  /^\s*((\[\s*){2,4}\{\s*"|\[\s*(\{\s*["'}\w/]|\[\s*(["']|[\d.]+\s*,)|\(\s*["']|"|\/\/|\]\s*$)|\{\s*("|'[^'\n]*' ?:|\}\s*$))/.test(
    text.slice(0, 2000),
  );

export const hasBareKeys = (text: string): boolean =>
  /^\s*\{\s*\w+ ?: ?(["'\d[]|\{\s*["'])/.test(text.slice(0, 2000));

const doubleQuoted = (single: string): string =>
  `"${single.slice(1, -1).replace(/\\.|"/g, (sign) => (sign === '"' ? '\\"' : sign === "\\'" ? "'" : sign))}"`;

/**
 * Quotes numbers, so that `1.50` stays as typed, and drops the comments and last commas that people
 * add. The single quotes, tuples and bare keys of Python and JavaScript become JSON's.
 */
function asTyped(json: string): string {
  const token =
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\b[A-Za-z_]\w{0,40}(?= ?:)|-?\d[\d.eE+-]*|\b(?:True|False|None|NaN|undefined)\b|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[\]})])|[()]/g;
  return json.replace(token, (found: string, at: number) => {
    if (found.startsWith('"')) return found;
    if (found.startsWith("'")) return doubleQuoted(found);
    if (/^(None|NaN|undefined)$/.test(found) && json[at + found.length] !== ':') return 'null';
    if (/^[()]$/.test(found)) return found === '(' ? '[' : ']';
    return /^[-\w]/.test(found) ? `"${found}"` : '';
  });
}

/** People and chatbots break lines within a string, and decoding makes a line's end of U+2028. */
const withEscapedBreaks = (json: string): string =>
  json.replace(/"[^"\\]*(?:\\[^][^"\\]*)*"?/g, (string) =>
    string.replaceAll('\n', '\\n').replaceAll('\t', '\\t'),
  );

/** Records that follow one another, on a line each or on many, with no list round them. */
function asOneList(json: string): string {
  if (!/^\s*(\{|\[\s*"[^\n]*\],? *\n\s*\[)/.test(json.slice(0, 5000))) return json;
  const records: string[] = [];
  let [depth, from] = [0, 0];
  for (const { index, 0: sign } of json.matchAll(/"[^"\\]*(?:\\[^][^"\\]*)*"?|[{}[\]]/g)) {
    if (sign === '{' || sign === '[') depth++;
    if ((sign !== '}' && sign !== ']') || --depth > 0) continue;
    records.push(json.slice(from, index + 1).replace(/^(\s*)[,;]/, '$1'));
    from = index + 1;
  }
  return records.length > 1 && /^[\s,;]*$/.test(json.slice(from)) ? `[${records.join()}]` : json;
}

/** V8 gives a mistake's position, or quotes the ten characters on each side of it. */
function placeOfMistake(message: string, json: string): number {
  const [, position, quoted] =
    /position (\d+)|, \.{3}"([^]{11,20})"(?:\.{3})? is not valid/.exec(message) ?? [];
  const start = quoted ? json.indexOf(quoted) : -1;
  return start < 0 ? Number(position ?? -1) : start + 10;
}

type Rewrite = (json: string) => string;

function parse(text: string, rewrite: Rewrite): unknown {
  const json = rewrite(asTyped(text));
  try {
    return JSON.parse(asOneList(json));
  } catch (error) {
    const at = placeOfMistake(String(error), json);
    const line = at < 0 ? '' : ` near line ${json.slice(0, at).split('\n').length}`;
    throw new DeckError(`This JSON is cut off or has a mistake${line}. ${SHAPE}`);
  }
}

export function parseLeniently(text: string, rewrite: Rewrite = String): unknown {
  try {
    return parse(text, rewrite);
  } catch (error) {
    try {
      return parse(withEscapedBreaks(text), rewrite);
    } catch {
      // Only the first try can tell the line.
      throw error;
    }
  }
}

export function readJson(text: string, choices: ReadChoices): Reading {
  return readWithRepeats(parseLeniently(text, withKeysMarked), (value) =>
    isCrowdAnki(value) ? readCrowdAnki(value) : readData(value, 'json', choices),
  );
}
