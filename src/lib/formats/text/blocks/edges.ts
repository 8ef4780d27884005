import { asks, isQuestionLike } from '../asking';
import { share } from '../share';
import { answerStart } from './answer-start';
import { isFilled, type Line } from './lines';

export const paragraphsIn = (block: readonly Line[]): number =>
  block.filter((line, at) => line.kind !== 'blank' && block[at - 1]?.kind === 'blank').length;

const CREDIT = /^[\s*_>]{0,6}(Written with\b|Generated (with|using|on)\b|Last updated\b|©)/;

/** A last paragraph of prose that no other card has is the closing words. So is a page's credit. */
export function takeClosing(blocks: readonly Line[][], outside: readonly Line[]): Line[] {
  const [last, [first] = []] = [blocks.at(-1), blocks[0]];
  const hasOpening = outside.some(
    (line) => line.kind === 'text' && line.number < (first?.number ?? 0),
  );
  if (!last || blocks.length < (hasOpening ? 3 : 6)) return [];
  const most = blocks.slice(0, -1).reduce((max, block) => Math.max(max, paragraphsIn(block)), 0);
  const at = last.findLastIndex((line, at) => line.bare && last[at - 1]?.kind === 'blank');
  const line = last[at];
  const isProse = line && !line.role && !line.isCode && /^\p{L}.*[!?]\W*$/u.test(line.text);
  const credits = blocks.flat().filter(({ text }) => /^[*_]|©|:/.test(text) && CREDIT.test(text));
  const isCredit = !!line && credits[0] === line && paragraphsIn(last) > 1;
  return isCredit || (isProse && paragraphsIn(last) > most) ? last.splice(at) : [];
}

/** Where cards open with their question, a word or two right above one names what follows. */
export function takeTitles(blocks: readonly Line[][]): Line[] {
  if (share(blocks, ([start]) => asks(start?.bare ?? '')) < 0.6) return [];
  const isTitle = (line?: Line, next?: Line): boolean =>
    /^\p{L}+( \p{L}+){0,2}\s*$/u.test(line?.text ?? '') &&
    !line?.role &&
    !line?.isCode &&
    /^\p{Lu}/u.test(next?.text ?? '') &&
    isQuestionLike(next?.bare ?? '');
  const closes = (block: Line[], next?: Line[]): boolean =>
    block.at(-2)?.kind === 'blank' &&
    block.filter(({ bare }) => bare).length > 2 &&
    isTitle(block.at(-1), next?.[0]);
  const closed = blocks.filter((block, at) => closes(block, blocks[at + 1]));
  const opened = blocks.filter(
    ([first, second, ...rest]) => isTitle(first, second) && rest.some(isFilled),
  );
  // What ends most cards belongs to them.
  const last = closed.length * 2 < blocks.length ? closed.flatMap((block) => block.splice(-1)) : [];
  return [...opened.flatMap((block) => block.splice(0, 1)), ...last];
}

/** Where cards open with their number, a line or two above a number are a title. */
export function takeTitlesAboveNumbers(blocks: readonly Line[][]): Line[] {
  if (share(blocks, ([start]) => start?.count !== undefined) < 0.6) return [];
  return blocks.flatMap((block) => {
    const at = block.findIndex(({ count, bare, isCode }) => count !== undefined && bare && !isCode);
    const above = block.slice(0, Math.max(at, 0)).filter(({ bare }) => bare);
    const isTitle = ({ bare, role }: Line): boolean => bare.length < 60 && !asks(bare) && !role;
    const isCard = at > 0 && block.slice(at + 1).some(({ role }) => role === 'answer');
    return isCard &&
      above.length < 3 &&
      above.every(isTitle) &&
      !block.slice(at + 1, at + 3).some(({ count }) => count)
      ? block.splice(0, at).map((line): Line => ({ ...line, kind: 'heading' }))
      : [];
  });
}

const MOST_EDGES = 4;

/** The few blocks before and after an unbroken run of numbered ones. */
export function uncountedEdges(blocks: readonly Line[][]): Set<Line[]> {
  const isCounted = ([start]: Line[]): boolean => start?.count !== undefined;
  const run = blocks.slice(blocks.findIndex(isCounted), blocks.findLastIndex(isCounted) + 1);
  const edges = blocks.filter((block) => !isCounted(block));
  const isRun = run.length > MOST_EDGES && run.every(isCounted) && edges.length <= MOST_EDGES;
  return new Set(isRun ? edges : []);
}

const LONE_TITLE = /^[\p{Lu}\p{So}\p{Lo}][^=]{2,70}(?<![.。!?？;])$/u;

/** Where answers are one paragraph each, a short line by itself between two is the title of what follows. */
export function takeLoneTitles(blocks: readonly Line[][], outside: readonly Line[]): Line[] {
  const first = blocks[0]?.[0]?.number ?? 0;
  const opening = outside.findLast((line) => line.number < first && line.bare);
  const hasFirstTitle = opening?.kind === 'text' && LONE_TITLE.test(opening.text.trim());
  const backStart = (block: Line[]): number =>
    answerStart(block) > 0
      ? answerStart(block)
      : block.findIndex((line, at) => at > 0 && isFilled(line));
  const sizes = blocks.map((block) => paragraphsIn(block.slice(backStart(block))));
  if (blocks.length < 5 || share(sizes, (size) => size === 0) < 0.7) return [];
  return blocks.slice(0, -1).flatMap((block, place) => {
    const at = block.findLastIndex(({ bare }) => bare);
    const line = block[at] as Line;
    const above = block.slice(1, at).filter(isFilled);
    const isAnswered =
      above.some(({ role, label }) => role === 'answer' && label?.rest) ||
      (hasFirstTitle && above.length > 0 && !above.at(-1)?.bare.endsWith(':'));
    const isTitle =
      sizes[place] === 1 &&
      block[at - 1]?.kind === 'blank' &&
      line.kind === 'text' &&
      !line.role &&
      !line.isCode &&
      LONE_TITLE.test(line.text.trim());
    return isAnswered && isTitle ? block.splice(at) : [];
  });
}
