import { decodeHTMLStrict } from 'entities/decode';
import { DeckError } from '../../deck';
import type { ReadChoices, Reading } from '../../reading';
import { CITATION } from '../blocks/copied-text';
import { NONE_MARKED } from '../choices/choice-columns';
import { MOST_COLUMNS } from '../column-kinds';
import { wordsOf } from '../column-names';
import { cellsOf, choicesKeyOf } from './cells';
import { withSidesNamedAlike } from './side-names';
import { isObject, isScalar, type Data } from './values';
import { cellOf, collect, withoutCopies, type Item } from './items';
import { addPart } from '../join-readings';
import { areAboutMarks, formatOf } from '../markup';
import type { Row } from '../rows';
import { share, spread } from '../share';
import { readTable } from '../table';

/** A list of answers may be all right, unless nearly every question has equally many. */
function areChoices(items: readonly Item[], name: string | undefined): boolean {
  const counts = spread(items, 100).map(({ value }) => {
    const entries = isObject(value) ? Object.entries(value) : [];
    const list = entries.find(([key]) => wordsOf(key).join(' ') === name)?.[1];
    return Array.isArray(list) ? list.length : 0;
  });
  return counts.length > 3 && [3, 4, 5].some((n) => share(counts, (count) => count === n) > 0.8);
}

function unescaped(cell: string): string {
  try {
    return decodeURIComponent(cell);
  } catch {
    return cell;
  }
}

const keyOf = (key: string): string => key.trim().toLowerCase();

/** An item's cells as release 19eeb16 made them, with nothing nested. */
function flatCells(item: Data, header: readonly string[]): string[] {
  const members = new Map(Object.entries(item).map(([key, value]) => [keyOf(key), value]));
  return header.map((key) =>
    [members.get(key) ?? []]
      .flat()
      .filter(isScalar)
      .map((part) => cellOf(part))
      .join(', '),
  );
}

/** Reads the cards in parsed JSON or YAML, of whatever shape, as a table. */
export function readData(value: unknown, format: string, choices: ReadChoices): Reading {
  const found: Item[] = [];
  collect(value, [], found, 0);
  const items = withoutCopies(found);
  if (items.length === 0 && !Array.isArray(value)) {
    throw new DeckError(
      `This ${format.toUpperCase()} holds no list of cards. Give each card a "question" and an "answer".`,
    );
  }
  return readItems(items, format, choices, 1);
}

/** A record's fields have no order but what their names give, as with `Column B` and `Column A`. */
function inOrder(names: string[]): string[] {
  const stems = new Set(names.map((name) => /^(.+ )[a-h\d]$/.exec(name)?.[1]));
  if (stems.size === 1 && !stems.has(undefined)) return names.toSorted();
  // A fifth choice may first come in a later record.
  const options = names.filter((name) => /^option \d+$/.test(name));
  return names.flatMap((name) =>
    name === options[0] ? options : options.includes(name) ? [] : name,
  );
}

/** Names are compared with no accents, but one that stands below an answer needs its own. */
function asSpelled(header: readonly string[], items: readonly Item[]): string[] {
  const keys = spread(items, 100).flatMap(({ value }) =>
    isObject(value) ? Object.keys(value).slice(0, MOST_COLUMNS) : [],
  );
  const accented = [...new Set(keys)].filter((key) => /\P{ASCII}/u.test(key));
  const spellings = new Map(
    accented.map((key) => [wordsOf(key).join(' '), key.replaceAll('_', ' ').trim()]),
  );
  return header.map((name) => spellings.get(name) ?? name);
}

const MOST_LISTS = 4;
/** A question that was copied from a site opens with its place there. */
const PLACE = /^(Topic \d+ - )?Question #\d+( Topic \d+)?:?\s+(?=\p{Lu})/u;

