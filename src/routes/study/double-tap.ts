const DOUBLE_TAP_MS = 300;
const SAME_SPOT_PX = 30;

/**
 * The first tap of a double tap puts other buttons under the finger, and the second would press
 * one of those. This swallows it.
 */
export function ignoreSecondTap(area: HTMLElement): () => void {
  let last: MouseEvent | undefined;

  function onclick(event: MouseEvent): void {
    // A click made by the keyboard or a screen reader has no count.
    if (event.detail === 0) return;
    const isRepeat =
      last !== undefined &&
      Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < SAME_SPOT_PX &&
      (event.detail === 2 ||
        (isUncountedTap(event) && event.timeStamp - last.timeStamp < DOUBLE_TAP_MS));
    if (isRepeat) event.stopPropagation();
    last = isRepeat ? undefined : event;
  }

  area.addEventListener('click', onclick, { capture: true });
  return () => area.removeEventListener('click', onclick, { capture: true });
}

/** Safari on iOS counts every tap as a first one, and calls its pointer a mouse. */
function isUncountedTap(event: MouseEvent): boolean {
  return (event as PointerEvent).pointerType === 'touch' || 'GestureEvent' in window;
}
