import { VERBATIM } from './markdown';

const MARKED = /(?<![^\s("'[{:])([~=/*])(?![\s~=/*])([^\n]{1,200}?)(?<!\s)\1(?![^\s.,;:!?)"'\]}-])/;
const LINK = /\[\[([^[\]\n]{1,300})\]\[([^[\]\n]{1,200})\]\]/;
const SIGNS: Record<string, string> = { '~': '`', '=': '`', '/': '*', '*': '**' };

/** Org's code, emphasis and links, as Markdown has them. */
export const orgAsMarkdown = (text: string): string =>
  text.replace(
    new RegExp(`${MARKED.source}|${LINK.source}|${VERBATIM.source}`, 'g'),
    (found: string, sign = '', inner = '', address?: string, shown?: string) => {
      if (shown) return /^https?:/.test(address ?? '') ? `[${shown}](${address})` : shown;
      // A path or a pronunciation also stands between slashes.
      const isOwn = sign === '/' && /[/ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ]|^[a-z]{1,4}$/.test(inner);
      return sign && !isOwn ? SIGNS[sign] + inner + SIGNS[sign] : found;
    },
  );
