import type { MarkdownLine } from '../markdown';
import { share } from '../share';

const ITEM = /^([ \t]*)[-*+] +(\S.*)$/;
const TERM = /^(.{1,60}?)(?:[?？]|：|:(?: |$)| [-–—=→] )/;

/** In an outline whose top items only group its cards, writes those as headings and moves the rest out. */
export function groupsAsHeadings(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const items = lines.flatMap((line) => {
    const [, indent = '', text] = (!line.isCode && ITEM.exec(line.text)) || [];
    return text ? [{ line, depth: indent.length, text }] : [];
  });
  const [top = 0, second = 0] = [...new Set(items.map(({ depth }) => depth))].sort((a, b) => a - b);
  const groups = items.filter(({ depth }) => depth === top);
  const terms = items
    .filter(({ depth }) => depth === second)
    .map(({ text }) => TERM.exec(text)?.[1]);
  const isGrouped =
    second > top &&
    items.length > lines.filter(({ text }) => text.trim()).length * 0.8 &&
    terms.length > Math.max(5, groups.length * 1.8) &&
    share(groups, ({ text }) => text.length < 40 && !TERM.test(text) && !/\*\*|#/.test(text)) >
      0.8 &&
    new Set(terms).size > terms.length * 0.75;
  if (!isGrouped) return lines;
  const titles = new Map(groups.map(({ line, text }) => [line, `## ${text}`]));
  const indent = new RegExp(`^[ \\t]{${second}}`);
  return lines.map((line) => ({
    ...line,
    text: titles.get(line) ?? line.text.replace(indent, ''),
  }));
}
