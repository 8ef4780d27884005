import { BASIC, BOTH_WAYS, CLOZE, clozeKey, FORWARD, REVERSE } from '../../collection/note';
import type { TextFormat } from '../../collection/note';
import { clozeNumbers } from '../../content/cloze';
import type { Deck, DeckNote } from '../deck';
import { checkCount, LIMITS } from '../limits';

export interface TextCard {
  question: string;
  answer: string;
  /** The rest of the back, which is no part of the key. */
  extra?: string;
  format: TextFormat;
  subject: string[];
  tags: string[];
  isBothWays?: boolean;
  line?: number;
  formerly?: DeckNote['formerly'];
}

export function splitTags(cell: string): string[] {
  const tags = cell.split(/[,;]/.test(cell) ? /[,;]/ : /\s+/).map((tag) => tag.trim());
  return [...new Set(tags)].filter((tag) => tag !== '');
}

function whyNoCard({ question, answer }: TextCard): string | undefined {
  if (question === '')
    return answer === '' ? 'It has no question or answer.' : 'It has no question.';
  return answer === '' ? 'It has no answer.' : undefined;
}

const EXCERPT_LENGTH = 40;

/** Names a place in a file together with the start of its text. */
export function placeOf(where: string, text: string): string {
  const start = text.slice(0, EXCERPT_LENGTH).replace(/\s+/g, ' ').trim();
  return start ? `${where} (“${start}${text.length > EXCERPT_LENGTH ? '…' : ''}”)` : where;
}

export function setFormerly(note: DeckNote, sides: DeckNote['formerly']): void {
  const { question, answer } = note.text;
  if (sides?.question && (sides.question !== question || sides.answer !== answer))
    note.formerly = sides;
}

/** Adds the note that `card` makes to the deck, or else the reason why it makes none. */
export function addNote(deck: Deck, where: string, card: TextCard): DeckNote | undefined {
  const { question, answer, extra = '', format, subject, tags, isBothWays } = card;
  const clozeKeys = question.includes('{{c') ? clozeNumbers(question).map(clozeKey) : [];
  const why = clozeKeys.length > 0 ? undefined : whyNoCard(card);
  if (why) {
    deck.leftOut.push({ where: placeOf(where, question || answer || extra), why });
    return undefined;
  }
  const [typeId, keys] = isBothWays ? [BOTH_WAYS, [FORWARD, REVERSE]] : [BASIC, [FORWARD]];
  const note: DeckNote = {
    typeId: clozeKeys.length > 0 ? CLOZE : typeId,
    format,
    // An empty `extra` takes back the one that an earlier edition gave.
    text: { question, answer, extra },
    line: card.line,
    tags,
    mediaNames: [],
    cards: (clozeKeys.length > 0 ? clozeKeys : keys).map((key) => ({ key, subject })),
  };
  setFormerly(note, card.formerly);
  checkCount(deck.notes.push(note), LIMITS.cards, 'cards');
  return note;
}
