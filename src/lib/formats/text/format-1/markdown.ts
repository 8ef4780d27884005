import { checkCount, LIMITS } from '../../limits';
import type { Reading } from '../../reading';
import { isFence, type MarkdownLine } from '../markdown';

/** A line may fit several of these. Only looking ahead keeps the search from trying each in turn. */
const FRONT_MATTER =
  /^\s*---[ \t]*\n((?:(?=[\w -]+[:=]|[ \t]+\S|- |\n).*\n){0,50}?)---[ \t]*(?:\n|$)/;

export function splitMarkdown(text: string): { frontMatter: string; lines: MarkdownLine[] } {
  const [block = '', members = ''] = FRONT_MATTER.exec(text.slice(0, 4000)) ?? [];
  const isCard = /^[QC]:|::/m.test(members);
  const all = text.split('\n', LIMITS.lines + 1);
  checkCount(all.length, LIMITS.lines, 'lines');
  const fences = all.flatMap((line, at) => (isFence(line) ? [at] : []));
  const inCode = new Set<number>();
  // A fence that is never closed is left as text, so that it swallows no cards.
  for (let pair = 0; pair + 1 < fences.length; pair += 2) {
    for (let at = fences[pair] ?? 0; at <= (fences[pair + 1] ?? 0); at++) inCode.add(at);
  }
  const lines = all.map((line, at) => ({ number: at + 1, text: line, isCode: inCode.has(at) }));
  if (isCard) return { frontMatter: '', lines };
  return { frontMatter: members, lines: lines.slice(block.split('\n').length - 1) };
}

/** The preview shows such lines. They cast no doubt on the reading, since a followed deck can have no other. */
export function setAside(reading: Reading, lines: readonly MarkdownLine[]): void {
  for (const { number, text } of lines)
    if (/[^\s-]/.test(text)) reading.unused.push({ line: number, text, isAside: true });
}

/** Blanks the fence that a whole deck has when it is copied from a chat or a page. */
export function withoutFence(text: string): string {
  const [opening] = /^\s*```\w*[ \t]*(?=\n)/.exec(text.slice(0, 200)) ?? [];
  const end = opening ? text.indexOf('\n```', opening.length) : -1;
  if (!opening || end < 0 || text.slice(end).trim() !== '```') return text;
  return opening.replace(/.+/g, '') + text.slice(opening.length, end);
}
