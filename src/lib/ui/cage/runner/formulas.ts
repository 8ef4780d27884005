import type { DrawnFormulas } from '../messages';
import { ask } from './port';

const FORMULA = /\\\(([^]+?)\\\)|\\\[([^]+?)\\\]/g;
const LEFT_ALONE = 'script, style, textarea, pre, code, .offhand-tex';

let hasLook = false;

function addLook({ css, font }: DrawnFormulas): void {
  if (hasLook) return;
  hasLook = true;
  document.head.prepend(Object.assign(document.createElement('style'), { textContent: css }));
  if (font) document.fonts.add(new FontFace('STIX2', font));
}

/** Puts each formula in `text` in an element of its own. */
function wrapFormulas(text: Text): HTMLElement[] {
  return [...text.data.matchAll(FORMULA)]
    .reverse()
    .map(({ 0: whole, 1: inline, 2: block, index }) => {
      const source = text.splitText(index);
      source.splitText(whole.length);
      const place = Object.assign(document.createElement('span'), { className: 'offhand-tex' });
      place.dataset.source = inline ?? block;
      place.toggleAttribute('data-block', block !== undefined);
      source.replaceWith(place);
      place.append(source);
      return place;
    });
}

/** Has the app draw the formulas that are still source. */
export async function typeset(): Promise<void> {
  const texts: Text[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (text.data.includes('\\') && !text.parentElement?.closest(LEFT_ALONE)) texts.push(text);
  }
  const places = texts.flatMap((text) => wrapFormulas(text).reverse());
  if (places.length === 0) return;
  const formulas = places.map(({ dataset }) => ({
    tex: dataset.source ?? '',
    isBlock: 'block' in dataset,
  }));
  const drawn = await ask<DrawnFormulas>({ type: 'formulas', formulas });
  if (!drawn) return;
  addLook(drawn);
  places.forEach((place, at) => (place.innerHTML = drawn.html[at] ?? place.innerHTML));
}
