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
  // YAML's places are items, and not lines.
  if (deck.format === 'yaml') return;
  let from = 0;
  for (const [at, note] of notes.entries()) {
    const [line = 0, next = Infinity] = [note.line, notes[at + 1]?.line];
    while ((former[from + 1]?.line ?? Infinity) < line) from++;
    const candidates = former
      .slice(from, from + MOST_CANDIDATES)
      .filter((one) => (one.line ?? 0) < Math.max(next, line + 1));
    const origin = originOf(note, candidates);
    if (!origin) continue;
    from += candidates.indexOf(origin) + 1;
    const { question = '', answer = '' } = origin.text;
    setFormerly(note, { question, answer });
  }
}
