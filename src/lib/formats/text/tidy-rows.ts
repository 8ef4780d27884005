import { isAnswerLabel, labelOf, namesExplanation, type Label } from './blocks/labels';
import { withoutEmphasis } from './markup';
import { cellAt, filledCells, rewrite, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth, ENTITY_START } from './separators';
import { share } from './share';
import { sharedMarkRemover } from './shared-marks';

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
  // Markdown counts a list itself, so its numbers may be in any order.
  const areItems = share(pairs, ({ cells: [first = ''] }) => /^\s*\d+\. \*\*/.test(first)) > 0.8;
  const sign =
    areItems || opensMost(pairs, LIST_SIGN)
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

const QUESTION_LABEL = /^(\p{Lu}\p{L}{2,12} )?Question: +(?=\S)/u;

/** The same label, such as `Trivia Question:`, may open every line. */
function withoutQuestionLabels(rows: Row[]): Row[] {
  const labelIn = (row?: Row): string => QUESTION_LABEL.exec(row?.cells[0] ?? '')?.[0] ?? '';
  const label = labelIn(rows[1]);
  const isLabelled = (row: Row): boolean => labelIn(row) === label && row.cells.length > 1;
  if (!label || rows.length < 5 || share(rows.slice(0, 20), isLabelled) < 0.8) return rows;
  return rows.map((row) =>
    isLabelled(row) ? rewrite(row, row.cells.with(0, cellAt(row, 0).slice(label.length))) : row,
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
  if (share(rows.slice(0, 20), isLabelled) < 0.8) return withoutQuestionLabels(rows);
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
    (_, at) => share(wide, (row) => /^'.*'$/.test(cellAt(row, at))) > 0.9,
  );
  if (!areAll && quoted.filter(Boolean).length * wide.length < 10) return rows;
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
