import { parsePath } from '../collection/subjects';
import { checkReading } from './check-reading';
import { DeckError } from './deck';
import { hasOnlyLetters, withKeysJoined } from './key-sheets';
import { LimitError, LIMITS } from './limits';
import { odsSheets, type SheetRows } from './ods';
import { readingOf, type ReadChoices, type Reading } from './reading';
import { numberFormats, sharedStrings, sheetRows, type Book } from './sheet-cells';
import { addPart } from './text/join-readings';
import { isOwnHeader, readOwnCsv } from './text/own-csv';
import { readTextDeck } from './text/read-text';
import { cellAt, filledCells } from './text/rows';
import { readTable } from './text/table';
import { walkXml } from './xml';
import type { Zip } from './zip';

interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What spreadsheets call a sheet that nobody named. */
const UNNAMED =
  /^(sheet|tabelle|feuil|feuille|hoja|foglio|planilha|blad|arkusz|лист|シート|工作表) ?1?$/i;

async function xmlOf(zip: Zip, path: string): Promise<string> {
  return new TextDecoder().decode(await zip.get(path)?.read(LIMITS.textBytes));
}

async function openBook(zip: Zip): Promise<Book & { sheets: Sheet[] }> {
  const paths = new Map<string, string>();
  walkXml(
    await xmlOf(zip, 'xl/_rels/workbook.xml.rels'),
    (_, { Id = '', Type = '', Target = '' }) => {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      paths.set(Id, path).set(Type.slice(Type.lastIndexOf('/')), path);
    },
  );
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  walkXml(await xmlOf(zip, 'xl/workbook.xml'), (element, attributes) => {
    const { name = '', state = 'visible', date1904 = '' } = attributes;
    if (element === 'workbookPr') countsFrom1904 ||= /^(1|true)$/.test(date1904);
    if (element !== 'sheet') return;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    sheets.push({ name, path: paths.get(id ?? '') ?? '', isHidden: state !== 'visible' });
  });
  const strings = sharedStrings(
    await xmlOf(zip, paths.get('/sharedStrings') ?? 'xl/sharedStrings.xml'),
  );
  const formats = numberFormats(await xmlOf(zip, paths.get('/styles') ?? 'xl/styles.xml'));
  return { sheets, strings, formats, countsFrom1904 };
}

async function xlsxSheets(zip: Zip): Promise<SheetRows[]> {
  const book = await openBook(zip);
  const sheets: SheetRows[] = [];
  for (const { name, path, isHidden } of book.sheets) {
    if (!isHidden && !zip.has(path))
      throw new DeckError(`This workbook has lost its sheet ${name}. Save it again.`);
    sheets.push({ name, isHidden, rows: isHidden ? [] : sheetRows(await xmlOf(zip, path), book) });
  }
  return sheets;
}

async function openDocumentSheets(zip: Zip): Promise<SheetRows[]> {
  const xml = await xmlOf(zip, 'content.xml');
  if (xml.includes('<office:spreadsheet')) return odsSheets(xml);
  throw new DeckError(
    'This is a document, not a spreadsheet. Copy its cards and paste them instead.',
  );
}

/** A sheet that was begun as a copy of another may have nothing but the names of its columns. */
const hasOnlyNames = (rows: SheetRows['rows'], sheets: readonly SheetRows[]): boolean =>
  rows.length === 1 &&
  sheets.some((one) => one.rows.length > 1 && one.rows[0]?.cells.join() === rows[0]?.cells.join());

/** Whether one of its columns is mostly the names of the other sheets. */
function listsSheets({ name, rows }: SheetRows, sheets: readonly SheetRows[]): boolean {
  if (rows.length > sheets.length + 2) return false;
  const others = new Set(sheets.map((sheet) => sheet.name).filter((other) => other !== name));
  return [0, 1, 2].some(
    (column) =>
      new Set(rows.map((row) => cellAt(row, column)).filter((cell) => others.has(cell))).size >=
      Math.max(2, others.size * 0.7),
  );
}

const MOST_REMARKS = 6;

