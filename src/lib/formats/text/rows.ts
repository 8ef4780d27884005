import { checkCount, LIMITS } from '../limits';

export interface Row {
  /** The line of a text, or the row of a sheet, counted from 1. */
  line: number;
  /** Not trimmed. */
  cells: string[];
  /** A cell opened a quote that nothing closed, and was read as it stands. */
  hasOpenQuote?: boolean;
  /** Named by a line above it. */
  subject?: string[];
  /** The lines below it that are more of its back. */
  below?: string;
  /** Its cells before they were mended or tidied. */
  written?: string[];
}

export interface Separators {
  separator: string;
  cardSeparator: string;
}

/** These make columns, with CSV's quoting. Any other separator parts a question from the rest. */
export const COLUMN_SEPARATORS = ['\t', ',', ';', '|'];

/** How many rows are enough to tell what a table is like. */
export const SAMPLE_ROWS = 200;

export const filledCells = (row: Row): string[] => row.cells.filter((cell) => cell.trim() !== '');

/** Room for a header, titles and comments in a table that has as many cards as are allowed. */
const SPARE_ROWS = 1000;

/** Leaves out blank rows, and stops at the limit, before a huge table can fill the memory. */
export function addRow(rows: Row[], row: Row): void {
  if (row.cells.some((cell) => cell.trim() !== ''))
    checkCount(rows.push(row) - SPARE_ROWS, LIMITS.cards, 'cards');
}

export const cellAt = (row: Row, column: number | null | undefined): string =>
  row.cells[column ?? -1]?.trim() ?? '';

/** The row with other cells. It remembers how it was written. */
export const rewrite = (row: Row, cells: string[]): Row => ({
  ...row,
  cells,
  written: row.written ?? row.cells,
});

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

interface Cell {
  value: string;
  end: number;
}

function skipSpaces(text: string, from: number, separator: string): number {
  let at = from;
  while (text[at] === ' ' && separator !== ' ') at++;
  return at;
}

function quotedCell(text: string, open: number, separator: string): Cell | undefined {
  const endsCell = (at: number): boolean =>
    at === text.length || text[at] === '\n' || text.startsWith(separator, at);
  let hasBackslashes = false;
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    const end = skipSpaces(text, at + 1, separator);
    if (text[at - 1] === '\\' && (hasBackslashes || (!endsCell(end) && text[at + 1] !== '"'))) {
      hasBackslashes = true;
    } else if (text[at + 1] === '"') {
      at++;
    } else {
      const value = text.slice(open + 1, at).replaceAll(hasBackslashes ? '\\"' : '""', '"');
      return endsCell(end) ? { value, end } : undefined;
    }
  }
  return undefined;
}

/**
 * Tabs are seldom quoted, so a sentence may open a quote that one in a later row closes. The lines
 * between then each have the cells that a row has.
 */
function areRows(lines: string, above: Row | undefined): boolean {
  if (!above || filledCells(above).length < 3) return false;
  return lines.split('\n').every((line) => /^[^\t]*[^\s]\t[^\t]*\t/.test(line));
}

/**
 * Reads CSV, but takes a quote that is not properly closed as an ordinary character. CSV
 * libraries read on to the next quote instead, and so swallow the rows in between.
 */
export function splitColumns(
  text: string,
  separator: string,
  { hasComments = false, hasLooseQuotes = false } = {},
): Row[] {
  const rows: Row[] = [];
  const endOfLine = (from: number): number => {
    const end = text.indexOf('\n', from);
    return end < 0 ? text.length : end;
  };
  let nextSeparator = -1;
  for (let at = 0, line = 1; at < text.length; at++, line++) {
    let lineEnd = endOfLine(at);
    if (hasComments && text[at] === '#') {
      at = lineEnd;
      continue;
    }
    const lineStart = at;
    const row: Row = { line, cells: [] };
    for (; ; at += separator.length) {
      const first = skipSpaces(text, at, separator);
      const quoted = text[first] === '"' ? quotedCell(text, first, separator) : undefined;
      const isLoose =
        hasLooseQuotes &&
        quoted &&
        quoted.end > lineEnd &&
        quoted.value.includes(separator) &&
        areRows(text.slice(lineStart, endOfLine(quoted.end)), rows.at(-1));
      if (quoted && !isLoose) {
        row.cells.push(quoted.value);
        at = quoted.end;
        line += countLines(quoted.value);
        if (at > lineEnd) lineEnd = endOfLine(at);
      } else {
        if (nextSeparator < at) nextSeparator = text.indexOf(separator, at);
        if (nextSeparator < 0) nextSeparator = text.length;
        const cell = text.slice(at, Math.min(nextSeparator, lineEnd));
        if (/^ *"[^"]*$/.test(cell)) row.hasOpenQuote = true;
        row.cells.push(cell);
        at += cell.length;
      }
      if (at >= lineEnd) break;
    }
    addRow(rows, row);
  }
  return rows;
}

