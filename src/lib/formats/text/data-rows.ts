import { decodeHTMLStrict } from 'entities/decode';
import { choiceLetter } from '../../content/choices';
import { DeckError } from '../deck';
import type { ReadChoices, Reading } from '../reading';
import { NONE_MARKED } from './choices/choice-columns';
import { MOST_COLUMNS } from './column-kinds';
import { looseMeaningOf, wordsOf } from './column-names';
import { cellOf, collect, isFlat, isObject, isScalar, OPTIONS, withoutCopies } from './data-items';
import type { Data, Item } from './data-items';
import { formatOf } from './markup';
import type { Row } from './rows';
import { share, spread } from './share';
import { readTable } from './table';

/** Gives each choice a column, and the letters of those that are flagged as right another. */
function addOptions(cells: Map<string, string>, options: unknown[], name: string): void {
  const right: string[] = [];
  for (const [at, option] of options.entries()) {
    const members = isObject(option) ? Object.entries(option) : [];
    const flag = members.find(
      ([key]) =>
        /correct|right|richtig|corret|answer/i.test(key) &&
        /^(true|false|0|1)$/i.test(String((option as Data)[key])),
    );
    const texts = members.filter((member) => member !== flag);
    const text =
      texts.find(([key]) => /text|content|option$|answer$|choice$|value/i.test(key)) ??
      texts.find(([key]) => !/id|key|letter|rationale|explanation/i.test(key)) ??
      texts[0];
    cells.set(`${name} ${at + 1}`, cellOf(text ? text[1] : option));
    if (!/^(true|1)$/i.test(String(flag?.[1]))) continue;
    right.push(choiceLetter(at));
    const why = members.find(([key]) => /rationale|explanation/i.test(key));
    if (why) cells.set(why[0].toLowerCase(), cellOf(why[1]));
  }
  if (right.length > 0) cells.set('correct answer', right.join(', '));
}

/** Choices that are keyed by letter go by it, since the answer does. */
function inOrder(options: Data): unknown[] {
  const entries = Object.entries(options);
  if (entries.every(([key]) => /^[a-z]$/i.test(key))) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([, option]) => option);
}

/** Another app's record of reviews: nothing but numbers and times. */
function isReviewLog(value: unknown): boolean {
  if (Array.isArray(value) && isFlat(value)) return false;
  const text = cellOf(value);
  return /\d{4}-\d\d-\d\dT/.test(text) && !/[^\dTZ.:+,\s-]/.test(text);
}

const SETTING = /^(question )?(code|snippet|code snippet|passage|scenario)$/;

/** The code or passage that a question is about belongs on the front, unless it follows the answer. */
function withSetting(cells: Map<string, string>): Map<string, string> {
  const question = cells.get('question');
  for (const [name, cell] of question ? cells : []) {
    if (looseMeaningOf(name) === 'answer') break;
    if (!SETTING.test(name) || !/\s/.test(cell)) continue;
    cells.set('question', `${question}\n${cell}`).delete(name);
    break;
  }
  return cells;
}

function cellsOf(item: Data): Map<string, string> {
  const cells = new Map<string, string>();
  const names = Object.keys(item).map((key) => wordsOf(key).join(' '));
  const hasRight = names.some((name) => /^(correct|right|answer$|solution)/.test(name));
  for (const [at, value] of Object.values(item).entries()) {
    const name = names[at] ?? '';
    const members = isScalar(value) ? [] : Object.values(value as Data);
    if (members.length > 0 && isReviewLog(value)) continue;
    // Whatever its name, a list that has the answer among others holds the choices.
    const hasAnswer =
      members.length > 2 &&
      typeof item.answer === 'string' &&
      members.includes(item.answer) &&
      !/accept|alias|altern|synonym|tags|keywords|answers/.test(name);
    const isOptions =
      hasAnswer || (OPTIONS.test(name) && (name !== 'answers' || hasRight || !isFlat(members)));
    if (members.length > 1 && isOptions) addOptions(cells, inOrder(value as Data), 'option');
    else if (members.length > 0 && /^(incorrect|wrong|distractors)/.test(name))
      addOptions(cells, members, 'wrong');
    else if (isObject(value) && !/^(question|answer)$/.test(looseMeaningOf(name) ?? '')) {
      for (const [key, member] of Object.entries(value)) {
        const inner = wordsOf(key).join(' ');
        cells.set(
          names.includes(inner) || /example|sentence/.test(name) ? `${name} ${inner}` : inner,
          cellOf(member),
        );
      }
    } else if (isObject(value) && typeof value.text === 'string')
      cells.set(name, cellOf(value.text));
    else
      cells.set(
        name,
        /^correct/.test(name) && members.length > 1
          ? members.map((one) => cellOf(one)).join('\n')
          : cellOf(value),
      );
  }
  return withSetting(cells);
}

