import type { StudyDay } from '../../collection/fact';
import type { Remembered, Scheduler } from '../schedule/scheduler';
import { FINAL_DAYS } from './exam';

/** What a card should reach, and when. */
export interface Goal {
  day: StudyDay;
  targetRecall: number;
  scheduler: Scheduler;
}

/**
 * The day from which to review a known card that the usual schedule would leave below the target
 * at the exam. A firmer memory can be refreshed sooner, which also spreads these reviews.
 */
export function earlyDayOf(
  card: Remembered & { dueDay: StudyDay },
  goal: Goal,
): StudyDay | undefined {
  if (card.dueDay < goal.day) return undefined;
  if (goal.scheduler.recall(card, goal.day) >= goal.targetRecall) return undefined;
  const leadDays = Math.min(FINAL_DAYS, Math.ceil(card.memory.stability / 4));
  return Math.max(card.lastDay + 1, goal.day - leadDays);
}
