import { withDrawnFormulas } from '../../content/formula';
import { fontUrl, formulaCss } from '../rich/formula-look';
import type { DrawnFormulas, Formula } from './messages';

const MOST_FORMULAS = 500;
const LONGEST_TEX = 10_000;

let font: Promise<ArrayBuffer | undefined> | undefined;

/** Draws for the cage, so that no frame has to load a library of its own. */
export async function drawFormulas(formulas: Formula[]): Promise<DrawnFormulas> {
  let html = withDrawnFormulas((draw) =>
    formulas
      .slice(0, MOST_FORMULAS)
      .map(({ tex, isBlock }) => draw(String(tex).slice(0, LONGEST_TEX), isBlock)),
  );
  if (html[0]?.startsWith('<code')) {
    const { withMathJax } = await import('../rich/mathjax');
    html = await Promise.all(html.map(withMathJax));
  }
  font ??= fetch(fontUrl).then(
    (reply) => reply.arrayBuffer(),
    () => (font = undefined),
  );
  return { html, css: formulaCss, font: await font };
}
