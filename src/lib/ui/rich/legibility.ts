import {
  contrast,
  DARK_PAGE,
  flipped,
  legibleOn,
  luminance,
  over,
  parseColour,
  toCss,
  WHITE,
} from './colour';
import type { Colour } from './colour';

/** Luminances above which a background glares in the dark, and counts as plain paper. */
const LIGHT = 0.55;
const PAPER = 0.98;
/** Contrasts below which text is meant as hidden, and below which it is a strain to read. */
const UNSEEN = 1.05;
const FAINT = 3;
const NEARLY_WHITE = 0.88;
const GREY_SPREAD = 24;
/** The dimmest grey that can still be read on the dark page. */
const FADED_IN_DARK = '#8f8f8f';
const OURS = '.offhand-masks, .offhand-play, img, svg, video';

interface Ground {
  /** The solid colour that the author put behind this part of the card, if any. */
  meant?: Colour;
  shown: Colour;
}

/** A grey that a field's author chose so that it fades on white, as wrong choices do. */
function isFaded(element: Element, text: Colour): boolean {
  const isGrey = Math.max(...text.slice(0, 3)) - Math.min(...text.slice(0, 3)) < GREY_SPREAD;
  const isFaint = contrast(text, WHITE) < FAINT && luminance(text) < NEARLY_WHITE;
  return (
    isGrey &&
    isFaint &&
    element.closest('font[color], [style*="color"]:not(.offhand-body, .offhand-html)') !== null
  );
}

type Change = [ElementCSSInlineStyle, string, string];

/**
 * Lets a white card take the app's own background. In the dark, also dims light backgrounds and
 * lightens dark text, since most decks fix both.
 */
export function makeLegible(page: HTMLElement, body: HTMLElement, isDark: boolean): void {
  const changes: Change[] = [];
  const cardText = parseColour(getComputedStyle(body).color) ?? WHITE;

  function visit(element: Element & ElementCSSInlineStyle, below: Ground): void {
    const computed = getComputedStyle(element);
    // Nothing is known of how text stands out against a picture.
    if (element.matches(OURS) || computed.backgroundImage.includes('url(')) return;
    const isRoot = element === page || element === body;
    const own = parseColour(computed.backgroundColor);
    let ground = below;
    if (own && own[3] > 0) {
      const isLight = luminance(own) > (isDark ? LIGHT : PAPER);
      const isCleared = isRoot && isLight;
      const shown = isLight && isDark ? flipped(own) : own;
      if (isCleared) changes.push([element, 'background-color', 'transparent']);
      else if (shown !== own) changes.push([element, 'background-color', toCss(shown)]);
      if (isRoot && !isCleared) body.classList.add('offhand-tinted');
      ground = {
        meant: isRoot || own[3] < 1 ? undefined : own,
        shown: isCleared ? below.shown : over(shown, below.shown),
      };
    }
    const gradient = parseColour(/rgba?\([^()]*\)/.exec(computed.backgroundImage)?.[0] ?? '');
    if (gradient) ground = { shown: over(gradient, ground.shown) };
    const text = parseColour(computed.color);
    if (text && text[3] > 0) {
      const isFaintCard = element === body && contrast(text, ground.shown) < FAINT;
      const fades =
        isDark &&
        !ground.meant &&
        !body.matches('.offhand-tinted') &&
        contrast(text, cardText) > UNSEEN &&
        isFaded(element, text);
      if (isDark || isFaintCard)
        changes.push([element, 'color', fades ? FADED_IN_DARK : colourFor(text, ground)]);
    }
    for (const child of isDark || element === page ? element.children : []) {
      visit(child as typeof element, ground);
    }
  }

  function colourFor(text: Colour, { meant, shown }: Ground): string {
    // Light text that only inherits its colour from the dark theme was not meant for this ground.
    const isThemed = luminance(text) > LIGHT && contrast(text, cardText) < UNSEEN;
    const isHidden = meant && contrast(text, meant) < UNSEEN && !isThemed;
    return isHidden ? 'transparent' : toCss(legibleOn(text, shown));
  }

  visit(page, { shown: isDark ? DARK_PAGE : WHITE });
  // All is read before any is written, so styles are worked out once.
  for (const [element, name, value] of changes) element.style.setProperty(name, value, 'important');
}

let last:
  { sheets: CSSStyleSheet[]; classes: string; outcome: [string, string, string] } | undefined;

/**
 * In the light only the two outer boxes change, so the next card with the same `sheets` and
 * classes copies the outcome. Reading styles is the slowest part of showing a short card.
 */
export function makeLegibleInLight(
  page: HTMLElement,
  body: HTMLElement,
  sheets: CSSStyleSheet[],
): void {
  const classes = `${page.className} ${body.className}`;
  if (last?.sheets === sheets && last.classes === classes) {
    const { zoom } = page.style;
    [page.style.cssText, body.style.cssText, body.className] = last.outcome;
    page.style.zoom = zoom;
    return;
  }
  makeLegible(page, body, false);
  last = { sheets, classes, outcome: [page.style.cssText, body.style.cssText, body.className] };
}
