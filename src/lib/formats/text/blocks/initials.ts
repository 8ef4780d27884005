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

/** A glossary has its terms below their first letter, which is no card. */
export function withoutInitials(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const filled = lines.filter(({ text }) => text.trim() !== '');
  const letterAt = (at: number): string | undefined =>
    /^(?:#+ )?([A-Z])\s*$/.exec(filled[at]?.text ?? '')?.[1];
  const places = filled.flatMap((_, at) => (letterAt(at) ? at : []));
  const isInitial = (at: number, index: number): boolean =>
    (letterAt(at) ?? '') > (letterAt(places[index - 1] ?? -1) ?? '') &&
    (places[index + 1] ?? filled.length) - at > 2 &&
    filled[at + 1]?.text.replace(/^\W+/, '')[0] === letterAt(at);
  // `Apple` below `A` is also what a child's deck has, but that skips no letter.
  const isAlphabet = places.every((at, index) => letterAt(at)?.charCodeAt(0) === 65 + index);
  const areBold = places.every((at) => filled[at + 1]?.text.startsWith('**'));
  if (places.length < 4 || !places.every(isInitial) || (isAlphabet && !areBold)) return lines;
  const initials = new Set(places.map((at) => filled[at]));
  return lines.map((line) => (initials.has(line) ? { ...line, text: '' } : line));
}
