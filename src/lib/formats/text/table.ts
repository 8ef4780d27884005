import { counted } from '../../collection/counted';
import { parsePath } from '../../collection/subjects';
import { DeckError } from '../deck';
import { readingOf, type Columns, type ReadChoices, type Reading } from '../reading';
import { foldName, meaningOf } from './column-names';
import { chooseColumns, findHeader, firstFullRow } from './header';
import { mendRows, widthOfTyped } from './loose-commas';
import { filledCells, type Row } from './rows';
import { commonestWidth } from './separators';
import { addNote, placeOf, splitTags } from './text-note';

export interface Table {
  format: string;
  rows: Row[];
  /** What a row is called in messages, such as `Line` or `Sheet Verbs, row`. */
  rowName: string;
  /** Column names that the file gives apart from its rows. */
  header?: string[];
  /** For rows that name none. */
  subject?: string[];
  /** Its separator, if that is a sign which text has too. */
  punctuation?: string;
}

const SAMPLE_ROWS = 200;
const MAX_COLUMNS_OFFERED = 100;

/** A tag by itself is no sign of HTML: it may be the very thing to be learned. */
const HTML_SIGNS =
  /\S ?<br ?\/?>\s?\S|<\/(b|i|u|div|span|p|font|sub|sup|em|strong)>|&(nbsp|lt|gt|amp|quot);|<img src=/i;

export const looksLikeHtml = (rows: readonly Row[], columns: (number | null)[]): boolean =>
  rows.some(({ cells }) => columns.some((column) => HTML_SIGNS.test(cells[column ?? -1] ?? '')));

export const cellAt = (row: Row, column: number | null | undefined): string =>
  row.cells[column ?? -1]?.trim() ?? '';

export function nameColumns(header: readonly string[] | undefined, body: readonly Row[]): string[] {
  const sample = body.slice(0, SAMPLE_ROWS);
  const width = Math.max(2, header?.length ?? 0, ...sample.map((row) => row.cells.length));
  return Array.from({ length: Math.min(width, MAX_COLUMNS_OFFERED) }, (_, column) => {
    const example = sample.map((row) => cellAt(row, column)).find((cell) => cell !== '');
    return header?.[column]?.trim() || placeOf(`Column ${column + 1}`, example ?? '');
  });
}

function listRows(rowName: string, rows: readonly Row[]): string {
  const lines = rows.slice(0, 5).map((row) => row.line);
  return `${rowName}${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${rows.length > lines.length ? ' and more' : ''}`;
}

export function warnOfOddRows(rowName: string, body: readonly Row[], width: number): string[] {
  const warnings: string[] = [];
  const open = body.filter((row) => row.hasOpenQuote);
  if (open.length > 0) {
    warnings.push(`${listRows(rowName, open)}: a quote is never closed, so it was kept as text.`);
  }
  const long = body.filter(({ cells }) => cells.slice(width).some((cell) => cell.trim() !== ''));
  if (long.length > 0) {
    const example = long[0]?.cells.slice(width).join(' ').trim().slice(0, 40).toWellFormed();
    warnings.push(
      `${listRows(rowName, long)}: ${counted(long.length, 'row has', 'rows have')} more cells than the others. The extra cells, such as “${example}”, are not imported. If they belong to the answer, put it in quotes.`,
    );
  }
  return warnings;
}

/** With no header, nothing says whether further cells are a column or the rest of the answer. */
function doubtsOfColumns(body: readonly Row[], columns: Columns, width: number): string[] {
  const numbers = body.slice(0, SAMPLE_ROWS).map((row) => cellAt(row, columns.question));
  const countsRows = numbers.every((cell, at) => Number(cell) === Number(numbers[0]) + at);
  if (width > 2 && numbers.length > 1 && countsRows) {
    return ['The questions look like row numbers. If they are, choose other columns.'];
  }
  const lastUsed = Math.max(columns.question ?? 0, columns.answer ?? 0);
  const unusedOf = ({ cells }: Row): string | undefined =>
    cells.slice(lastUsed + 1, width).find((cell) => cell.trim() !== '');
  const row = body.find(unusedOf);
  const example = row && unusedOf(row)?.trim().slice(0, 40).toWellFormed();
  if (!example) return [];
  return [
    `Only the first two columns are imported, and not “${example}”. If that belongs to the answer, put the answer in quotes. If it is a subject, choose its column below.`,
  ];
}

