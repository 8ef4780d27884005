import { isLanguage, isRowNumberName, looseMeaningOf } from './column-names';
import { rewrite, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

/** R and pandas may count the rows in a column with no name, before the table's own numbers or its words. */
export function withoutRowNames(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const [name = '', first] = [header?.[0], Number(rows[0]?.cells[0])];
  const namesLanguage = isLanguage(looseMeaningOf(name));
  const isCounted = ({ cells }: Row, at: number): boolean =>
    cells.length - 1 === header?.length &&
    cells[0] === String(first + at) &&
    (namesLanguage || cells[1] === String(Number(rows[0]?.cells[1]) + at));
  const areAll =
    (namesLanguage || isRowNumberName(name) || looseMeaningOf(name) === 'id') &&
    rows.length > 2 &&
    rows.slice(0, SAMPLE_ROWS).every(isCounted);
  return { header, cut: areAll ? rows.map((row) => rewrite(row, row.cells.slice(1))) : rows };
}

/** Cells may each repeat their column's name, as `Question: Why?` does. */
export function withoutColumnNames(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const labels = (header ?? []).map((name, at) => {
    const label = `${name.trim()}: `;
    return share(sample, ({ cells }) => cells[at]?.startsWith(label)) > 0.8 ? label : '';
  });
  if (rows.length < 3 || !labels.some(Boolean)) return { header, cut: rows };
  const bare = (cell: string, at: number): string =>
    cell.startsWith(labels[at] ?? '') ? cell.slice(labels[at]?.length) : cell;
  return { header, cut: rows.map((row) => rewrite(row, row.cells.map(bare))) };
}
