import { asks } from '../asking';
import { isOtherAlphabet } from '../rows';
import { share } from '../share';
import type { BlockCard } from './sides';

const PAIR =
  /^([^\n]{1,40}?)(?: ?[-–—=→] +| +[-–—=→]|: |：| +(?=\[(?:n|v[it]?|a|adj|adv)\.?\]))(\S.*)$/;

function pairOf({ question, isMarked }: BlockCard): [string, string] | undefined {
  const [, term, meaning] = (!isMarked && !asks(question) && PAIR.exec(question)) || [];
  if (!term || !meaning || /\d$/.test(term)) return undefined;
  // `Birds: Herons` is a topic and its title.
  const isMeaning =
    isOtherAlphabet(term, meaning) ||
    question.includes('：') ||
    (/^\p{Ll}/u.test(meaning) && meaning.length > term.length);
  return isMeaning ? [term.trim(), meaning.trim()] : undefined;
}

/** Where nearly every block opens with `word - meaning`, that line is the card and the rest is more of its back. */
export function withHeadPairs(cards: readonly BlockCard[]): readonly BlockCard[] {
  const pairs = cards.map(pairOf);
  const terms = new Set(pairs.map((pair) => pair?.[0]));
  // A term that ends at its sign has its meaning below.
  const isOpen = ({ question }: BlockCard): boolean => /[:：]$/.test(question);
  const heads = pairs.filter((_, at) => !isOpen(cards[at] as BlockCard));
  const isGlossary =
    heads.length > 3 && share(heads, Boolean) >= 0.7 && terms.size > heads.length * 0.7;
  // With nothing below them, such lines are a list, which has its own reader.
  if (!isGlossary || share(cards, ({ answer, extra }) => answer || extra) < 0.4) return cards;
  return cards.map((card, at) => {
    const [question, answer] = pairs[at] ?? [];
    const extra = [card.answer, card.extra].filter(Boolean).join('\n');
    return question && answer ? { ...card, question, answer, extra } : card;
  });
}