/** A few rows that are laid out unlike the largest sheet's are often a title, an author and a date. */
function doubtsOfSmall(parts: readonly [name: string, sheet: Reading][]): string[] {
  const sizeOf = ({ deck }: Reading): number => deck.notes.length;
  const [largest] = parts.map(([, sheet]) => sheet).sort((a, b) => sizeOf(b) - sizeOf(a));
  const isOdd = (sheet: Reading): boolean =>
    !!largest &&
    sizeOf(sheet) > 0 &&
    sizeOf(sheet) <= Math.min(MOST_REMARKS, sizeOf(largest) / 3) &&
    sheet.columns.length < Math.min(3, largest.columns.length);
  return parts
    .filter(([, sheet]) => isOdd(sheet))
    .map(
      ([name]) =>
        `Sheet ${name} has only a few rows, and other columns than the rest. It may be about the deck, and hold no cards.`,
    );
}

/** A column is more often a list of names, sentences or questions, which any text reader can cut somewhere. */
function isSurelyCards({ deck, doubts, trust, used }: Reading, lines: readonly string[]): boolean {
  const isPunctuation =
    used.separator === ' ' ||
    (used.separator === ',' && !used.hasHeader && lines.every((line) => !/,\S/.test(line)));
  const isMarked = used.layout === 'table' ? !isPunctuation : trust >= 0.95;
  return isMarked && doubts.length === 0 && deck.notes.length > deck.leftOut.length * 2;
}

/** Text that was pasted into a sheet, or a CSV that was opened with another separator, is all in one column. */
function readOneColumn(sheets: readonly SheetRows[], choices: ReadChoices): Reading | undefined {
  const [sheet, other] = sheets.filter(({ rows, isHidden }) => rows.length > 0 || isHidden);
  if (!sheet || other || sheet.rows.some((row) => filledCells(row).length > 1)) return undefined;
  const lines: string[] = [];
  for (const row of sheet.rows) lines[row.line - 1] = filledCells(row).join();
  try {
    const reading = readTextDeck(new TextEncoder().encode(lines.join('\n')), {
      ...choices,
      encoding: undefined,
    });
    return isSurelyCards(reading, lines) ? reading : undefined;
  } catch (error) {
    // What a sheet lacks is said in a sheet's words.
    if (error instanceof DeckError && !(error instanceof LimitError)) return undefined;
    throw error;
  }
}

/** Reads an .xlsx or .ods file, a subject per sheet. The choices apply to every sheet. */
export async function readWorkbook(zip: Zip, choices: ReadChoices): Promise<Reading> {
  const format = zip.has('xl/workbook.xml') ? 'xlsx' : 'ods';
  const sheets = await (format === 'xlsx' ? xlsxSheets : openDocumentSheets)(zip);
  const text = choices.rules === 1 ? undefined : readOneColumn(sheets, choices);
  if (text) return text;
  const whole = readingOf({ format });
  const parts: [string, Reading][] = [];
  let length = 0;
  const contents = sheets.slice(0, 1).find((first) => listsSheets(first, sheets));
  const whyLeftOut = (sheet: SheetRows): string | undefined => {
    if (sheet.isHidden) return 'It is hidden.';
    if (choices.rules === 1) return undefined;
    if (sheet === contents) return 'It lists the other sheets.';
    return sheets.length > 1 && hasOnlyLetters(sheet) ? 'It has only a test’s letters.' : undefined;
  };
  for (const part of choices.rules === 1 ? sheets : withKeysJoined(sheets)) {
    const { name, rows } = part;
    const why = whyLeftOut(part);
    if (why) {
      whole.deck.leftOut.push({ where: `Sheet ${name}`, why });
      continue;
    }
    if (!rows[0] || (choices.rules !== 1 && hasOnlyNames(rows, sheets))) continue;
    const subject = sheets.length === 1 && UNNAMED.test(name) ? [] : parsePath(name);
    const sheet = isOwnHeader(rows[0])
      ? readOwnCsv(rows[0], rows.slice(1))
      : readTable({ format, rows, rowName: `Sheet ${name}, row`, subject }, choices);
    parts.push([name, sheet]);
    addPart(whole, sheet);
    for (const { cells } of rows) length += cells.join(' ').length;
  }
  whole.doubts.push(...doubtsOfSmall(parts));
  return checkReading(whole, choices, length);
}
