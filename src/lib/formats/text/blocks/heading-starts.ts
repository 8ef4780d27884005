import { groupBy } from '../../../collection/group-by';
import { asks, isQuestionLike } from '../asking';
import { share } from '../share';
import type { Line } from './lines';
import { filledOf, isCloze, mayStart, type StartFinder } from './starts';

/** In an outline of uneven depth, the headings at other levels that have text and no cards below them. */
function otherLeaves(filled: readonly Line[], all: readonly Line[], level: number): Set<Line> {
  const withText = new Set(all);
  const titles = filled.filter(({ kind, role }) => kind === 'heading' && !role);
  let open = Infinity;
  const leaves = titles.filter((line, at) => {
    if (line.level > open) return false;
    const isLeaf = line.level >= level || (titles[at + 1]?.level ?? 0) <= line.level;
    open = withText.has(line) && isLeaf ? line.level : Infinity;
    return open === line.level && line.level !== level;
  });
  const usual = all.filter((line) => line.level === level);
  const areMany = leaves.length > Math.max(2, usual.length / 4);
  const areAlike = share(usual, ({ bare }) => asks(bare)) < 0.3;
  return new Set(areMany && areAlike ? leaves : []);
}

/** Numbered questions are the cards, however many sections their answers have. */
export function countedLevel(titles: readonly Line[]): number | undefined {
  return [1, 2, 3].find((level) => {
    const counted = titles.filter((line) => line.level === level && line.count !== undefined);
    const deeper = titles.filter((line) => line.level > level);
    return (
      counted.length > 3 &&
      deeper.length > counted.length &&
      share(counted, ({ bare }) => asks(bare)) > 0.7 &&
      share(deeper, ({ bare }) => asks(bare)) < 0.2
    );
  });
}

/** The headings of the level that most often has text below it, and any that ask something. */
export const headings: StartFinder = (lines) => {
  const filled = filledOf(lines);
  const weights = [0, 0, 0, 0, 0, 0, 0];
  const seen = new Set<string>();
  const titles = groupBy(
    filled.filter(({ level, bare }) => level > 0 && bare),
    ({ bare }) => bare,
  );
  const all = filled.filter((line, at) => {
    if (line.kind !== 'heading' || !mayStart(line)) return false;
    const next = filled[at + 1];
    const isPart =
      (next?.level ?? 0) > line.level && (titles.get(next?.bare ?? '')?.length ?? 0) > 2;
    const hasBody = next && (next.kind !== 'heading' || next.role === 'answer' || isPart);
    const weight = asks(line.bare) || isCloze(line.bare) || line.count !== undefined ? 4 : 1;
    // One that comes again and again names a part of each answer.
    if (hasBody && (line.role || line.count || !seen.has(line.bare)))
      weights[line.level] = (weights[line.level] ?? 0) + weight;
    seen.add(line.bare);
    // A title has another heading right below it.
    return hasBody || weight > 1 || !!line.role || !!next?.role;
  });
  const level = countedLevel(all) ?? weights.lastIndexOf(Math.max(...weights));
  const usual = all.filter((line) => line.level === level);
  // In a list of words, another word is a card at any level. A title within answers comes again.
  const isWord = ({ bare }: Line): boolean => /^[a-z][a-z -]{1,24}$/.test(bare);
  const byText = groupBy(share(usual, isWord) > 0.8 ? all.filter(isWord) : [], ({ bare }) => bare);
  const leaves = otherLeaves(filled, all, level);
  // Above the cards, or above further ones, a heading is their title.
  const isTask = (line: Line): boolean =>
    line.number > (usual.at(-1)?.number ?? Infinity) &&
    asks(line.bare) &&
    !/^(List of|How to) /.test(line.bare);
  // A numbered task with an answer of its own may have further questions below it.
  const answered = new Set(filled.filter((_, at) => filled[at + 1]?.kind === 'text'));
  const isOuterTask = (line: Line): boolean =>
    line.count !== undefined && answered.has(line) && asks(line.bare);
  const starts = new Set(
    all.filter(
      (line) =>
        line.level === level ||
        leaves.has(line) ||
        (line.level < level && (isQuestionLike(line.bare) || isTask(line) || isOuterTask(line))) ||
        byText.get(line.bare)?.length === 1,
    ),
  );
  // The rare answer opens with a heading of its own.
  const opensDeeper = (line: Line, next?: Line): boolean =>
    line.level === level && mayStart(line) && !!next && next.level > level && !starts.has(next);
  const rare = new Set(
    filled.filter(
      (line, at) =>
        !starts.has(line) && opensDeeper(line, filled[at + 1]) && filled[at + 2]?.kind === 'text',
    ),
  );
  return filled.filter(
    (line) => starts.has(line) || (rare.has(line) && rare.size * 5 < usual.length),
  );
};
