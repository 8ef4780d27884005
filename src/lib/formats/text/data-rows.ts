import { choiceLetter } from '../../content/choices';
import { DeckError } from '../deck';
import { checkCount, LIMITS } from '../limits';
import type { ReadChoices, Reading } from '../reading';
import { MOST_COLUMNS } from './column-kinds';
import { isLanguage, looseMeaningOf, wordsOf } from './column-names';
import { unifyLines } from './decode';
import { formatOf } from './markup';
import { share, spread } from './share';
import { readTable } from './table';

type Data = Record<string, unknown>;

export const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isFlat = (value: unknown): boolean => [value].flat().every(isScalar);

interface Item {
  value: unknown;
  subject: string[];
}

const MOST_DEPTH = 20;
/** Keys that hold cards without naming their subject. */
const CONTAINER =
  /^(\d+|(flash|all)?_?cards?|(sub)?decks?|items?|data|questions?|quiz(zes)?|words?|vocab(ulary)?|terms|entries|notes|results|list|children|content|sets?|categories|topics|chapters|sections|lessons|units|perguntas|preguntas|fragen|karten)$/i;
const NAME =
  /^(name|title|deck_?name|deck|category|topic|subject|chapter|section|label|nome|nombre|titel)$/i;
const OPTIONS =
  /^(answer ?|possible ?)?(options|choices|answers|alternativ[ae]s|opciones|opcoes|optionen|antworten|respuestas|reponses|propositions|opts)$/;

function isCard(value: Data): boolean {
  const meanings = Object.keys(value)
    .filter((key) => !Array.isArray(value[key]) || isFlat(value[key]))
    .map(looseMeaningOf);
  const hasQuestion = Object.keys(value).some(
    (key) =>
      looseMeaningOf(key) === 'question' &&
      !Array.isArray(value[key]) &&
      !CONTAINER.test(key.replace(/^(question|word|item)$/i, '')),
  );
  return hasQuestion || meanings.filter(isLanguage).length > 1;
}

const holdsCards = (value: unknown, depth = 0): boolean =>
  depth < MOST_DEPTH &&
  !isScalar(value) &&
  ((isObject(value) && isCard(value)) ||
    Object.values(value as Data)
      .slice(0, 50)
      .some((member) => holdsCards(member, depth + 1)));

/** Finds the cards at any depth. The names and keys on the way to them are their subject. */
function collect(value: unknown, subject: string[], items: Item[], depth: number): void {
  if (depth > MOST_DEPTH || isScalar(value)) return;
  if (Array.isArray(value)) {
    for (const member of value) {
      const isGroup = isObject(member) ? !isCard(member) && holdsLists(member) : !isFlat(member);
      if (isGroup) collect(member, subject, items, depth + 1);
      else checkCount(items.push({ value: member, subject }), LIMITS.cards, 'cards');
    }
    return;
  }
  const entries = Object.entries(value as Data);
  if (
    isCard(value as Data) &&
    entries.length < 30 &&
    !entries.some(([, member]) => Array.isArray(member) && holdsCards(member))
  )
    return void items.push({ value, subject });
  const known = entries.filter(([, member]) => holdsCards(member));
  const lists = entries.filter(([, member]) => !isFlat(member));
  if (known.length === 0 && !holdsLists(value as Data)) {
    const inner = lists.filter(([key]) => CONTAINER.test(key) && !/^\d/.test(key));
    const isGrouped = inner.length > 0 || (lists.length === entries.length && !areAlike(lists));
    // The keys are the questions, as in `{"cat": "gato"}`.
    if (!isGrouped) {
      for (const [key, member] of entries)
        items.push({
          value: isObject(member) ? { '': key, ...member } : [key, cellOf(member)],
          subject,
        });
      return;
    }
    if (inner.length > 0) known.push(...inner);
  }
  const name = entries.find(([key, member]) => NAME.test(key) && typeof member === 'string')?.[1];
  const own =
    name && depth > 0
      ? [...subject.slice(0, Array.isArray(value) ? undefined : subject.length), String(name)]
      : subject;
  const groups = known.length > 0 ? known : lists;
  for (const [key, member] of groups) {
    const isNamed =
      groups.length > 1 &&
      !CONTAINER.test(key) &&
      !(isObject(member) && (isCard(member) || Object.keys(member).some((one) => NAME.test(one))));
    collect(member, isNamed ? [...own, key] : own, items, depth + 1);
  }
}

/** Whether a list of records or of rows is among its members, other than a question's choices. */
const holdsLists = (value: Data): boolean =>
  holdsCards(value) ||
  Object.entries(value).some(
    ([key, member]) =>
      Array.isArray(member) &&
      !isFlat(member) &&
      !OPTIONS.test(key.toLowerCase()) &&
      !/example|sentence|meaning|definition|translation|sense/i.test(key),
  );

/** Records with the same keys, as opposed to subjects that each map questions to answers. */
function areAlike(entries: [string, unknown][]): boolean {
  const [first, second] = entries.map(([, member]) => Object.keys(member as Data));
  return !!first && !!second && share(first, (key) => second.includes(key)) >= 0.5;
}

function cellOf(value: unknown, depth = 0): string {
  if (value === null || value === undefined || depth > MOST_DEPTH) return '';
  if (isScalar(value)) return unifyLines(String(value));
  const parts = Object.values(value as Data)
    .map((member) => cellOf(member, depth + 1))
    .filter(Boolean);
  const isShort = Array.isArray(value) && isFlat(value) && parts.every((part) => part.length < 40);
  return parts.join(isShort ? ', ' : '\n');
}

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

function cellsOf(item: Data): Map<string, string> {
  const cells = new Map<string, string>();
  const names = Object.keys(item).map((key) => wordsOf(key).join(' '));
  const hasRight = names.some((name) => /^(correct|right|answer$|solution)/.test(name));
  for (const [at, value] of Object.values(item).entries()) {
    const name = names[at] ?? '';
    const members = isScalar(value) ? [] : Object.values(value as Data);
    const isOptions = OPTIONS.test(name) && (name !== 'answers' || hasRight || !isFlat(members));
    if (members.length > 1 && isOptions) addOptions(cells, members, 'option');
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
  return cells;
}

/** Reads the cards in parsed JSON or YAML, of whatever shape, as a table. */
export function readData(value: unknown, format: string, choices: ReadChoices): Reading {
  const items: Item[] = [];
  collect(value, [], items, 0);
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
  const header = arePairs ? [] : [...keys].slice(0, MOST_COLUMNS);
  const rows = items.map(({ value, subject }, at) => {
    const record = arePairs ? undefined : records[at];
    const listed = (): unknown[] =>
      isObject(value) ? Object.entries(value).flat() : [value].flat();
    const cells = record
      ? header.map((key) => record.get(key) ?? '')
      : listed().map((one) => cellOf(one));
    return { line: at + 1, cells, subject };
  });
  const isMarkdown =
    choices.rules !== 1 &&
    share(
      spread(rows, 100),
      ({ cells }) => /\*\*|```/.test(cells.join()) && formatOf(...cells) === 'markdown',
    ) > 0.2;
  const table = { format, rows, rowName: 'Item', isMarkdown };
  return { ...readTable(header.length > 0 ? { ...table, header } : table, choices), trust: 1.5 };
}
