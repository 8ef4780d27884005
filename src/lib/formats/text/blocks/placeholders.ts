import { groupBy } from '../../../collection/group-by';
import { isPlaceholder } from '../side-text';
import type { BlockCard } from './sides';

/** Empties the sides that only hold a place, if three or more do so in the same way. */
export function withoutPlaceholders(cards: readonly BlockCard[]): BlockCard[] {
  // Where other answers are signs, a question mark is one more.
  const hasSigns = cards.some(({ answer }) => /^[^\p{L}\d\s?-]{1,2}$/u.test(answer));
  const markOf = (side: string, other: string): string => {
    const own = side.length < 30 ? side.replace(/^- +/, '') : '';
    const mark = other.split(' ', 3).length > 2 ? own.toUpperCase() : own;
    return isPlaceholder(mark) && !(hasSigns && mark.includes('?')) ? mark : '';
  };
  const marks = cards.map(({ question, answer }) => [
    markOf(question, answer),
    markOf(answer, question),
  ]);
  const counts = groupBy(marks.flat().filter(Boolean), (mark) => mark);
  return cards.map((card, at) => {
    const [front, back] = (marks[at] ?? []).map((mark) => (counts.get(mark)?.length ?? 0) > 2);
    return { ...card, question: front ? '' : card.question, answer: back ? '' : card.answer };
  });
}
