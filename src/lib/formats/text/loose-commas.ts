import type { Columns } from '../reading';
import { rewrite, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth } from './separators';
import { share } from './share';

/** Fewer rows than this cannot show that a third column is meant. */
const ROWS_THAT_MAKE_A_COLUMN = 3;

/** Whether the separator before this cell was punctuation, as in `hello, hi` or `1,000`. */
function goesOn(cells: readonly string[], at: number): boolean {
  const [before = '', cell = ''] = [cells[at - 1], cells[at]];
  return /^\s+\S/.test(cell) || (/(?<!\d)\d{1,3}$/.test(before) && /^\d{3}(?!\d)/.test(cell));
}

const filledWidth = ({ cells }: Row): number => cells.findLastIndex((cell) => cell.trim()) + 1;
const isPair = (row: Row): boolean => filledWidth(row) === 2;

/** How many columns rows with no header have, if further cells can be the rest of a sentence. */
export function widthOfTyped(body: readonly Row[], isFormer: boolean): number {
  const isTyped = body.every(({ cells }) =>
    cells.every((cell, at) => at < 2 || !cell.trim() || goesOn(cells, at)),
  );
  // In `Everest, 8,849`, only the comma that has a space after it parts the sides.
  const isUneven = ({ cells }: Row): boolean =>
    /^ /.test(cells[1] ?? '') && /^\d/.test(cells[2] ?? '');
  // Rows of every length are words, each with as many meanings as it has.
  const isRagged = !isFormer && new Set(body.slice(0, 200).map(filledWidth)).size > 3;
  const hasPairs =
    isRagged || body.length < ROWS_THAT_MAKE_A_COLUMN || body.some(isPair) || body.every(isUneven);
  const startsAtEdge = body.some(({ cells }) => cells[0]?.trim());
  return isTyped && hasPairs && startsAtEdge ? 2 : commonestWidth(body);
}

/**
 * Gives the last column back the text that an unquoted separator cut off it, if that column is a
 * side of the card. Rows that need no mending are given as they are.
 */
export function mendRows(
  body: readonly Row[],
  separator: string,
  width: number,
  columns: Columns,
): readonly Row[] {
  const last = width - 1;
  const isLastSide = columns.answer === last || columns.question === last;
  if (!isLastSide || Object.values(columns).some((column) => (column ?? 0) > last)) return body;
  return body.map((row) => {
    const { cells } = row;
    let end = width;
    while (end < cells.length && goesOn(cells, end)) end++;
    if (end === width) return row;
    return {
      ...row,
      cells: cells.toSpliced(last, end - last, cells.slice(last, end).join(separator)),
    };
  });
}

/** Where no cell of a whole row opens with a space, those of a row that is too long were cut off. */
function mendAnyCell(body: Row[], separator: string, width: number): Row[] {
  const isCut = (cell: string, at: number): boolean => at > 0 && /^ \S/.test(cell);
  const whole = body.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === width);
  if (
    whole.length < ROWS_THAT_MAKE_A_COLUMN ||
    share(whole, ({ cells }) => cells.some(isCut)) > 0.1
  )
    return body;
  return body.map((row) => {
    const { cells } = row;
    if (cells.length <= width || cells.filter(isCut).length !== cells.length - width) return row;
    const joined: string[] = [];
    for (const [at, cell] of cells.entries())
      joined.push(isCut(cell, at) ? joined.pop() + separator + cell : cell);
    return rewrite(row, joined);
  });
}

/** In `After dusk, what flies?,the bat`, the comma after the question mark parts the sides. */
export function mendQuestions(body: Row[], separator: string, width = 2): Row[] {
  if (width !== 2) return mendAnyCell(body, separator, width);
  return body.map((row) => {
    const { cells } = row;
    if (cells.length < 3) return row;
    const end = cells.findIndex(
      (cell, at) => /[?？]$/.test(cell) || (at > 0 && !goesOn(cells, at)),
    );
    const isCut = end > 0 && end < filledWidth(row) - 1 && goesOn(cells, end);
    // Where every comma has a space after it, they may all part columns.
    const isTold = !goesOn(cells, end + 1) || body.slice(0, 50).some(isPair);
    if (!isCut || !isTold) return row;
    const question = cells.slice(0, end + 1).join(separator);
    return { ...row, cells: [question, ...cells.slice(end + 1)], written: cells };
  });
}
