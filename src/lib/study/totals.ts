import type { StudyDay } from '../collection/fact';
import { ratingOf, type Step } from '../collection/history';
import type { Card, Counts } from './card';

type Histogram = Record<number, number>;

/** The live cards filed directly in one subject, counted as they change. */
export interface SubjectTotals {
  subjectId: string;
  /** Active and suspended. All the rest count active cards only. */
  cards: number;
  suspended: number;
  new: number;
  /** Learning cards by the moment that they are due. */
  learning: Histogram;
  /** Known cards by the day that they are due. */
  due: Histogram;
  /** By day, the new cards and the due cards that a sibling holds back. */
  heldNew: Histogram;
  heldDue: Histogram;
}

export function emptyTotals(subjectId: string): SubjectTotals {
  const histograms = { learning: {}, due: {}, heldNew: {}, heldDue: {} };
  return { subjectId, cards: 0, suspended: 0, new: 0, ...histograms };
}

function bump(histogram: Histogram, at: number, by: number): void {
  const count = (histogram[at] ?? 0) + by;
  if (count === 0) delete histogram[at];
  else histogram[at] = count;
}

/** Adds a live card to its subject's totals, or with -1 takes it out. */
export function countCard(totals: SubjectTotals, card: Card, sign: 1 | -1): void {
  const { schedule, heldDay } = card;
  totals.cards += sign;
  if (card.status === 'suspended') {
    totals.suspended += sign;
  } else if (schedule.kind === 'new') {
    totals.new += sign;
    if (heldDay !== undefined) bump(totals.heldNew, heldDay, sign);
  } else {
    if (schedule.kind === 'learning') bump(totals.learning, schedule.dueAtMs, sign);
    else bump(totals.due, schedule.dueDay, sign);
    const dueDay = schedule.kind === 'learning' ? schedule.lastDay : schedule.dueDay;
    if (heldDay !== undefined && dueDay <= heldDay) bump(totals.heldDue, heldDay, sign);
  }
}

/** The sum of the counts at or before `limit`. */
export function countUpTo(histogram: Histogram, limit = Infinity): number {
  let count = 0;
  for (const at in histogram) if (Number(at) <= limit) count += histogram[at] ?? 0;
  return count;
}

/** One day's reviews in one subject. Reviews of deleted cards still count. */
export interface Work extends Counts {
  durationMs: number;
  /** New cards that got their first rating. */
  started: number;
  /** Ratings that came on a later day than the card's last, and how many were not Wrong. */
  tested: number;
  remembered: number;
}

export interface DayTotals {
  day: StudyDay;
  /** By the id of the subject that the cards are in now. */
  subjects: Record<string, Work>;
}

export function noWork(): Work {
  return { right: 0, wrong: 0, skipped: 0, durationMs: 0, started: 0, tested: 0, remembered: 0 };
}

export function addWork(sum: Work, work: Work, sign: 1 | -1 = 1): Work {
  // Spelled out because an import adds up millions of these.
  sum.right += sign * work.right;
  sum.wrong += sign * work.wrong;
  sum.skipped += sign * work.skipped;
  sum.durationMs += sign * work.durationMs;
  sum.started += sign * work.started;
  sum.tested += sign * work.tested;
  sum.remembered += sign * work.remembered;
  return sum;
}

export const sumOfWork = (all: readonly Work[]): Work =>
  all.reduce((sum, work) => addWork(sum, work), noWork());

/** What a card's history adds to each day on which it was reviewed. */
export function workByDay(history: readonly Step[]): Map<StudyDay, Work> {
  const days = new Map<StudyDay, Work>();
  let lastRatedDay: StudyDay | undefined;
  for (const { event } of history) {
    if (event.kind === 'reset') lastRatedDay = undefined;
    if (event.kind === 'due') lastRatedDay ??= event.known?.lastDay;
    if (event.kind !== 'review') continue;

    const work = days.get(event.day) ?? noWork();
    days.set(event.day, work);
    work.durationMs += Math.round(event.durationMs);
    if (event.grade === 'skip') work.skipped++;
    else if (event.grade === 1) work.wrong++;
    else work.right++;

    if (!ratingOf(event)) continue;
    if (lastRatedDay === undefined) work.started++;
    else if (event.day > lastRatedDay) {
      work.tested++;
      if (event.grade !== 1) work.remembered++;
    }
    lastRatedDay = event.day;
  }
  return days;
}
