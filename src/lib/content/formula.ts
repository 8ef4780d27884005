import temml from 'temml';
import { escapeHtml } from './escape';

/** Gives a formula's HTML, or nothing if it cannot be read. */
type Draw = (tex: string, isBlock: boolean) => string | undefined;

const mathMl: Draw = (tex, isBlock) => {
  // MathJax loads extensions with `\require`, and Temml has the usual ones built in.
  const known = tex.replace(/\\require\{\w*\}/g, '');
  try {
    return temml.renderToString(known, { displayMode: isBlock, throwOnError: true });
  } catch {
    return undefined;
  }
};

/** A formula's source, marked for MathJax to draw when the card is shown. */
const leftForMathJax = (tex: string, isBlock: boolean): string =>
  `<code data-tex="${isBlock ? 'block' : 'inline'}">${escapeHtml(tex)}</code>`;

/** MathML, or the formula's source if Temml cannot read it. */
export const formulaHtml = (tex: string, isBlock: boolean): string =>
  mathMl(tex, isBlock) ?? leftForMathJax(tex, isBlock);

/** If Temml cannot read one formula, MathJax gets them all, since one may define another's macros. */
export function withDrawnFormulas<Result>(
  render: (draw: (tex: string, isBlock: boolean) => string) => Result,
): Result {
  let hasFailed = false;
  const result = render((tex, isBlock) => {
    const html = mathMl(tex, isBlock);
    hasFailed ||= html === undefined;
    return html ?? '';
  });
  return hasFailed ? render(leftForMathJax) : result;
}

/** For a `[latex]` passage whose picture is missing: a formula, or text with formulas in it. */
export function latexHtml(tex: string, draw: Draw): string {
  if (/^\s*\\begin\{/.test(tex)) return draw(tex, true) ?? '';
  const pieces = tex.split(/\$+|\\[()[\]]/);
  return pieces
    .map((piece, at) => (at % 2 === 1 ? draw(piece, false) : escapeHtml(piece)))
    .join('');
}
