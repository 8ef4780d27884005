import { asks } from '../asking';
import { withoutEmphasis } from '../markup';
import type { BlockCard } from './sides';

const VERDICT =
  /^([^]{10,}?)\s?(?:[(（[]\s?(T|F|True|False|[√×✓✗对错對錯])\s?[)）\]]|(?: [-–—→]|(?<=\.)) (\*{0,2}(?:True|False|TRUE|FALSE)\*{0,2}))\.?$/;
const AFTER_QUESTION = /^([^\n?？]{10,}[?？]) +(?:[-–—→=:>]{1,2} )?([^\n?？([]{1,150})$/;
const FEWEST_ALIKE = 4;

function sidesOf({ question, answer }: BlockCard, pattern: RegExp): [string, string] | undefined {
  const [, front, ...backs] = (!answer && question.length < 1000 && pattern.exec(question)) || [];
  const back = backs.find(Boolean);
  // An emoji after a question says how hard it is.
  const isOrnament = /^[\p{Extended_Pictographic}\p{Variation_Selector}\p{Cf} ]+$/u.test(
    back ?? '',
  );
  return front && back && !asks(back) && (!isOrnament || /[✅❌✔]/.test(back))
    ? [front, withoutEmphasis(back)]
    : undefined;
}

/** Among cards whose answers are below, some may have theirs at the end of the question's line. */
export function withInlineAnswers(cards: readonly BlockCard[]): readonly BlockCard[] {
  const patterns = [VERDICT, AFTER_QUESTION].filter((pattern) => {
    const { length } = cards.filter((card) => sidesOf(card, pattern));
    const open = cards.filter(({ answer }) => !answer).length;
    // In a list of questions with no answers, a few go on with a hint.
    return length >= FEWEST_ALIKE && (pattern === VERDICT || length > open * 0.3);
  });
  return cards.map((card) => {
    const [question, answer] = patterns.map((one) => sidesOf(card, one)).find(Boolean) ?? [];
    return question && answer ? { ...card, question, answer } : card;
  });
}
