import type { StudyDay } from '../../collection/fact';
import { numberOf } from '../../collection/fields';
import { lineage, type Subject } from '../../collection/subjects';
import type { Overview } from '../rounds/overview';
import type { Schedule, Scheduler } from '../schedule/scheduler';

/** No review is brought forward to a day further than this from the exam. */
export const FINAL_DAYS = 7;
/** Before the exam, so that the last new cards can be reviewed. */
const DAYS_WITHOUT_NEW = 4;

export interface Exam {
  /** The subject that was given the date. */
  subject: Subject;
  day: StudyDay;
  /** The subjects with cards that it governs: itself, and those inside with no earlier date. */
  subjectIds: string[];
}

/** What a card should reach, and when. */
export interface Goal {
  day: StudyDay;
  targetRecall: number;
  scheduler: Scheduler;
}

/** The subject's own date, unless that has passed. */
export function examDayOf(subject: Subject, today: StudyDay): StudyDay | undefined {
  const days = subject.stored.flatMap(({ fields }) => numberOf(fields, 'examDay') ?? []);
  return days.filter((day) => day >= today).sort((a, b) => a - b)[0];
}

/** The coming exams, the nearest first. Each card works towards the nearest that covers it. */
export function examsOf({ tree, totals, today }: Overview): Exam[] {
  const exams = new Map<Subject, Exam>();
  for (const subjectId of totals.keys()) {
    const dated = lineage(tree.byId.get(subjectId)).flatMap((subject) => {
      const day = examDayOf(subject, today.day);
      return day === undefined ? [] : [{ subject, day }];
    });
    const [nearest] = dated.sort((a, b) => a.day - b.day);
    if (!nearest) continue;
    const exam = exams.get(nearest.subject) ?? { ...nearest, subjectIds: [] };
    exam.subjectIds.push(subjectId);
    exams.set(nearest.subject, exam);
  }
  return [...exams.values()].sort((a, b) => a.day - b.day);
}

/** A day's share of the cards that were still new when that day began. */
export function newCardsFor(newCards: number, daysLeft: number): number {
  const freeDays = Math.min(DAYS_WITHOUT_NEW, Math.floor(daysLeft / 2));
  return Math.ceil(newCards / Math.max(1, daysLeft - freeDays));
}

/**
 * The day from which to review a card that the usual schedule would leave below the target at the
 * exam. A firmer memory can be refreshed sooner, which also spreads these reviews.
 */
export function earlyDayOf(schedule: Schedule, goal: Goal): StudyDay | undefined {
  if (schedule.kind !== 'review' || schedule.dueDay < goal.day) return undefined;
  if (goal.scheduler.recall(schedule, goal.day) >= goal.targetRecall) return undefined;
  const leadDays = Math.min(FINAL_DAYS, Math.ceil(schedule.memory.stability / 4));
  return Math.max(schedule.lastDay + 1, goal.day - leadDays);
}
