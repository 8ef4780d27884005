import type { StudyDay } from '../../collection/fact';
import { totalsIn, type Overview } from '../rounds/overview';
import { countUpTo } from '../totals';
import { dueByDay } from './progress';

/** From this many overdue cards on, Offhand offers to spread them. */
const LARGE_BACKLOG = 100;
export const SPREAD_DAYS = { min: 2, max: 90 };
const EASY_EXTRA_A_DAY = 100;

function knownDueBy(overview: Overview, day: StudyDay): number {
  return totalsIn(overview).reduce((sum, { due }) => sum + countUpTo(due, day), 0);
}

/** The known cards that are due or overdue. Cards still being learned are never put off. */
export const backlogOf = (overview: Overview): number => knownDueBy(overview, overview.today.day);

export const hasLargeBacklog = (overview: Overview): boolean =>
  knownDueBy(overview, overview.today.day - 1) >= LARGE_BACKLOG;

export function suggestedDays(backlog: number): number {
  return Math.min(30, Math.max(3, Math.ceil(backlog / EASY_EXTRA_A_DAY)));
}

export interface Shares {
  /** How many of the backlog's cards each day gets, from today on. */
  byDay: number[];
  /** The number of cards that each day is filled to, counting those due then anyway. */
  level: number;
}

/** Fills the lightest days first, so that the days come out as even as they can. */
export function shareOut(overview: Overview, backlog: number, days: number): Shares {
  const loads = dueByDay(totalsIn(overview), overview.today.day, days);
  loads[0] = (loads[0] ?? 0) - backlogOf(overview);
  const roomAt = (level: number): number[] => loads.map((load) => Math.max(0, level - load));
  const sum = (counts: number[]): number => counts.reduce((all, count) => all + count, 0);

  let level = Math.ceil(backlog / days);
  while (sum(roomAt(level)) < backlog) level++;
  let spare = sum(roomAt(level)) - backlog;
  const fromLast = roomAt(level)
    .reverse()
    .map((room) => (room > 0 && spare-- > 0 ? room - 1 : room));
  return { byDay: fromLast.reverse(), level };
}
