import { VERBATIM } from './markdown';

/** The start of a side, with its code and formulas made plain. */
export const outsideCode = (text = ''): string =>
  text.slice(0, 3000).replace(new RegExp(VERBATIM, 'g'), 'x');

export const lineCount = (side?: string): number => outsideCode(side).split(/\n+/).length;

/** The start of a text, in quotes. */
export const excerpt = (text = ''): string =>
  `“${text.trim().replace(/\s+/g, ' ').slice(0, 40).toWellFormed()}”`;

/** Whether a text uses a term, perhaps with another ending. */
export function mentions(text: string, term: string): boolean {
  const [word = ''] = (term.match(/\p{L}+/gu) ?? []).sort((a, b) => b.length - a.length);
  const stem = word.slice(0, Math.max(/^[\p{sc=Latin}]/u.test(word) ? 4 : 2, word.length - 3));
  return stem !== '' && text.toLowerCase().includes(stem.toLowerCase());
}
