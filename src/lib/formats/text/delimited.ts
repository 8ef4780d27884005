import { parsePath } from '../../collection/subjects';
import type { ReadChoices, Reading } from '../reading';
import { labelOf } from './blocks/labels';
import { withoutEmphasis } from './markup';
import { isOwnHeader, readOwnCsv } from './own-csv';
import { filledCells, makesColumns, splitRows, type Row } from './rows';
import type { Guess } from './separators';
import { share } from './share';
import { isRule, readTable } from './table';
import { listRows } from './table-cells';
import { placeOf } from './text-note';

const FORMATS: Record<string, string> = { '\t': 'tsv', ',': 'csv', ';': 'csv', '|': 'table' };
const SAMPLE_ROWS = 200;

/** `#include,a directive` is a card, so a comment needs a space after its sign, or no answer. */
const isComment = ({ cells: [first = '', ...rest] }: Row): boolean =>
  first.startsWith('#') &&
  (rest.length === 0 || (/^#+ \S/.test(first) && rest.every((cell) => cell.startsWith(' '))));

const rewrite = (row: Row, cells: string[]): Row => ({
  ...row,
  cells,
  written: row.written ?? row.cells,
});

/** Runs of tabs that only line the answers up: two cells a row, but not in the same columns. */
function isAligned(sample: readonly Row[]): boolean {
  const pairs = sample.filter((row) => row.cells.length > 1);
  const isSpread = (row: Row): boolean => filledCells(row).length === 2 && row.cells[0] !== '';
  const ends = new Set(pairs.map(({ cells }) => cells.findLastIndex((cell) => cell.trim())));
  return ends.size > 1 && share(pairs, isSpread) > 0.9 && share(pairs, (row) => row.cells[1]) < 0.9;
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

const LIST_SIGN = /^\s*(?:(\d{1,5})[.)]|[-*•+])\s+(?=\S)/;

/** Numbers that count the lines, and bullets, are no part of the questions. */
function withoutListSigns(rows: Row[]): Row[] {
  const pairs = rows.slice(0, SAMPLE_ROWS).filter((row) => row.cells.length > 1);
  const signs = pairs.map(({ cells }) => LIST_SIGN.exec(cells[0] ?? '')).filter((sign) => !!sign);
  const numbers = signs.map((sign) => Number(sign[1] ?? 0));
  const steps = numbers
    .slice(1)
    .map((number, at) => number === 0 || number === (numbers[at] ?? 0) + 1);
  if (signs.length < Math.max(2, pairs.length * 0.7) || share(steps, Boolean) < 0.6) return rows;
  return rows.map((row) => {
    const [first = '', ...rest] = row.cells;
    return rewrite(row, [withoutEmphasis(first.replace(LIST_SIGN, '').trim()), ...rest]);
  });
}

/** `Q: …,A: …` has its labels in its cells. */
function withoutLabels(rows: Row[]): Row[] {
  const wordsIn = ({ cells }: Row): string =>
    cells
      .slice(0, 2)
      .map((cell) => (/^\W*\w+ ?:/.test(cell) ? labelOf(cell)?.word : ''))
      .join();
  const isLabelled = (row: Row): boolean => /^(q,a|question,answer|front,back)$/.test(wordsIn(row));
  if (share(rows.slice(0, 20), isLabelled) < 0.8) return rows;
  const bare = (cell: string, at: number): string => (at < 2 && labelOf(cell)?.rest) || cell;
  return rows.map((row) => (isLabelled(row) ? rewrite(row, row.cells.map(bare)) : row));
}

function tidyTabs(rows: Row[], joined: Row[] | undefined): Row[] {
  if (isAligned(rows.slice(0, SAMPLE_ROWS)))
    return rows.map((row) => rewrite(row, filledCells(row)));
  if (rows.some(({ cells }) => cells[0]?.startsWith('//'))) return withCategories(rows);
  const isQuizlet = rows.every(({ cells }) => cells.length < 3 && cells.every(Boolean));
  return joined && isQuizlet ? joinLoneLines(rows, joined) : rows;
}

function trustIn(guess: Guess, sample: readonly Row[]): number {
  // Markdown's tables have a reader of their own, which knows their formatting.
  if (guess.separator === '|' && sample.some(isRule)) return Math.min(guess.score, 0.9);
  // Only CSV quotes a line break, and the lines within may look like anything.
  const hasQuotedLines = sample.some(({ cells }) => cells.some((cell) => cell.includes('\n')));
  const isQuoted = makesColumns(guess) && guess.score >= 0.9 && hasQuotedLines;
  return isQuoted ? 1.9 : Math.min(guess.score, 1.5);
}

/** Reads a text whose cards and sides are parted by the separators of `guess`. */
export function readDelimited(text: string, guess: Guess, choices: ReadChoices): Reading {
  const { separator, cardSeparator } = guess;
  let rows = splitRows(text, guess);
  const ownHeader = rows.slice(0, 12).find(isOwnHeader);
  if (ownHeader)
    return { ...readOwnCsv(ownHeader, rows.slice(rows.indexOf(ownHeader) + 1)), trust: 2 };

  const trust = trustIn(guess, rows.slice(0, SAMPLE_ROWS));
  const comments = rows.splice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => !isComment(row)),
    ),
  );
  const format = (makesColumns(guess) && FORMATS[separator]) || 'quizlet';
  const joined: Row[] = [];
  if (choices.rules !== 1) {
    if (format === 'tsv') rows = tidyTabs(rows, comments.length === 0 ? joined : undefined);
    rows = withoutLabels(withoutListSigns(rows));
  }
  const punctuation = format === 'csv' ? separator : undefined;
  const isMarkdown =
    format === 'quizlet' && choices.rules !== 1 && /\*\*\S.{0,80}\*\*/.test(text.slice(0, 5000));
  const reading = readTable({ format, rows, rowName: 'Line', punctuation, isMarkdown }, choices);
  const { deck } = reading;
  if (comments.length > 0 && format === 'tsv' && !reading.used.hasHeader) deck.format = 'anki-text';
  const remarks = comments.map(({ line, cells }) => ({ line, text: cells.join(separator) }));
  deck.leftOut = [
    ...remarks.map(({ line, text }) => ({
      where: placeOf(`Line ${line}`, text),
      why: 'It is a comment.',
    })),
    ...deck.leftOut,
  ];
  reading.unused = [...remarks, ...reading.unused].map((passage) =>
    /^#+ |^\*\*.*\*\*$/.test(passage.text) ? { ...passage, isAside: true } : passage,
  );
  if (joined.length > 0) {
    deck.warnings.push(
      `${listRows('Line', joined)}: text with no tab was kept as part of the answer above.`,
    );
  }
  Object.assign(reading.used, { separator, cardSeparator });
  return { ...reading, trust };
}
