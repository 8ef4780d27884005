import { choiceLetter, MOST_CHOICES } from '../../../content/choices';
import { looseMeaningOf } from '../column-names';
import { cellAt, filledCells, rewrite, SAMPLE_ROWS, type Row } from '../rows';
import { commonestWidth } from '../separators';
import { share } from '../share';
import { isChoiceName } from './choice-columns';

const SET = /^(true|yes|y|1|x|correct|right|[✓✔])$/i;
const UNSET = /^(false|no|n|0|incorrect|wrong|)$/i;
const IS_RIGHT = /corre[ct]|right|richtig|valid|answer|solution|poprawn|正解|正确/i;
const MOST_ROWS = 8;
const WIDEST_TEST = 12;

/** The rows of each question, which its later ones repeat or leave empty. */
function runsOf(rows: readonly Row[], question: number): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const [run, own] = [runs.at(-1), cellAt(row, question)];
    if (run?.[0] && (own === '' || own === cellAt(run[0], question))) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** A database gives each choice a row, with a flag on the right ones. Makes one row of each question. */
export function withChoicesInOneRow(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const question = header?.findIndex((name) => looseMeaningOf(name) === 'question') ?? -1;
  const runs = question < 0 ? [] : runsOf(rows.slice(0, SAMPLE_ROWS), question);
  const isMost = (test: (run: Row[]) => boolean): boolean => share(runs, test) > 0.8;
  if (!header || runs.length < 2 || !isMost(({ length }) => length > 1 && length <= MOST_ROWS))
    return { header, cut: rows };
  const cellsOf = (run: Row[], column: number): string[] => run.map((row) => cellAt(row, column));
  const areFlags = (cells: string[]): boolean =>
    cells.some((cell) => SET.test(cell)) &&
    cells.some((cell) => UNSET.test(cell)) &&
    cells.every((cell) => SET.test(cell) || UNSET.test(cell));
  const areTexts = (cells: string[]): boolean =>
    new Set(cells).size === cells.length && cells.every(Boolean);
  const columns = [...header.keys()].filter((column) => column > question);
  const flag = columns.find((column) => isMost((run) => areFlags(cellsOf(run, column))));
  const text = columns.find(
    (column) =>
      column !== flag &&
      isMost((run) => areTexts(cellsOf(run, column))) &&
      !isMost((run) => cellsOf(run, column).every((cell) => /^([a-h]|\d+)$/i.test(cell))),
  );
  if (flag === undefined || text === undefined) return { header, cut: rows };
  // A word's several meanings may each have a row too, with a flag for those that are learned.
  if (!IS_RIGHT.test(header[flag] ?? '') && !isChoiceName(header[text] ?? ''))
    return { header, cut: rows };

  const kept = [...header.keys()].filter((column) => column !== flag && column !== text);
  // A choice's own letter or number says nothing once the choices are in a row.
  const isOwn = (column: number): boolean =>
    !isMost(
      (run) => areTexts(cellsOf(run, column)) && !/\p{L}{2}/u.test(cellsOf(run, column).join()),
    );
  const own = kept.filter(isOwn);
  const all = runsOf(rows, question);
  const width = all.reduce((most, { length }) => Math.max(most, length), 0);
  const letters = Array.from({ length: Math.min(width, MOST_CHOICES) }, (_, at) =>
    choiceLetter(at),
  );
  if (width > letters.length) return { header, cut: rows };
  const cut = all.map((run) =>
    rewrite(run[0] as Row, [
      ...own.map((column) => [...new Set(cellsOf(run, column))].filter(Boolean).join('\n')),
      ...letters.map((_, at) => cellsOf(run, text)[at] ?? ''),
      letters.filter((_, at) => SET.test(cellsOf(run, flag)[at] ?? '')).join(', '),
    ]),
  );
  const names = [
    ...own.map((column) => header[column] ?? ''),
    ...letters.map((_, at) => `Option ${at + 1}`),
  ];
  return { header: [...names, 'Correct answer'], cut };
}

/** Where questions have unequally many choices and each row ends in its key, puts the keys in one column. */
export function withKeysInLine(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS).map(filledCells);
  const endsInKey = (cells: string[]): boolean =>
    cells.length > 3 && /^[A-H]$/i.test(cells.at(-1)?.trim() ?? '');
  const widths = new Set(sample.map(({ length }) => length));
  if (header || sample.length < 4 || widths.size < 2 || share(sample, endsInKey) < 0.9)
    return { header, cut: rows };
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > WIDEST_TEST) return { header, cut: rows };
  const padded = (row: Row): Row => {
    const key = row.cells.findLastIndex((cell) => cell.trim() !== '');
    const cells = Array.from({ length: width - 1 }, (_, at) => (at < key && row.cells[at]) || '');
    return key > 2 ? rewrite(row, [...cells, cellAt(row, key)]) : row;
  };
  return { cut: rows.map(padded) };
}

