import { foldName } from './column-names';
import { cellAt, rewrite, type Row } from './rows';
import { share } from './share';
import { pairsIn } from './typed-lists';

const MOST_SEARCHED = 3000;

/** `length*width` is a product, and `10:30` a time. A name within a longer one is its other form. */
function areForms([first = '', ...others]: readonly string[]): boolean {
  const holds = (one: string, other: string): boolean =>
    foldName(other).length > 2 && foldName(one).includes(foldName(other));
  return others.some((other) => holds(first, other) || holds(other, first));
}

/** `fifty*50` */
const isSpelled = ([word = '', number = '']: readonly string[]): boolean =>
  /^\p{L}{3}/u.test(word) && /^\d/.test(number);

/** In a quiz bot's `Who wrote Emma?*Jane Austen*Austen`, some lines go on to other answers that it accepts. */
export function withAlternatives(rows: Row[], separator: string): Row[] {
  if (!/^[*`:]$/.test(separator)) return rows;
  const partsOf = (row: Row): string[] => cellAt(row, 1).split(separator);
  const areWords = (row: Row): boolean =>
    row.cells.length === 2 &&
    partsOf(row).length > 1 &&
    !/\d[*:]\d/.test(cellAt(row, 1)) &&
    partsOf(row).some(({ length }) => length > 2) &&
    partsOf(row).every((part) => /^[\p{L}\d]([^=(^]*[\p{L}\d.])?$/u.test(part));
  const pairs = pairsIn(rows);
  const listed = pairs.filter(areWords).map(partsOf);
  const hasForms = (row: Row): boolean =>
    areWords(row) && (areForms(partsOf(row)) || isSpelled(partsOf(row)));
  const isQuiz =
    (share(pairs, (row) => cellAt(row, 0).endsWith('?')) > 0.7 &&
      listed.length > Math.max(1, pairs.length * 0.05) &&
      share(listed, areForms) > 0.3) ||
    // A long list need not ask, and has many such lines though they are a small part of it.
    (separator !== ':' && rows.slice(0, MOST_SEARCHED).filter(hasForms).length > 9);
  const joined = (row: Row): Row => rewrite(row, [cellAt(row, 0), partsOf(row).join(' / ')]);
  return isQuiz ? rows.map((row) => (areWords(row) ? joined(row) : row)) : rows;
}
