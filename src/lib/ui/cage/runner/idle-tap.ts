const PRESSES = /^(?:click|dblclick|(?:mouse|pointer)(?:down|up)|touch(?:start|end))$/;
const HANDLERS = ['onclick', 'onmousedown', 'onpointerdown', 'ontouchstart', 'ontouchend'] as const;
const PRESSABLE =
  'a, button, input, textarea, select, label, summary, audio, video, canvas, ' +
  '[contenteditable], [tabindex], [draggable=true]';

const listening = new WeakSet<EventTarget>();

/** A page cannot be asked what listens to it, so that is noted as the card's scripts set it up. */
export function notePressListeners(): void {
  const listen = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...call) {
    // The runner's own listeners are on the window.
    if (this && this !== window && PRESSES.test(call[0])) listening.add(this);
    listen.apply(this ?? window, call);
  };
}

function takesPresses(node: EventTarget): boolean {
  if (listening.has(node) || HANDLERS.some((name) => (node as HTMLElement)[name])) return true;
  if (!(node instanceof Element)) return false;
  return node.matches(PRESSABLE) || getComputedStyle(node).cursor === 'pointer';
}

/** Whether the card has no use of its own for this tap. */
export const isIdleTap = (event: MouseEvent): boolean =>
  event.isTrusted && !getSelection()?.toString() && !event.composedPath().some(takesPresses);
