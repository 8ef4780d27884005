import temml from 'temml';
import { escapeHtml } from './escape';

const source = (tex: string): string => `<code>${escapeHtml(tex)}</code>`;

/** MathML, or the formula's source if it cannot be read. */
export function formulaHtml(tex: string, isBlock: boolean): string {
  // MathJax loads extensions with `\require`, and Temml has the usual ones built in.
  const known = tex.replace(/\\require\{\w*\}/g, '');
  try {
    return temml.renderToString(known, { displayMode: isBlock, throwOnError: true });
  } catch {
    return source(tex);
  }
}

/** For a `[latex]` passage whose picture is missing: a formula, or text with formulas in it. */
export function latexHtml(tex: string): string {
  if (/^\s*\\begin\{/.test(tex)) return formulaHtml(tex, true);
  const pieces = tex.split(/\$+|\\[()[\]]/);
  const html = pieces.map((piece, index) => {
    return index % 2 === 1 ? formulaHtml(piece, false) : escapeHtml(piece);
  });
  return html.join('');
}
