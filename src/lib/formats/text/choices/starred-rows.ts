import { choiceLetter } from '../../../content/choices';
import { rewrite, SAMPLE_ROWS, type Row } from '../rows';
import { share } from '../share';

const STAR = /^\s*[*+](?=\s?[^\s*+])(?!.*[*+]\s*$)|(?<=^[^*]*\S) ?\*\s*$/;

const starredIn = ({ cells }: Row): number[] =>
  cells.flatMap((cell, at) => (at > 0 && cell.length < 500 && STAR.test(cell) ? at : []));

/** Where one cell in each row has a star, and not always the same, those cells are choices. Gives them a key. */
export function withStarsAsKey(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = header?.length ?? Math.max(...sample.map(({ cells }) => cells.length));
  if (rows.length < 4 || width < 4 || width > 12) return { header, cut: rows };
  const places = sample.map(starredIn);
  const starred = [...new Set(places.flat())].sort((a, b) => a - b);
  const [first = 0] = starred;
  if (starred.length < 2 || share(places, ({ length }) => length === 1) <= 0.8)
    return { header, cut: rows };
  const names =
    header ?? Array.from({ length: width }, (_, at) => (at ? `Option ${at}` : 'Question'));
  const from = header ? header.findIndex((name) => /\b[1Aa]$|1$/.test(name)) : 1;
  if (from < 1 || from > first) return { header, cut: rows };
  const keyed = (row: Row): Row => {
    const cells = names.map((_, at) => (row.cells[at] ?? '').replace(at < from ? '' : STAR, ''));
    return rewrite(row, [
      ...cells,
      starredIn(row)
        .map((at) => choiceLetter(at - from))
        .join(', '),
    ]);
  };
  return { header: [...names, 'Correct answer'], cut: rows.map(keyed) };
}
