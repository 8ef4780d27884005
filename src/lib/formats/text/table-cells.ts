import { counted } from '../../collection/counted';
import type { TableColumn } from '../reading';
import { EXPLANATION } from './blocks/labels';
import type { Profile } from './column-kinds';
import { foldName, foldNames } from './column-names';
import type { ColumnPlan } from './columns';
import { cellAt, rewrite, type Row } from './rows';

export function describeColumns(
  header: readonly string[] | undefined,
  profiles: readonly Profile[],
  choiceColumns: readonly number[] = [],
): TableColumn[] {
  return profiles.map(({ column, cells }) => ({
    name: header?.[column]?.trim() || `Column ${column + 1}`,
    sample: cells.slice(0, 2).map((cell) => cell.slice(0, 80).toWellFormed()),
    isChoice: choiceColumns.includes(column),
  }));
}

/** These columns need no name on the card to be understood. */
const PLAIN_TO_SEE = [
  ...EXPLANATION,
  ...foldNames(
    'reading pronunciation pinyin romaji kana example examples sentence note notes comment',
  ),
];

/** Makes the text below a row's answer: a line for each of `extras`, named where that helps. */
export function extraWriter(
  header: readonly string[] | undefined,
  extras: readonly number[],
  lineBreak: string,
): (row: Row) => string {
  const prefixes = extras.map((column) => {
    const name = header?.[column]?.trim().replaceAll('_', ' ') ?? '';
    return name && !PLAIN_TO_SEE.includes(foldName(name)) ? `${name}: ` : '';
  });
  if (extras.length === 0) return () => '';
  return (row) =>
    extras
      .map((column, at) => {
        const cell = cellAt(row, column);
        // A dash stands for nothing.
        return cell && cell !== '-' && prefixes[at] + cell;
      })
      .filter(Boolean)
      .join(lineBreak);
}

/** In a row with kana and no kanji, the kana are the word. */
export function withSpellings(rows: readonly Row[], { spelling }: ColumnPlan): readonly Row[] {
  if (!spelling) return rows;
  const { word, readings } = spelling;
  return rows.map((row) => {
    const reading = cellAt(row, word) ? undefined : readings.find((one) => cellAt(row, one));
    if (reading === undefined) return row;
    const cells = Array.from(
      { length: Math.max(row.cells.length, word + 1) },
      (_, at) => row.cells[at] ?? '',
    );
    return rewrite(row, cells.with(word, cellAt(row, reading)).with(reading, ''));
  });
}

export function listRows(rowName: string, rows: readonly Row[]): string {
  const lines = rows.slice(0, 5).map((row) => row.line);
  return `${rowName}${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${rows.length > lines.length ? ' and more' : ''}`;
}

export function warnOfOddRows(rowName: string, body: readonly Row[], width: number): string[] {
  const warnings: string[] = [];
  const open = body.filter((row) => row.hasOpenQuote);
  if (open.length > 0) {
    warnings.push(`${listRows(rowName, open)}: a quote is never closed, so it was kept as text.`);
  }
  const long = body.filter(
    ({ cells }) => cells.length > width && cells.slice(width).some((cell) => cell.trim() !== ''),
  );
  if (long.length > 0) {
    const example = long[0]?.cells.slice(width).join(' ').trim().slice(0, 40).toWellFormed();
    warnings.push(
      `${listRows(rowName, long)}: ${counted(long.length, 'row has', 'rows have')} more cells than the others. The extra cells, such as “${example}”, go below the answer. If they belong to a side, put it in quotes.`,
    );
  }
  return warnings;
}
