import type { Layout, ReadChoices, Reading } from '../reading';
import { readDelimited } from './delimited';
import { findHeader } from './header';
import { isSurelyObsidian, mayBeObsidian, readObsidian } from './obsidian';
import { filledCells, makesColumns, splitRows } from './rows';
import { guessSeparators, type Guess } from './separators';
import { setFormerly } from './text-note';

/*
 * Release 19eeb16 gave a text to the first of three readers whose pattern fitted. Decks that it
 * followed go on being read so, and the cards that it made must be known again in a better reading.
 */

const SAMPLE_LENGTH = 100_000;

function looksLikeHashcards(text: string): boolean {
  const hasPair = /^[ \t]*Q(uestion)? ?:/m.test(text) && /^[ \t]*A(nswer)? ?:/m.test(text);
  return hasPair || /^[ \t]*C:[ \n](?:[^[\n]*\n){0,20}[^[\n]*\[/m.test(text);
}

/** One `std::vector` in a list of pairs does not make it Markdown. */
function countsAsObsidian(sample: string, guess: Guess): boolean {
  const pairs = splitRows(sample, guess).filter((row) => filledCells(row).length > 1).length;
  const isProse = guess.score < 0.5 || /^#+ /m.test(sample);
  return isProse || readObsidian(sample, { rules: 1 }).deck.notes.length >= pairs;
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

/** `choices` with the layout and separators that the release would have detected. */
export function formerChoices(text: string, choices: ReadChoices): ReadChoices {
  const [guess] = guessSeparators(text, choices);
  const layout =
    choices.layout ?? (choices.separator ? 'table' : layoutOf(text.slice(0, SAMPLE_LENGTH), guess));
  return { ...choices, layout, separator: guess.separator, cardSeparator: guess.cardSeparator };
}

/** Where the release took the text for a table, gives each note the row that its first line was. */
export function addFormerSides(reading: Reading, text: string): void {
  if (reading.used.layout === 'table' || reading.deck.isOwnExport) return;
  const [guess] = guessSeparators(text, { rules: 1 });
  if (layoutOf(text.slice(0, SAMPLE_LENGTH), guess) !== 'table') return;
  const { notes } = readDelimited(text, guess, { rules: 1 }).deck;
  const byLine = new Map(notes.map(({ line, text }) => [line, text]));
  for (const note of reading.deck.notes) {
    const { question = '', answer = '' } = byLine.get(note.line) ?? {};
    note.formerly = undefined;
    setFormerly(note, { question, answer });
  }
}
