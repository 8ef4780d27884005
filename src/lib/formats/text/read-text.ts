import { checkReading } from '../check-reading';
import { DeckError } from '../deck';
import { checkSize, LIMITS } from '../limits';
import type { Layout, ReadChoices, Reading } from '../reading';
import { ankiHeaders, readAnkiText } from './anki-text';
import { decodeText } from './decode';
import { looksLikeHashcards, readHashcards } from './hashcards';
import { findHeader } from './header';
import { looksLikeJson, readJson, unwrapJson } from './json';
import { withoutFence } from './markdown';
import { isSurelyObsidian, mayBeObsidian, readObsidian } from './obsidian';
import { isOwnHeader, readOwnCsv } from './own-csv';
import { filledCells, makesColumns, splitRows, type Row } from './rows';
import { guessSeparators, type Guess } from './separators';
import { readTable } from './table';
import { placeOf } from './text-note';

/** Excel's way to name the separator. */
const SEP_LINE = /^\n*"?sep=(.)"?[^\n\w]*(?=\n)/i;
const WEB_PAGE = /^\s*(<!--[^>]*>\s*)?<(!doctype html[^>]*|html[^>]*|\?xml[^>]*)>\s*</i;
const FORMATS: Record<string, string> = { '\t': 'tsv', ',': 'csv', ';': 'csv', '|': 'table' };
const SAMPLE_LENGTH = 100_000;

function detectLayout(sample: string, guess: Guess): Layout {
  const isColumns = makesColumns(guess);
  const firstRows = splitRows(sample.slice(0, 4000), guess).filter(
    (row) => filledCells(row).length > 0,
  );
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

/** One `std::vector` in a list of pairs does not make it Markdown. */
function countsAsObsidian(sample: string, guess: Guess): boolean {
  const pairs = splitRows(sample, guess).filter((row) => filledCells(row).length > 1).length;
  const isProse = guess.score < 0.5 || /^#+ /m.test(sample);
  return isProse || readObsidian(sample).deck.notes.length >= pairs;
}

function readColumns(text: string, guess: Guess, choices: ReadChoices): Reading {
  const { separator, cardSeparator, rival } = guess;
  const rows = splitRows(text, guess).filter((row) => filledCells(row).length > 0);
  const ownHeader = rows.slice(0, 12).find(isOwnHeader);
  if (ownHeader) return readOwnCsv(ownHeader, rows.slice(rows.indexOf(ownHeader) + 1));

  // `#include,a directive` is a card, so a comment needs a space after its sign, or no answer.
  const isComment = ({ cells: [first = '', ...rest] }: Row): boolean =>
    first.startsWith('#') &&
    (rest.length === 0 || (/^# \S/.test(first) && rest.every((cell) => cell.startsWith(' '))));
  const comments = rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => !isComment(row)),
    ),
  );
  const format = (makesColumns(guess) && FORMATS[separator]) || 'quizlet';
  const punctuation = format === 'csv' ? separator : undefined;
  const reading = readTable(
    { format, rows: rows.slice(comments.length), rowName: 'Line', punctuation },
    choices,
  );
  if (comments.length > 0 && format === 'tsv' && !reading.used.hasHeader)
    reading.deck.format = 'anki-text';
  const notices = comments.map(({ line, cells }) => ({
    where: placeOf(`Line ${line}`, cells.join(separator)),
    why: 'It is a comment.',
  }));
  reading.deck.leftOut = [...notices, ...reading.deck.leftOut];
  if (rival) {
    reading.doubts.push(
      `Both “${separator.trim() || 'tab'}” and “${rival.trim() || 'space'}” could part the questions from the answers. The first was used.`,
    );
  }
  return { ...reading, used: { ...reading.used, separator, cardSeparator } };
}

function readDecoded(whole: string, choices: ReadChoices): Reading {
  if (whole.trim() === '') throw new DeckError('The file is empty. Save or download it again.');
  if (WEB_PAGE.test(whole.slice(0, 2000))) {
    throw new DeckError(
      'This is a web page, not a deck. Download the deck’s own file, or save the table as CSV.',
    );
  }
  if (ankiHeaders(whole).size > 0) return readAnkiText(whole, choices);
  const json = unwrapJson(whole);
  if (looksLikeJson(json) && !/^[^\n]*\S\t\S/.test(whole.slice(0, 200)))
    return readJson(json, choices);

  const [sepLine = '', stated] = SEP_LINE.exec(whole.slice(0, 200)) ?? [];
  const text = sepLine.replace(/.+/g, '') + whole.slice(sepLine.length);
  const separator = choices.separator || stated;
  const guess = guessSeparators(text, { separator, cardSeparator: choices.cardSeparator });
  const layout =
    choices.layout ?? (separator ? 'table' : detectLayout(text.slice(0, SAMPLE_LENGTH), guess));
  const readers = {
    hashcards: () => readHashcards(text),
    obsidian: () => readObsidian(text),
    table: () => readColumns(text, guess, choices),
  };
  const reading = readers[layout]();
  return reading.deck.isOwnExport ? reading : { ...reading, used: { ...reading.used, layout } };
}

/**
 * Reads any text deck, told apart by its content. The deck may have no cards, since other choices
 * could still give some. It needs no `import()` and no DOM, so a service worker can call it.
 */
export function readTextDeck(bytes: Uint8Array, choices: ReadChoices = {}): Reading {
  checkSize(bytes.length, LIMITS.textBytes, 'This text file is');
  const { text, encoding, doubt } = decodeText(bytes, choices.encoding);
  const reading = readDecoded(withoutFence(text), choices);
  if (encoding) reading.used.encoding = encoding;
  if (doubt) reading.doubts.unshift(doubt);
  return checkReading(reading);
}
