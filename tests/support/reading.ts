import { listCards } from '../../src/lib/formats/deck-cards';
import { readTextDeck } from '../../src/lib/formats/text/read-text';

export const read = (text, choices) => readTextDeck(Buffer.from(text), choices);
export const cardsOf = (text, choices) => [...listCards(read(text, choices).deck, 'Deck')];
export const pairs = (text, choices) =>
  cardsOf(text, choices).map((card) => [card.question, card.answer]);

/** All that the preview would warn of. */
export function remarksOn(text) {
  const { doubts, deck } = read(text);
  return [...doubts, ...deck.warnings].join(' ');
}
