import { parsePath } from '../collection/subjects';
import { checkReading } from './check-reading';
import { DeckError } from './deck';
import { LIMITS } from './limits';
import { readingOf, type ReadChoices, type Reading } from './reading';
import { numberFormats, sharedStrings, sheetRows, walkXml, type Book } from './sheet-cells';
import { isOwnHeader, readOwnCsv } from './text/own-csv';
import { readTable } from './text/table';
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

/** Reads an .xlsx file, a subject per sheet. The choices apply to every sheet. */
export async function readWorkbook(zip: Zip, choices: ReadChoices): Promise<Reading> {
  const book = await openBook(zip);
  const whole = readingOf({ format: 'xlsx' });
  const { deck } = whole;
  for (const { name, path, isHidden } of book.sheets) {
    if (isHidden) {
      deck.leftOut.push({ where: `Sheet ${name}`, why: 'It is hidden.' });
      continue;
    }
    if (!zip.has(path))
      throw new DeckError(`This workbook has lost its sheet ${name}. Save it again.`);
    const rows = sheetRows(await xmlOf(zip, path), book);
    const isFirst = deck.notes.length === 0;
    const subject = book.sheets.length === 1 && UNNAMED.test(name) ? [] : parsePath(name);
    const sheet =
      rows[0] && isOwnHeader(rows[0])
        ? readOwnCsv(rows[0], rows.slice(1))
        : readTable({ format: 'xlsx', rows, rowName: `Sheet ${name}, row`, subject }, choices);
    if (isFirst && rows.length > 0)
      Object.assign(whole, { used: sheet.used, columnNames: sheet.columnNames });
    whole.doubts = [...new Set([...whole.doubts, ...sheet.doubts])];
    deck.isOwnExport ||= sheet.deck.isOwnExport;
    deck.notes = deck.notes.concat(sheet.deck.notes);
    deck.leftOut = deck.leftOut.concat(sheet.deck.leftOut);
    deck.warnings.push(...sheet.deck.warnings);
  }
  return checkReading(whole);
}
