import { parsePath } from '../../collection/subjects';
import { isAnswerLabel, labelOf, namesExplanation, type Label } from './blocks/labels';
import { optionOf } from './choices/options';
import { withoutEmphasis } from './markup';
import { cellAt, filledCells, rewrite, OTHER_SCRIPT, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth, ENTITY_START } from './separators';
import { share } from './share';
import { sharedMarkRemover } from './shared-marks';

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

const LIST_SIGN =
  /^\s*(?:(?:Q|Question |[(\\])?(\d{1,5})(?:(?:[.)-]|(?<=^\D+\d+):)\s+(?=\S)|[.)、]\s*(?=\p{L}))|(?:[-*•+·.](?: \[[ xX]\])?|#{1,6})\s+(?=\S)|> (?=\p{L}[^(]*$))/u;
/** `1 cat` and `-cat` are surely counted only if many lines are. */
const BARE_SIGN = /^\s*(?:(\d{1,5}) *|[•-])(?=\p{L})/u;

/** Whether most pairs open with `pattern`, and its numbers count on. */
function opensMost(pairs: readonly Row[], pattern: RegExp): boolean {
  const signs = pairs.map(({ cells }) => pattern.exec(cells[0] ?? '')).filter((sign) => !!sign);
  const numbers = signs.map((sign) => Number(sign[1] ?? 0));
  const steps = numbers
    .slice(1)
    .map((number, at) => number === 0 || number === (numbers[at] ?? 0) + 1);
  return signs.length >= Math.max(2, pairs.length * 0.7) && share(steps, Boolean) >= 0.6;
}

/** `2 cups` is asked as it stands, and so is a suffix or a program's option. */
function areBareSigns(pairs: readonly Row[]): boolean {
  const texts = pairs.map(({ cells: [first = ''] }) => first.replace(BARE_SIGN, '').trim());
  const areCounted = /^\s*1[ \p{L}]/u.test(pairs[0]?.cells[0] ?? '');
  const areDistinct = new Set(texts).size > texts.length * 0.9;
  const areWords = share(texts, (text) => text.includes(' ') && text.length > 6) > 0.2;
  return pairs.length > 7 && areDistinct && (areCounted || areWords) && opensMost(pairs, BARE_SIGN);
}

/** A list may change its style part of the way down. `__init__` is a name. */
function withBareTerm(row: Row): Row {
  const [, , term] = /^[-*] (__|\*\*)(\p{Lu}\p{Ll}[^*_]{0,80})\1$/u.exec(row.cells[0] ?? '') ?? [];
  return term ? rewrite(row, row.cells.with(0, term)) : row;
}

/** Numbers that count the lines, and bullets, are no part of the questions. */
export function withoutListSigns(rows: Row[], isTyped: boolean): Row[] {
  const pairs = rows.slice(0, SAMPLE_ROWS).filter((row) => row.cells.length > 1);
  const sign = opensMost(pairs, LIST_SIGN)
    ? LIST_SIGN
    : isTyped && areBareSigns(pairs) && BARE_SIGN;
  if (!sign) return isTyped ? rows.map(withBareTerm) : rows;
  const textOf = ({ cells: [first = ''] }: Row): string => first.replace(sign, '').trim();
  // In `1. Person` and `2. Person`, the number is what is asked.
  const distinct = (text: (row: Row) => string): number => new Set(pairs.map(text)).size;
  if (distinct(textOf) < distinct(({ cells: [first = ''] }) => first) * 0.55) return rows;
  const unmarked = sharedMarkRemover(pairs.map(textOf), 'question');
  return rows.map((row) =>
    rewrite(row, [withoutEmphasis(unmarked(textOf(row))), ...row.cells.slice(1)]),
  );
}

/** `Q: …,A: …` has its labels in its cells. */
export function withoutLabels(rows: Row[]): Row[] {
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

/** Or only its answers do, and an explanation may follow each below a label of its own. */
export function withoutAnswerLabels(rows: Row[]): Row[] {
  const labelIn = (line = ''): Label | undefined =>
    /^\W{0,3}\p{L}[\p{L} ]{3,24}\W{0,2}:/u.test(line) ? labelOf(line) : undefined;
  const isLabelled = ({ cells }: Row): boolean => isAnswerLabel(labelIn(cells[1]));
  if (rows.length < 3 || share(rows.slice(1, 20), isLabelled) < 0.8) return rows;
  return rows.map((row) => {
    if (!isLabelled(row)) return row;
    const [first = '', ...rest] = row.cells[1]?.split('\n') ?? [];
    const explained = rest.findIndex((line) => namesExplanation(labelIn(line)?.word ?? ''));
    const below = explained < 0 ? undefined : rest.splice(explained).join('\n');
    return {
      ...rewrite(row, row.cells.with(1, [labelIn(first)?.rest, ...rest].join('\n'))),
      below,
    };
  });
}

/** A semicolon that ends every line of words is no part of its last cell. Code has one by rule. */
export function withoutLineEnds(rows: Row[]): Row[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const ends = ({ cells }: Row): boolean =>
    cells.length > 1 && /^[\p{Ll}\p{M} '-]+;\s*$/u.test(cells.at(-1) ?? '');
  const areWords = share(sample, ({ cells: [first = ''] }) => first.split(' ').length < 3) > 0.7;
  if (sample.length < 5 || share(sample, ends) < 0.8 || !areWords) return rows;
  return rows.map((row) =>
    rewrite(row, row.cells.with(-1, row.cells.at(-1)?.replace(/;\s*$/, '') ?? '')),
  );
}

const QUOTED = /^\s*(?:"([^"]*)"|'([^]*)'),?\s*$/;

/** Quotes that every row has round each of its cells, as in `"cat" : "gato"` or `'cat','gato'`. */
export function withoutQuotes(rows: Row[]): Row[] {
  const wide = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length > 1);
  const isQuoted = (row: Row): boolean => filledCells(row).every((cell) => QUOTED.test(cell));
  const areAll = wide.length > 1 && share(wide, isQuoted) > 0.9;
  // A program may print just some columns so. Sayings have double quotes.
  const quoted = (wide[0]?.cells ?? []).map(
    (_, at) => wide.length > 9 && share(wide, (row) => /^'.*'$/.test(cellAt(row, at))) > 0.9,
  );
  if (!areAll && !quoted.includes(true)) return rows;
  return rows.map((row) =>
    rewrite(
      row,
      row.cells.map((cell, at) => (areAll || quoted[at] ? cell.replace(QUOTED, '$1$2') : cell)),
    ),
  );
}

/** The meanings of a word list may each be in quotes, as a dictionary prints them. */
export function withBareMeanings(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const isPair = (row: Row): boolean =>
    /^[\p{L}\p{M} '-]{1,30}$/u.test(cellAt(row, 0)) && /^"[^"]*[^".!?]"$/.test(cellAt(row, 1));
  if (sample.length < 10 || share(sample, isPair) < 0.9) return { header, cut: rows };
  const bare = (row: Row): string => cellAt(row, 1).replace(/^"([^"]*)"$/, '$1');
  return { header, cut: rows.map((row) => rewrite(row, row.cells.toSpliced(1, 1, bare(row)))) };
}

export function tidyTabs(rows: Row[], joined: Row[] | undefined): Row[] {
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

/** Mends the rows that have a cell too many: one that an entity cut in two, or a stray tab at the start. */
export function withoutStrayCuts(rows: Row[], separator: string): Row[] {
  const width = commonestWidth(rows.slice(0, SAMPLE_ROWS));
  const isFirstFilled = share(rows.slice(0, SAMPLE_ROWS), ({ cells }) => cells[0]) > 0.8;
  return rows.map((row) => {
    if (row.cells.length <= width) return row;
    const cells: string[] = [];
    for (const cell of row.cells) {
      if (separator === ';' && ENTITY_START.test(cells.at(-1)?.slice(-10) ?? ''))
        cells[cells.length - 1] += `;${cell}`;
      else cells.push(cell);
    }
    if (isFirstFilled && cells.length === width + 1 && cells[0] === '' && cells.at(-1))
      cells.shift();
    return cells.length < row.cells.length ? rewrite(row, cells) : row;
  });
}
