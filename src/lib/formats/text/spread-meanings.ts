import { looseMeaningOf } from './column-names';
import { cellAt, rewrite, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

const PART_OF_SPEECH = /^(noun|verb|adjective|adverb|preposition|particle)s?( \(.*\))?$/i;

/**
 * A word may have a column for each part of speech, of which it fills one or two. Its first meaning
 * gets a column of its own. A table of word families fills most of them, and stays as it is.
 */
export function withFirstMeanings(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const [word = '', ...names] = header ?? [];
  const isPart = (name: string): boolean => PART_OF_SPEECH.test(name.trim());
  const sample = rows.slice(0, SAMPLE_ROWS);
  const isSparse = (at: number): boolean => share(sample, (row) => cellAt(row, at + 1)) < 0.8;
  if (isPart(word) || names.length < 2 || !names.every((name, at) => isPart(name) && isSparse(at)))
    return { header, cut: rows };
  const cut = rows.map((row) => {
    const [own = '', ...meanings] = row.cells;
    const first = meanings.findIndex((cell) => cell.trim() !== '');
    const others = meanings.map((cell, at) => (at === first ? '' : cell));
    return rewrite(row, [own, meanings[first] ?? '', ...others]);
  });
  return { header: [word, 'Meaning', ...names], cut };
}

/** In a sheet, the answer's name may be merged over several columns, of which a row fills any. Its first meaning moves under the name. */
export function withMergedMeanings(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const from = header?.findIndex((name) => looseMeaningOf(name) === 'answer') ?? -1;
  const next = header?.findIndex((name, at) => at > from && name.trim()) ?? -1;
  if (from < 1 || next - from < 3) return { header, cut: rows };
  const firstIn = ({ cells }: Row): number =>
    cells.findIndex((cell, at) => at >= from && at < next && cell.trim());
  if (share(rows.slice(0, SAMPLE_ROWS), (row) => firstIn(row) > from) < 0.2)
    return { header, cut: rows };
  const moved = (row: Row, at: number): Row =>
    at > from ? rewrite(row, row.cells.with(from, cellAt(row, at)).with(at, '')) : row;
  return { header, cut: rows.map((row) => moved(row, firstIn(row))) };
}
