import type { CycleEvent } from '$lib/study/rounds/machine';
import { isSkipKey, ratingForKey, submits } from './keys';

interface Answering {
  box: HTMLTextAreaElement;
  isRevealed: boolean;
  answerKey: string;
  fourButtons: boolean;
}

const CONTROLS = 'button, a, input, summary, audio, video';

const isPress = ({ key, target }: KeyboardEvent, { box }: Answering): boolean =>
  key === 'Enter' || (key === ' ' && target !== box);

function meaningOf(event: KeyboardEvent, now: Answering): CycleEvent | undefined {
  const isOnControl = event
    .composedPath()
    .some((node) => node instanceof Element && node.matches(CONTROLS));
  const isOurPress = isPress(event, now) && !isOnControl;
  if (now.isRevealed) {
    const rating = ratingForKey(event, now.fourButtons);
    if (rating) return { type: 'grade', rating };
    return isOurPress ? { type: 'takeSuggestion' } : undefined;
  }
  if (isSkipKey(event)) return { type: 'skip' };
  const isSubmit = event.target === now.box ? submits(event, now.answerKey) : isOurPress;
  return isSubmit ? { type: 'submit' } : undefined;
}

/** Turns key presses into the answer cycle's events, and keeps those from doing anything else. */
export function answeringKeys(): (event: KeyboardEvent, now: Answering) => CycleEvent | undefined {
  /** A letter or digit that is still held after grading must not type into the next card's box. */
  let isGradingKeyHeld = false;

  return (event, now) => {
    if ((event.target as Element).closest('dialog, [role=dialog]')) return undefined;
    if (event.repeat) {
      if ((isPress(event, now) && !event.shiftKey) || isGradingKeyHeld) event.preventDefault();
      return undefined;
    }
    isGradingKeyHeld = now.isRevealed && event.key.length === 1;
    const meant = meaningOf(event, now);
    if (meant) event.preventDefault();
    return meant;
  };
}
