import { parsePath } from '../../collection/subjects';
import { optionOf } from './choices/options';
import { filledCells, rewrite, OTHER_SCRIPT, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

/** Runs of tabs that only line the answers up: two cells a row, but not in the same columns. */
function isAligned(sample: readonly Row[]): boolean {
  const pairs = sample.filter((row) => row.cells.length > 1);
  const isSpread = (row: Row): boolean => filledCells(row).length === 2 && row.cells[0] !== '';
  const ends = new Set(pairs.map(({ cells }) => cells.findLastIndex((cell) => cell.trim())));
  return ends.size > 1 && share(pairs, isSpread) > 0.9 && share(pairs, (row) => row.cells[1]) < 0.9;
}

/** The same, where some words have their reading in another alphabet before the meaning. */
function isAlignedWithReadings(sample: readonly Row[]): boolean {
  const rows = sample.map(filledCells).filter(({ length }) => length > 1);
  const isForeign = (cell = ''): boolean => OTHER_SCRIPT.test(cell);
  const long = rows.filter(({ length }) => length > 2);
  return (
    share(sample, ({ cells }) => cells.length > 2 && cells[1] === '') > 0.5 &&
    new Set(sample.filter((row) => filledCells(row).length === 2).map(({ cells }) => cells.length))
      .size > 1 &&
    share(long, (cells) => cells.length === 3 && isForeign(cells[1])) > 0.9 &&
    share(rows, (cells) => isForeign(cells.at(-1))) < 0.1
  );
}

function withReadingColumn(row: Row): Row {
  const cells = filledCells(row);
  return rewrite(row, cells.length === 2 ? cells.toSpliced(1, 0, '') : cells);
}

/** Pleco names a category on a line of its own, after `//`. */
function withCategories(rows: readonly Row[]): Row[] {
  let subject: string[] | undefined;
  return rows.flatMap((row) => {
    const [name] = filledCells(row);
    if (filledCells(row).length > 1 || !name?.startsWith('//')) return { ...row, subject };
    subject = parsePath(name.slice(2).trim().replaceAll('/', '::'));
    return [];
  });
}

/** Quizlet does not quote a line break, so a line with no tab goes on with the answer above. */
function joinLoneLines(rows: readonly Row[], joined: Row[]): Row[] {
  const whole: Row[] = [];
  let end = 0;
  for (const row of rows) {
    const above = whole.at(-1);
    if (row.cells.length === 1 && above?.cells.length === 2 && row.line === end + 1) {
      const [question = '', answer] = above.cells;
      whole[whole.length - 1] = rewrite(above, [question, `${answer}\n${row.cells[0]}`]);
      joined.push(row);
    } else whole.push(row);
    end = row.line;
  }
  return whole;
}

/** The lines with no tab are a question and its choices, if the line with one is the last choice. */
function joinChoices(rows: readonly Row[]): Row[] {
  const whole: Row[] = [];
  let above: Row[] = [];
  for (const row of rows) {
    above.push(row);
    if (row.cells.length === 1) continue;
    const question = above.map(({ cells }) => cells[0]).join('\n');
    whole.push({ ...rewrite(row, [question, ...row.cells.slice(1)]), line: above[0]?.line ?? 0 });
    above = [];
  }
  return [...whole, ...above];
}

const SPACED_PAIR = /^([A-Za-z' -]{0,60}[A-Za-z]) {2,80}([^ -~].*)$/;

/** In a list of words and their meanings in another alphabet, the odd line has spaces for its tab. */
function withSpacedPairs(rows: Row[]): Row[] {
  const isPair = (row: Row): boolean => {
    const [word = '', meaning = ''] = filledCells(row);
    return !OTHER_SCRIPT.test(word) && OTHER_SCRIPT.test(meaning);
  };
  const model = rows.slice(0, SAMPLE_ROWS).find(isPair);
  if (!model || share(rows.slice(0, SAMPLE_ROWS), isPair) < 0.6) return rows;
  const [first = 0, second = 1] = model.cells.flatMap((cell, at) => (cell.trim() ? at : []));
  return rows.map((row) => {
    const [only = '', other] = filledCells(row);
    const [, word, meaning] = (!other && SPACED_PAIR.exec(only.trim())) || [];
    if (!word || !meaning) return row;
    const cells = Array.from({ length: second + 1 }, () => '');
    return rewrite(row, cells.with(first, word).with(second, meaning));
  });
}

export function tidyTabs(typed: Row[], joined: Row[] | undefined): Row[] {
  const rows = withSpacedPairs(typed);
  if (isAligned(rows.slice(0, SAMPLE_ROWS)))
    return rows.map((row) => rewrite(row, filledCells(row)));
  if (isAlignedWithReadings(rows.slice(0, SAMPLE_ROWS))) return rows.map(withReadingColumn);
  if (rows.some(({ cells }) => cells[0]?.startsWith('//'))) return withCategories(rows);
  const isQuizlet = rows.every(({ cells }) => cells.length < 3 && cells.every(Boolean));
  const pairs = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === 2);
  if (isQuizlet && share(pairs, ({ cells }) => optionOf(cells[0] ?? '')?.index) > 0.6)
    return joinChoices(rows);
  return joined && isQuizlet ? joinLoneLines(rows, joined) : rows;
}
