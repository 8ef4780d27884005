import { checkCount, LIMITS } from '../limits';

export interface MarkdownLine {
  number: number;
  text: string;
  /** Nothing in it marks a card, as within a fenced block. */
  isCode: boolean;
}

const FRONT_MATTER =
  /^\s*---[ \t]*\n((?:(?=[\w -]+[:=]|[ \t]+\S|- |\n).*\n){0,50}?)(?:---|\.{3})[ \t]*(?:\n|$)/;

/** The settings between two rules at a file's start, with those rules. */
export function frontMatterOf(text: string): string {
  const [block = ''] = FRONT_MATTER.exec(text.slice(0, 4000)) ?? [];
  return /^([QC]|question|front):|::/im.test(block) ? '' : block;
}

export const isFence = (line: string): boolean => /^\s*(```[^`]*|~~~.*)$/.test(line);

/** An item of a list may open with a fence. */
const ITEM_SIGN = /^ {0,40}(?:[-*+]|\d{1,3}[.)]) (?= *```)/;

/** Org's way to fence code. */
const asFence = (line: string): string =>
  line.includes('#+')
    ? line.replace(/(?<=^ {0,40})#\+(begin|end)_(src|example|export) *(\w*).*/i, '```$3')
    : line;

/** The lines after the front matter. */
export function markdownLines(text: string): MarkdownLine[] {
  const all = text.split('\n', LIMITS.lines + 1).map(asFence);
  checkCount(all.length, LIMITS.lines, 'lines');
  const inCode = new Set<number>();
  let open: { at: number; signs: string } | undefined;
  for (const [at, line] of all.entries()) {
    if (!isFence(open ? line : line.replace(ITEM_SIGN, ''))) continue;
    const [, signs = '', language] = /([`~]+)\s*(.*)/.exec(line) ?? [];
    if (open && !signs.startsWith(open.signs)) continue;
    // A fence that is never closed is left as text, so that it swallows no cards. One that names a
    // language closes none, which sets the pairs right again after a slip.
    if (!open || language) open = { at, signs };
    else {
      for (let inner = open.at; inner <= at; inner++) inCode.add(inner);
      open = undefined;
    }
  }
  const lines = all.map((line, at) => ({ number: at + 1, text: line, isCode: inCode.has(at) }));
  return lines.slice(frontMatterOf(text).split('\n').length - 1);
}

/** Wraps `text` as a deletion, parting any signs in it that would end one or begin a hint. */
export function clozeDeletion(number: number, text: string): string {
  const inner = text.replace(/\}(?=\}|$)/g, '} ').replace(/:(?=:)/g, ':\u2060');
  return `{{c${number}::${inner}}}`;
}

/** Makes a deletion of each match's first group, counting from 1. A match with no text in it stays. */
export function withDeletions(text: string, pattern: string): string {
  let count = 0;
  return text.replace(new RegExp(pattern, 'g'), (found: string, inner?: string) =>
    inner?.trim() ? clozeDeletion(++count, inner) : found,
  );
}
