import { optionOf } from './choices/options';
import { profilesOf } from './column-kinds';
import { isFence } from './markdown';
import { cellAt, OTHER_SCRIPT, rewrite, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth } from './separators';
import { share } from './share';
import { sharedMarkRemover } from './shared-marks';

/* Lists whose lines are cut at a sign of the author's choice, such as `cat - gato`. */

const pairsIn = (rows: readonly Row[]): Row[] =>
  rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === 2);

const BULLET = /^\s*[-*+•]\s/;

/** Takes out the headings and fences of a list in Markdown, and its prose if the cards have bullets. */
export function splitProse(rows: Row[], separator: string): { cards: Row[]; prose: Row[] } {
  const pairs = pairsIn(rows);
  const opens = (pattern: RegExp) => (row: Row) => pattern.test(row.cells.join(separator));
  const isHeading = opens(/^#{1,6} /);
  const hasTitles = share(pairs, isHeading) < 0.5;
  const hasBullets =
    share(
      pairs.filter((row) => !isHeading(row)),
      opens(BULLET),
    ) > 0.75;
  const isProse = (row: Row): boolean =>
    !row.cells.join().includes('\n') &&
    ((hasTitles && isHeading(row)) ||
      isFence(row.cells[0] ?? '') ||
      (hasBullets &&
        !opens(BULLET)(row) &&
        row.cells.join().length > 60 &&
        (row.cells[0] ?? '').length > 40 &&
        !optionOf(row.cells[0] ?? '')));
  const whole = (row: Row): Row => ({ line: row.line, cells: [row.cells.join(separator)] });
  return { cards: rows.filter((row) => !isProse(row)), prose: rows.filter(isProse).map(whole) };
}

const ANY_SIGN = /\s*(?:\t|[=-]+>|→| [-–—=]+ ?|[-–—=]+ |=|：|:(?= |\P{ASCII}))\s*/u;

/** In a list that is typed by hand, some lines have another sign between their sides. */
export function withOtherSigns(rows: Row[]): Row[] {
  return rows.map((row, at) => {
    const [line = '', other] = row.cells;
    const isLone = other === undefined && line.length < 600 && !/^\s*(#|>|\/\/)|\n/.test(line);
    const [bullet = ''] = BULLET.exec(line) ?? [];
    const own = isLone ? line.slice(bullet.length).trim() : '';
    const found = ANY_SIGN.exec(own);
    const [index, sign] = [found?.index ?? 0, found?.[0] ?? ''];
    const [first, rest] = [own.slice(0, index), own.slice(index + sign.length)];
    const isTerm = first.length < (rest.length > 70 || ANY_SIGN.test(rest) ? 30 : 60);
    const isPair = isTerm && [first, rest].every((cell) => /\p{L}/u.test(cell));
    // `Lesson 2: Food` is a title.
    const isTitle = /\d$|^(note|source|topic)$/i.test(first) || (at === 0 && sign.includes(':'));
    return isPair && !isTitle ? rewrite(row, [bullet + first, rest]) : row;
  });
}

/** A mark that every pair has at one of its sides, as in `*cat* : → gato`. */
export function withoutMarks(rows: Row[]): Row[] {
  const pairs = pairsIn(rows);
  const removers = (['question', 'answer'] as const).map((side, at) =>
    sharedMarkRemover(
      pairs.map((row) => cellAt(row, at)),
      side,
    ),
  );
  return rows.map((row) => {
    const cells = row.cells.map((cell, at) => removers[at]?.(cell.trim()) ?? cell);
    return cells.every((cell, at) => cell === cellAt(row, at)) ? row : rewrite(row, cells);
  });
}

const READING = /^(.*?\S):? *([/[](?=[^/\]]*[ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ'])[^/\]]+[/\]])\s*$/u;
const WORD_KIND = /^(.*\S) +((?:n|v[it]?|a|ad[jv]?|prep|conj|pron|num)\.)$/;

/** `fog /fɒɡ/ n.` asks only for the word. Its reading goes below the answer, and its kind before it. */
export function withBareWords(rows: Row[]): Row[] {
  const questions = pairsIn(rows).map((row) => cellAt(row, 0).slice(0, 200));
  const hasKinds = share(questions, (text) => WORD_KIND.test(text)) > 0.3;
  const withoutKind = (text: string): string[] =>
    (hasKinds && WORD_KIND.exec(text)?.slice(1)) || [text, ''];
  const hasReadings = share(questions, (text) => READING.test(withoutKind(text)[0] ?? '')) > 0.3;
  if (!hasKinds && !hasReadings) return rows;
  return rows.map((row) => {
    if (row.cells.length !== 2 || cellAt(row, 0).length > 200) return row;
    const [rest = '', kind] = withoutKind(cellAt(row, 0));
    const [, word = rest, reading = ''] = (hasReadings && READING.exec(rest)) || [];
    const cells = [word, `${kind} ${cellAt(row, 1)}`.trim()];
    return rewrite(row, hasReadings ? [...cells, reading] : cells);
  });
}

/** Whether the alphabet changes between the sides of nearly every line. */
export const changesAlphabet = (rows: readonly Row[]): boolean =>
  share(
    rows,
    ({ cells: [first = '', second] }) =>
      second &&
      /^\p{L}.{0,48}(?<![,;:：=–—-])$/u.test(first) &&
      /^[\p{L}(（【[]/u.test(second) &&
      /\p{L}/u.test(second) &&
      OTHER_SCRIPT.test(first) !== OTHER_SCRIPT.test(second),
  ) > 0.8;

/** A sign of the author's own that nearly every line has equally often parts columns. */
export function withEvenColumns(rows: Row[], separator: string): Row[] {
  const cut = ({ cells: [first = '', rest] }: Row): string[] => [
    first,
    ...(rest?.split(separator) ?? []),
  ];
  const pairs = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === 2);
  const width = commonestWidth(pairs.map((row) => ({ ...row, cells: cut(row) })));
  const areEven =
    pairs.length > 4 && width > 2 && share(pairs, (row) => cut(row).length === width) > 0.9;
  return areEven
    ? rows.map((row) => (row.cells.length === 2 ? rewrite(row, cut(row)) : row))
    : rows;
}

/** In `niebla - /ˈnjeβla/ - fog`, the reading or the part of speech is a column of its own. */
export function withMiddleColumn(rows: Row[], separator: string): Row[] {
  const cut = (row: Row): Row => {
    const [first = '', rest] = row.cells;
    const [middle = '', ...last] = rest?.split(separator) ?? [];
    if (rest === undefined) return row;
    return rewrite(
      row,
      last.length > 0 ? [first, middle, last.join(separator)] : [first, '', rest],
    );
  };
  const sample = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length > 1);
  const [, middle] = profilesOf([], sample.map(cut));
  const isAside = middle && middle.filled > 0.8 && /reading|detail/.test(middle.kind);
  return isAside ? rows.map(cut) : rows;
}
