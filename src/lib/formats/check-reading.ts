import { counted } from '../collection/counted';
import type { Deck } from './deck';
import { checkCount, LimitError, LIMITS } from './limits';
import type { Reading } from './reading';

export const countCards = (deck: Deck): number =>
  deck.notes.reduce((sum, note) => sum + note.cards.length, 0);

const NAMES_MEDIA =
  /\[sound:[^\]]|<img [^<>]{0,200}src=(?!["']?(https?|data):)|!\[\[|!\[[^[\]]*\]\((?!https?:|data:)/i;

function countRepeats(deck: Deck): number {
  const pairs = deck.notes.map(({ text }) => `${text.question}\0${text.answer}`);
  return pairs.length - new Set(pairs).size;
}

/** Holds a text deck or a workbook to the limits, and adds the warnings that fit them all. */
export function checkReading(reading: Reading): Reading {
  const { deck } = reading;
  checkCount(countCards(deck), LIMITS.cards, 'cards');
  let withMedia = 0;
  for (const { text, format, cards } of deck.notes) {
    const sides = Object.values(text);
    if (sides.some((side) => side.length > LIMITS.sideLength)) {
      throw new LimitError(
        `The card “${text.question?.slice(0, 40)}” is over the limit of ${counted(LIMITS.sideLength, 'character')} a side. Shorten it.`,
      );
    }
    if (cards.some(({ subject }) => subject.length > LIMITS.subjectDepth)) {
      throw new LimitError(
        `A subject is nested deeper than the limit of ${LIMITS.subjectDepth} levels. Choose another subject column.`,
      );
    }
    if (format !== 'plain' && sides.some((side) => NAMES_MEDIA.test(side))) withMedia++;
  }
  if (withMedia > 0) {
    deck.warnings.push(
      `${counted(withMedia, 'card names', 'cards name')} pictures or sounds, which a text file cannot carry.`,
    );
  }
  const repeats = deck.isOwnExport ? 0 : countRepeats(deck);
  if (repeats > 0) {
    deck.warnings.push(
      `${counted(repeats, 'card has', 'cards have')} the same question and answer as another. All are kept.`,
    );
  }
  return reading;
}

const WAY_OUT = 'Put each card on its own line, with a tab or a comma between question and answer.';
const WAYS_OUT: Record<string, string> = {
  xlsx: 'Put the questions in one column and the answers in another.',
  json: 'Give each item a "question" and an "answer".',
  hashcards: 'Begin each question with Q: and each answer with A:.',
  obsidian: 'Put :: between each question and its answer.',
};

export function whyEmpty(deck: Deck): string {
  const [first] = deck.leftOut;
  if (deck.format === 'anki-package')
    return 'This Anki package has no cards. Export it again with a deck that has some.';
  const cause = first ? ` ${first.where}: ${first.why}` : '';
  return `No cards were found.${cause} ${WAYS_OUT[deck.format] ?? WAY_OUT}`;
}
