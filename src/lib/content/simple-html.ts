import type { Note } from '../collection/note';
import { SIGNS } from './signs';

/** One piece for each code unit of the text, which is how a caret counts. */
const piecesOf = (html: string): string[] => html.match(/<br\s*\/?>|&#?\w+;?|[^]/gi) ?? [];

function signOf(piece: string): string | undefined {
  // In HTML a bare line end is usually a space, and so cannot be told from a break.
  if (piece.length === 1) return /[<\r\n]/.test(piece) ? undefined : piece;
  return piece.startsWith('<') ? '\n' : SIGNS[piece];
}

/** The text of HTML that has only line breaks and escaped signs. Any other gives nothing. */
export function asText(html: string): string | undefined {
  const signs = piecesOf(html).map(signOf);
  return signs.includes(undefined) ? undefined : signs.join('');
}

/** A field as a learner would have typed it, unless that would hide its formatting. */
export function readable(field: string, format: Note['format']): string {
  return (format === 'html' && asText(field)) || field;
}

export function asHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\u00a0', '&nbsp;')
    .replace(/\r\n?|\n/g, '<br>');
}

/** Where a place in `asText(html)` is in `html`. */
export function placeInHtml(html: string, place: number): number {
  return piecesOf(html).slice(0, place).join('').length;
}
