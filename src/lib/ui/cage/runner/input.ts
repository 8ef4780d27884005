import { isIdleTap } from './idle-tap';
import { tell } from './port';

const TYPED_IN =
  'textarea, select, [contenteditable]:not([contenteditable=false]), ' +
  'input:not([type=radio], [type=checkbox], [type=button], [type=submit], [type=reset])';
const CONTROLS = `${TYPED_IN}, input, button, a, summary, audio, video, [tabindex]`;
const SCROLLED_PX: Record<string, number> = {
  ArrowDown: 40,
  ArrowUp: -40,
  PageDown: 300,
  PageUp: -300,
};

/** The app runs in another process, and may hear of a tap before it knows that the card has the focus. */
const FOCUS_LAG_MS = 250;

const focusIsOn = (selector: string): boolean => document.activeElement?.matches(selector) ?? false;

function onclick(event: MouseEvent): void {
  if (isIdleTap(event)) return tell({ type: 'tap' });
  const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
  const address = link?.getAttribute('href') ?? '';
  if (link && !/^\s*javascript:/i.test(address) && !event.defaultPrevented) {
    // Even `#` would take the frame to another page, since its address is not the cage's.
    event.preventDefault();
    if (address.startsWith('#')) document.getElementById(address.slice(1))?.scrollIntoView();
    else if (event.isTrusted) tell({ type: 'link', url: address });
  }
}

/** The app's keys work only while it has the focus, so a card keeps that only to be typed in. */
function leaveAfterTap(): void {
  const leave = (): void => {
    if (!focusIsOn(TYPED_IN) && !getSelection()?.toString()) tell({ type: 'leave' });
  };
  for (const delay of [0, FOCUS_LAG_MS]) setTimeout(leave, delay);
}

function onkeydown({ key, isTrusted, isComposing, defaultPrevented }: KeyboardEvent): void {
  if (!isTrusted || isComposing || defaultPrevented) return;
  const isPress = (key === 'Enter' || key === ' ') && !focusIsOn(CONTROLS);
  const submits = isPress || (key === 'Enter' && focusIsOn(`input:is(${TYPED_IN})`));
  if (submits || key === 'Escape') tell({ type: 'leave' });
  if (submits) tell({ type: 'reveal' });
}

export function shareInput(): void {
  addEventListener('click', onclick);
  // A finger moves the focus only after `pointerup`, with the mouse events that stand for its tap.
  for (const type of ['pointerup', 'mouseup'])
    addEventListener(type, leaveAfterTap, { capture: true });
  addEventListener('keydown', onkeydown);
  const { focus } = HTMLElement.prototype;
  // A template that focuses its own box as it loads would take the learner's typing.
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  window.focus = () => undefined;
  window.open = (url) => (tell({ type: 'link', url: String(url) }), null);
}

/** A key that was pressed in the app and meant nothing there. Templates have shortcuts of their own. */
export function pressKey(name: string, init: KeyboardEventInit): void {
  const event = new KeyboardEvent(name, { ...init, bubbles: true, cancelable: true });
  const isUnused = document.body.dispatchEvent(event);
  if (isUnused && name === 'keydown') scrollBy(0, SCROLLED_PX[event.key] ?? 0);
}
