import type { DeckNote } from '../deck';
import { VERBATIM } from '../../content/verbatim';

/** Emphasis may go on to a second line. Only code may open with another sign. */
const MARKED =
  /(?<![^\s("'[{:])([~=/*])(?!\s|\1|(?<=[/*])[~=/*]\W)([^\n]{1,200}?|(?<=[/*])\p{L}[\p{L} ]{0,60}\n[\p{L} ]{1,60}?)(?<!\s)\1(?![^\s.,;:!?)"'\]}-])/u;
const LINK = /\[\[([^[\]\n]{1,300})\]\[([^[\]\n]{1,200})\]\]/;
const PICTURE = /(?<!!)\[\[(?:file:)?([^[\]()<>"\n]{1,300}\.(?:png|jpe?g|gif|svg|webp))\]\]/g;
/** A word that other places link to. */
const TARGET = /(?<![\w<])<<<(\p{L}[\p{L} '-]{0,40}(?<! ))>>>/gu;
const SIGNS: Record<string, string> = { '~': '`', '=': '`', '/': '*', '*': '**' };
/** Emacs breaks a sentence at about 70 letters, and Org shows it whole. */
const WRAP = /(?<=[\p{L}\d,)~=/}])\n(?<=^[^\s|].{54,110}\n)(?=[~=/(]?\p{Ll}(?!\p{L}*: )|\{\{c)/u;
/** A line of a list or a poem seldom ends in so short a word. */
const WRAPPED_LINE = /^[^*#:\n].{54,90} \p{Ll}{1,3}\n *\p{Ll}/gmu;
const FEWEST_WRAPS = 3;

const ITALICS = /(?<=\s)\/[A-Za-z][A-Za-z ]{4,40}\/(?=[\s.,;:!?])/g;
const FEWEST_ITALICS = 5;

const TABLE = /```[^]{0,5000}?```|^ *\|.*(?:\n *\|.*)+/gm;

/** Org's table needs no rule, and may have several. Markdown's has one, below its first row. */
function withRule(table: string): string {
  if (table.startsWith('`')) return table;
  const [first = '', ...rest] = table
    .split('\n')
    .filter((row) => !/^ *\|[-+|: ]*-[-+|: ]*$/.test(row));
  const width = first.trim().replace(/\|$/, '').split('|').length - 1;
  const margin = first.slice(0, first.indexOf('|'));
  return first ? [first, `${margin}|${'---|'.repeat(width)}`, ...rest].join('\n') : table;
}

const linkTo = (address: string, shown: string): string =>
  /^https?:/.test(address) ? `[${shown}](${address})` : shown;

export const withLinksRewritten = (text: string): string =>
  text.replace(new RegExp(LINK, 'g'), (_, address: string, shown: string) =>
    linkTo(address, shown),
  );

/** Gives the function that writes the subheadings, code, emphasis and links of this file as Markdown has them. */
export function orgRewriter(file: string): (text: string) => string {
  // A path or a pronunciation also stands between slashes. A short word is neither if its author uses italics.
  const hasItalics = (file.slice(0, 100_000).match(ITALICS)?.length ?? 0) >= FEWEST_ITALICS;
  const isOwn = (inner: string): boolean =>
    /[/ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ]/.test(inner) || (!hasItalics && /^[a-z]{1,4}$/.test(inner));
  const isWrapped = (file.slice(0, 100_000).match(WRAPPED_LINE)?.length ?? 0) >= FEWEST_WRAPS;
  const wraps = new RegExp(`(${WRAP.source})|${VERBATIM.source}`, 'gmu');
  const marks = new RegExp(`${MARKED.source}|${LINK.source}|${VERBATIM.source}`, 'gu');
  const rewritten = (
    found: string,
    sign = '',
    inner = '',
    address = '',
    shown?: string,
  ): string => {
    if (shown) return linkTo(address, shown);
    if (!sign || (sign === '/' && isOwn(inner))) return found;
    const own = SIGNS[sign] === '`' ? inner : inner.replace('\n', ' ').replace(marks, rewritten);
    return SIGNS[sign] + own + SIGNS[sign];
  };
  return (text) =>
    text
      .replace(TARGET, '$1')
      .replace(PICTURE, '![]($1)')
      .replace(/^\*{3,20} +([^*\n]+)$/gm, '*$1*')
      .replace(TABLE, withRule)
      .replace(wraps, (found, wrap?: string) => (wrap && isWrapped ? ' ' : found))
      .replace(marks, rewritten);
}

/** Org's own lines, or an outline of stars, show that a text which was read as Markdown is not. */
function isOrg(text: string): boolean {
  const start = text.slice(0, 20_000);
  const isOutline =
    /^\*+ /.test(start.trimStart()) && (start.match(/^\*{2,6} [^*\n]+$/gm)?.length ?? 0) > 2;
  return (
    /^[ \t]*#\+(title|begin_\w+|author|startup|options)\b/im.test(start) ||
    (isOutline && !/\*\*\p{L}|^#+ /mu.test(start))
  );
}

export function rewriteOrg(notes: readonly DeckNote[], text: string): void {
  if (!isOrg(text)) return;
  const asMarkdown = orgRewriter(text);
  for (const note of notes) {
    for (const [side, own] of Object.entries(note.text)) {
      note.text[side] = asMarkdown(own);
      if (note.text[side].replaceAll('\n', ' ') !== own.replaceAll('\n', ' '))
        note.format = 'markdown';
    }
  }
}
