import { isQuestionLike } from './asking';
import { isLanguage, looseMeaningOf } from './column-names';
import { filledCells, type Row } from './rows';
import { share, spread } from './share';

const MOST_FIELDS = 6;
/** A single card may have this many fields, but seldom has. */
const FEWEST_UNNAMED = 10;

const widthOf = (rows: readonly Row[]): number =>
  Math.max(...rows.map(({ cells }) => cells.length));

/** Whether a table is so low and wide that its cards could be its columns. */
export const canBeTurned = (rows: readonly Row[]): boolean =>
  rows.length > 1 && rows.length <= MOST_FIELDS && widthOf(rows) > rows.length;

/**
 * A table surely has a card in each column if the first one names the sides, or one row asks and the
 * other does not. Two long rows with no names are likely to.
 */
export function cardsInColumns(rows: readonly Row[]): 'sure' | 'likely' | undefined {
  const widths = rows.map((row) => filledCells(row).length);
  const width = widthOf(rows);
  const names = rows.map(({ cells }) => looseMeaningOf(cells[0] ?? ''));
  const namesSides =
    !names.includes(undefined) &&
    ((names.includes('question') && names.includes('answer')) ||
      new Set(names.filter(isLanguage)).size > 1);
  const [asked, answered] = rows.map((row) => share(spread(row.cells, 100), isQuestionLike));
  const asksAbove = rows.length === 2 && (asked ?? 0) > 0.7 && answered === 0;
  const isSure = width > rows.length + 1 && (namesSides || asksAbove);
  const isLong = rows.length === 2 && Math.min(...widths) >= Math.max(FEWEST_UNNAMED, width * 0.9);
  const cells = spread(rows[0]?.cells.slice(1) ?? [], 100);
  const isHeader = share(cells, (cell) => looseMeaningOf(cell) !== undefined) > 0.25;
  const hasKey = rows.every((row) => row.cells.some((cell) => /^\s*[A-E]\s*$/.test(cell)));
  if (isHeader) return undefined;
  return isSure ? 'sure' : isLong && !hasKey ? 'likely' : undefined;
}

/** Its columns as rows. */
export const turn = (rows: readonly Row[]): Row[] =>
  Array.from({ length: widthOf(rows) }, (_, at) => ({
    line: at + 1,
    cells: rows.map((row) => row.cells[at] ?? ''),
  })).filter((row) => filledCells(row).length > 0);
