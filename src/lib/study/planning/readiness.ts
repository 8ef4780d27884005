import { planDay, workIn } from '../rounds/day';
import { activeCards, totalsIn, type Overview } from '../rounds/overview';
import { sumOf } from '../rounds/turns';
import { countUpTo } from '../totals';
import type { Exam } from './exam';

/** A card is ready once it is learned, for as long as neither its schedule nor the exam asks for it. */
export function readinessFor(overview: Overview, exam: Exam): { ready: number; cards: number } {
  const totals = totalsIn(overview, exam.subjectIds);
  const notDue = sumOf(totals, ({ due }) => countUpTo(due) - countUpTo(due, overview.today.day));
  const { early } = workIn(planDay(overview), exam.subjectIds);
  return { ready: notDue - early, cards: activeCards(totals) };
}
