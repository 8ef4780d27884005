import type { Attachment } from 'svelte/attachments';

/**
 * Makes Enter move on, and leaves Shift+Enter to start a line. It waits for the line break itself,
 * since a phone's keyboard may name no key, and Enter in an input method only confirms a word.
 */
export function onEnter(moveOn: () => void): Attachment<HTMLTextAreaElement> {
  return (box) => {
    const listening = new AbortController();
    const { signal } = listening;
    let isShifted = false;
    box.addEventListener('keydown', ({ shiftKey }) => (isShifted = shiftKey), { signal });
    box.addEventListener(
      'beforeinput',
      (event) => {
        const isBreak =
          /^insert(LineBreak|Paragraph)$/.test(event.inputType) || event.data === '\n';
        // A phone holds Shift down by itself at the start of a sentence, and so in an empty box.
        if (!isBreak || (isShifted && box.value !== '')) return;
        event.preventDefault();
        moveOn();
      },
      { signal },
    );
    return () => listening.abort();
  };
}

/** Puts the caret at the end of the next box in the list that can be typed in. */
export function focusNext(box: Element | null): void {
  const boxes = [...document.querySelectorAll<HTMLTextAreaElement>('.sides textarea:read-write')];
  const next = boxes[boxes.findIndex((one) => one === box) + 1];
  next?.focus();
  next?.setSelectionRange(next.value.length, next.value.length);
}
