import { groupBy } from '../../../collection/group-by';
import { isQuestionLike } from '../asking';
import type { MarkdownLine } from '../markdown';
import { isAnswerLabel, labelOf } from './labels';

/** Without its colon, only a word in capitals is still a label. */
const LABEL = /^(?:\p{L}{3,12}[:;]|[A-Z]{3,12}(?= ))/u;

/** The same letters but for one, or in another order. */
function isNear(word: string, usual: string): boolean {
  const sorted = (text: string): string => [...text].sort().join('');
  const wrong = [...word].filter((letter, at) => letter !== usual[at]).length;
  return word.length === usual.length && (wrong < 2 || sorted(word) === sorted(usual));
}

/** Among many of one label for the answers, a rare one that is nearly it is a slip of the finger. */
export function withLabelsSpelled(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const labels = lines.map(({ text, isCode }) => (!isCode && LABEL.exec(text)?.[0]) || '');
  const counts = groupBy(labels.filter(Boolean), (label) => label);
  const [usual] =
    [...counts].find(([label, all]) => all.length > 3 && isAnswerLabel(labelOf(label))) ?? [];
  if (!usual) return lines;
  const isBelowQuestion = (at: number): boolean => {
    const place = lines[at - 1]?.text.trim() ? at - 1 : at - 2;
    const opensParagraph = !lines[place - 1]?.text.trim();
    return (
      /^(Q\w*\W|\d+ ?[.)-] )/.test(lines[place]?.text ?? '') ||
      (opensParagraph && isQuestionLike(lines[place]?.text.trim() ?? ''))
    );
  };
  const isSlip = (label: string, at: number): boolean =>
    isNear(label.replace(/[:;]$/, ''), usual.slice(0, -1)) &&
    (counts.get(label)?.length ?? 0) < 3 &&
    isBelowQuestion(at) &&
    !labels.slice(Math.max(0, at - 2), at + 2).includes(usual);
  return lines.map((line, at) => {
    const label = labels[at] ?? '';
    return isSlip(label, at) ? { ...line, text: usual + line.text.slice(label.length) } : line;
  });
}
