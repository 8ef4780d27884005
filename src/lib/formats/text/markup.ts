import type { TextFormat } from '../../collection/note';
import { ENVIRONMENT_START, VERBATIM, withTightFormulas } from '../../content/verbatim';
import { isFence } from './markdown';

const MARKUP =
  /\*\*\S[^*]{0,500}\*\*|`[^`]{1,500}`|```|\$[^\s$][^$\n]{0,500}(?<!\s)\$(?!\d)|\$\$|\\[([]|\]\(\S|<(br|sub|sup|u|kbd|mark) ?\/?>|<\/rt><\/ruby>|&(\w{2,6}|#\d+);|(?<=^|\s|::)([*_])[^\s*_][^*_\n]{0,200}(?<!\s)\3(?![\p{L}\d])|^ {0,8}([-*+]|#{1,6}|>) \S.*\n|\n {0,8}([-*+]|#{1,6}|>) \S|^\|.*\|$|\\[*_|<>#.]/mu;

/** A side that is only `&nbsp;` or `<br>` is about it. */
const ENTITY = /^(&(\w{2,6}|#\d+);|<br ?\/?>)$/;

/** Text with no sign of Markdown stays plain, so that `2*3*4` keeps its stars. */
export const formatOf = (...texts: string[]): TextFormat =>
  texts.some((text) => MARKUP.test(withTightFormulas(text)) || ENVIRONMENT_START.test(text)) &&
  !texts.some((text) => ENTITY.test(text))
    ? 'markdown'
    : 'plain';

const BOLD_WORDS = /(?<!\S)\*\*\p{L}[\p{L} -]{0,60}\p{L}:?\*\*(?![\p{L}\d])/gu;

/** They have code in backticks or words in bold, and nothing else that Markdown would change. Beside bold, a list is meant as one. */
export function hasOnlyPlainMarks(texts: readonly string[]): boolean {
  if (texts.some((text) => /^\*\*[a-z]+\*\*$/.test(text))) return false;
  if (!texts.some((text) => text.includes('`') || text.search(BOLD_WORDS) >= 0)) return false;
  const bare = (text: string): string =>
    text
      .replace(/`[^`\n]+`/g, 'x')
      .replace(/^([-*]|\d+\.) (?=\*\*)/gm, '')
      .replace(BOLD_WORDS, 'x');
  return !texts.some((text) => /[`*_\\<>$#~[|]|&\S|^([-+= \t]|\d+[.)])/m.test(bare(text)));
}

const NAMES_MARKS =
  /\b(markdown|backticks?|template literals?|write (bold|italics?))\b|(\becho |\w=)`\w/i;

/** Whether the signs are what the cards teach, as in a deck about Markdown or the shell. */
export const areAboutMarks = (rows: readonly string[]): boolean =>
  rows.filter((row) => NAMES_MARKS.test(row.slice(0, 500))).length >
  Math.max(1, rows.length * 0.15);

const WRAPPED = /^(\*\*|__(?=.* )|\*(?=.* )|_(?=.* ))(?=\S)(.*\S)\1([:：?]?)$/;

/** Without the emphasis that is round all of it, which marks a question and is no part of it. */
export function withoutEmphasis(text: string): string {
  const [, sign = '', inner, after = ''] = (text.length < 2000 && WRAPPED.exec(text)) || [];
  if (inner === undefined || inner.includes(sign)) return text;
  return withoutEmphasis(inner + after);
}

const INLINE_TAGS: Record<string, string> = { b: '**', strong: '**', i: '*', em: '*', code: '`' };
const PAIRED_TAG = /<(b|strong|i|em|code|span|font|h\d)(?: [^<>]{0,200})?>([^\n]{0,2000}?)<\/\1>/;

/** A heading's place to link to, of which a page shows only the text. */
const ANCHOR = /(?<=^#{1,6} [^`]{0,300})<a (?:name|id)=[^<>]{0,200}>([^<>]*)<\/a>/g;

/** Some editors keep a ruby's reading where a search does not find it. */
const READING_AS_DATA = /<rt data-rt="([^"<>]{1,80})">(?=<\/rt>)/g;

/** Markdown on the web often has `<b>` for `**`. Tags in code stay, as they may be the subject. */
export function tagsAsMarkdown(line: string): string {
  if (!line.includes('</')) return line;
  const pattern = new RegExp(`${PAIRED_TAG.source}|${VERBATIM.source}`, 'g');
  return line
    .replace(ANCHOR, '$1')
    .replace(READING_AS_DATA, '<rt>$1')
    .replace(pattern, (found: string, tag?: string, inner = '') => {
      if (!tag) return found;
      const sign = INLINE_TAGS[tag] ?? '';
      const code = inner.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
      return inner.trim() && sign + (tag === 'code' ? code : tagsAsMarkdown(inner).trim()) + sign;
    });
}

const indentOf = (line: string): number => line.length - line.trimStart().length;
const leastIndent = (lines: readonly string[]): number =>
  lines.reduce((min, line) => (line.trim() ? Math.min(min, indentOf(line)) : min), Infinity);

/** Takes up to `margin` spaces off each line. A block of code keeps its shape. */
function withoutMargin(lines: readonly string[], margin: number): string[] {
  const runs: string[][] = [];
  let isCode = false;
  for (const line of lines) {
    if (isFence(line)) isCode = !isCode;
    if (isCode && !isFence(line)) runs.at(-1)?.push(line);
    else runs.push([line], []);
  }
  return runs.flatMap((run) => {
    const indent = Math.min(margin, leastIndent(run));
    return run.map((line) => line.slice(indent));
  });
}

/** The lines as one text, without the indentation that they share. The first may follow a label. */
export function joinLines(lines: readonly string[]): string {
  const [first = '', ...rest] = lines;
  const indent = leastIndent(indentOf(first) > 0 ? lines : rest);
  // One line at the margin must not leave the others indented, as Markdown would take those for code.
  const opening = lines.find((line) => line.trim()) ?? '';
  if (indentOf(opening) > indent + 3 && /^\s*(```|[-*+] |\S*\p{L}\S* \p{L}+ )/u.test(opening))
    return joinLines(withoutMargin(lines, indentOf(opening)));
  return [first.trim(), ...rest.map((line) => line.slice(indent).trimEnd())].join('\n').trim();
}

/** An answer that is one bullet, or all one quotation, is only its text. */
export function withoutListSign(text: string): string {
  const lines = text.split('\n');
  const isQuoted = (line: string, at: number): boolean =>
    /^>( |$|\p{Lu}|\[!|\*\*)|^$/u.test(line) || (at > 0 && /^>\p{L}/u.test(line));
  if (lines.every(isQuoted))
    return lines
      .map((line) => line.replace(/^> ?/, ''))
      .join('\n')
      .replace(/^\[!\w{2,20}\]\s+(?=\S)|^(\* (?=\p{L})|- (?=\p{Lu} ?\p{Ll}{2}))(?=.*$)/u, '');
  if (/^[-–*+•]\s/.test(text) && lines.slice(1).some((line) => /^\s*[-*+•] /.test(line)))
    return text;
  const [sign] = /^([-–*+•→⇒➡:]\ufe0f?|[-=>]>)[ \t]+/u.exec(text) ?? [];
  return sign ? joinLines([text.slice(sign.length).split('\n')[0] ?? '', ...lines.slice(1)]) : text;
}

/** A question that is only signs, such as the operator `>>`, is about them. As Markdown it would show nothing. */
export const withSignsShown = (text: string): string =>
  /^(>+|#{1,6}|[-+*]|-{3}|\*{3})$/.test(text) ? text.replace(/./g, '\\$&') : text;

/** In a list with both `+` and `-`, the signs say what is good and what is bad. As bullets they would look alike. */
export function withSignsKept(text: string): string {
  const isSigned =
    /^\+ \S/m.test(text) && /^- \S/m.test(text) && !/```|\$\$|^\s+[-+*] /m.test(text);
  return isSigned ? text.replace(/^([-+]) (?=\S)/gm, '- \\$1 ') : text;
}
