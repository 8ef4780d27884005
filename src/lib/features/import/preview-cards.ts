import { isBuiltIn } from '../../collection/note';
import type { Face } from '../../content/card';
import { hasPlainSides } from '../../content/plain';
import type { Deck, DeckNote } from '../../formats/deck';
import { listCards, type ListedCard } from '../../formats/deck-cards';
import { spread } from '../../formats/text/share';

export interface PreviewCard {
  subject: string;
  front: Face;
  back: Face;
  extra?: Face;
}

const CARDS_SHOWN = 3;
const SIDE_LENGTH = 600;

const textFace = (text: string): Face => ({
  kind: 'text',
  text: text.length > SIDE_LENGTH ? `${text.slice(0, SIDE_LENGTH).toWellFormed()}…` : text,
});

async function previewCard(deckNote: DeckNote, card: ListedCard): Promise<PreviewCard> {
  const { subject, question, answer, extra } = card;
  const note = { ...deckNote, id: '', media: {} };
  const isLong = Object.values(note.text).join('').length > 20 * SIDE_LENGTH;
  // An Anki card's media and scripts are not on the device yet, so it is shown as its text.
  if (hasPlainSides(note) || !isBuiltIn(note.typeId) || note.mediaNames.length > 0 || isLong) {
    const more = extra ? textFace(extra) : undefined;
    return { subject, front: textFace(question), back: textFace(answer), extra: more };
  }
  const { richFaces } = await import('../../content/faces');
  const faces = await richFaces({ note, type: undefined, key: note.cards[0]?.key ?? '', subject });
  return { subject, front: faces.front, back: faces.back, extra: faces.extra };
}

/** Cards from the deck's start, middle and end, as they will look. */
export function previewCards(deck: Deck, name: string, subject: string): Promise<PreviewCard[]> {
  return Promise.all(
    spread(deck.notes, CARDS_SHOWN).flatMap((note) => {
      const [card] = listCards({ ...deck, notes: [note] }, name, subject);
      return card ? previewCard(note, card) : [];
    }),
  );
}
