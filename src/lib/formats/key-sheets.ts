import type { SheetRows } from './ods';
import { isChoiceName } from './text/choices/choice-columns';
import { cellAt, rewrite, type Row } from './text/rows';
import { KEY_TITLE } from './text/section-titles';
import { share, spread } from './text/share';

const LETTERS = /^[A-I]([,; ]+[A-I])*$/i;

const columnsOf = ([header, ...rows]: readonly Row[], test: (cell: string) => boolean): number[] =>
  [...(header?.cells.keys() ?? [])].filter((column) => {
    const cells = spread(rows, 200).map((row) => cellAt(row, column));
    return cells.some(Boolean) && share(cells.filter(Boolean), test) > 0.95;
  });

function hasChoicesOnly(rows: readonly Row[]): boolean {
  const names = rows[0]?.cells.filter((name) => isChoiceName(name) || /^[A-D]$/.test(name)) ?? [];
  return names.length > 2 && columnsOf(rows, (cell) => LETTERS.test(cell)).length === 0;
}

/** The questions with their letters and what else the key says, or nothing if the rows do not belong together. */
function joined(questions: readonly Row[], key: readonly Row[]): Row[] | undefined {
  const letters = columnsOf(key, (cell) => LETTERS.test(cell));
  const numbers = columnsOf(key, (cell) => /^Q?\d+$/i.test(cell));
  const isNumbered = (row: Row, at: number): boolean =>
    at === 0 ||
    numbers.slice(0, 1).every((column) => questions[at]?.cells.includes(row.cells[column] ?? ''));
  if (letters.length === 0 || key.length !== questions.length || !key.every(isNumbered))
    return undefined;
  const others = columnsOf(key, Boolean).filter((at) => ![...letters, ...numbers].includes(at));
  const names = questions[0]?.cells ?? [];
  return questions.map((row, at) => {
    const cellsOf = (columns: number[]): string[] =>
      columns.map((column) => cellAt(key[at] as Row, column));
    const right = at === 0 ? 'Correct answer' : cellsOf(letters).filter(Boolean).join(', ');
    const own = names.map((_, column) => row.cells[column] ?? '');
    return rewrite(row, [...own, right, ...cellsOf(others), ...row.cells.slice(names.length)]);
  });
}

/** A test may have its key on a sheet named `Answers`, row for row. Gives the sheets with such keys joined to their tests. */
export function withKeysJoined(sheets: readonly SheetRows[]): SheetRows[] {
  const kept: SheetRows[] = [];
  for (const sheet of sheets) {
    const test = kept.at(-1);
    const isKey = test && KEY_TITLE.test(sheet.name) && hasChoicesOnly(test.rows);
    const rows = isKey && joined(test.rows, sheet.rows);
    if (rows) kept[kept.length - 1] = { ...test, rows };
    else kept.push(sheet);
  }
  return kept;
}

/** A sheet of nothing but letters and numbers is a form to be filled in, or a key. */
export const hasOnlyLetters = ({ name, rows }: SheetRows): boolean =>
  /answer/i.test(name) &&
  rows.length > 3 &&
  rows.slice(1).every(({ cells }) => cells.every((cell) => /^([A-I]|\d*)$/.test(cell.trim())));
