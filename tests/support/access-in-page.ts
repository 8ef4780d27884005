// Each of these is sent to the page as text, so it can use nothing outside itself.

/** What runs over the side, is cut off, or is too small to tap. */
export function findLayoutFaults() {
  const TARGET_PX = 44;
  const CONTROLS = 'button, a[href], input, select, textarea, summary';
  // A line that ends in an ellipsis, a field's own text and a drawing may be wider.
  const MAY_BE_WIDER = '.visually-hidden, .one-line, input, select, textarea, svg';
  const scope = document.querySelector('dialog[open]') ?? document.body;
  const faults = [];
  const report = (fault, element) =>
    faults.push(
      `${fault}: ${element.localName}.${element.className} ${element.textContent.trim().slice(0, 40)}`,
    );

  function checkFit(element) {
    const { left, right } = element.getBoundingClientRect();
    if (left < -1 || right > innerWidth + 1) report('off the side', element);
    const { overflowX, overflowY, textOverflow, webkitLineClamp } = getComputedStyle(element);
    if (element.matches(MAY_BE_WIDER) || textOverflow === 'ellipsis') return;
    // A card's wide table or code scrolls sideways, in a box that the keyboard reaches.
    if (overflowX === 'auto' && element.matches('div[tabindex="0"]')) return;
    const holdsItsText = overflowX !== 'visible' || element.matches('button, .button, .panel');
    if (holdsItsText && element.scrollWidth > element.clientWidth + 1) report('too wide', element);
    const clips = ['hidden', 'clip'].includes(overflowY) && webkitLineClamp === 'none';
    if (clips && element.scrollHeight > element.clientHeight + 1) report('cut off', element);
    const isScrolled = overflowY === 'auto' && element.scrollHeight > element.clientHeight;
    if (isScrolled && element.clientHeight < TARGET_PX) report('no room to scroll', element);
  }

  function checkTarget(control) {
    const isInSentence =
      control.matches('p a, [contenteditable] a') && getComputedStyle(control).display === 'inline';
    const { width, height } = (control.closest('label') ?? control).getBoundingClientRect();
    if (!isInSentence && Math.min(width, height) < TARGET_PX - 0.5) report('too small', control);
  }

  for (const element of [scope, ...scope.querySelectorAll('*')]) {
    if (!element.checkVisibility() || element.closest('#svelte-announcer')) continue;
    if (!element.parentElement.closest(MAY_BE_WIDER)) checkFit(element);
    if (element.matches(CONTROLS)) checkTarget(element);
  }
  return faults;
}

/** What invites a click but is neither in the tab order nor part of something that is. */
export function findUnreachable() {
  const isTabbable = (element) =>
    element && (element.tabIndex >= 0 || isTabbable(element.control ?? element.parentElement));
  return [...document.body.querySelectorAll('*')]
    .filter((element) => getComputedStyle(element).cursor === 'pointer' && !isTabbable(element))
    .map((element) => element.outerHTML.slice(0, 120));
}

export function findMotion() {
  const moves = ({ animationName, transitionDuration, scrollBehavior }) =>
    animationName !== 'none' || parseFloat(transitionDuration) > 0 || scrollBehavior === 'smooth';
  return [...document.querySelectorAll('*')]
    .filter((element) => moves(getComputedStyle(element)))
    .map((element) => element.outerHTML.slice(0, 120));
}

/** The controls and text that show under a notch, a rounded corner or the home bar. */
export function findUnderInsets(insets) {
  const scope = document.querySelector('dialog[open]') ?? document.body;

  function shownPart(element) {
    const boxes = [element.getBoundingClientRect()];
    for (let outer = element; outer !== scope;) {
      outer = outer.parentElement;
      if (getComputedStyle(outer).overflowY === 'visible') continue;
      const { x, y } = outer.getBoundingClientRect();
      const { clientLeft, clientTop, clientWidth, clientHeight } = outer;
      boxes.push(new DOMRect(x + clientLeft, y + clientTop, clientWidth, clientHeight));
    }
    const [left, top] = ['left', 'top'].map((side) => Math.max(...boxes.map((box) => box[side])));
    const [right, bottom] = ['right', 'bottom'].map((side) =>
      Math.min(...boxes.map((box) => box[side])),
    );
    return right - left > 1 && bottom - top > 1 ? { left, top, right, bottom } : undefined;
  }

  return [...scope.querySelectorAll('button, a, input, select, textarea, h1, h2, p')]
    .filter((element) => {
      const part = shownPart(element);
      if (!part) return false;
      const room = { ...part, right: innerWidth - part.right, bottom: innerHeight - part.bottom };
      return Object.keys(insets).some((side) => room[side] < insets[side] - 1);
    })
    .map((element) => element.outerHTML.slice(0, 120));
}
