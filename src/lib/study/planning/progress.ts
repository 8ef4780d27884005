import type { StudyDay } from '../../collection/fact';
import { studyDay } from '../../collection/study-day';
import type { Counts } from '../card';
import { countUpTo, sumOfWork, type SubjectTotals, type Work } from '../totals';

export const YEAR_DAYS = 365;
export const FORECAST_DAYS = 30;

/** The work of each day that had any. */
export type DailyWork = ReadonlyMap<StudyDay, Work>;

/** The days from `firstDay` to `lastDay`, both included, and their work. */
export interface Period {
  firstDay: StudyDay;
  lastDay: StudyDay;
  work: Work;
}

export const reviewCount = ({ right, wrong, skipped }: Counts): number => right + wrong + skipped;

/** `count` periods of `length` days each, of which the last ends today. */
export function periodsOf(
  dailyWork: DailyWork,
  today: StudyDay,
  count: number,
  length: number,
): Period[] {
  return Array.from({ length: count }, (_, index) => {
    const lastDay = today - (count - 1 - index) * length;
    const days = Array.from({ length }, (_, back) => dailyWork.get(lastDay - back) ?? []);
    return { firstDay: lastDay - length + 1, lastDay, work: sumOfWork(days.flat()) };
  });
}

/** The days in a row up to today. A day that is not over yet does not break it. */
export function streakOf(dailyWork: DailyWork, today: StudyDay): number {
  const lastDay = dailyWork.has(today) ? today : today - 1;
  let streak = 0;
  while (dailyWork.has(lastDay - streak)) streak++;
  return streak;
}

/** The cards due on each day from today on. Today's count includes the overdue. */
export function dueByDay(
  totals: readonly SubjectTotals[],
  today: StudyDay,
  length: number,
): number[] {
  const counts = new Array<number>(length).fill(0);
  const add = (day: StudyDay, count: number): void => {
    const index = Math.max(0, day - today);
    if (index < length) counts[index] = (counts[index] ?? 0) + count;
  };
  for (const { due, learning } of totals) {
    for (const [day, count] of Object.entries(due)) add(Number(day), count);
    for (const [atMs, count] of Object.entries(learning)) add(studyDay(Number(atMs)), count);
  }
  return counts;
}

export type Stages = Record<'new' | 'learning' | 'known' | 'suspended', number>;

export function stagesOf(totals: readonly SubjectTotals[]): Stages {
  const stages = { new: 0, learning: 0, known: 0, suspended: 0 };
  for (const subject of totals) {
    stages.new += subject.new;
    stages.learning += countUpTo(subject.learning);
    stages.known += countUpTo(subject.due);
    stages.suspended += subject.suspended;
  }
  return stages;
}
