import type { Columns } from '../reading';
import { MOST_COLUMNS } from './column-kinds';
import {
  columnNamed,
  foldName,
  isLanguage,
  isRowNumberName,
  meaningOf,
  shortMeaningOf,
  TOPIC_NAMES,
} from './column-names';
import { contrastOf, topicsOf } from './header-signs';
import { cellAt, filledCells, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

export interface Header {
  /** Its place among the rows. Those before it are a title. */
  index: number;
  /** False if the row might be a card. */
  isSure: boolean;
}

const TITLE_ROWS = 12;
const LONGEST_NAME = 200;
const PLURAL = /(?<=\p{L}{4})(l[ae]r|s|en|(?<=l)n|[aeo]r|ы)$/iu;
const DATE_OR_SENTENCE = /^\d{4}-\d\d-\d\d|^(\S+ ){3}.*\p{L}{3}[.!]$/u;
/** The names above a list of mistakes. */
const CORRECTIONS =
  /^(in(corr?e[ck]?t[ao]?),\2|errado,certo|falsch,richtig|(wrong|mistake),correct(ion)?)$/;
const isNumber = (cell = ''): boolean => /^\s*-?\d+([.,]\d+)?\s*$/.test(cell);

/** A list of opposites has a row `front,back` too, with rows just like it above. */
function standsBelowTitle(rows: readonly Row[], index: number, row: Row): boolean {
  const above = rows.slice(0, index);
  const width = filledCells(row).length;
  return (
    above.every((title) => filledCells(title).length < width) ||
    (above.at(-1)?.line ?? 0) < row.line - 1 ||
    (index < 3 && !row.cells.some((cell) => foldName(cell) === 'front'))
  );
}

/** The first row that is wide enough not to be a title. */
export function firstFullRow(rows: readonly Row[]): number {
  const index = rows.slice(0, TITLE_ROWS).findIndex((row) => filledCells(row).length > 1);
  return Math.max(index, 0);
}

/** `title,Rivers` above sentences names the deck. Above single words, it is one of them. */
export function opensWithTitle([first, ...rest]: readonly Row[]): boolean {
  if (!/^(title|deck|deckname|topic|subject)$/.test(foldName(first?.cells[0] ?? ''))) return false;
  const isSentence = ({ cells: [question = ''] }: Row): boolean => question.split(' ').length > 3;
  return share(rest.slice(0, SAMPLE_ROWS), isSentence) > 0.7;
}

/** Whether a cell is the odd one out above a column of a few values, each of which comes again and again. */
function namesKinds(name: string, body: readonly Row[], column: number): boolean {
  const counts = new Map<string, number>();
  for (const row of body)
    counts.set(cellAt(row, column), (counts.get(cellAt(row, column)) ?? 0) + 1);
  const isRegular = body.length > 9 && !counts.has('') && Math.min(...counts.values()) > 2;
  return isRegular && body[0]?.cells.length !== 2 && /^\D+$/.test(name) && !counts.has(name.trim());
}

/** A form's columns are named by its questions, which ask about the cells below: `What does it mean?` */
function asksForCells(row: Row, body: readonly Row[]): boolean {
  const asks = (cell: string): boolean => /[?？]\s*$/.test(cell);
  const asking = row.cells.filter(asks);
  return (
    asking.length > 1 &&
    body.length > 3 &&
    (asking.some((cell) => /\b(word|term|question|answer|definition|translation)\b/i.test(cell)) ||
      (asking.every((cell) => /^\s*(What|Which) /.test(cell)) &&
        !body.some(({ cells }) => cells.some(asks)))) &&
    share(body, ({ cells }) => cells.filter(asks).length > 1) === 0
  );
}

/** `rows` has no blank ones. */
export function findHeader(rows: readonly Row[], meaning = meaningOf): Header | undefined {
  const meaningsOf = (row: Row): string[] =>
    row.cells.slice(0, MOST_COLUMNS).flatMap((cell) => meaning(cell) ?? []);
  const namesBothSides = (row: Row): boolean =>
    ['question', 'answer'].every((side) => meaningsOf(row).includes(side));
  const named = rows.slice(0, TITLE_ROWS).findIndex(namesBothSides);
  const namedRow = rows[named];
  // Below a header, a row of a word list may happen to name both sides, as `a` and `expression` do.
  const isBelowHeader =
    meaning !== meaningOf && rows.slice(0, named).some((row) => new Set(meaningsOf(row)).size > 2);
  if (namedRow && !isBelowHeader && standsBelowTitle(rows, named, namedRow))
    return { index: named, isSure: true };

  // A worksheet has a row for the pupil's name and the date above its header.
  const full = firstFullRow(rows);
  const isForm = ({ cells }: Row): boolean =>
    /^\s*name:/i.test(cells[0] ?? '') && cells.every((cell) => /(^|:)[\s_]*$/.test(cell));
  const index = meaning !== meaningOf && rows[full] && isForm(rows[full]) ? full + 1 : full;
  const row = rows[index];
  const body = rows.slice(index + 1, SAMPLE_ROWS);
  if (!row) return undefined;
  // A lone `English,Spanish` may be a card, but three names are a template with nothing filled in.
  if (body.length === 0)
    return meaning !== meaningOf && new Set(meaningsOf(row)).size > 2
      ? { index, isSure: true }
      : undefined;
  // The choices of a question may happen to be names, as those of languages are.
  const isAsked = ({ cells: [first = ''] }: Row): boolean =>
    /\S \S+ \S.*[?？]\s*$/.test(first.slice(0, 500));
  if (meaning !== meaningOf && isAsked(row) && share(body, isAsked) > 0.5) return undefined;
  if (meaning !== meaningOf && topicsOf(row.cells, body).length > 0) return { index, isSure: true };
  if (meaning !== meaningOf && asksForCells(row, body)) return { index, isSure: false };
  // One-letter names are cards too often to count, unless they come as Q and A.
  const meanings = meaningsOf({
    ...row,
    cells: row.cells.filter((cell) => !/^\s*\w\s*$/.test(cell)),
  });
  const distinct = new Set(meanings).size;
  if (distinct > 1) return { index, isSure: true };
  // Format 1's rules, which go by `meaningOf`, read rows with other names as cards.
  const isLoose = meaning !== meaningOf;
  // Several pairs may stand side by side, each with its number.
  const ending =
    row.cells.length > 3 && !/\d$/.test(cellAt(body[0] as Row, 0)) ? /[ _]?\d$/ : PLURAL;
  const singulars = { ...row, cells: row.cells.map((cell) => cell.trim().replace(ending, '')) };
  if (isLoose && namesBothSides(singulars)) return { index, isSure: true };
  // A template may describe its columns: `Question shown on the front`.
  const describesSides = ({ cells: [front = '', back = ''] }: Row): boolean =>
    /^(Question|Front) [a-z ]+$/.test(front) && /^(Answer|Back) [a-z ]+$/.test(back);
  if (isLoose && describesSides(row) && !body.some(describesSides)) return { index, isSure: false };
  // Anki calls the first field of a cloze `Text`.
  const hides = ({ cells: [text = ''] }: Row): boolean => text.includes('{{c1::');
  if (isLoose && /^(text|cloze)$/i.test(cellAt(row, 0)) && share(body, hides) > 0.5)
    return { index, isSure: true };
  const isTopic = (cell: string): boolean => TOPIC_NAMES.has(foldName(cell));
  const topics = new Set(row.cells.filter(isTopic).map(foldName));
  const contrast = isLoose ? contrastOf(row, body) : 0;
  const hasNames = topics.size > 1 && share(body, ({ cells }) => cells.some(isTopic)) < 0.05;
  if ((isLoose && hasNames) || contrast + Math.min(1, meanings.length + topics.size) >= 2)
    return { index, isSure: true };
  const names = filledCells(row);
  if (isLoose && CORRECTIONS.test(names.map(foldName).join())) return { index, isSure: false };
  const shortened = names.slice(0, 2).map((cell) => meaningOf(cell) ?? shortMeaningOf(cell));
  if (isLoose && names.length === 2 && new Set(shortened.filter(Boolean)).size === 2)
    return { index, isSure: false };
  // `question,pregunta` is a card: its cells translate each other.
  const isPair = meanings.length > 1 && (!isLoose || meanings.length === names.length);
  if (isPair || row.cells.some(isNumber)) return undefined;
  const isContent = (cell: string): boolean =>
    cell.length > LONGEST_NAME || DATE_OR_SENTENCE.test(cell);
  if (isLoose && row.cells.some(isContent)) return undefined;

  const [first = '', ...others] = row.cells;
  const isAboveSentences =
    body.length > 4 &&
    !row.cells.join().includes(' ') &&
    share(body, ({ cells }) => cells.every((cell) => cell.trim().includes(' '))) > 0.8;
  const namesLanguage =
    isLoose && (others.length > 1 || isAboveSentences) && meanings.some(isLanguage);
  const namesOneSide =
    namesLanguage ||
    (isLoose && others.length > 1 && meaning(first) === 'question') ||
    /^(question|term|id)s?$/.test(foldName(first)) ||
    others.some((cell) =>
      /^((answer|meaning|definition|translation)s?|tags)$/.test(foldName(cell)),
    );
  const headsNumbers =
    body.length > 2 &&
    row.cells.some(
      (_, at) => share(body, ({ cells }) => isNumber(cells[at])) >= (isLoose ? 0.95 : 1),
    );
  const headsKinds = isLoose && row.cells.some((cell, at) => namesKinds(cell, body, at));
  const standsOut = contrast + Math.min(1, meanings.length + topics.size) / 2 >= 1;
  return namesOneSide || headsNumbers || headsKinds || standsOut
    ? { index, isSure: false }
    : undefined;
}

/** By the header's names, else the first two columns that hold something. */
export function columnsByPlace(
  header: readonly string[] | undefined,
  body: readonly Row[],
  chosen: Partial<Columns>,
): Columns {
  const named = header ?? [];
  const columns: Columns = {
    question: columnNamed(named, 'question'),
    answer: columnNamed(named, 'answer'),
    subject: columnNamed(named, 'subject'),
    tags: columnNamed(named, 'tags'),
    id: columnNamed(named, 'id'),
    ...chosen,
  };
  const sample = body.slice(0, SAMPLE_ROWS);
  const width = Math.max(2, ...sample.map((row) => row.cells.length));
  const all = Array.from({ length: width }, (_, column) => column);
  const filled = all.filter((column) => sample.some((row) => row.cells[column]?.trim()));
  const countsRows = (column: number): boolean =>
    header !== undefined &&
    (isRowNumberName(header[column] ?? '') || (column === 0 && !header[0]?.trim()));

  for (const [side, other] of [
    ['question', 'answer'],
    ['answer', 'question'],
  ] as const) {
    if (columns[side] !== null && columns[side] !== columns[other]) continue;
    if (chosen[side] !== undefined && chosen[side] !== null) continue;
    const free = filled.filter((column) => !Object.values(columns).includes(column));
    const lastResort = [...filled, ...all].filter((column) => column !== columns[other]);
    columns[side] = free.find((column) => !countsRows(column)) ?? free[0] ?? lastResort[0] ?? null;
  }
  for (const role of ['subject', 'tags', 'id'] as const) {
    const isSide = columns[role] === columns.question || columns[role] === columns.answer;
    if (isSide && chosen[role] === undefined) columns[role] = null;
  }
  return columns;
}
