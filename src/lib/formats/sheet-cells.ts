import { format, isDateFormat } from 'numfmt';
import { unifyLines } from './text/decode';
import type { Row } from './text/rows';
import { walkXml, type Attributes } from './xml';

/** Excel writes a control character as `_x000D_`. */
const unescapeText = (text: string): string =>
  unifyLines(
    text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  );

/** `rPh` holds the reading that Japanese Excel keeps beside a cell's text. */
const isCellText = (name: string, within: readonly string[]): boolean =>
  name === 't' && within.at(-1) !== 'rPh';

export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let parts = '';
  walkXml(xml, (name, _, text, within) => {
    if (isCellText(name, within)) parts += text;
    if (name !== 'si') return;
    strings.push(unescapeText(parts));
    parts = '';
  });
  return strings;
}

/** Excel shows the dates among these in the reader's own order, so they are written unambiguously. */
const BUILT_IN_FORMATS: Attributes = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  31: 'yyyy"年"m"月"d"日"',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  56: 'm"月"d"日"',
};

/** The number format of each cell style. */
export function numberFormats(xml: string): (string | undefined)[] {
  const codes = { ...BUILT_IN_FORMATS };
  const styles: string[] = [];
  walkXml(xml, (name, { numFmtId = '', formatCode }, _, within) => {
    if (name === 'numFmt' && within.at(-1) === 'numFmts') codes[numFmtId] = formatCode;
    if (name === 'xf' && within.at(-1) === 'cellXfs') styles.push(numFmtId);
  });
  return styles.map((id) => codes[Number(id)]);
}

export interface Book {
  strings: readonly string[];
  formats: readonly (string | undefined)[];
  countsFrom1904: boolean;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_COLUMN = 255;

function shownNumber(value: string, code: string | undefined, book: Book): string {
  const number = Number(value);
  if (value.trim() === '' || !Number.isFinite(number)) return value;
  const general = /^-?\d+$/.test(value) ? value : String(Number(number.toPrecision(15)));
  if (!code || /^(general|@)$/i.test(code)) return general;
  try {
    const offset =
      book.countsFrom1904 && number >= 1 && isDateFormat(code) ? DAYS_FROM_1900_TO_1904 : 0;
    return format(code, number + offset, { nbsp: false });
  } catch {
    return general;
  }
}

function shownCell({ t: type, s: style }: Attributes, value: string, book: Book): string {
  if (type === 's') return book.strings[Number.parseInt(value)] ?? '';
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$/, '');
  if (type && type !== 'n') return unescapeText(value);
  return shownNumber(value, book.formats[Number(style ?? 0)], book);
}

function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A cell merged down over several rows, such as a subject, belongs to each of them. */
function fillMerged(rows: ReadonlyMap<number, Row>, range: string): void {
  const [, start = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
  const column = columnOf(start);
  const value = rows.get(Number(first))?.cells[column];
  for (let line = Number(first) + 1; value && line <= Number(last); line++) {
    const row = rows.get(line);
    if (!row) return;
    row.cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, at) =>
      at === column ? value : (row.cells[at] ?? ''),
    );
  }
}

/** Each cell as the spreadsheet shows it, so `007` and `50%` stay as they were typed. */
export function sheetRows(xml: string, book: Book): Row[] {
  const rows = new Map<number, Row>();
  let cells: string[] = [];
  let value = '';
  let [line, column] = [0, -1];
  walkXml(xml, (name, attributes, text, within) => {
    if (name === 'v' || isCellText(name, within)) value += text;
    if (name === 'c') {
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      if (value !== '' && column <= LAST_COLUMN) cells[column] = shownCell(attributes, value, book);
      value = '';
    } else if (name === 'row') {
      line = Number(attributes.r ?? line + 1);
      if (cells.length > 0)
        rows.set(line, { line, cells: Array.from(cells, (cell) => cell ?? '') });
      [cells, column] = [[], -1];
    } else if (name === 'mergeCell') {
      fillMerged(rows, attributes.ref ?? '');
    }
  });
  return [...rows.values()];
}
