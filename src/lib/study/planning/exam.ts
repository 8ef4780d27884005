import type { StudyDay } from '../../collection/fact';
import { numberOf } from '../../collection/fields';
import { lineage, type Subject } from '../../collection/subjects';
import type { ExamCard, Overview } from '../rounds/overview';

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

/** The subject's own date, unless that has passed. */
export function examDayOf(subject: Subject, today: StudyDay): StudyDay | undefined {
  const days = subject.stored.flatMap(({ fields }) => numberOf(fields, 'examDay') ?? []);
  return days.filter((day) => day >= today).sort((a, b) => a - b)[0];
}

/** The coming exams, the nearest first. Each card works towards the nearest that covers it. */
export function examsOf({ tree, totals, today }: Overview, from = today.day): Exam[] {
  const exams = new Map<Subject, Exam>();
  for (const subjectId of totals.keys()) {
    const dated = lineage(tree.byId.get(subjectId)).flatMap((subject) => {
      const day = examDayOf(subject, from);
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

/** Whether an exam wants the card on `day`, before it is due. */
export function isEarlyOn(card: ExamCard, day: StudyDay): boolean {
  return card.earlyDay <= day && day < card.dueDay && card.buriedDay !== day;
}
