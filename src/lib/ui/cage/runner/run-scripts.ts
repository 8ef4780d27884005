import { hooks } from './anki-globals';
import { linkCode, urlOf } from './files';

const RUNNABLE = /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/i;
const REDECLARED = /already been declared|redeclaration of|duplicate variable/;
/** A script or hook that waits for the network would wait for ever. */
const LONGEST_WAIT_MS = 2000;

let errors: string[] = [];
let onLoad: (() => void)[] | undefined;

const inTime = (work: unknown): Promise<unknown> =>
  Promise.race([work, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);

/** The page loaded before the card came, so what waits for that is called after the card's scripts. */
export function standInForPageLoad(): void {
  addEventListener('error', ({ message }) => errors.push(message));
  for (const target of [window, document] as EventTarget[]) {
    const listen = target.addEventListener.bind(target);
    target.addEventListener = (type, listener, options) => {
      if (!onLoad || !listener || !/^(?:DOMContentLoaded|load)$/.test(type))
        return listen(type, listener, options);
      const event = new Event(type);
      onLoad.push(() =>
        'handleEvent' in listener ? listener.handleEvent(event) : listener.call(target, event),
      );
    };
  }
  document.write = document.writeln = (...html) =>
    document.currentScript?.insertAdjacentHTML('beforebegin', html.join(''));
}

async function run(inert: HTMLScriptElement): Promise<void> {
  const address = inert.getAttribute('src');
  const script = document.createElement('script');
  for (const { name, value } of inert.attributes)
    if (/^(?:id|class|type|data-[\w-]*|onload|onerror)$/.test(name))
      script.setAttribute(name, value);
  const code = address ? '' : await linkCode(inert.text);
  const place = (one: Element): void =>
    inert.isConnected ? inert.replaceWith(one) : document.head.append(one);

  if (address || script.type === 'module') {
    const own = (): string => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    script.src = address ? ((await urlOf(address)) ?? address) : own();
    const ended = new Promise((resolve) => {
      for (const type of ['load', 'error']) script.addEventListener(type, resolve);
    });
    place(script);
    return void (await inTime(ended));
  }
  const before = errors.length;
  script.text = code;
  place(script);
  if (errors.length > before && REDECLARED.test(errors.at(-1) ?? '')) {
    // The back repeats a `const` of the front, which is no fault where each side is a new page.
    errors.pop();
    script.replaceWith(Object.assign(document.createElement('script'), { text: `{${code}\n}` }));
  }
}

export async function callAll(calls: (() => unknown)[]): Promise<void> {
  for (const call of calls) {
    try {
      await inTime(call());
    } catch (error) {
      reportError(error);
    }
  }
}

/** Runs a side's scripts in order, once all its HTML is there. Resolves to whether any threw. */
export async function runScripts(scripts: HTMLScriptElement[]): Promise<boolean> {
  [errors, onLoad, window.onload] = [[], [], null];
  for (const list of Object.values(hooks)) list.length = 0;
  for (const script of scripts) if (RUNNABLE.test(script.type)) await run(script);
  const loaders = [...onLoad, () => window.onload?.(new Event('load'))];
  onLoad = undefined;
  await callAll([...loaders, ...hooks.onUpdateHook]);
  return errors.length > 0;
}
