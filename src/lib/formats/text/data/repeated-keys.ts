import { groupBy } from '../../../collection/group-by';
import type { Reading } from '../../reading';
import { excerpt } from '../side-text';
import { cellOf, isCard, MOST_DEPTH } from './items';
import { isObject, isScalar, type Data } from './values';

/* Parsers keep only the last value of a key that comes again, but people who type a deck mean them all. */

const MARK = '\0';

/** Gives one object's key as it is the first time, and then with a mark that keeps it apart. */
export function keyMarker(): (key: string) => string {
  const seen = new Set<string>();
  let repeats = 0;
  return (key) => {
    if (seen.has(key)) return `${key}${MARK}${++repeats}`;
    seen.add(key);
    return key;
  };
}

/** JSON in which no object has a key twice. */
export function withKeysMarked(json: string): string {
  const open: ((key: string) => string)[] = [];
  const token = /[{}]|"([^"\\]*(?:\\[^][^"\\]*)*)("\s*:|"?)/g;
  return json.replace(token, (found: string, key = '', end = '') => {
    if (found === '{') open.push(keyMarker());
    else if (found === '}') open.pop();
    const marked = end.endsWith(':') ? (open.at(-1)?.(key) ?? key) : key;
    return marked === key ? found : `"${marked.replace(MARK, '\\u0000')}${end}`;
  });
}

type Entry = [key: string, value: unknown];

const isGroup = (value: unknown): value is Data => isObject(value) && !isCard(value);

/** Lists and groups run on, and a word has each of its meanings. A card's field has room for one value. */
function merged(entries: readonly Entry[], lost: Entry[]): Data {
  const areFields = isCard(Object.fromEntries(entries));
  const valueOf = (key: string, own: readonly Entry[]): unknown => {
    const all = [...new Set(own.map(([, one]) => one))];
    const values = all.filter((one) => cellOf(one) !== '');
    if (values.length < 2) return values[0] ?? all[0];
    if (!areFields)
      return values.every(isGroup) ? merged(values.flatMap(Object.entries), lost) : values.flat();
    for (const value of values.slice(0, -1)) lost.push([key, value]);
    return values.at(-1);
  };
  return Object.fromEntries(
    [...groupBy(entries, ([key]) => key)].map(([key, own]) => [
      key,
      own.length > 1 ? valueOf(key, own) : own[0]?.[1],
    ]),
  );
}

function withoutMarks(value: unknown, lost: Entry[], depth: number): unknown {
  if (isScalar(value) || depth > MOST_DEPTH) return value;
  const members = value as Data;
  const keys = Object.keys(members);
  for (const key of keys) members[key] = withoutMarks(members[key], lost, depth + 1);
  if (!keys.some((key) => key.includes(MARK))) return value;
  return merged(
    keys.map((key) => [key.split(MARK, 1).join(), members[key]]),
    lost,
  );
}

/** Reads data whose repeated keys were marked, and names a value that had to give way. */
export function readWithRepeats(marked: unknown, read: (value: unknown) => Reading): Reading {
  const lost: Entry[] = [];
  const reading = read(withoutMarks(marked, lost, 0));
  for (const entry of lost)
    reading.unused.push({ line: 1, text: `${entry[0]}: ${cellOf(entry[1])}` });
  const [[key, value] = []] = lost;
  if (key === undefined) return reading;
  // Lines of `Q:` and `A:` are one such item of YAML by chance, and have a reader of their own.
  reading.trust *= 0.7;
  reading.doubts.push(
    `An item has ${excerpt(key)} more than once. Only the last was read, so ${excerpt(cellOf(value))}${lost.length > 1 ? ' and more are' : ' is'} on no card.`,
  );
  return reading;
}