/** Word processors change some of a list's hyphens into dashes, and leave the others. */
export const SPACED_DASH = /[ \u00a0][-–—][ \u00a0]/;

export const OTHER_SCRIPT = /[^\P{L}\p{sc=Latin}]/u;

export const isOtherAlphabet = (first: string, second: string): boolean =>
  OTHER_SCRIPT.test(first) !== OTHER_SCRIPT.test(second);

/** With only spaces, the sides part where the alphabet changes, or between a line's two words. */
function spaceBetweenSides(card: string): number {
  const [first = '', ...words] = card.slice(0, 200).trimEnd().split(' ');
  const isOther = OTHER_SCRIPT.test(first);
  const at = words.findIndex((word) => /\p{L}/u.test(word) && OTHER_SCRIPT.test(word) !== isOther);
  if (at < 0) return words.length === 1 && first ? first.length : -1;
  return at < 4 ? [first, ...words.slice(0, at)].join(' ').length : -1;
}

const UNEVEN_SIGNS = new Map([
  [' = ', /(?<![<>=!])= | =(?![<>=])/],
  ['- ', /(?<=^\P{L}{0,3}\p{L}{2,30})-(?=\p{L}+ \S+ )/u],
  [': ', /(?<=[\s.]):(?=["\p{L}\d])/u],
]);

/** In a list that is typed by hand, some lines lack a space on one side of the sign. */
function splitUnevenly(card: string, separator: string): string[] {
  const sign = UNEVEN_SIGNS.get(separator);
  const parts = sign && !card.includes('\n') ? card.split(sign) : [];
  return parts.length === 2 ? parts : [card];
}

/** In `What is 3*4?*12`, the sign after the question mark parts the sides. */
function signIn(card: string, separator: string): number {
  const asked = /^[*`&]$/.test(separator) ? card.indexOf(`?${separator}`) : -1;
  return asked < 0 ? card.indexOf(separator) : asked + 1;
}

function splitPairs(text: string, { separator, cardSeparator }: Separators): Row[] {
  const rows: Row[] = [];
  for (let from = 0, line = 1; from < text.length;) {
    const end = text.indexOf(cardSeparator, from);
    const chunk = text.slice(from, end < 0 ? undefined : end);
    const card = chunk.replace(/^\n+/, '');
    const exact = separator === ' ' ? spaceBetweenSides(card) : signIn(card, separator);
    const at = exact < 0 && SPACED_DASH.test(separator) ? card.search(SPACED_DASH) : exact;
    const cells =
      at < 0
        ? splitUnevenly(card, separator)
        : [card.slice(0, at), card.slice(at + separator.length)];
    const above = rows.at(-1)?.cells;
    // Quizlet does not quote the sign between cards where an answer has it too.
    const goesOn = cells.length < 2 && !cardSeparator.includes('\n') && card.trim() !== '';
    if (goesOn && above?.length === 2) above[1] += cardSeparator + chunk;
    else addRow(rows, { line: line + chunk.length - card.length, cells });
    line += countLines(chunk + cardSeparator);
    from += chunk.length + cardSeparator.length;
  }
  return rows;
}

export function makesColumns({ separator, cardSeparator }: Separators): boolean {
  return cardSeparator === '\n' && COLUMN_SEPARATORS.includes(separator);
}

export function splitRows(text: string, separators: Separators): Row[] {
  const { separator } = separators;
  return makesColumns(separators)
    ? splitColumns(text, separator, { hasLooseQuotes: separator === '\t' })
    : splitPairs(text, separators);
}

/** The start of a table without its last row, if that is cut off within a quoted cell of several lines. */
export function withWholeRows(start: string): string {
  if (start.split('"').length % 2 === 1) return start;
  const open = start.replaceAll('""', '  ').lastIndexOf('"');
  const end = start.lastIndexOf('\n', open);
  return end > start.length / 2 ? start.slice(0, end) : start;
}
