import type { StudyDay } from '../../collection/fact';
import { compareText } from '../../collection/fact';
import { groupBy } from '../../collection/group-by';
import type { Subject } from '../../collection/subjects';
import { seededFraction } from '../schedule/scheduler';

interface Load {
  /** How much of the allowance it has had today. */
  had: number;
  /** How many more cards it could take. */
  room: number;
}

/** One stored subject's claim on an allowance. */
export interface Claim extends Load {
  subjectId: string;
  /** The subject and those above it, outermost first. */
  path: readonly Subject[];
}

export const sumOf = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);

/** As if each card in turn went to whoever has had least, the earlier one first in a tie. */
function evenly(allowance: number, loads: readonly Load[]): number[] {
  const at = (level: number, { had, room }: Load): number =>
    Math.max(0, Math.min(room, level - had));
  let level = 0;
  for (let step = 2 ** 20; step >= 1; step /= 2) {
    if (sumOf(loads, (load) => at(level + step, load)) <= allowance) level += step;
  }
  let spare = allowance - sumOf(loads, (load) => at(level, load));
  return loads.map((load) => {
    const takesOneMore = at(level + 1, load) > at(level, load) && spare-- > 0;
    return at(level, load) + Number(takesOneMore);
  });
}

function inOrder(allowance: number, loads: readonly Load[]): number[] {
  let left = allowance;
  return loads.map(({ room }) => {
    const share = Math.min(left, room);
    left -= share;
    return share;
  });
}

export interface Sharing {
  day: StudyDay;
  /** Whether numbered subjects inside this one, such as lessons, are taken one after another. */
  keepsOrder?(parent: Subject): boolean;
}

/**
 * Shares an allowance out by subject id. Subjects take turns at each level of the tree. Using a
 * card of one's share leaves the other shares as they were, so a day's numbers hold as it goes on.
 */
export function takeTurns(
  allowance: number,
  claims: readonly Claim[],
  { day, keepsOrder }: Sharing,
): Map<string, number> {
  const shares = new Map<string, number>();

  function divide(cards: number, among: readonly Claim[], depth: number): void {
    if (cards <= 0) return;
    if (among.length === 1 || cards >= sumOf(among, ({ room }) => room)) {
      for (const { subjectId, room } of among) shares.set(subjectId, Math.min(cards, room));
      return;
    }
    const parent = among[0]?.path[depth - 1];
    const isNumbered = among.every(({ path }) => /\d/.test(path[depth]?.name ?? '0'));
    const isSeries = parent && isNumbered && keepsOrder?.(parent);
    const groups = [...groupBy(among, (one) => one.path[depth]?.key ?? ` ${one.subjectId}`)]
      .map(([key, members]) => ({
        members,
        // Ties fall differently each day, so that more subjects than cards still all get turns.
        rank: isSeries
          ? key.replace(/\d+/g, (digits) => digits.padStart(7, '0'))
          : String(seededFraction(`${day} ${key}`)),
        had: sumOf(members, ({ had }) => had),
        room: sumOf(members, ({ room }) => room),
      }))
      .sort((a, b) => compareText(a.rank, b.rank));
    const parts = (isSeries ? inOrder : evenly)(cards, groups);
    groups.forEach(({ members }, index) => divide(parts[index] ?? 0, members, depth + 1));
  }

  divide(allowance, claims, 0);
  return shares;
}
