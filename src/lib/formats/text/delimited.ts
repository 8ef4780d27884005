import type { Passage, ReadChoices, Reading } from '../reading';
import { isQuestionLike } from './asking';
import { areAboutMarks } from './markup';
import { isOwnHeader, readOwnCsv } from './own-csv';
import { withAlternatives } from './quiz-bots';
import { makesColumns, SAMPLE_ROWS, splitRows, type Row } from './rows';
import type { Guess } from './separators';
import { share } from './share';
import { tidyTabs } from './tab-lists';
import { readTable } from './table';
import { listRows } from './table-cells';
import { placeOf } from './text-note';
import {
  withoutAnswerLabels,
  withoutLabels,
  withoutLineEnds,
  withoutListSigns,
  withoutQuotes,
  withoutStrayCuts,
} from './tidy-rows';
import * as typed from './typed-lists';

/** Excel's way to name the separator. */
export const SEP_LINE = /^\n*"?sep=(.)"?[^\n\w]*(?=\n)/i;

export const FORMATS: Record<string, string> = {
  '\t': 'tsv',
  ',': 'csv',
  ';': 'csv',
  '|': 'table',
};

/** `#include,a directive` is a card, so a comment needs a space after its sign, or no answer. */
const isComment = ({ cells: [first = '', ...rest] }: Row): boolean =>
  first.startsWith('#') &&
  (rest.length === 0 || (/^#+ \S/.test(first) && rest.every((cell) => cell.startsWith(' '))));

/** Below a comment, a line that opens in the same way is one too, unless it names the columns. */
function countComments(rows: readonly Row[]): number {
  const opens = ({ cells: [first = ''] }: Row): boolean => /^#+ /.test(first);
  const mayGoOn = share(rows.slice(0, SAMPLE_ROWS), opens) < 0.5;
  const goesOn = (row: Row, at: number): boolean =>
    mayGoOn &&
    at > 0 &&
    opens(row) &&
    (row.cells.length < 3 || row.cells.length !== rows[at + 1]?.cells.length);
  const isBetween = (row: Row, at: number): boolean =>
    mayGoOn &&
    at > 0 &&
    !!row.cells[0]?.startsWith('#') &&
    !!rows[at + 1] &&
    isComment(rows[at + 1] as Row);
  return Math.max(
    0,
    rows.findIndex((row, at) => !isComment(row) && !goesOn(row, at) && !isBetween(row, at)),
  );
}

const FEWEST_OPENING_COMMENTS = 3;

/** A list on a Markdown page may have remarks that the page hides. */
const isHidden = ({ cells }: Row): boolean =>
  /^<!-- (?!.*-->)\S+ \S/.test(cells[0] ?? '') && /-->\s*$/.test(cells.at(-1) ?? '');

/** A file that opens with a run of comments may also have rows that were put aside with the same sign. */
function splitComments(rows: Row[]): { comments: Row[]; body: Row[] } {
  const opening = countComments(rows);
  const isAside = (row: Row, at: number): boolean =>
    at < opening ||
    (at === opening && isHidden(row)) ||
    (opening >= FEWEST_OPENING_COMMENTS && /^# +\S/.test(row.cells[0] ?? ''));
  return { comments: rows.filter(isAside), body: rows.filter((row, at) => !isAside(row, at)) };
}

/** Backticks within a command, or round a whole cell, may be what is learned. */
const hasCodeInProse = ({ cells }: Row): boolean =>
  cells.some((cell) => /\p{L}{2} \p{L}+ `[^`]+`|`[^`]+` \p{L}+ \p{L}{2}/u.test(cell.slice(0, 500)));

export const QUOTED_TRUST = 1.9;

function trustIn(guess: Guess, sample: readonly Row[]): number {
  // Markdown's tables and headings have readers of their own, which know their formatting.
  const isDashes = ({ cells }: Row): boolean => /^[\s:]*-[\s:+-]*$/.test(cells.join(''));
  if (guess.separator === '|' && sample.some(isDashes)) return Math.min(guess.score, 0.9);
  if (
    guess.cardSeparator !== '\n' &&
    share(sample, ({ cells }) => /^\s*(#+ |$)|\S\n\n/.test(cells[0] ?? '')) > 0.5
  )
    return Math.min(guess.score, 0.7);
  // A word processor puts a tab after a list's numbers and letters. A lone `1.` is no question.
  const isItem = ({ cells: [sign = '', text = '', more] }: Row): boolean =>
    /^(\d{1,3}|[a-e])[.)]$/.test(sign) && isQuestionLike(text.trim()) && more === undefined;
  const split = sample.filter(({ cells }) => cells.length > 1);
  if (guess.separator === '\t' && share(split, isItem) > 0.5) return Math.min(guess.score, 0.3);
  // Only CSV quotes a line break, and the lines within may look like anything.
  const hasQuotedLines = sample.some(({ cells }) => cells.some((cell) => cell.includes('\n')));
  const isQuoted = makesColumns(guess) && guess.score >= 0.9 && hasQuotedLines;
  if (isQuoted) return QUOTED_TRUST;
  // In `Force: F = ma`, the equals sign belongs to the answer.
  const names = sample.flatMap(
    ({ cells }) => /^([^:]+): \S{1,12}$/.exec(cells[0] ?? '')?.[1] ?? [],
  );
  if (guess.separator === ' = ' && new Set(names).size > sample.length * 0.8) return 0.5;
  // Even a hyphen is no chance if it is in line after line of a long list.
  // An equals sign is no punctuation, so a long text may follow it.
  const isPair = ({ cells }: Row): boolean =>
    cells.length === 2 &&
    cells.slice(0, guess.separator === '=' ? 1 : 2).join().length < 80 &&
    cells.every((cell, at) => (guess.separator === '=' && at === 0) || /\p{L}/u.test(cell));
  const own = sample.filter((row) => !isComment(row));
  const isRegular =
    guess.separator === ' '
      ? sample.length > 2 && typed.changesAlphabet(sample)
      : guess.score > 0 && own.length > 11 && share(own, isPair) > 0.9;
  return Math.min(
    Math.max(guess.score, isRegular ? (guess.separator === ' ' ? 0.62 : 0.8) : 0),
    1.5,
  );
}

function asColumns(rows: Row[], separator: string): Row[] {
  const cut = typed.withMiddleColumn(typed.withoutMarks(rows), separator);
  const even =
    /[^\s:]|::/.test(separator) || (separator === ':' && typed.areWordColumns(cut))
      ? typed.withEvenColumns(cut, separator)
      : cut;
  return typed.withBareWords(withAlternatives(even, separator));
}

/** Reads a text whose cards and sides are parted by the separators of `guess`. */
export function readDelimited(text: string, guess: Guess, choices: ReadChoices): Reading {
  const { separator, cardSeparator } = guess;
  let rows = splitRows(text, guess);
  const ownHeader = rows.slice(0, 12).find(isOwnHeader);
  if (ownHeader)
    return { ...readOwnCsv(ownHeader, rows.slice(rows.indexOf(ownHeader) + 1)), trust: 2 };

  const format = (makesColumns(guess) && FORMATS[separator]) || 'quizlet';
  const { comments, body } = splitComments(rows);
  const isTyped = format === 'quizlet';
  const { cards, prose } = isTyped ? typed.splitProse(body, separator) : { cards: body, prose: [] };
  rows = isTyped && separator === ' ' ? typed.withTouchingSides(cards) : cards;
  let trust = trustIn(guess, rows.slice(0, SAMPLE_ROWS));
  const joined: Row[] = [];
  const { length } = rows;
  if (!isTyped) rows = withoutStrayCuts(rows, separator);
  if (separator === ',') rows = withoutLineEnds(rows);
  if (format === 'tsv') rows = tidyTabs(rows, comments.length === 0 ? joined : undefined);
  // Lines with no tab do not count against the tab once they are on cards.
  if (rows.length < length && rows.length > 1) trust = Math.max(trust, 0.95);
  const pairs = share(rows, ({ cells }) => cells.length > 1);
  const hasSign =
    isTyped &&
    cardSeparator === '\n' &&
    /^ ?[-–—=] $|^ ?[-=]{1,2}> ?$|^: $|^[：\u3000]$/.test(separator);
  if (isTyped && separator === '/') rows = typed.withWholeBrackets(rows, separator);
  if (hasSign) {
    const whole = typed.withWrapsJoined(typed.withWholeBrackets(rows, separator));
    rows = typed.withLinesBelow(whole, separator);
  }
  const whole = share(rows, ({ cells }) => cells.length > 1);
  if (hasSign && whole > 0.4) {
    rows = typed.withOtherSigns(rows, separator);
    // What is on no card counts against the reading by itself, and so only in part against its sign.
    trust *= Math.sqrt(share(rows, ({ cells }) => cells.length > 1)) / pairs;
  }
  rows = withoutQuotes(withoutAnswerLabels(withoutLabels(withoutListSigns(rows, isTyped))));
  if (isTyped) rows = asColumns(rows, separator);
  const punctuation = format === 'csv' ? separator : undefined;
  const hasBold = ({ cells, written = cells }: Row): boolean =>
    written.some((cell) =>
      /(^|\s)\*\*\p{L}[^*]{0,80}\*\*|^\s*\*\p{L}[^*]* [^*]*\*\s*$/u.test(cell.slice(0, 1000)),
    );
  const sample = rows.slice(0, SAMPLE_ROWS);
  const isMarkdown = share(sample, hasBold) > (format === 'quizlet' ? 0 : 0.2);
  const mayHaveCode =
    sample.length > 9 &&
    share(sample, hasCodeInProse) > 0.1 &&
    !areAboutMarks(sample.map(({ cells }) => cells.join()));
  const reading = readTable(
    { format, rows, rowName: 'Line', punctuation, isMarkdown, mayHaveCode },
    choices,
  );
  const { deck } = reading;
  if (comments.length > 0 && format === 'tsv' && !reading.used.hasHeader) deck.format = 'anki-text';
  const asPassage = ({ line, cells }: Row): Passage => ({ line, text: cells.join(separator) });
  const remarks = comments.map(asPassage);
  deck.leftOut = [
    ...remarks.map(({ line, text }) => ({
      where: placeOf(`Line ${line}`, text),
      why: 'It is a comment.',
    })),
    ...deck.leftOut,
  ];
  // A short line by itself, after a gap and right above cards, is their title.
  const isTitle = ({ line, cells }: Row, at: number): boolean =>
    cells.length === 1 &&
    cells.join().length < 30 &&
    rows[at - 1]?.line !== line - 1 &&
    rows[at + 1]?.line === line + 1;
  const titles = new Set(rows.filter(isTitle).map(({ line }) => line));
  reading.unused = [...remarks, ...prose.map(asPassage), ...reading.unused].map((passage) =>
    /^#+ [^?]*$|^\*\*.*\*\*$|^```/.test(passage.text) || titles.has(passage.line)
      ? { ...passage, isAside: true }
      : passage,
  );
  if (joined.length > 0) {
    deck.warnings.push(
      `${listRows('Line', joined)}: text with no tab was kept as part of the answer above.`,
    );
  }
  Object.assign(reading.used, { separator, cardSeparator });
  return { ...reading, trust };
}
