const DOUBLE_TAP_MS = 300;
const SAME_SPOT_PX = 30;

/**
 * The first tap of a double tap puts other buttons under the finger, and the second would press
 * one of those. This swallows it.
 */
export function ignoreSecondTap(area: HTMLElement): () => void {
  let last: { x: number; y: number; atMs: number } | undefined;

  function onclick(event: MouseEvent): void {
    // A click made by the keyboard or a screen reader has no count.
    if (event.detail === 0) return;
    const { clientX: x, clientY: y, timeStamp: atMs } = event;
    const isRepeat =
      last !== undefined &&
      Math.hypot(x - last.x, y - last.y) < SAME_SPOT_PX &&
      (event.detail === 2 || (isUncountedTap(event) && atMs - last.atMs < DOUBLE_TAP_MS));
    if (isRepeat) event.stopPropagation();
    last = isRepeat ? undefined : { x, y, atMs };
  }

  area.addEventListener('click', onclick, { capture: true });
  return () => area.removeEventListener('click', onclick, { capture: true });
}

/** Safari on iOS counts every tap as a first one, and calls its pointer a mouse. */
function isUncountedTap(event: MouseEvent): boolean {
  return (event as PointerEvent).pointerType === 'touch' || 'GestureEvent' in window;
}
