import { VERBATIM } from '../../content/verbatim';

/** The start of a side, with its code and formulas made plain. */
export const outsideCode = (text = ''): string =>
  text.slice(0, 3000).replace(new RegExp(VERBATIM, 'g'), 'x');

export const lineCount = (side?: string): number => outsideCode(side).split(/\n+/).length;

/** The start of a text, in quotes. */
export const excerpt = (text = ''): string =>
  `“${text.trim().replace(/\s+/g, ' ').slice(0, 40).toWellFormed()}”`;

/** Whether a text uses one of a term's longer words, perhaps with another ending. */
export function mentions(text: string, term: string): boolean {
  const words = (term.slice(0, 200).match(/\p{L}+/gu) ?? []).filter(
    (word) => !/^some(one|thing|body)$/.test(word),
  );
  const longest = Math.min(4, Math.max(...words.map(({ length }) => length)));
  const stemOf = (word: string): string =>
    word.slice(0, Math.max(/^\p{sc=Latin}/u.test(word) ? 4 : 2, word.length - 3)).toLowerCase();
  return words.some((word) => word.length >= longest && text.toLowerCase().includes(stemOf(word)));
}

/** What people put where a side is still to be written. In small letters, `todo` is also Spanish. */
export const isPlaceholder = (side = ''): boolean =>
  /^\s*(\?+|TODO|TBD)\s*$/.test(side) ||
  /^[\W_]{0,2}(your )?answer (goes )?here[\W_]{0,4}$/i.test(side);
