import type { StudyDay } from '../collection/fact';
import { ratingOf, type Step } from '../collection/history';
import type { Card, Counts } from './card';
import { isBlocked } from './siblings';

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
  /** By day, the new and the due cards that are held or buried then, and not blocked anyway. */
  heldNew: Histogram;
  heldDue: Histogram;
  /** By the day from which a sibling goes first. These and the rest are absent while empty. */
  blockedNew?: Histogram;
  blockedDue?: Histogram;
  /** By day: all the buried cards, and those of each kind that would else have come. */
  buried?: Histogram;
  buriedNew?: Histogram;
  buriedDue?: Histogram;
  buriedLearning?: Histogram;
  /** Learning cards by the day of their last rating. */
  learningSince?: Histogram;
}

type Occasional =
  `${'blocked' | 'buried'}${'New' | 'Due'}` | 'buried' | 'buriedLearning' | 'learningSince';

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
  const { schedule, heldDay, buriedDay, blockedFrom, learningSince } = card;
  const bumpIn = (name: Occasional, at: number | undefined): void => {
    if (at === undefined) return;
    const histogram = (totals[name] ??= {});
    bump(histogram, at, sign);
    if (firstIn(histogram) === Infinity) delete totals[name];
  };
  totals.cards += sign;
  if (card.status === 'suspended') {
    totals.suspended += sign;
    return;
  }

  bumpIn('buried', buriedDay);
  if (schedule.kind === 'learning') {
    bump(totals.learning, schedule.dueAtMs, sign);
    bumpIn('learningSince', learningSince);
    bumpIn('buriedLearning', buriedDay);
    // Only rows that an older release derived hold a learning card back.
    if (heldDay !== undefined && schedule.lastDay <= heldDay) bump(totals.heldDue, heldDay, sign);
    return;
  }
  const [kind, dueDay] =
    schedule.kind === 'new' ? ['New' as const, 0] : ['Due' as const, schedule.dueDay];
  if (kind === 'New') totals.new += sign;
  else bump(totals.due, dueDay, sign);
  if (blockedFrom !== undefined) bumpIn(`blocked${kind}`, Math.max(blockedFrom, dueDay));
  for (const day of heldDay === buriedDay ? [heldDay] : [heldDay, buriedDay]) {
    if (day === undefined || day < dueDay) continue;
    if (!isBlocked(card, day)) bump(totals[`held${kind}`], day, sign);
    if (day === buriedDay) bumpIn(`buried${kind}`, day);
  }
}

/** The sum of the counts at or before `limit`. */
export function countUpTo(histogram: Histogram | undefined, limit = Infinity): number {
  let count = 0;
  for (const at in histogram) if (Number(at) <= limit) count += histogram[Number(at)] ?? 0;
  return count;
}

/** All the active cards that are buried for `day`, due or not. */
export const buriedOn = (totals: readonly SubjectTotals[], day: StudyDay): number =>
  totals.reduce((sum, { buried }) => sum + (buried?.[day] ?? 0), 0);

/** The earliest day or moment that has a count. */
export function firstIn(histogram: Histogram | undefined): number {
  let first = Infinity;
  for (const at in histogram) first = Math.min(first, Number(at));
  return first;
}

/** One day's reviews in one subject. Reviews of deleted cards still count. */
export interface Work extends Counts {
  durationMs: number;
  /** New cards that got their first rating. */
  started: number;
  /** Ratings that came on a later day than the card's last, and how many were not Wrong. */
  tested: number;
  remembered: number;
  /** Of `tested`, those from Test me, which spend no allowance. Absent while there are none. */
  inTests?: number;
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
  if (work.inTests) {
    sum.inTests = (sum.inTests ?? 0) + sign * work.inTests;
    if (sum.inTests === 0) delete sum.inTests;
  }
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
    if (event.kind === 'due') lastRatedDay ??= event.known?.lastDay ?? event.day - 1;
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
      if (event.test) work.inTests = (work.inTests ?? 0) + 1;
      if (event.grade !== 1) work.remembered++;
    }
    lastRatedDay = event.day;
  }
  return days;
}
