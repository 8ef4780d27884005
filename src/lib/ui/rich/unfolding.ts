/*
 * The commonest script on a card is a button that shows the element with some id. The script is
 * only read for that id, and a handler of ours does the showing.
 */
const NAMED_ID = /getElementById\(\s*['"]([^'"]+)['"]\s*\)\s*\.style\.display/g;

/** The ids whose display an `onclick` script sets. */
export function idsUnfoldedBy(script: string): string[] {
  return [...new Set(Array.from(script.matchAll(NAMED_ID), (match) => match[1] ?? ''))];
}

export function makeUnfolding(control: Element, parts: HTMLElement[]): void {
  function toggle(event: Event): void {
    event.preventDefault();
    // Enter must not also reach the app, where it grades the card.
    event.stopPropagation();
    for (const part of parts) {
      const isFolded = getComputedStyle(part).display === 'none';
      part.style.display = isFolded ? 'revert' : 'none';
    }
  }

  control.removeAttribute('disabled');
  control.addEventListener('click', toggle);
  if (control.matches('button, input')) return;
  control.setAttribute('role', 'button');
  control.setAttribute('tabindex', '0');
  control.addEventListener('keydown', (event) => {
    if (event instanceof KeyboardEvent && ['Enter', ' '].includes(event.key)) toggle(event);
  });
}