/** A header may say `options` once for all the columns of choices. Gives each of them a name. */
export function withChoicesNamed(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const at = header?.findIndex(isChoiceName) ?? -1;
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = commonestWidth(sample);
  // In a sheet, the name's cell may be merged over them.
  const blank = Math.max(0, header?.slice(at + 1).findIndex((name) => name.trim() !== '') ?? 0);
  const count = width - (header?.length ?? 0) + 1 + blank;
  const isFull = (row: Row): boolean =>
    row.cells.length === width &&
    !!cellAt(row, width - 1) &&
    !!cellAt(row, at + 1) &&
    !/[|;\n]| \(?B[.)] /.test(cellAt(row, at));
  const isAlone = at > 0 && at === header?.findLastIndex(isChoiceName);
  if (!header || !isAlone || count < 2 || width > WIDEST_TEST || share(sample, isFull) < 0.9)
    return { header, cut: rows };
  const names = Array.from({ length: count }, (_, place) => `Option ${place + 1}`);
  return { header: header.toSpliced(at, 1 + blank, ...names), cut: rows };
}

const VERDICT = /^(in)?correct$/i;

/** Blackboard follows each choice with `correct` or `incorrect`. Gives those rows a key, and the others their answer. */
export function withVerdictsAsKey(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const verdictsOf = (row: Row): number[] =>
    row.cells.flatMap((_, at) => (VERDICT.test(cellAt(row, at)) ? at : []));
  const sample = header ? [] : rows.slice(0, SAMPLE_ROWS).map(verdictsOf);
  const [first = 0] = sample.find(({ length }) => length > 1) ?? [];
  const areTurns = (places: number[]): boolean =>
    places.length > 1 && places.every((at, index) => at === first + index * 2);
  if (first < 2 || share(sample, areTurns) < 0.5) return { header, cut: rows };
  const count = rows.reduce((most, row) => Math.max(most, verdictsOf(row).length), 0);
  if (count > MOST_CHOICES) return { header, cut: rows };
  const places = Array.from({ length: count }, (_, at) => first + at * 2);
  const cut = rows.map((row) => {
    const isTest = areTurns(verdictsOf(row));
    const right = places.flatMap((at, index) =>
      /^correct$/i.test(cellAt(row, at)) ? choiceLetter(index) : [],
    );
    const answers = row.cells.slice(first - 1).filter(Boolean);
    return rewrite(row, [
      cellAt(row, first - 2),
      (isTest ? right : answers).join(', '),
      ...places.map((at) => (isTest ? cellAt(row, at - 1) : '')),
    ]);
  });
  return {
    header: ['Question', 'Correct answer', ...places.map((_, at) => `Option ${at + 1}`)],
    cut,
  };
}

const JSON_TEXT = /^"([^"]*)"$/;
const JSON_LETTERS = /^\[ ?"[A-H]"(, ?"[A-H]")* ?\]$/;

/** A database may keep each answer as JSON, as `"A"` or `["A", "C"]`. */
export function withPlainKeys(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const at = header?.findLastIndex((name) => looseMeaningOf(name) === 'answer') ?? -1;
  const isTest = header?.some((name) => /^(opt|choice|b$|选项|選択肢)/i.test(name));
  const keys = at < 0 || !isTest ? [] : rows.slice(0, SAMPLE_ROWS).map((row) => cellAt(row, at));
  const isJson = (key: string): boolean => JSON_TEXT.test(key) || JSON_LETTERS.test(key);
  if (share(keys, isJson) < 0.9 || share(keys, (key) => /^\[? ?"[A-H]"/.test(key)) < 0.3)
    return { header, cut: rows };
  const plain = (key: string): string =>
    JSON_LETTERS.test(key) ? key.replace(/["[\]]/g, '') : key.replace(JSON_TEXT, '$1');
  const withKey = (row: Row): Row =>
    rewrite(
      row,
      row.cells.map((cell, column) => (column === at ? plain(cell.trim()) : cell)),
    );
  return { header, cut: rows.map(withKey) };
}
