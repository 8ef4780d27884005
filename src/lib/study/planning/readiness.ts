import { activeCards, totalsIn, type Overview } from '../rounds/overview';
import { sumOf } from '../rounds/turns';
import { countUpTo } from '../totals';
import type { Exam } from './exam';

/**
 * A card is ready once it is learned, until it is missed or overdue. On its due day it is still at
 * the target, so the count does not fall overnight for someone who keeps to the plan.
 */
export function readinessFor(overview: Overview, exam: Exam): { ready: number; cards: number } {
  const totals = totalsIn(overview, exam.subjectIds);
  const ready = sumOf(totals, ({ due }) => countUpTo(due) - countUpTo(due, overview.today.day - 1));
  return { ready, cards: activeCards(totals) };
}
