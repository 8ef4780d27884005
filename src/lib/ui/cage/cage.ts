import type { FromCard, ToCard } from './messages';
import runnerUrl from './runner/main?worker&url';

/** One card's sandboxed frame. */
export interface Frame {
  send(message: ToCard): void;
  listen(listener: (message: FromCard) => void): void;
  close(): void;
}

export interface Cage {
  /** A frame in which no card has run. */
  take(): Promise<Frame>;
  /** Starts the next card's frame ahead of its turn. */
  prepare(): void;
  /** Ends the waiting frame too, since frames share a process and one that hangs stops them all. */
  clear(): void;
}

/** Starting a frame and ending one are slow, so both wait until the card that came has been painted. */
const LATER_MS = 60;

let page: Promise<string> | undefined;

/** The runner is bundled as a worker is, to one file, since the frame can fetch nothing. */
async function runnerPage(): Promise<string> {
  const reply = await fetch(runnerUrl);
  if (!reply.ok) throw new Error('The runner of card scripts could not be loaded.');
  const code = (await reply.text()).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const script = `<script>(() => {'use strict';${code}\n})()</script>`;
  return `<!doctype html><html><head><title>Card</title></head><body><div id="qa"></div>${script}`;
}

const loaded = (frame: HTMLIFrameElement): Promise<unknown> =>
  new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));

/** `outer` is a frame that has just been pointed at the cage's page. */
export function openCage(outer: HTMLIFrameElement): Cage {
  const opened = loaded(outer);
  const elements = new Set<HTMLIFrameElement>();
  let spare: Promise<[HTMLIFrameElement, MessagePort]> | undefined;

  async function start(): Promise<[HTMLIFrameElement, MessagePort]> {
    page ??= runnerPage();
    page.catch(() => (page = undefined));
    const [html] = await Promise.all([page, opened]);
    // A host may answer with another page, which would not have the cage's policy.
    const cage = outer.contentDocument?.getElementById('cage');
    if (!cage) throw new Error('The cage could not be loaded.');
    const element = cage.ownerDocument.createElement('iframe');
    element.setAttribute('sandbox', 'allow-scripts');
    Object.assign(element, { title: 'Card', allow: 'autoplay *', srcdoc: html });
    element.style.visibility = 'hidden';
    elements.add(element);
    const ready = loaded(element);
    cage.append(element);
    await ready;
    const { port1, port2 } = new MessageChannel();
    element.contentWindow?.postMessage('port', '*', [port2]);
    return [element, port1];
  }

  function remove(element: HTMLIFrameElement): void {
    element.remove();
    elements.delete(element);
  }

  return {
    async take() {
      const starting = spare ?? start();
      spare = undefined;
      const [element, port] = await starting;
      element.style.visibility = '';
      return {
        send: (message) => port.postMessage(message),
        listen: (listener) => (port.onmessage = ({ data }) => listener(data)),
        close() {
          port.close();
          element.style.visibility = 'hidden';
          setTimeout(() => remove(element), LATER_MS);
        },
      };
    },
    prepare() {
      setTimeout(() => {
        spare ??= start();
        spare.catch(() => (spare = undefined));
      }, LATER_MS);
    },
    clear() {
      elements.forEach(remove);
      spare = undefined;
    },
  };
}
