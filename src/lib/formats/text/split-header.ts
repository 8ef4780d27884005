import type { ReadChoices, Reading } from '../reading';
import { looseMeaningOf, meaningOf } from './column-names';
import { fillerFinder } from './filler-rows';
import { findHeader, firstFullRow, opensWithTitle, type Header } from './header';
import { cellAt, filledCells, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';
import { placeOf } from './text-note';

export interface Rows {
  format: string;
  rows: Row[];
  /** What a row is called in messages, such as `Line` or `Sheet Verbs, row`. */
  rowName: string;
  /** Column names that the file gives apart from its rows. */
  header?: string[];
}

/** Markdown and Org draw a line of dashes under a table's header. */
const isRule = ({ cells }: Row): boolean =>
  cells.every((cell) => /^\s*(:?-{3,}(\+-{3,})*:?\s*)?$/.test(cell));

export const isRuled = ({ format, rows: [, second] }: Rows): boolean =>
  format === 'table' && second !== undefined && isRule(second);

/** In Google Translate's `English,Spanish,fog,niebla`, the names of the languages are no header. */
function isLikeOthers(rows: readonly Row[], index: number): boolean {
  const [first, second, ...rest] = rows[index]?.cells ?? [];
  const isAlike = ({ cells }: Row): boolean =>
    cells.slice(0, 2).some((cell) => cell && [first, second].includes(cell)) &&
    cells[2] !== rest[0];
  // DeepL's glossaries have them last.
  const endsAlike = ({ cells }: Row): boolean =>
    cells[0] !== first && rest.every(Boolean) && cells.slice(2).join() === rest.join();
  const below = rows.slice(index + 1, SAMPLE_ROWS);
  return rest.length > 1 && (share(below, isAlike) > 0.5 || share(below, endsAlike) > 0.5);
}

/** Finds the header, and tells `reading` of the rows above it. */
export function splitHeader(
  table: Rows,
  choices: ReadChoices,
  reading: Reading,
): { header?: string[]; cut: Row[] } {
  const rows = table.rows.filter((row) => !isRule(row));
  if (table.header) return { header: table.header, cut: rows };
  const meaning = choices.rules === 1 ? meaningOf : looseMeaningOf;
  const named = choices.hasHeader === false ? undefined : findHeader(rows, meaning);
  // A list that is typed by hand seldom names its sides, and then by known names.
  const isCard = ({ index, isSure }: Header): boolean =>
    isLikeOthers(rows, index) ||
    (!isSure && table.format === 'quizlet' && !rows[index]?.cells.some((cell) => meaning(cell)));
  const found = named && choices.rules !== 1 && isCard(named) ? undefined : named;
  const at = found?.index ?? ((choices.hasHeader ?? isRuled(table)) ? firstFullRow(rows) : -1);
  const header = rows[at]?.cells;
  reading.used.hasHeader = header !== undefined;
  if (found && !found.isSure && choices.hasHeader === undefined) {
    const row = placeOf(`${table.rowName} ${rows[at]?.line}`, header?.join(', ') ?? '');
    reading.doubts.push(`${row} was taken for the names of the columns, but it could be a card.`);
  }
  const leaveOut = (row: Row, why: string): void => {
    const text = filledCells(row).join(' ');
    reading.deck.leftOut.push({ where: placeOf(`${table.rowName} ${row.line}`, text), why });
    reading.unused.push({ line: row.line, text, isAside: true });
  };
  for (const row of rows.slice(0, Math.max(at, 0)))
    leaveOut(row, 'It stands above the names of the columns.');
  const whyFiller = choices.rules === 1 ? () => undefined : fillerFinder(rows);
  const cut = rows.slice(at + 1).filter((row, index) => {
    if (index === 0 && !header && choices.rules !== 1 && opensWithTitle(rows)) {
      leaveOut(row, 'It is the deck’s title.');
      return false;
    }
    const repeats = found?.isSure && header?.every((name, at) => name.trim() === cellAt(row, at));
    const why = repeats ? 'It repeats the names of the columns.' : whyFiller(row);
    if (why) leaveOut(row, why);
    return !why;
  });
  return { header, cut };
}
