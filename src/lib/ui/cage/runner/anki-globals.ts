import { typeset } from './formulas';
import { tell } from './port';

type Hook = () => unknown;

export const hooks = { onUpdateHook: [] as Hook[], onShownHook: [] as Hook[] };

/** Commands that would grade, bury or edit are ignored. */
function pycmd(command: unknown, callback?: (result: null) => void): boolean {
  const [name, side, index] = String(command).split(':');
  if (name === 'ans') tell({ type: 'reveal' });
  if (name === 'play')
    tell({ type: 'play', side: side === 'q' ? 'front' : 'back', index: Number(index) });
  if (callback) setTimeout(callback, 0, null);
  return false;
}

/** Most cards never use it, so it is compiled at its first mention. */
function supplyJQuery(source: string): void {
  const define = (name: string, value: unknown): unknown =>
    Object.defineProperty(window, name, { value, writable: true, configurable: true });
  let module: { exports?: unknown } | undefined;
  for (const name of ['$', 'jQuery']) {
    Object.defineProperty(window, name, {
      configurable: true,
      set: (value) => define(name, value),
      get() {
        // As a module, it leaves alone a `$` that the card has defined. It reads both names as it loads.
        if (!module) new Function('module', source)((module = { exports: {} }));
        if (typeof module.exports === 'function') define(name, module.exports);
        return module.exports;
      },
    });
  }
}

const nothing = (): void => undefined;

/** The entry points of MathJax 3, and the queue of MathJax 2 that older templates call. */
const MathJax = {
  version: '3.2.2',
  config: { tex: { macros: {} } },
  startup: { promise: Promise.resolve(), defaultReady: nothing, getComponents: nothing },
  typeset: () => void typeset(),
  typesetPromise: typeset,
  typesetClear: nothing,
  texReset: nothing,
  Hub: {
    Config: nothing,
    Typeset: () => void typeset(),
    Queue: (...steps: unknown[]) =>
      void typeset().then(() => steps.forEach((step) => typeof step === 'function' && step())),
  },
};

/** What Anki's web view gives to a card's scripts. */
export function supplyAnki(jquery: string): void {
  supplyJQuery(jquery);
  Object.assign(window, hooks, {
    pycmd,
    bridgeCommand: pycmd,
    showAnswer: () => pycmd('ans'),
    ankiPlatform: 'desktop',
    // The masks are in the card's HTML already.
    anki: { imageOcclusion: { setup: nothing }, setupImageCloze: nothing },
    MathJax,
  });
}