function readItems(
  items: readonly Item[],
  format: string,
  choices: ReadChoices,
  depth: number,
): Reading {
  const choicesKey = choicesKeyOf(items);
  const records = withSidesNamedAlike(
    items.map(({ value }) => (isObject(value) ? cellsOf(value, choicesKey) : undefined)),
  );
  const keys = new Set(records.flatMap((cells) => [...(cells?.keys() ?? [])]));
  // A list of pairs such as `[{"cat": "gato"}]` has as many keys as items.
  const arePairs =
    keys.size > 1 &&
    items.every(({ value }) => isObject(value)) &&
    share(items, ({ value }) => Object.keys(value as Data).length === 1) > 0.8 &&
    keys.size * 2 > items.length;
  const ownKeys = items.flatMap(({ value }) =>
    isObject(value) ? Object.keys(value).map(keyOf) : [],
  );
  const formerHeader = [...new Set(ownKeys)].slice(0, MOST_COLUMNS);
  const header = arePairs ? [] : inOrder([...keys].slice(0, MOST_COLUMNS));
  const rows = items.map(({ value, subject }, at): Row => {
    const record = arePairs ? undefined : records[at];
    const listed = (): unknown[] =>
      isObject(value) ? [Object.keys(value)[0], ...Object.values(value)] : [value].flat();
    const cells = record
      ? header.map((key) => record.get(key) ?? '')
      : listed().map((one) => cellOf(one));
    const written = isObject(value) ? flatCells(value, formerHeader) : cells;
    return { line: at + 1, cells, written, subject };
  });
  // Trivia services escape their text for HTML, though it has no tags.
  const sample = spread(rows, 100)
    .map(({ cells }) => cells.join())
    .join();
  if (/&(quot|#0?39|amp|\wacute);/.test(sample) && !/<\/?\w+\b[^<>]{0,80}>/.test(sample)) {
    for (const row of rows) row.cells = row.cells.map((cell) => decodeHTMLStrict(cell));
  }
  // Or they escape it as for an address.
  if (sample.split('%20').length > sample.split(' ').length * 2) {
    for (const row of rows) row.cells = row.cells.map(unescaped);
  }
  if (sample.search(CITATION) >= 0) {
    for (const row of rows) row.cells = row.cells.map((cell) => cell.replace(CITATION, ''));
  }
  if (share(spread(rows, 100), ({ cells }) => cells.some((cell) => PLACE.test(cell))) > 0.8) {
    for (const row of rows) row.cells = row.cells.map((cell) => cell.replace(PLACE, ''));
  }
  const mayHaveCode = !areAboutMarks(spread(rows, 100).map(({ cells }) => cells.join()));
  const isMarkdown =
    (mayHaveCode || sample.includes('```')) &&
    share(
      spread(rows, 100),
      ({ cells }) =>
        /(?<!\w)\*\*[^\s*/]|```|\$\$/.test(cells.join()) && formatOf(...cells) === 'markdown',
    ) > 0.2;
  // A text may be written as a heading, for its size on a page.
  for (const row of isMarkdown ? rows : [])
    row.cells = row.cells.map((cell) => cell.replace(/^#{1,3} (?=.*[?？:] *(\n|$))/, ''));
  const table = { format, rows, rowName: 'Item', isMarkdown, mayHaveCode };
  const reading = readTable(
    header.length > 0 ? { ...table, header: asSpelled(header, items), formerHeader } : table,
    choices,
  );
  // A second list may name its fields in another way.
  const asked = header[reading.used.columns?.question ?? -1] ?? '';
  const read = new Set(reading.deck.notes.map(({ line }) => line));
  const others = items.filter((_, at) => records[at]?.has(asked) === false && !read.has(at + 1));
  if (
    header.length > 0 &&
    !choices.columns &&
    others.length > 2 &&
    others.length < items.length &&
    depth < MOST_LISTS
  ) {
    const own = new Set(others);
    const whole = readItems(
      items.filter((item) => !own.has(item)),
      format,
      choices,
      MOST_LISTS,
    );
    const more = readItems(others, format, {}, depth + 1);
    if (more.doubts.length === 0 && more.deck.notes.length > others.length * 0.8) {
      addPart(whole, more);
      return whole;
    }
  }
  if (areChoices(items, header[reading.used.columns?.answer ?? -1]))
    reading.doubts.push(NONE_MARKED);
  return { ...reading, trust: 1.5 };
}
