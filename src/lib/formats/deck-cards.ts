import { CLOZE } from '../collection/note';
import { parsePath, pathText } from '../collection/subjects';
import { cardTexts } from '../content/card-texts';
import type { Deck, DeckNote } from './deck';

/** A card as the preview and `offhand inspect` show it, with its sides as plain text. */
export interface ListedCard {
  subject: string;
  question: string;
  /** The key alone. */
  answer: string;
  /** The rest of the back, if there is any. */
  extra?: string;
  reviews: number;
}

/** A cloze's key is its deletion, so all that its note has on the back is extra. */
function keyApart({ typeId, text }: DeckNote): DeckNote['text'] {
  if (typeId !== CLOZE || !text.answer) return text;
  return { ...text, answer: '', extra: [text.answer, text.extra].filter(Boolean).join('\n') };
}

/** The deck's cards in its order. Each is described only when it is asked for. */
export function* listCards(
  deck: Deck,
  deckName: string,
  chosenSubject?: string,
): Generator<ListedCard> {
  const types = new Map(deck.noteTypes.map((type) => [type.id, { ...type, media: {} }]));
  for (const note of deck.notes) {
    const texts = cardTexts(
      { ...note, text: keyApart(note), id: '', media: {} },
      types.get(note.typeId),
    );
    for (const { key, subject, history = [] } of note.cards) {
      const text = texts.find((one) => one.key === key);
      if (!text) continue;
      yield {
        subject: pathText(pathFor(subject, chosenSubject, deckName)),
        question: text.question,
        answer: text.answer,
        ...(text.extra && { extra: text.extra }),
        reviews: history.filter((event) => event.kind === 'review').length,
      };
    }
  }
}

/** A chosen subject holds the file's own subjects. Cards with neither go under the deck's name. */
export function pathFor(
  inFile: readonly string[],
  chosen: string | undefined,
  deckName: string,
): string[] {
  const path = [...parsePath(chosen ?? ''), ...parsePath(pathText(inFile))];
  return path.length > 0 ? path : parsePath(deckName);
}
