import { parseAllDocuments } from 'yaml';
import { checkSize, LIMITS } from '../limits';
import { readingOf, type ReadChoices, type Reading } from '../reading';
import { isObject } from './data-items';
import { readData } from './data-rows';

/** A list of mappings, or a key with more keys indented below it. */
export const YAML_SIGNS =
  /^ *- +["']?[\p{L}_]+["']?:( .*)?\n +[\p{L}_"']+:|^[\p{L}\d_"' -]+: *\n+ *(- | {2}[\p{L}\d_"' -]+:)/mu;

/** Gives no cards for text that is not sound YAML, which other readers may then take. */
export function readYaml(text: string, choices: ReadChoices): Reading {
  checkSize(text.length, LIMITS.yamlBytes, 'This YAML file is');
  const nothing = readingOf({ format: 'yaml' });
  // The failsafe schema keeps `no` and `1.50` as they were typed.
  const documents = parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    logLevel: 'silent',
  });
  if (documents.some(({ errors }) => errors.length > 0)) return nothing;
  let values: unknown[];
  try {
    values = documents.map((document) => document.toJS());
  } catch {
    // An alias names nothing, or aliases multiply without end.
    return nothing;
  }
  const value = values.length === 1 ? values[0] : values;
  if (!isObject(value) && !Array.isArray(value)) return nothing;
  return { ...readData(value, 'yaml', choices), trust: 1.35 };
}
