import { cellAt, type Row } from '../rows';
import { optionOf } from './options';

/** Where a table of multiple-choice questions has their choices. */
export interface ChoiceColumns {
  options: number[];
  answer: number;
  /** Has the answers of the rows that have no choices. */
  plain?: number;
  /** Name the right choices a second time, by places that shuffling makes wrong. */
  copies?: number[];
  /** The options are the wrong ones, and the answer is one more. */
  areWrong?: boolean;
  /** What the first choice is called, if the answers are numbers. */
  base?: 0 | 1;
  /** The answers are letters, even where a choice is one too. */
  areLetters?: boolean;
  /** The options' column names, if the answers are those. */
  names?: string[];
  doubt?: string;
}

/** Names of small numbers that name no choice. */
export const NO_KEY = /level|difficult|id$|point|score|lesson|chapter|unit|box/i;

const LISTED = /(["'])(.*?)\1(?=\s*[,\]])/g;
const KEYED = /["'][A-Ha-h1-8]["']\s*:\s*(["'])(.*?)\1(?=\s*[,}])/g;
const BETWEEN = [
  /\n|<br ?\/?>/,
  /\|\|(?= ?[B-Hb-h]\W)/,
  /\|/,
  /::+/,
  /(?<=\S)\$\$(?=\S)/,
  /[,;]?\s(?=\(?[B-H][.)] )/,
  /[,;] ?(?=[2-8][.)] )/,
  /;/,
  /(?<=\S)~(?=\S)/,
];

/** A cell may hold all the choices, as a program's list or map, or with a sign between them. */
function splitCell(cell: string): string[] {
  const item = /^\[.*\]$/s.test(cell) ? LISTED : /^\{.*\}$/s.test(cell) && KEYED;
  const quoted = item ? [...cell.matchAll(item)] : [];
  if (quoted.length > 1) return quoted.map((match) => match[2] ?? '');
  // Where a space follows the commas between choices, one without is within a number.
  const comma = cell.includes(', ') && !/\D,\S|,[^\d\s]/.test(cell) ? ', ' : ',';
  const parts = cell.split(BETWEEN.find((one) => one.test(cell)) ?? comma);
  return parts.length > 1
    ? parts.map((part) => part.trim().replace(/^([a-h]) ?->/i, '$1)'))
    : parts;
}

export function optionsIn(row: Row, { options }: Pick<ChoiceColumns, 'options'>): string[] {
  const cells = options.map((column) => cellAt(row, column));
  const all = options.length === 1 ? splitCell(cells[0] ?? '') : cells;
  // A word fills the columns that a question has no use for.
  const isFiller = (text: string): boolean =>
    text === '' ||
    (/^(n\/a|null|none|empty|-+)$/i.test(text) && all.indexOf(text) < all.lastIndexOf(text));
  const texts = all.slice(0, all.findLastIndex((text) => !isFiller(text)) + 1);
  if (
    texts.length > 1 &&
    texts.every((text, at) => text.startsWith(`${at + 1}) `) || text.startsWith(`${at + 1}. `))
  )
    return texts.map((text) => text.replace(/^\S+ +/, ''));
  // `[A] increases` is about a concentration, unless the row's key is such a letter.
  const areSubjects =
    texts.every((text) => /^\[[A-H]\] [\p{Ll}=<>]/u.test(text)) &&
    !row.cells.some((cell) => /^\W{0,2}[A-H]\W{0,2}$/i.test(cell));
  const lettered = texts
    .map((text) => (areSubjects ? text : text.replace(/^\[([A-H])\] /, '$1) ')))
    .map((text) => optionOf(text.replaceAll('\n', ' ')));
  const isLettered = lettered.every((option, at) => option?.index === at);
  return isLettered ? lettered.map((option) => option?.text ?? '') : texts;
}

/** `0;1;0;0` flags each choice. */
export const FLAGS = /^[{[]?[01](([,;|] ?| )[01]){2,}[}\]]?$/;

export const NUMBERS = /^\d+(\s*[,;|\n ]\s*\d+)*$|^(choice|option)_?\d$/i;
export const numbersIn = (cell: string): number[] => (cell.match(/\d+/g) ?? []).map(Number);
