import type { Rating } from '$lib/collection/fact';

let coarsePointer: MediaQueryList | undefined;

export const hasTouchKeyboard = (): boolean =>
  (coarsePointer ??= matchMedia('(pointer: coarse)')).matches;

/** Safari ends IME composition before keydown fires, so `isComposing` is already false there. */
const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The text in the field that has the focus; nothing if keys do not type there. */
function textBeingTyped({ target }: KeyboardEvent): string | undefined {
  const isBox = target instanceof HTMLTextAreaElement && !target.readOnly;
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

/** Anki's keys. With two buttons, 2 is Right as well as 3. */
export function ratingForKey(event: KeyboardEvent, fourButtons: boolean): Rating | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const ratings: Record<string, Rating> = fourButtons
    ? { 1: 1, 2: 2, 3: 3, 4: 4, w: 1, r: 3 }
    : { 1: 1, 2: 3, 3: 3, w: 1, r: 3 };
  return ratings[event.key.toLowerCase()];
}
