import { checkCount, LIMITS } from '../limits';

export interface MarkdownLine {
  number: number;
  text: string;
  /** Within a fenced block, where nothing marks a card. */
  isCode: boolean;
}

const FRONT_MATTER =
  /^\s*---[ \t]*\n((?:[\w -]+[:=].*\n|[ \t]+\S.*\n|- .*\n|\n){0,50}?)---[ \t]*(?:\n|$)/;

/** The settings between two rules at a file's start, with those rules. */
export function frontMatterOf(text: string): string {
  const [block = ''] = FRONT_MATTER.exec(text.slice(0, 4000)) ?? [];
  return /^([QC]|question|front):|::/im.test(block) ? '' : block;
}

export const isFence = (line: string): boolean => /^\s*(```[^`]*|~~~.*)$/.test(line);

/** The lines after the front matter. */
export function markdownLines(text: string): MarkdownLine[] {
  const all = text.split('\n', LIMITS.lines + 1);
  checkCount(all.length, LIMITS.lines, 'lines');
  const fences = all.flatMap((line, at) => (isFence(line) ? [at] : []));
  const inCode = new Set<number>();
  // A fence that is never closed is left as text, so that it swallows no cards.
  for (let pair = 0; pair + 1 < fences.length; pair += 2) {
    for (let at = fences[pair] ?? 0; at <= (fences[pair + 1] ?? 0); at++) inCode.add(at);
  }
  const lines = all.map((line, at) => ({ number: at + 1, text: line, isCode: inCode.has(at) }));
  return lines.slice(frontMatterOf(text).split('\n').length - 1);
}

/** Wraps `text` as a deletion, parting any signs in it that would end one or begin a hint. */
export function clozeDeletion(number: number, text: string): string {
  const inner = text.replace(/\}(?=\}|$)/g, '} ').replace(/:(?=:)/g, ':\u2060');
  return `{{c${number}::${inner}}}`;
}

/** Inline code and formulas, in which a card's marks mean something else. */
export const VERBATIM = /```[^]{0,5000}?```|`[^`\n]*`|\$\$[^$]*\$\$|\$[^\s$][^$\n]*(?<!\s)\$(?!\d)/;
