import type { MarkdownLine } from '../markdown';
import { isAnswerLabel, labelOf } from './labels';

const INITIAL = /^\s*(?:[-*] )?\**([A-Z])\**(?: [-–—=]|:)\** \**\1\**\p{L}/u;
const FEWEST_LINES = 3;

/** `A - Airway`, `B - Breathing`, `C - Circulation` */
export const isAcrostic = (lines: readonly string[]): boolean =>
  lines.length >= FEWEST_LINES && lines.every((line) => INITIAL.test(line));

/** The letters of a mnemonic are neither labels nor choices, unless an answer follows them. */
export function withPlainAcrostics(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const plain = [...lines];
  for (let from = 0; from < lines.length; from++) {
    let end = from;
    while (INITIAL.test(lines[end]?.text ?? '')) end++;
    const below = end - from < FEWEST_LINES ? undefined : lines[end]?.text || lines[end + 1]?.text;
    if (end - from >= FEWEST_LINES && !isAnswerLabel(labelOf(below ?? '')))
      for (const [at, line] of lines.slice(from, end).entries())
        plain[from + at] = { ...line, isCode: true };
    from = end;
  }
  return plain;
}
