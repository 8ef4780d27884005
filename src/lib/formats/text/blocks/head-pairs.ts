import { asks } from '../asking';
import { isOtherAlphabet } from '../rows';
import { share } from '../share';
import { mentions } from '../side-text';
import type { BlockCard } from './sides';

const PAIR =
  /^([^\n]{1,40}?)(?: ?[-–—=→] +| +[-–—=→]|: |：| +(?=\[(?:(?:n|v[it]?|a|adj|adv)\.?\/?){1,3}\]))(\S.*)$/;

/** `**Nebel** _(fog)_` */
const GLOSSED = /^\*\*([^*]{1,80})\*\* [*_]?\((.{1,120})\)[*_]?$/;

function pairOf(
  { question, answer, extra, isMarked }: BlockCard,
  areHeadings: boolean,
): [string, string] | undefined {
  const [, word, gloss] = (!isMarked && GLOSSED.exec(question)) || [];
  // Above a definition, the brackets hold only a remark on the word.
  if (word && gloss && mentions(answer, word) && mentions(answer, gloss) && /^[-*] /.test(answer))
    return [word, gloss];
  const [, term, meaning] = (!isMarked && !asks(question) && PAIR.exec(question)) || [];
  if (!term || !meaning || /\d$/.test(term)) return undefined;
  // `Birds: Herons` is a topic and its title.
  const isMeaning =
    isOtherAlphabet(term, meaning) ||
    question.includes('：') ||
    (!areHeadings &&
      (meaning.split(' ').length > 3 || !answer || mentions(answer, term)) &&
      term.split(' ').length < 7) ||
    (/^\p{Ll}/u.test(meaning) && (meaning.length > term.length || mentions(answer + extra, term)));
  return isMeaning ? [term.trim(), meaning.trim()] : undefined;
}

/** Where nearly every block opens with `word - meaning`, that line is the card and the rest is more of its back. */
export function withHeadPairs(
  cards: readonly BlockCard[],
  areHeadings: boolean,
): readonly BlockCard[] {
  const pairs = cards.map((card) => pairOf(card, areHeadings));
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
    // A meaning that stops in mid-sentence was wrapped.
    if (
      question &&
      answer &&
      card.question.length > 60 &&
      /[\p{L},]$/u.test(answer) &&
      /^\p{Ll}/u.test(card.answer)
    )
      return { ...card, question, answer: `${answer}\n${card.answer}` };
    const extra = [card.answer.replace(/^\| /gm, ''), card.extra].filter(Boolean).join('\n');
    return question && answer
      ? { ...card, question, answer, extra, isGlossed: GLOSSED.test(card.question) }
      : card;
  });
}
