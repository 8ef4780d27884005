import { isRowNumberName, looseMeaningOf } from './column-names';
import { rewrite, SAMPLE_ROWS, type Row } from './rows';

/** R and pandas may number the rows in a first column that the header does not name. */
export function withoutRowNames(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const [name = '', first] = [header?.[0]?.trim(), Number(rows[0]?.cells[0])];
  const namesNumbers = name === '' || isRowNumberName(name) || looseMeaningOf(name) === 'id';
  const isCounted = ({ cells }: Row, at: number): boolean =>
    cells.length - 1 === header?.length &&
    cells[0] === String(first + at) &&
    // Otherwise the cell too many is the last: an empty one, or the rest of an answer with a comma.
    /^\S/.test(cells.at(-1) ?? '') &&
    (!namesNumbers || /^\d+$/.test(cells[1] ?? ''));
  const areAll = rows.length > 2 && first < 2 && rows.slice(0, SAMPLE_ROWS).every(isCounted);
  return { header, cut: areAll ? rows.map((row) => rewrite(row, row.cells.slice(1))) : rows };
}
