import { contrast, DARK_PAGE, legibleOn, over, parseColour, toCss } from '../../rich/colour';
import type { Colour } from '../../rich/colour';

/** Contrasts below which text is meant as hidden, and below which it is a strain to read. */
const UNSEEN = 1.05;
const FAINT = 3;

let mendings: Animation[] = [];

/**
 * Recolours only the text that cannot be read in the dark, since scripts give colours a meaning.
 * An animation does so without changing the HTML that they read.
 */
export function mendNightColours(isDark: boolean): void {
  for (const mending of mendings) mending.cancel();
  mendings = [];
  if (!isDark) return;
  const themed = getComputedStyle(document.body).color;
  const changes: [Element, Colour][] = [];

  function visit(element: Element, below: Colour, isInMended: boolean): void {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.backgroundImage !== 'none') return;
    const own = parseColour(style.backgroundColor);
    const ground = own ? over(own, below) : below;
    const text = parseColour(style.color);
    let isMended = false;
    if (text && text[3] > 0) {
      const ratio = contrast(text, ground);
      isMended = ratio < FAINT && (ratio > UNSEEN || style.color === themed);
      if (isMended) changes.push([element, legibleOn(text, ground)]);
      else if (isInMended) changes.push([element, text]);
    }
    for (const child of element.children) visit(child, ground, isMended);
  }

  visit(document.body, DARK_PAGE, false);
  mendings = changes.map(([element, colour]) =>
    element.animate({ color: toCss(colour) }, { fill: 'forwards' }),
  );
}