/** Markdown draws a line of dashes under a table's header. */
const isRule = (row: Row): boolean =>
  filledCells(row).every((cell) => /^\s*:?-{3,}:?\s*$/.test(cell));

export function readTable(table: Table, choices: ReadChoices): Reading {
  const { rowName } = table;
  const reading = readingOf({ format: table.format });
  const { deck, doubts } = reading;
  const rows = table.rows.filter((row) => !isRule(row));

  const found = table.header || choices.hasHeader === false ? undefined : findHeader(rows);
  const isRuled = table.format === 'table' && table.rows[1] !== undefined && isRule(table.rows[1]);
  const isTold = !table.header && (choices.hasHeader ?? isRuled);
  const headerAt = found?.index ?? (isTold ? firstFullRow(rows) : -1);
  const header = table.header ?? rows[headerAt]?.cells;
  const headerKey = header?.map((cell) => cell.trim()).join('\n');
  if (header?.some((name) => foldName(name) === 'reviewrating')) {
    throw new DeckError('This is a log of reviews, and holds no cards. Import the deck itself.');
  }
  if (found && !found.isSure && choices.hasHeader === undefined) {
    const row = placeOf(`${rowName} ${rows[headerAt]?.line}`, header?.join(', ') ?? '');
    doubts.push(`${row} was taken for the names of the columns, but it could be a card.`);
  }
  for (const row of rows.slice(0, Math.max(headerAt, 0))) {
    const where = placeOf(`${rowName} ${row.line}`, filledCells(row).join(' '));
    deck.leftOut.push({ where, why: 'It stands above the names of the columns.' });
  }

  const cut = rows.slice(headerAt + 1);
  const columns = chooseColumns(header, cut, choices.columns ?? {});
  const { punctuation } = table;
  const width = Math.max(2, header?.length ?? (punctuation ? widthOfTyped : commonestWidth)(cut));
  const body = punctuation ? mendRows(cut, punctuation, width, columns) : cut;
  const hasHtml = looksLikeHtml(body, [columns.question, columns.answer]);
  // Old Anki exports are tab-separated HTML with nothing to say so.
  const html = choices.html ?? (hasHtml && !header && table.format === 'tsv');
  if (hasHtml && choices.html === undefined) {
    doubts.push(
      `Some cards seem to hold HTML, which is shown ${html ? 'as formatting' : 'as typed'}.`,
    );
  }

  for (const row of body) {
    const where = `${rowName} ${row.line}`;
    if (found?.isSure && row.cells.map((cell) => cell.trim()).join('\n') === headerKey) {
      deck.leftOut.push({ where, why: 'It repeats the names of the columns.' });
      continue;
    }
    const subject = parsePath(cellAt(row, columns.subject));
    const note = addNote(deck, where, {
      question: cellAt(row, columns.question),
      answer: cellAt(row, columns.answer),
      format: html ? 'html' : 'plain',
      subject: subject.length > 0 ? subject : (table.subject ?? []),
      tags: splitTags(cellAt(row, columns.tags)),
    });
    const rowId = cellAt(row, columns.id);
    if (note && rowId) note.rowId = rowId;
  }

  const lastUsed = Math.max(...Object.values(columns).map((column) => column ?? 0));
  const mended = body.filter((row, at) => row !== cut[at]);
  if (mended.length > 0) {
    deck.warnings.push(
      `${listRows(rowName, mended)}: an extra “${punctuation}” was kept as part of the card’s text.`,
    );
  }
  deck.warnings.push(...warnOfOddRows(rowName, body, Math.max(width, lastUsed + 1)));
  if (!header && !choices.columns) doubts.push(...doubtsOfColumns(body, columns, width));
  const answerName = header?.[columns.answer ?? -1] ?? '';
  if (!choices.columns && /^(subject|tags|id)$/.test(meaningOf(answerName) ?? '')) {
    doubts.push(`No column is named as the answer, so “${answerName.trim()}” was used.`);
  }
  reading.columnNames = nameColumns(header, cut);
  reading.used = { columns };
  if (!table.header) reading.used.hasHeader = header !== undefined;
  if (hasHtml || html) reading.used.html = html;
  return reading;
}
