import type { Passage } from '../../reading';
import { isQuestionLike } from '../asking';
import { EXPLANATION } from './labels';
import { indentOf, isFilled, type Line } from './lines';

const PART_ROLES = ['answer', 'options', 'extra', 'tags'];
const LONGEST_TITLE = 120;
const isPart = (line: Line): boolean => PART_ROLES.includes(line.role ?? '');
const isParagraph = (line: Line): boolean => !line.isCode && /^[^\s|>$*+•\d-]/.test(line.text);
const isTitle = (line: Line): boolean =>
  !line.isCode &&
  !isPart(line) &&
  (line.kind === 'heading' ||
    /^\s*(\*\*[^*]{1,80}\*\*|={2,9}[^=]{1,80}={2,9})\s*$/.test(line.text));

/** Lines that nobody would look for on a card. */
export function passagesOf(lines: readonly Line[]): Passage[] {
  return lines
    .filter((line) => line.kind !== 'rule' && line.text.trim() !== '')
    .map((line) => ({
      line: line.number,
      text: line.text,
      isAside:
        (isTitle(line) && !isQuestionLike(line.bare) && line.bare.length < LONGEST_TITLE) ||
        line.role === 'counter' ||
        (line.kind === 'summary' && !isQuestionLike(line.bare)),
    }));
}

/** Where a card ends, if that is before the next one begins. */
function endOf(
  block: readonly Line[],
  sectionLevel: number,
  isLast: boolean,
  areRuled: boolean,
): number {
  const [start] = block;
  const level = start?.level || Math.max(sectionLevel, 2);
  const lastPart = block.findLastIndex(isPart);
  const firstAnswer = block.findIndex(({ role }) => role === 'answer');
  const hasFoldEnd = block.some(({ kind }) => kind === 'fold-end');
  // A list item that holds both sides ends as in Markdown: at a paragraph that is not indented.
  const isItem = /^[-*+•] /.test(start?.text ?? '') && block[firstAnswer]?.number === start?.number;
  const hasSections = (block.slice(1, 5).find(isFilled)?.level ?? 0) > level;
  // Where headings part the cards and rules do not, a rule may stand within an answer.
  const goesOn = (at: number): boolean => {
    const next = block.slice(at + 1, at + 4).find(isFilled);
    // A chatbot rules off the sections of a long answer too.
    const isCounted = start?.count !== undefined || (start?.role === 'question' && hasSections);
    if (start?.level && isCounted && (next?.level ?? 0) > start.level) return true;
    return (
      !areRuled && !isLast && start?.kind === 'heading' && next?.kind === 'text' && !isTitle(next)
    );
  };
  // Right below a label with nothing after it, a heading is the answer's own.
  const opensAnswer = (at: number): boolean =>
    at === firstAnswer + 1 &&
    block[firstAnswer]?.kind === 'text' &&
    block[firstAnswer].label?.rest === '';
  const isWithin = ({ kind }: Line, at: number): boolean =>
    (kind === 'rule' || kind === 'heading') &&
    /^\s/.test(block.slice(at + 1, at + 4).find(isFilled)?.text ?? '');
  const isIndentedBelow = (at: number): boolean => {
    const next = block.slice(at + 1, at + 5).find(isFilled);
    return start?.count !== undefined && !!next && indentOf(next) > indentOf(start) + 2;
  };
  let hasBody = false;
  let end = block.findIndex((line, at) => {
    if (at === 0 || line.kind === 'blank' || (line.isFolded && !start?.isFolded && hasFoldEnd))
      return false;
    // What is indented below an item's number is within that item.
    if (start?.count !== undefined && indentOf(line) > indentOf(start) + 2 && isWithin(line, at))
      return false;
    const isEnd =
      (line.kind === 'heading' &&
        line.level <= level &&
        !isPart(line) &&
        at > firstAnswer &&
        !opensAnswer(at)) ||
      (line.kind === 'heading' &&
        line.level < (start?.level ?? 0) &&
        (!isPart(line) || line.role === 'tags')) ||
      (line.kind === 'rule' && hasBody && at > firstAnswer && !goesOn(at)) ||
      (isItem && at > lastPart && block[at - 1]?.kind === 'blank' && isParagraph(line)) ||
      (line.kind === 'fold-end' && at > lastPart && !isIndentedBelow(at)) ||
      (line.role === 'counter' &&
        (!line.label?.rest || (at === block.length - 1 && !isLast)) &&
        hasBody);
    hasBody ||= line.kind !== 'rule';
    return isEnd;
  });
  if (end < 0) end = block.length;
  // `Category: …` after a gap and right above the next question is about that one.
  const gap = block.findLastIndex(({ kind }) => kind === 'blank');
  const isAbove = (line: Line): boolean =>
    line.role === 'tags' ||
    (line.role === 'extra' && !EXPLANATION.includes(line.label?.word ?? ''));
  if (!isLast && end === block.length && gap > Math.max(firstAnswer, 1) && gap < end - 1)
    if (block.slice(gap + 1).every(isAbove)) end = gap;
  // A title at a card's end opens the next ones, unless it is all that the answer has.
  for (let at = end - 1; at > 1; at--) {
    const line = block[at] as Line;
    if (line.kind === 'blank' || line.kind === 'rule') continue;
    const isApart = line.kind === 'heading' || block[at - 1]?.kind === 'blank';
    const hasAnswerAbove = block
      .slice(Math.max(firstAnswer, 1), at)
      .some((above) => (above.role ? above.label?.rest : isFilled(above)));
    if (!isTitle(line) || !isApart || !hasAnswerAbove || /^\W*[A-H][.)] /.test(line.text)) break;
    end = at;
    if (line.kind !== 'heading' || block.length - at > 20) break;
  }
  return end;
}

/** Cuts the lines into one block for each start. What is in no block is given too. */
export function cutBlocks(
  lines: readonly Line[],
  starts: ReadonlySet<Line>,
): { blocks: Line[][]; outside: Line[] } {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (starts.has(line)) runs.push([]);
    runs.at(-1)?.push(line);
  }
  const blocks: Line[][] = [];
  const outside: Line[] = [];
  const areRuled = runs.some(
    (run) => run.findLast(({ kind }) => kind !== 'blank')?.kind === 'rule',
  );
  let sectionLevel = 0;
  for (const [at, run] of runs.entries()) {
    const end = at === 0 ? 0 : endOf(run, sectionLevel, at === runs.length - 1, areRuled);
    if (end > 0) blocks.push(run.slice(0, end));
    for (const line of run.slice(end)) {
      outside.push(line);
      if (line.kind === 'heading') sectionLevel = line.level;
    }
  }
  return { blocks, outside };
}
