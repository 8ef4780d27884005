import type { StudyDay } from '../../collection/fact';
import type { Settings } from '../../collection/settings';
import type { SubjectTree } from '../../collection/subjects';
import type { DayTotals, SubjectTotals } from '../totals';

/** The small, kept summary of a collection from which a day is planned. */
export interface Overview {
  settings: Settings;
  tree: SubjectTree;
  totals: ReadonlyMap<string, SubjectTotals>;
  today: DayTotals;
  more?: More;
  /** Some subject has an exam today or later. */
  hasExams: boolean;
  /** By id, the cards that a near exam may bring forward. See `features/planning/exam-cards.ts`. */
  examCards?: ReadonlyMap<string, ExamCard>;
}

/** Cards past the limits that the learner asked for, for one day on one device, by subject's id. */
export type More = { day: StudyDay } & Record<
  'new' | 'due',
  Record<string, { upTo: number; added: number }>
>;

/** A known card that would be below its target at an exam, and is not due before it. */
export interface ExamCard {
  id: string;
  subjectId: string;
  dueDay: StudyDay;
  buriedDay?: StudyDay;
  /** The day from which the exam wants it. */
  earlyDay: StudyDay;
}

/** `subjectIds` is absent for all subjects. */
export function totalsIn({ totals }: Overview, subjectIds?: readonly string[]): SubjectTotals[] {
  return subjectIds ? subjectIds.flatMap((id) => totals.get(id) ?? []) : [...totals.values()];
}

export function activeCards(totals: readonly SubjectTotals[]): number {
  return totals.reduce((sum, subject) => sum + subject.cards - subject.suspended, 0);
}
