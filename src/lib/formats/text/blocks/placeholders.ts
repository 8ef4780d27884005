import { groupBy } from '../../../collection/group-by';
import type { BlockCard } from './sides';

const PLACEHOLDER = /^(\?+|(- +)?(to-?do|tbd)\W?)$/i;

/** A `?` or a `TODO` that comes again and again stands for a side that is still to be written. */
export function withoutPlaceholders(cards: readonly BlockCard[]): BlockCard[] {
  const open = cards
    .flatMap(({ question, answer }) => [question, answer])
    .filter((side) => PLACEHOLDER.test(side));
  const counts = groupBy(open, (side) => side.toLowerCase());
  const own = (side: string): string =>
    side.length < 20 && (counts.get(side.toLowerCase())?.length ?? 0) > 2 ? '' : side;
  return cards.map((card) => ({ ...card, question: own(card.question), answer: own(card.answer) }));
}
