import { choiceLetter } from '../../../content/choices';
import type { MarkdownLine } from '../markdown';
import { optionOf } from './options';

/* A course's page of results, as it is when selected and copied: Canvas, Coursera, Moodle or Udemy. */

const COUNTER = /^(?:\d{1,3}\. ?)?(Question \d{1,4})(: (Correct|Incorrect|Skipped))?$/;
const DEBRIS =
  /^([\d.]+ \/ [\d.]+ pts|Mark(s|ed)? ([\d.]+ )?out of [\d.]+|Flag question|Question text|Select one( or more)?:|Feedback|You Answered|\(Incorrect\)|Your answer is (in)?correct\.)$/;
/** Coursera has it between a question and its choices. */
const POINTS = /^[\d.]+ ?(\/ ?[\d.]+ )?points?$/;
const STATE = /^(Correct|Incorrect|Partially correct|Complete|Not answered)$/;
const MARKS_NEXT = /^Correct(!| [Aa]nswer)$/;
const MARKS_LAST = /^\(Correct\)$/;
const KEY = /^The correct answers? (is|are): /;

/** One question's lines, with its choices as boxes if some are marked. */
function withBoxes(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const texts = lines.map(({ text }) => text.trim());
  const isMark = (text = ''): boolean => MARKS_NEXT.test(text) || MARKS_LAST.test(text);
  const explanation = texts.findIndex((text) => /^(Overall )?explanation$/i.test(text));
  const end = explanation < 0 ? texts.length : explanation;
  const asked = texts.slice(0, texts.findIndex(isMark)).findLastIndex((text) => /[?:]$/.test(text));
  const hasBoxes = texts.some(isMark);
  return lines.flatMap((line, at) => {
    const text = texts[at] ?? '';
    if (isMark(text)) return [];
    if (at === explanation) return { ...line, text: 'Explanation:' };
    if (!hasBoxes || at <= Math.max(asked, 1) || at >= end)
      return { ...line, text: text.replace(KEY, 'Answer: ') };
    const isRight = MARKS_NEXT.test(texts[at - 1] ?? '') || MARKS_LAST.test(texts[at + 1] ?? '');
    return { ...line, text: `- [${isRight ? 'x' : ' '}] ${text}` };
  });
}

/** Gives the lines below the points letters, so that a mark on one is found. A single one is the answer. */
function withLetters(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const points = lines.findIndex(({ text }) => POINTS.test(text.trim()));
  if (points < 2) return withBoxes(lines.filter((_, at) => at !== points));
  const below = lines.slice(points + 1);
  const verdict = below.findIndex(({ text }) => STATE.test(text.trim()));
  const choices = verdict < 0 ? below : below.slice(0, verdict);
  const isPlain =
    choices.length < 9 &&
    !choices.some(({ text, isCode }) => isCode || /^\s*[-*+] /.test(text) || optionOf(text));
  const signOf = (at: number): string =>
    choices.length > 1 ? `${choiceLetter(at)}) ` : 'Answer: ';
  const remarks = below.slice(choices.length + 1);
  return [
    ...lines
      .slice(0, points)
      .map((line) => ({ ...line, text: line.text.replace(/^Question \d+: /, '') })),
    ...choices.map((line, at) =>
      isPlain ? { ...line, text: signOf(at) + line.text.trim() } : line,
    ),
    ...remarks.map((line, at) => (at ? line : { ...line, text: `Explanation: ${line.text}` })),
  ];
}

export function withPlainResults(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const count = (pattern: RegExp): number =>
    lines.slice(0, 500).filter(({ text }) => pattern.test(text.trim())).length;
  const asked = count(COUNTER);
  if (asked < 2 || count(DEBRIS) + count(MARKS_LAST) + count(POINTS) * 1.2 < asked) return lines;
  const questions: MarkdownLine[][] = [[]];
  for (const line of lines) {
    const text = line.text.trim();
    const [, counter] = COUNTER.exec(text) ?? [];
    const isState = STATE.test(text) && questions.at(-1)?.length === 1;
    // Its number may have a line of its own above.
    if (counter && /^\d+\.$/.test(questions.at(-1)?.at(-1)?.text.trim() ?? ''))
      questions.at(-1)?.pop();
    if (counter) questions.push([{ ...line, text: counter }]);
    else if (text && !isState && !DEBRIS.test(text)) questions.at(-1)?.push(line);
  }
  return questions.flatMap(withLetters);
}
