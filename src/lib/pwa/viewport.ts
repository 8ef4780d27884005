/** A viewport that has shrunk by this much is taken to have a keyboard over it. */
const KEYBOARD_PX = 150;

/**
 * On iOS the keyboard covers the page without resizing it. This sizes the app to what is left,
 * and marks the page with `data-keyboard` so that it can give up what is not needed.
 */
export function followViewport(): void {
  const { visualViewport: viewport } = window;
  const root = document.documentElement;
  if (!viewport) return;
  let full = { width: viewport.width, height: viewport.height };

  function fit(): void {
    if (!viewport || viewport.scale > 1.01) return;
    const { width, height, offsetTop } = viewport;
    if (width !== full.width || height > full.height) full = { width, height };
    const isTyping = document.activeElement?.matches(':read-write');
    root.toggleAttribute('data-keyboard', isTyping === true && full.height - height > KEYBOARD_PX);
    root.style.setProperty('--viewport-height', `${height}px`);
    root.style.setProperty('--viewport-top', `${offsetTop}px`);
  }

  viewport.addEventListener('resize', fit);
  viewport.addEventListener('scroll', fit);
}
