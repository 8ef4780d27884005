import { VERBATIM } from '../../content/verbatim';
import type { MarkdownLine } from './markdown';

const WIKI_LINK = /(?<!!)\[\[(?:[^[\]|\n]{1,200}\|)?(\p{L}[^[\]|\n]{0,200})\]\]/u;
const RENAMED = /(?<!!)\[\[[^[\]|\n]{1,200}[^\s[\]|]\|\p{L}[^[\]|\n]{0,200}\]\]/u;

const shownText =
  ({ source }: RegExp) =>
  (text: string): string =>
    text.replace(
      new RegExp(`${source}|${VERBATIM.source}`, 'gu'),
      (found: string, shown?: string) => shown ?? found,
    );

/** A link to another note shows only its text. */
export const withoutLinks = shownText(WIKI_LINK);
/** In Logseq a page's name may begin with a number, as a day's does. `rows[[1]]` is code. */
export const withoutPageLinks = shownText(
  /(?<![!\w])\[\[(?![ "':]|[\d, ]+\])(?:[^[\]|\n]{1,200}\|)?([^[\]|\n]{1,200})\]\]/u,
);

/** A title of several words. JavaScript's `[[Prototype]]` has one, and a list in a list has commas. */
const TITLED = /(?<!\S)\[\[\p{Lu}\p{L}*( \p{L}+){1,9}\]\]/u;

/** Double brackets are links in a text where some are titles, or have a name of their own as `[[birds/heron|herons]]` has. */
export function withPlainLinks(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const hasLink = ({ text, isCode }: MarkdownLine): boolean => !isCode && text.includes('[[');
  const isSure = ({ text }: MarkdownLine): boolean => RENAMED.test(text) || TITLED.test(text);
  if (lines.filter((line) => hasLink(line) && isSure(line)).length < 2) return lines;
  return lines.map((line) => (hasLink(line) ? { ...line, text: withoutLinks(line.text) } : line));
}

const BLOCK_ID = /^\s*id:: ([\da-f-]{36})\s*$/;
const LONGEST_BLOCK = 300;

/** Logseq shows `((id))` as the text of the block that has this id. One on another page is not known. */
export function withBlocksQuoted(text: string): string {
  if (!text.includes('((')) return text;
  const blocks = new Map<string, string>();
  let block = '';
  for (const line of text.split('\n')) {
    if (/^\s*- /.test(line)) block = line.slice(0, LONGEST_BLOCK);
    const [, id] = BLOCK_ID.exec(line) ?? [];
    if (id) blocks.set(id, block.replace(/^\s*- (#+ )?|(?<!\S)#\S+|\[\[card\]\]/g, '').trim());
  }
  return text.replace(/\(\(([\da-f-]{36})\)\)/g, (_, id: string) => blocks.get(id) ?? '(…)');
}
