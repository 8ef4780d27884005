import type { CycleEvent } from '$lib/study/rounds/machine';
import { isReplayKey, isSkipKey, ratingForKey, submits } from './keys';

interface Answering {
  /** Absent where typing is off. */
  box: HTMLTextAreaElement | undefined;
  isRevealed: boolean;
  hasTyped: boolean;
  answerKey: string;
  fourButtons: boolean;
}

type Meaning = CycleEvent | 'replay' | undefined;

const CONTROLS = 'button, a, input, select, label, summary, audio, video, dialog';

export const isOnControl = (event: Event): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(CONTROLS));

/** No answer begins with a space, so in an empty box Space does what it does in Anki. */
function isPress({ key, target, isComposing }: KeyboardEvent, now: Answering): boolean {
  if (key !== ' ') return key === 'Enter';
  return target !== now.box || (!isComposing && now.box.value === '');
}

function meaningOf(event: KeyboardEvent, now: Answering): Meaning {
  const isOurPress = isPress(event, now) && !isOnControl(event);
  if (isReplayKey(event)) return 'replay';
  if (now.isRevealed) {
    const rating = ratingForKey(event, now.fourButtons || !now.hasTyped);
    if (rating) return { type: 'grade', rating };
    if (!isOurPress) return undefined;
    return now.hasTyped ? { type: 'takeSuggestion' } : { type: 'grade', rating: 3 };
  }
  if (isSkipKey(event)) return { type: 'skip' };
  const isEnterInBox = event.target === now.box && event.key === 'Enter';
  const isSubmit = isEnterInBox ? submits(event, now.answerKey) : isOurPress;
  return isSubmit ? { type: 'submit' } : undefined;
}

/** Turns key presses into the answer cycle's events, and keeps those from doing anything else. */
export function answeringKeys(): (event: KeyboardEvent, now: Answering) => Meaning {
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
