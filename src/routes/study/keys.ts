import type { Rating } from '$lib/collection/fact';

let coarsePointer: MediaQueryList | undefined;

export const hasTouchKeyboard = (): boolean =>
  (coarsePointer ??= matchMedia('(pointer: coarse)')).matches;

/** Safari ends IME composition before keydown fires, so `isComposing` is already false there. */
const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The text in the field that has the focus; nothing if keys do not type there. */
function textBeingTyped({ target }: KeyboardEvent): string | undefined {
  const isBox =
    target instanceof HTMLTextAreaElement && target.getAttribute('aria-readonly') !== 'true';
  return isBox ? target.value : undefined;
}

/** Whether this key press in the answer box submits it. */
export function submits(event: KeyboardEvent, answerKey: string): boolean {
  if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return false;
  // A touch keyboard has no Shift+Enter.
  return event.ctrlKey || event.metaKey || !(hasTouchKeyboard() && answerKey.trim().includes('\n'));
}

export function wantsKeyList(event: KeyboardEvent, answerKey: string): boolean {
  if (event.key !== '?' || isComposing(event)) return false;
  const text = textBeingTyped(event);
  return text === undefined || (text === '' && !answerKey.startsWith('?'));
}

/** In a box with text, these keys undo the typing. */
export function isUndoKey(event: KeyboardEvent): boolean {
  const isChord = (event.ctrlKey || event.metaKey) && !event.shiftKey;
  return isChord && event.key.toLowerCase() === 'z' && !textBeingTyped(event);
}

/** Alt+S would type a letter on a Mac, so this chord is one that types nothing anywhere. */
export function isSkipKey(event: KeyboardEvent): boolean {
  return event.altKey && event.key === 'ArrowDown';
}

/** A key that is no chord, pressed where it types nothing. */
export function isPlainKey(event: KeyboardEvent): boolean {
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  const isInDialog = (event.target as Element).closest('dialog, [role=dialog]');
  return !isChord && !isInDialog && textBeingTyped(event) === undefined;
}

/** In the box R is a letter, so there it takes Alt. AltGr, which types letters, is Ctrl+Alt. */
export function isReplayKey(event: KeyboardEvent): boolean {
  if (event.altKey && !event.ctrlKey) return event.code === 'KeyR';
  return event.key.toLowerCase() === 'r' && isPlainKey(event);
}

/** Anki's keys. Without `hasFourGrades`, 2 is the second of two buttons, and so Right. */
export function ratingForKey(event: KeyboardEvent, hasFourGrades: boolean): Rating | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const ratings: Record<string, Rating> = { 1: 1, 2: hasFourGrades ? 2 : 3, 3: 3, 4: 4, w: 1 };
  return ratings[event.key.toLowerCase()];
}
