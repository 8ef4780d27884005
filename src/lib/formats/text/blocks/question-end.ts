import { asks, isQuestionLike } from '../asking';
import { isOtherAlphabet } from '../rows';
import { isBreak, lateQuestionOf, signOf, type Habits } from './habits';
import { isFilled, isTitledItem, type Line } from './lines';

const POINTS_AT_CODE =
  /\b(this|these|following|below|output|print|folgende[nmrs]?|suivante?s?|ci-dessous|ce (code|bloc)|siguientes?|seguintes?|abaixo|seguente|poniższ\w*)\b|aşağıdaki|следующ|ниже|以下|下面|下列|다음/i;

const LONGEST_QUESTION = 8;

/** Above the answer, a hint is of use only on the front. */
const isHint = (line?: Line): boolean =>
  line?.label?.word === 'hint' && line.label.sign === ':' && line.label.rest !== '';

/** Where a question that goes on below its first line ends, if the other cards show that it does. */
function paragraphEnd(block: readonly Line[], first: number, { isApart, isAsked }: Habits): number {
  const below = block.slice(first + 1, first + LONGEST_QUESTION);
  const length = below.findIndex((line) => isBreak(line) || line.isCode || line.role);
  const own = length < 0 ? below : below.slice(0, length);
  const asking =
    isAsked && !asks(block[first]?.bare ?? '')
      ? own.findIndex(({ bare }) => isQuestionLike(bare))
      : -1;
  const runsOn = (block[first]?.text.length ?? 0) > 35 && !/[.:]$/.test(block[first]?.bare ?? '');
  const ends = [isApart && length > 0 && (runsOn || asking >= 0) ? length : 0, asking + 1];
  const end = ends.find((one) => one > 0 && block.slice(first + 1 + one).some(isFilled));
  return end ? first + 1 + end : -1;
}

/** With no label, the question is the first line, or the first paragraph if that ends in `?`. */
export function questionEnd(block: readonly Line[], head: string, habits: Habits): number {
  const { isSpaced, answerSign, asksLater } = habits;
  const opening = head ? 0 : block.findIndex((line, at) => at > 0 && line.kind !== 'blank');
  const first = Math.max(opening, asksLater ? lateQuestionOf(block) : -1);
  const line = block[first];
  if (!line) return block.length;
  const hint = block.findIndex((one, at) => at > first && isFilled(one));
  if (isHint(block[hint]) && block.slice(hint + 1).some(isFilled)) return hint + 1;
  const signed = block.findIndex(
    (one, at) => at > first && answerSign && signOf(one) === answerSign,
  );
  if (signed > 0 && !block.slice(signed + 1).some(({ bare }) => bare)) return signed;
  // Below a bare counter, the question may run on until an answer that is set off as a quotation.
  const quote = block.findLastIndex((one) => one.bare && (one.isCode || !one.text.startsWith('>')));
  if (
    !head &&
    quote > first &&
    block.slice(quote + 1).some((one) => one.text.startsWith('>')) &&
    !asks(line.bare)
  )
    return quote + 1;
  // Code that a question points at is part of it, if an answer follows.
  const code = block.findIndex((one, at) => at > first && one.kind !== 'blank');
  const end = block.findIndex((one, at) => at > code && !one.isCode);
  const pointsAt = POINTS_AT_CODE.test(line.bare);
  if (pointsAt && block[code]?.isCode && end > 0 && block.slice(end).some((one) => one.bare))
    return end;
  const gap = block.findIndex((one, at) => at > first && one.kind === 'blank');
  const paragraphs = block.filter((one, at) => one.bare && block[at - 1]?.kind === 'blank');
  // A sentence or a translation right below a heading is its answer, however the other cards are spaced.
  const isAnswered =
    line.kind === 'heading' &&
    (/[.。]$/.test(block[gap - 1]?.bare ?? '') ||
      (!asks(head) && isOtherAlphabet(head, block[gap - 1]?.bare ?? ''))) &&
    gap > first + 1 &&
    !asks(block[gap - 1]?.bare ?? '');
  const isTitled = isTitledItem(line);
  const isHalved = isSpaced && !isTitled && gap > 0 && paragraphs.length === 1 && !isAnswered;
  if (isHalved) return gap;
  if (
    line.kind !== 'text' ||
    isTitled ||
    isQuestionLike(line.bare) ||
    /\*\*\W{0,3}$/.test(line.text)
  )
    return first + 1;
  const whole = paragraphEnd(block, first, habits);
  if (whole > 0) return whole;
  const next = block[first + 1];
  const isWrapped =
    next &&
    isQuestionLike(next.bare) &&
    (block[first + 2]?.kind === 'blank' ||
      (line.bare.length > 50 && /^[\p{Ll}(]/u.test(next.bare)));
  return first + (isWrapped && (block.slice(first + 2).some(isFilled) || !habits.isPaired) ? 2 : 1);
}
