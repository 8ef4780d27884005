import { optionOf } from '../choices/options';
import { EXPLANATION } from './labels';
import type { Line } from './lines';

/** A line that some apps put between the sides. */
export const isDivider = (line: Line): boolean =>
  !line.isCode && /^\s*(\?{1,3}|%{1,3}|:{2,3}|\+{3}|\. \. \.)\s*$/.test(line.text);

/** The place of the line that opens the answer, or -1. */
export function answerStart(block: readonly Line[]): number {
  const filled = block.filter((line, at) => at > 0 && line.kind !== 'blank');
  const opening = filled.filter((line) => line.role === 'answer' || isDivider(line));
  // Above a divider, an explanation belongs to the question's example.
  const divider = opening.findIndex(isDivider);
  const [first, second] = opening.filter(
    (line, at) => at >= divider || !EXPLANATION.includes(line.label?.word ?? ''),
  );
  // `A:` with `B:` below is a choice, if the answer is still to come.
  const below = first && filled[filled.indexOf(first) + 1];
  const isChoice = second && first?.label?.word === 'a' && optionOf(below?.text ?? '')?.index === 1;
  const line = (isChoice ? second : first) ?? filled.find(({ kind }) => kind === 'summary');
  return line ? block.indexOf(line) : -1;
}