/** A list of `answers` may be all right, unless nearly every question has equally many. */
function areChoices(items: readonly Item[]): boolean {
  const counts = spread(items, 100).map(({ value }) =>
    isObject(value) && Array.isArray(value.answers) ? value.answers.length : 0,
  );
  return counts.length > 3 && [3, 4, 5].some((n) => share(counts, (count) => count === n) > 0.8);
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
  const items = choices.rules === 1 ? found : withoutCopies(found);
  if (items.length === 0 && !Array.isArray(value)) {
    throw new DeckError(
      `This ${format.toUpperCase()} holds no list of cards. Give each card a "question" and an "answer".`,
    );
  }
  const records = items.map(({ value }) => (isObject(value) ? cellsOf(value) : undefined));
  const keys = new Set(records.flatMap((cells) => [...(cells?.keys() ?? [])]));
  // A list of pairs such as `[{"cat": "gato"}]` has as many keys as items.
  const arePairs =
    keys.size > 1 &&
    items.every(({ value }) => isObject(value) && Object.keys(value).length === 1) &&
    keys.size * 2 > items.length;
  const isFormer = choices.rules === 1;
  const ownKeys = items.flatMap(({ value }) =>
    isObject(value) ? Object.keys(value).map(keyOf) : [],
  );
  const formerHeader = [...new Set(ownKeys)].slice(0, MOST_COLUMNS);
  const header = isFormer ? formerHeader : arePairs ? [] : [...keys].slice(0, MOST_COLUMNS);
  const rows = items.map(({ value, subject }, at): Row => {
    const record = arePairs ? undefined : records[at];
    const listed = (): unknown[] =>
      isObject(value) ? Object.entries(value).flat() : [value].flat();
    const cells = record
      ? header.map((key) => record.get(key) ?? '')
      : listed().map((one) => cellOf(one));
    const written = isObject(value) ? flatCells(value, formerHeader) : cells;
    return { line: at + 1, cells: isFormer ? written : cells, written, subject };
  });
  // Trivia services escape their text for HTML, though it has no tags.
  const sample = spread(rows, 100)
    .map(({ cells }) => cells.join())
    .join();
  if (
    choices.rules !== 1 &&
    /&(quot|#0?39|amp|\wacute);/.test(sample) &&
    !/<\/?\w+\b[^<>]{0,80}>/.test(sample)
  ) {
    for (const row of rows) row.cells = row.cells.map((cell) => decodeHTMLStrict(cell));
  }
  const isMarkdown =
    choices.rules !== 1 &&
    share(
      spread(rows, 100),
      ({ cells }) => /\*\*|```/.test(cells.join()) && formatOf(...cells) === 'markdown',
    ) > 0.2;
  const table = { format, rows, rowName: 'Item', isMarkdown };
  const reading = readTable(
    header.length > 0 ? { ...table, header, formerHeader } : table,
    choices,
  );
  if (header[reading.used.columns?.answer ?? -1] === 'answers' && areChoices(items))
    reading.doubts.push(NONE_MARKED);
  return { ...reading, trust: 1.5 };
}
