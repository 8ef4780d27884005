import type { DeckNote } from '../deck';
import { VERBATIM } from '../../content/verbatim';

const MARKED = /(?<![^\s("'[{:])([~=/*])(?![\s~=/*])([^\n]{1,200}?)(?<!\s)\1(?![^\s.,;:!?)"'\]}-])/;
const LINK = /\[\[([^[\]\n]{1,300})\]\[([^[\]\n]{1,200})\]\]/;
/** A word that other places link to. */
const TARGET = /(?<![\w<])<<<(\p{L}[\p{L} '-]{0,40}(?<! ))>>>/gu;
const SIGNS: Record<string, string> = { '~': '`', '=': '`', '/': '*', '*': '**' };

/** Org's subheadings, code, emphasis and links, as Markdown has them. */
export const orgAsMarkdown = (text: string): string =>
  text
    .replace(TARGET, '$1')
    .replace(/^\*{3,9} +([^*\n]+)$/gm, '*$1*')
    .replace(
      new RegExp(`${MARKED.source}|${LINK.source}|${VERBATIM.source}`, 'g'),
      (found: string, sign = '', inner = '', address?: string, shown?: string) => {
        if (shown) return /^https?:/.test(address ?? '') ? `[${shown}](${address})` : shown;
        // A path or a pronunciation also stands between slashes.
        const isOwn = sign === '/' && /[/ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ]|^[a-z]{1,4}$/.test(inner);
        return sign && !isOwn ? SIGNS[sign] + inner + SIGNS[sign] : found;
      },
    );

/** Org's own lines show that a text which was read as Markdown is not. */
export function rewriteOrg(notes: readonly DeckNote[], text: string): void {
  if (!/^[ \t]*#\+(title|begin_\w+|author|startup|options)\b/im.test(text.slice(0, 20_000))) return;
  for (const note of notes) {
    const { question = '', answer = '' } = note.text;
    const sides = { question: orgAsMarkdown(question), answer: orgAsMarkdown(answer) };
    if (sides.question === question && sides.answer === answer) continue;
    Object.assign(note.text, sides);
    note.format = 'markdown';
  }
}
