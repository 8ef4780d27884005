import { compareText } from '../../collection/fact';
import { hashId } from '../../collection/ids';
import { REVERSE } from '../../collection/note';
import type { Choices } from '../../content/card';
import { checkAnswer } from '../../study/check/check';
import { sameForm } from '../../study/check/sameness';
import type { CurrentCard } from '../../study/rounds/machine';
import type { Offer } from './test-state';

const WRONG_CHOICES = 3;
const LONGEST_TEXT = 300;

export const clipped = (text: string): string =>
  text.length > LONGEST_TEXT
    ? `${text.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, '')}…`
    : text;

export function offerOf({ card, faces }: CurrentCard): Offer {
  const question = faces?.front.kind === 'text' ? faces.front.text : faces?.front.html;
  return {
    question: hashId(question ?? ''),
    answer: clipped((faces?.answerFormula?.line ?? faces?.answerKey ?? '').trim()),
    isReversed: card.key === REVERSE || faces?.isReversed === true,
  };
}

/** The card's answer among others of its subject. None of those may be right for it too. */
export function choicesFor(shown: CurrentCard, offers: readonly Offer[]): Choices | undefined {
  const { card, faces } = shown;
  const own = offerOf(shown);
  if (!faces || own.answer === '') return undefined;
  const alsoRight = offers.filter(({ question }) => question === own.question);
  const taken = new Set([own, ...alsoRight].map(({ answer }) => sameForm(answer)));
  const candidates = offers
    // An answer in the other language would be no temptation.
    .filter(({ isReversed }) => isReversed === own.isReversed)
    .map(({ answer }) => ({ answer, place: hashId(card.id, answer) }))
    .sort((a, b) => compareText(a.place, b.place));

  const options = [{ text: own.answer, isRight: true }];
  for (const { answer } of candidates) {
    if (options.length > WRONG_CHOICES) break;
    if (taken.has(sameForm(answer))) continue;
    taken.add(sameForm(answer));
    const pairs = [
      [own.answer, answer],
      [answer, own.answer],
    ] as const;
    if (pairs.some(([key, typed]) => checkAnswer({ key }, typed)?.result === 'matches')) continue;
    options.push({ text: answer, isRight: false });
  }
  return options.length > 1 ? { question: faces.front, options, keepsOrder: false } : undefined;
}
