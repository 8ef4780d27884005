// Paints the last question from a saved copy, before any module has loaded. The build puts this
// script into the page itself. The copy is only a picture: it records what the learner does, and
// `handOver` does the same to the real screen.
import type { LaunchCopy } from './lib/app/launch';

declare const BUILD_ID: string;
/** The first screen's scripts. */
declare const MODULES: string[];

const CONTROLS = 'button, input';
/** How long a pressed control may take to appear on the real screen, as some load late. */
const PATIENCE_MS = 5000;

function savedCopy(): LaunchCopy | undefined {
  document.documentElement.dataset.build = BUILD_ID;
  const copy = JSON.parse(localStorage.getItem('offhand:launch') ?? 'null') as LaunchCopy | null;
  const isHere = copy?.address === location.pathname + location.search;
  const isFresh =
    copy?.build === BUILD_ID && Date.now() >= copy.fromMs && Date.now() < copy.untilMs;
  return isHere && isFresh ? copy : undefined;
}

function paint({ html, shadows }: LaunchCopy): HTMLElement {
  const picture = document.createElement('div');
  picture.className = 'launch-copy';
  picture.innerHTML = html;
  picture.querySelectorAll('[data-shadow]').forEach((host, index) => {
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = shadows[index]?.html ?? '';
    for (const textContent of shadows[index]?.sheets ?? []) {
      root.append(Object.assign(document.createElement('style'), { textContent }));
    }
  });
  document.querySelector('.opening')?.replaceWith(picture);
  return picture;
}

const nameOf = (control: Element): string =>
  control.getAttribute('aria-label') ?? (control.closest('label') ?? control).textContent.trim();

const pause = (ms: number): Promise<unknown> => new Promise((resume) => setTimeout(resume, ms));

async function press(name: string): Promise<void> {
  for (
    const startMs = performance.now();
    performance.now() - startMs < PATIENCE_MS;
    await pause(20)
  ) {
    const control = [...document.querySelectorAll<HTMLElement>(CONTROLS)].find(
      (one) => nameOf(one) === name,
    );
    if (control) return control.click();
  }
}

function start(copy: LaunchCopy): void {
  const picture = paint(copy);
  const box = picture.querySelector('textarea');
  const submit = picture.querySelector('.actions .primary');
  const isTouch = matchMedia('(pointer: coarse)').matches;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const acts: (() => unknown)[] = [];
  let isAnswerShown = false;
  /** A finger is down, or a word is being composed, and taking the picture away would lose it. */
  let isBusy = false;

  function record(control: Element | null | undefined): void {
    if (!control || acts.length > 0) return;
    acts.push(() => press(nameOf(control)));
    isAnswerShown = control === submit && copy.answered !== undefined && !box?.value.trim();
    const card = isAnswerShown && picture.querySelector('.card');
    if (card) card.outerHTML = copy.answered ?? '';
  }

  function onclick({ target }: MouseEvent): void {
    const isOnQuestion = (target as Element).closest('#question') && !box?.value.trim();
    record((target as Element).closest(CONTROLS) ?? (isOnQuestion ? submit : undefined));
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, isComposing, target } = event;
    event.stopPropagation();
    const isSubmit =
      key === ' '
        ? !box?.value
        : key === 'Enter' && !shiftKey && !isComposing && box?.enterKeyHint !== 'enter';
    if ((target as Element).closest(`a, ${CONTROLS}`)) return;
    if (isAnswerShown && acts.length === 1 && /^[ 1-4]$/.test(key)) {
      acts.push(() =>
        document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })),
      );
    } else if (isSubmit) record(submit);
    else return;
    event.preventDefault();
  }

  async function handOver(isSameCard: boolean): Promise<void> {
    for (let waits = 0; isBusy && waits < 100; waits++) await pause(20);
    const hadFocus = document.activeElement === box;
    listening.abort();
    picture.className = '';
    const realBox = [
      ...document.querySelectorAll<HTMLTextAreaElement>('textarea[aria-describedby=question]'),
    ].find((one) => one !== box);
    // The focus moves before the picture goes, so that a phone's keyboard stays up.
    if (hadFocus) realBox?.focus({ preventScroll: true });
    picture.remove();
    if (document.activeElement === document.body)
      document.getElementById('question')?.focus({ preventScroll: true });
    if (!isSameCard) return;
    if (realBox && box?.value) {
      realBox.value = box.value;
      realBox.setSelectionRange(box.selectionStart, box.selectionEnd);
      realBox.dispatchEvent(new Event('input', { bubbles: true }));
    }
    for (const act of acts) {
      await act();
      await pause(0);
    }
  }

  picture.addEventListener('click', onclick);
  addEventListener('keydown', onkeydown, options);
  for (const type of ['pointerdown', 'compositionstart'])
    addEventListener(type, () => (isBusy = true), options);
  for (const type of ['click', 'pointercancel', 'compositionend'])
    addEventListener(type, () => (isBusy = false), options);
  if (!isTouch) box?.focus({ preventScroll: true });
  window.launchPicture = { cardId: copy.cardId, facts: copy.facts, handOver };
}

try {
  const copy = savedCopy();
  if (copy) start(copy);
} catch {
  // With no storage or a damaged copy, the app opens as it would without one.
  document.querySelector('.launch-copy')?.remove();
}

/** Fetching and compiling the modules would hold up the picture. A hidden page paints none. */
const painted = (): Promise<unknown> =>
  new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume));
    setTimeout(resume, 300);
  });

async function requestModules(): Promise<void> {
  if (window.launchPicture) await painted();
  for (const href of MODULES)
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'modulepreload', href }),
    );
}

window.modulesRequested = requestModules();
