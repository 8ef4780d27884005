// Runs in a card's sandboxed frame, before the card's own scripts. It is a convenience for them,
// and no defence: that is the sandbox and the cage's policy.
import masksCss from '../../rich/masks.css?raw';
import type { CardSetup, Report, SideName, Theme } from '../messages';
import { hooks, supplyAnki } from './anki-globals';
import { linkCss, setMedia } from './files';
import { typeset } from './formulas';
import { notePressListeners } from './idle-tap';
import { pressKey, shareInput } from './input';
import { linkMedia, serveMediaByName } from './media';
import { mendNightColours } from './night';
import pageCss from './page.css?raw';
import { connect, tell } from './port';
import { callAll, runScripts, standInForPageLoad } from './run-scripts';
import { isBlank, shownSide } from './shown-text';
import { supplyStorage } from './storage';

/** Scripts often draw after a timer or a file, so a side has this long to show something. */
const BLANK_MS = 1500;
const SETTLE_MS = 50;

const { documentElement: root, head, body } = document;
const qa = body.firstElementChild as HTMLElement;
let isDark = false;
let work: Promise<unknown> = Promise.resolve();
let current: { side: SideName; hasThrown: boolean; isTouched: boolean; text?: string } | undefined;
let settling: number | undefined;

const addStyle = (css: string): void =>
  head.append(Object.assign(document.createElement('style'), { textContent: css }));

async function setUp(card: CardSetup): Promise<void> {
  setMedia(card.media);
  supplyStorage(card.local, card.session);
  supplyAnki(card.jquery);
  body.classList.add(...card.classes.split(' '));
  // Some note types close the style element in their CSS, to add a script or a link after it.
  head.insertAdjacentHTML('beforeend', `<style>${await linkCss(card.css)}</style>`);
}

function applyTheme(theme: Theme): void {
  isDark = theme.isDark;
  root.className = `${theme.platformClasses} ${isDark ? 'night-mode' : ''}`;
  root.dataset.bsTheme = isDark ? 'dark' : 'light';
  if (theme.zoom !== 1) root.style.zoom = String(theme.zoom);
  for (const name of ['nightMode', 'night_mode']) body.classList.toggle(name, isDark);
}

/** What the learner opens afterwards, such as a hint, is neither the question nor the key. */
function report(outcome?: Report['outcome']): void {
  mendNightColours(isDark);
  if (!current || current.isTouched) return;
  const shown = shownSide();
  if (!outcome && shown.text === current.text) return;
  current.text = shown.text;
  outcome ??= current.hasThrown ? 'threw' : 'drawn';
  tell({ type: 'shown', side: current.side, outcome, ...shown });
}

function showAnswerPart(): void {
  const top = document.querySelector('#answer, .cloze')?.getBoundingClientRect().top ?? 0;
  if (top > innerHeight * 0.75) scrollBy(0, top - innerHeight / 3);
}

async function show(side: SideName, html: string): Promise<void> {
  const frontText = current?.text;
  current = undefined;
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  const scripts = [...template.content.querySelectorAll('script')];
  for (const box of template.content.querySelectorAll('[autofocus]'))
    box.removeAttribute('autofocus');
  await linkMedia(template.content);
  root.dataset.drawing = '';
  qa.replaceChildren(template.content);
  scrollTo(0, 0);

  let isChanged = false;
  const observer = new MutationObserver((changes) => {
    isChanged ||= changes.some(({ addedNodes }) => addedNodes[0]?.nodeName !== 'SCRIPT');
  });
  observer.observe(body, { subtree: true, childList: true, attributes: true, characterData: true });
  const hasThrown = await runScripts(side === 'front' ? [...cssScripts(), ...scripts] : scripts);
  observer.disconnect();
  await typeset();
  delete root.dataset.drawing;
  showAnswerPart();
  const shown = (current = { side, hasThrown, isTouched: false });
  const isUndrawn = (): boolean => !isChanged || shownSide().text === frontText;
  report(hasThrown && isUndrawn() ? 'failed' : undefined);
  void callAll(hooks.onShownHook);
  setTimeout(() => current === shown && isBlank(shownSide()) && report('blank'), BLANK_MS);
}

const cssScripts = (): HTMLScriptElement[] => [...head.querySelectorAll('script')];

function touch(): void {
  if (current) current.isTouched = true;
}

function reportSoon(): void {
  settling ??= window.setTimeout(() => {
    settling = undefined;
    if (current) report();
  }, SETTLE_MS);
}

body.querySelector('script')?.remove();
addStyle(pageCss + masksCss);
notePressListeners();
serveMediaByName();
standInForPageLoad();
shareInput();
for (const type of ['pointerdown', 'keydown']) addEventListener(type, touch, { capture: true });
new MutationObserver(reportSoon).observe(root, {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['class', 'style', 'hidden', 'open'],
});

connect((message) => {
  if (message.type === 'ping') tell({ type: 'pong' });
  else if (message.type === 'theme') applyTheme(message.theme);
  else if (message.type === 'key') pressKey(message.name, message.init);
  else if (message.type === 'setUp') work = setUp(message.card);
  else if (message.type === 'show') {
    const { side, html } = message;
    work = work
      .then(() => show(side, html))
      .catch(() => tell({ type: 'shown', side, outcome: 'failed', text: '', pictures: 0 }));
  }
});
