/** Inline code and formulas, in which a card's marks mean something else. */
export const VERBATIM = /```[^]{0,5000}?```|`[^`\n]*`|\$\$[^$]*\$\$|\$[^\s$][^$\n]*(?<!\s)\$(?!\d)/;

/** Opens one of LaTeX's own formulas. With more on its line, it is more likely the card's subject. */
export const ENVIRONMENT_START =
  /\\begin\{(?<name>(?:equation|align|gather|multline|displaymath)\*?)\} *\n/;

const SPACED = /\$ ([^$\n]{1,2000}?) \$(?![\d$])/;
/** Code and ordinary formulas are passed over, so that the gap between two is not taken for one. */
const PIECE = new RegExp(`${VERBATIM.source}|${SPACED.source}`, 'g');
const TEX = /\\[a-zA-Z]{2}|[\w)}][_^][\w{\\]|^[A-Za-z](\(\w\))? [=<>] /;

/** Some authors put spaces within the dollars. One with signs of TeX tells a text's formulas from prices. */
export function withTightFormulas(text: string): string {
  if (!text.includes('$ ')) return text;
  if (![...text.matchAll(PIECE)].some(([, tex]) => tex && TEX.test(tex))) return text;
  return text.replace(PIECE, (found: string, tex?: string) =>
    tex?.trim() ? `$${tex.trim()}$` : found,
  );
}
