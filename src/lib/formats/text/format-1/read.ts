import type { Layout, ReadChoices, Reading } from '../../reading';
import { ankiHeaders, readAnkiText } from '../anki-text';
import { FORMATS, SEP_LINE } from '../delimited';
import { findHeader } from '../header';
import { isSurelyObsidian } from '../obsidian';
import { isOwnHeader, readOwnCsv } from '../own-csv';
import { filledCells, makesColumns, type Row } from '../rows';
import type { Guess } from '../separators';
import { readTable } from '../table';
import { placeOf } from '../text-note';
import { looksLikeHashcards, readHashcards } from './hashcards';
import { looksLikeJson, readJson, unwrapJson } from './json';
import { withoutFence } from './markdown';
import { mayBeObsidian, readObsidian } from './obsidian';
import { splitRows } from './rows';
import { guessSeparators } from './separators';

/*
 * Release 19eeb16 gave a text to the first of three readers whose pattern fitted. Decks that it
 * followed go on being read so, and the cards that it made must be known again in a better reading.
 * So this folder cuts a text just as it did, faults and all, and takes no mending.
 */

const SAMPLE_LENGTH = 100_000;

/** One `std::vector` in a list of pairs does not make it Markdown. */
function countsAsObsidian(sample: string, guess: Guess): boolean {
  const pairs = splitRows(sample, guess).filter((row) => filledCells(row).length > 1).length;
  const isProse = guess.score < 0.5 || /^#+ /m.test(sample);
  return isProse || readObsidian(sample).deck.notes.length >= pairs;
}

function layoutOf(sample: string, guess: Guess): Layout {
  const isColumns = makesColumns(guess);
  const firstRows = splitRows(sample.slice(0, 4000), guess);
  if (isColumns && findHeader(firstRows)?.isSure && guess.score > 1.2) return 'table';
  // A quoted cell may hold lines that begin `A:` and `C:`, as a multiple-choice question does.
  const hasQuotedLines =
    isColumns && guess.score >= 0.9 && firstRows.some(({ cells }) => cells.join().includes('\n'));
  if (hasQuotedLines) return 'table';
  if (looksLikeHashcards(sample)) return 'hashcards';
  if (isSurelyObsidian(sample) && guess.score < 1.2) return 'obsidian';
  const fitsTable = guess.score >= (isColumns ? 0.8 : 0.96) && !guess.separator.includes('::');
  return mayBeObsidian(sample) && !fitsTable && countsAsObsidian(sample, guess)
    ? 'obsidian'
    : 'table';
}

const isComment = ({ cells: [first = '', ...rest] }: Row): boolean =>
  first.startsWith('#') &&
  (rest.length === 0 || (/^# \S/.test(first) && rest.every((cell) => cell.startsWith(' '))));

function readColumns(text: string, guess: Guess, choices: ReadChoices): Reading {
  const { separator, cardSeparator } = guess;
  const rows = splitRows(text, guess);
  const ownHeader = rows.slice(0, 12).find(isOwnHeader);
  if (ownHeader) return readOwnCsv(ownHeader, rows.slice(rows.indexOf(ownHeader) + 1));

  const comments = rows.splice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => !isComment(row)),
    ),
  );
  const format = (makesColumns(guess) && FORMATS[separator]) || 'quizlet';
  const punctuation = format === 'csv' ? separator : undefined;
  const reading = readTable({ format, rows, rowName: 'Line', punctuation }, choices);
  const { deck, used } = reading;
  if (comments.length > 0 && format === 'tsv' && !used.hasHeader) deck.format = 'anki-text';
  const notices = comments.map(({ line, cells }) => ({
    where: placeOf(`Line ${line}`, cells.join(separator)),
    why: 'It is a comment.',
  }));
  deck.leftOut = [...notices, ...deck.leftOut];
  return { ...reading, used: { ...used, separator, cardSeparator } };
}

/** How the release would cut a text that is neither JSON nor Anki's. */
export function formerCut(
  typed: string,
  choices: ReadChoices = {},
): { text: string; layout: Layout; guess: Guess } {
  const whole = withoutFence(typed);
  const [sepLine = '', stated] = SEP_LINE.exec(whole.slice(0, 200)) ?? [];
  const text = sepLine.replace(/.+/g, '') + whole.slice(sepLine.length);
  const separator = choices.separator || stated;
  const guess = guessSeparators(text, { separator, cardSeparator: choices.cardSeparator });
  const layout =
    choices.layout ?? (separator ? 'table' : layoutOf(text.slice(0, SAMPLE_LENGTH), guess));
  return { text, layout, guess };
}

export const isFormerLayout = (layout: Layout = 'table'): boolean =>
  ['table', 'hashcards', 'obsidian'].includes(layout);

/** The cards that the release made of a text. Columns that it threw away go below the answer. */
export function readAsFormerly(typed: string, chosen: ReadChoices = {}): Reading {
  const choices: ReadChoices = { ...chosen, rules: 1 };
  const whole = withoutFence(typed);
  if (ankiHeaders(whole).size > 0) return readAnkiText(whole, choices);
  const json = unwrapJson(whole);
  if (looksLikeJson(json) && !/^[^\n]*\S\t\S/.test(whole.slice(0, 200)))
    return readJson(json, choices);

  const { text, layout, guess } = formerCut(typed, choices);
  const reading =
    layout === 'table'
      ? readColumns(text, guess, choices)
      : (layout === 'obsidian' ? readObsidian : readHashcards)(text);
  if (!reading.deck.isOwnExport) reading.used.layout = reading.kept.layout = layout;
  return reading;
}
