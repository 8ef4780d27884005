import { DeckError, type DeckNote } from '../../deck';
import type { Reading } from '../../reading';
import { setFormerly } from '../text-note';
import { formerCut, readAsFormerly } from './read';

/** How many of the release's cards, from a note's line on, may be the one that it was. */
const MOST_CANDIDATES = 8;
const LETTERS_COMPARED = 24;

const lettersOf = (text = ''): string =>
  text.slice(0, 600).replace(/<[^<>]*>|\{\{c\d+::|[^\p{L}\d]/gu, '');

/** A file that the release refused has no history to keep. */
function formerNotes(text: string): DeckNote[] {
  try {
    return readAsFormerly(text).deck.notes;
  } catch (error) {
    if (error instanceof DeckError) return [];
    throw error;
  }
}

/** Of the cards that began on a note's lines or just above, the one with its question. */
function originOf(note: DeckNote, candidates: readonly DeckNote[]): DeckNote | undefined {
  const start = lettersOf(note.text.question).slice(0, LETTERS_COMPARED);
  const key = lettersOf(note.text.answer).slice(0, LETTERS_COMPARED);
  // A short question may be on another card by chance, but not together with its answer.
  const holds = ({ text }: DeckNote, side: string): boolean =>
    start !== '' &&
    lettersOf(text[side]).includes(start) &&
    (start.length * 2 > LETTERS_COMPARED ||
      lettersOf(`${text.question}${text.answer}`).includes(key));
  const own = candidates.filter(({ line = 0 }) => line >= (note.line ?? 0));
  // Where a line has many cards, it tells none of them apart.
  const [onLine, other] = own.filter(({ line }) => line === note.line);
  return (
    own.find((one) => holds(one, 'question')) ??
    own.find((one) => holds(one, 'answer')) ??
    (other ? undefined : onLine) ??
    candidates.find((one) => holds(one, 'question') || holds(one, 'answer'))
  );
}

/** How far below one item's question the next is looked for. */
const LONGEST_ITEM = 10_000;

/** YAML's places are items, and not lines, so each question is looked up in the text. */
function linesOfQuestions(notes: readonly DeckNote[], text: string): (number | undefined)[] {
  let [from, line] = [0, 1];
  return notes.map((note) => {
    const [start] = /^[^\n'"\\]{1,30}/.exec(note.text.question ?? '') ?? [];
    const below = text.slice(from, from + LONGEST_ITEM);
    const at = start ? below.indexOf(start) : -1;
    if (at < 0) return undefined;
    line += below.slice(0, at).split('\n').length - 1;
    from += at + 1;
    return line;
  });
}

/** The release took a file whose only odd sign is Windows' apostrophe for a Mac's, where that is `í`. */
export function addFormerApostrophes({ deck, used }: Reading): void {
  if (used.encoding !== 'windows-1252') return;
  for (const note of deck.notes) {
    const { question = '', answer = '' } = note.text;
    // With one side unchanged, a card is known by that.
    if (question.includes('’') && answer.includes('’') && !note.formerly)
      note.formerly = {
        question: question.replaceAll('’', 'í'),
        answer: answer.replaceAll('’', 'í'),
      };
  }
}

/** Gives each note the sides that release 19eeb16 made of the same lines. */
export function addFormerSides({ deck, used }: Reading, text: string): void {
  const { notes, isOwnExport } = deck;
  if (isOwnExport) return;
  if (used.layout === 'table') {
    // Rows that were cut in the same places remember how they were written.
    const { layout, guess } = formerCut(text);
    const isAlike =
      guess.separator === used.separator && guess.cardSeparator === used.cardSeparator;
    if (layout === 'table' && isAlike) return;
  }
  const former = formerNotes(text);
  deck.formerNotes = former;
  for (const note of notes) note.formerly = undefined;
  const lines =
    deck.format === 'yaml' ? linesOfQuestions(notes, text) : notes.map(({ line }) => line ?? 0);
  let from = 0;
  for (const [at, note] of notes.entries()) {
    const [line, next = Infinity] = [lines[at], lines[at + 1]];
    if (line === undefined) continue;
    while ((former[from + 1]?.line ?? Infinity) < line) from++;
    const candidates = former
      .slice(from, from + MOST_CANDIDATES)
      .filter((one) => (one.line ?? 0) < Math.max(next, line + 1));
    const origin = originOf({ ...note, line }, candidates);
    if (!origin) continue;
    from += candidates.indexOf(origin) + 1;
    const { question = '', answer = '' } = origin.text;
    setFormerly(note, { question, answer });
  }
}
