import { decodeHTML } from 'entities/decode';
import { stripTags } from './escape';

const BLOCK_EDGE = /<\/?(?:br|p|div|li|tr|td|th|h[1-6]|hr|blockquote|dt|dd)\b[^<>]*>/gi;

/** Text as a voice should get it: a pause at the end of each line, and a word for a cloze's gap. */
export function withPauses(text: string): string {
  const lines = text
    .replaceAll('[...]', ' blank ')
    .split('\n')
    .flatMap((line) => line.replace(/\s+/g, ' ').trim() || []);
  return lines
    .map((line, at) =>
      at === lines.length - 1 || /[.,;:!?…。！？]$/.test(line) ? line : `${line}.`,
    )
    .join(' ');
}

export function spokenText(html: string): string {
  return withPauses(decodeHTML(stripTags(html.replace(/\s+/g, ' ').replace(BLOCK_EDGE, '\n'))));
}
