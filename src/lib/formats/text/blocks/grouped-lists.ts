import { isQuestionLike } from '../asking';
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

const PAIR = /^([^:`#\n]{1,200}?) ?:: ?([^:`\s][^`]{0,500})$/;

/** Among headings that ask, one that does not may have lines of `question::answer` below it. Gives each a heading. */
export function pairsAsHeadings(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  if (!lines.some(({ text }) => text.includes('::'))) return lines;
  const sections: MarkdownLine[][] = [[]];
  for (const line of lines) {
    if (!line.isCode && /^#{1,6} /.test(line.text)) sections.push([]);
    if (line.text.trim()) sections.at(-1)?.push(line);
  }
  const isPair = ({ text, isCode }: MarkdownLine): boolean => !isCode && PAIR.test(text);
  const isAsked = ([title]: MarkdownLine[]): boolean => isQuestionLike(title?.text.trimEnd() ?? '');
  const asked = sections.filter((own) => isAsked(own) && own.length > 1 && !own.some(isPair));
  // In code, `std::` comes again and again, a type follows `head :: `, and `File::Spec` is a name.
  const holdsPairs = ([, ...body]: MarkdownLine[]): boolean =>
    body.length > 1 &&
    body.every(isPair) &&
    new Set(body.map(({ text }) => text.split('::')[0])).size === body.length &&
    !body.some(({ text }) => /^\S+ ::|^\w+::\w+[(<;]|^[A-Z]\w*::[A-Z]\w*$/.test(text));
  const pairs = new Set(
    sections.flatMap((own) => (!isAsked(own) && holdsPairs(own) ? own.slice(1) : [])),
  );
  if (asked.length < 3 || pairs.size === 0) return lines;
  const [hashes] = /^#* /.exec(asked.at(-1)?.[0]?.text ?? '') ?? [];
  return lines.flatMap((line) => {
    const [, question, answer = ''] = (pairs.has(line) && PAIR.exec(line.text)) || [];
    return question ? [hashes + question, answer].map((text) => ({ ...line, text })) : line;
  });
}
