import type { Face } from '../../content/card';
import { addressesIn, replaceAddresses } from './addresses';
import { replaceCssAddresses } from './css-addresses';
import { openFiles, type LoadMedia } from './files';
import { takeFonts } from './fonts';
import { settleLayers } from './layers';
import { makeLegible, makeLegibleInLight } from './legibility';
import { platformClasses } from './platform';
import { addPlayback } from './playback';
import { sanitise } from './sanitise';
import { adaptStyle, styleSheetsFor } from './styles';

export type HtmlFace = Extract<Face, { kind: 'html' }>;

export interface Showing {
  loadMedia: LoadMedia;
  allowWebPictures: boolean;
  isDark: boolean;
  isMobile: boolean;
  /** Takes the face down again, or stops it from going up. */
  signal: AbortSignal;
}

export interface ShownFace {
  hasBarredPictures: boolean;
  playAll(): void;
}

/** Parts stylesheets without letting an unclosed comment or block in one swallow the next. */
const SHEET_BREAK = '\ufdd0';
const USUAL_TEXT_PX = 16;

function element(className: string, child: Node): HTMLElement {
  const box = document.createElement('div');
  box.className = className;
  box.append(child);
  return box;
}

export const textScale = (): number =>
  parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_TEXT_PX;

/** Decks size their text in pixels, which would ignore the learner's choice of text size. */
function textZoom(): string {
  const ratio = `calc(1rem / ${USUAL_TEXT_PX}px)`;
  if (CSS.supports('zoom', ratio)) return ratio;
  return String(textScale());
}

/** Puts `face` in `root`. Resolves to nothing if it was called off first. */
export async function showFace(
  root: ShadowRoot,
  face: HtmlFace,
  { loadMedia, allowWebPictures, isDark, isMobile, signal }: Showing,
): Promise<ShownFace | undefined> {
  const mathJax = face.html.includes('<code data-tex=') && (await import('./mathjax'));
  const card = sanitise(mathJax ? await mathJax.withMathJax(face.html) : face.html);
  const styles = [...card.querySelectorAll('style')];
  for (const style of styles) style.remove();
  const css = [face.css, ...styles.map((style) => style.textContent)].join(SHEET_BREAK);
  const fonts = takeFonts(css, face.media, loadMedia);
  const addresses = addressesIn(card, fonts.css);
  const files = await openFiles(addresses, face.media, loadMedia, allowWebPictures);
  const formulas = card.querySelector('math') && (await import('./formula-look'));
  if (signal.aborted) return void files.release();

  replaceAddresses(card, files.urlOf);
  const sheets = fonts.css.split(SHEET_BREAK).map((css) => replaceCssAddresses(css, files.urlOf));
  if (formulas) sheets.unshift(formulas.formulaCss);
  const wanted = styleSheetsFor(sheets, fonts);
  if (root.adoptedStyleSheets.at(-1) !== wanted.at(-1)) root.adoptedStyleSheets = wanted;

  const night = isDark ? 'nightMode night_mode' : '';
  const content = Object.assign(element('', card), { id: 'qa' });
  const body = element(`offhand-body ${face.classes} ${night}`, content);
  const page = element(
    `offhand-html ${platformClasses(isMobile)} ${isDark ? 'night-mode' : ''}`,
    body,
  );
  body.dir = 'auto';
  for (const font of body.querySelectorAll<HTMLElement>('font[face]')) {
    font.style.fontFamily ||= font.getAttribute('face') ?? '';
  }
  for (const formula of body.querySelectorAll<HTMLImageElement>('img.latex')) {
    // A long formula scrolls rather than shrinking until it cannot be read.
    formula.onload = () => (formula.style.minWidth = `${formula.naturalWidth / 2}px`);
  }
  for (const { style } of body.querySelectorAll<HTMLElement>('[style]')) adaptStyle(style, fonts);
  if (!body.matches('.offhand-own')) page.style.zoom = textZoom();
  const playback = addPlayback(body);
  root.replaceChildren(page);
  if (/absolute/i.test(css + face.html)) settleLayers(body);
  if (isDark || /:has\(|@media/.test(css)) makeLegible(page, body, isDark);
  else makeLegibleInLight(page, body, wanted);

  signal.addEventListener('abort', () => {
    playback.stop();
    page.remove();
    files.release();
  });
  return { hasBarredPictures: files.hasBarred(), playAll: playback.playAll };
}
