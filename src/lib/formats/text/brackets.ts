import { VERBATIM } from '../../content/verbatim';
import { clozeDeletion } from './markdown';

/** Not an image, a link or an escaped bracket. One level of brackets may stand inside. */
const BRACKETS = /(?<![!\\])\[((?:[^[\]]|\[[^[\]]*\]){1,2000})\](?!\()/;

/** In a `C:` card, each pair of [brackets] hides its text. */
export function bracketsAsDeletions(text: string): string {
  const replace = (pattern: RegExp): string => {
    let count = 0;
    return text.replace(pattern, (found: string, inner?: string) =>
      inner?.trim() ? clozeDeletion(++count, inner) : found,
    );
  };
  const outsideCode = replace(new RegExp(`${BRACKETS.source}|${VERBATIM.source}`, 'g'));
  return outsideCode === text ? replace(new RegExp(BRACKETS, 'g')) : outsideCode;
}
