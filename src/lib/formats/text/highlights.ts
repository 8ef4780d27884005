import { VERBATIM } from '../../content/verbatim';
import type { DeckNote } from '../deck';

/** With no space inside its signs, and no operand before them, it is no comparison. */
const HIGHLIGHT =
  /(?<![\w=!<>)\]'"])==(?=[\p{L}\d*_$])(?![b-z] )([^=\n]{1,300})(?<!\s)==(?![\w=])/u;

/** Markdown editors show `==text==` highlighted, and its signs are no part of a key. */
export function markHighlights(notes: readonly DeckNote[]): void {
  const pattern = new RegExp(`${HIGHLIGHT.source}|${VERBATIM.source}`, 'gu');
  const marked = (side: string): string =>
    side.replace(pattern, (found, inner?: string) => (inner ? `<mark>${inner}</mark>` : found));
  for (const note of notes) {
    const { question = '', answer = '', extra = '' } = note.text;
    const all = `${question}\n${answer}\n${extra}`;
    // As Markdown, a plain card's own stars and backslashes could be lost.
    if (!all.includes('==') || (note.format === 'plain' && /[*_\\]/.test(all))) continue;
    if (marked(all) === all) continue;
    note.text = { question: marked(question), answer: marked(answer), extra: marked(extra) };
    note.format = 'markdown';
  }
}
