import type { StudyDay } from '../../collection/fact';
import type { Settings } from '../../collection/settings';
import { dayStartMs } from '../../collection/study-day';
import type { SubjectTree } from '../../collection/subjects';
import type { Card } from '../card';
import { countUpTo, type DayTotals, type SubjectTotals } from '../totals';
import type { Accept, CardWithNote, CardQueries } from './card-queries';

/** The small, kept summary of a collection from which a round is planned. */
export interface Overview {
  settings: Settings;
  tree: SubjectTree;
  totals: ReadonlyMap<string, SubjectTotals>;
  today: DayTotals;
  /** Some subject has an exam today or later. */
  hasExams: boolean;
  /** Present in a round's overview if it `hasExams`. */
  pacing?: Pacing;
}

/** What coming exams add to today's queue. `subjectIds` is absent for all subjects. */
export interface Pacing {
  /** How many more new cards must be started today, whatever the daily limit. */
  newCards(subjectIds: string[] | undefined): number;
  /** How many cards are brought forward to today. */
  early(subjectIds: string[] | undefined): number;
  bringsForward(card: Card): boolean;
  first(
    queries: CardQueries,
    subjectIds: string[] | undefined,
    accept: Accept,
  ): Promise<CardWithNote | undefined>;
}

/** What is waiting in some subjects. */
export interface Workload {
  learning: number;
  due: number;
  /** All the new cards that could be started today, whatever the daily limit. */
  new: number;
}

/** `subjectIds` is absent for all subjects. */
export function totalsIn({ totals }: Overview, subjectIds?: readonly string[]): SubjectTotals[] {
  return subjectIds ? subjectIds.flatMap((id) => totals.get(id) ?? []) : [...totals.values()];
}

export function workloadOf(
  totals: readonly SubjectTotals[],
  day: StudyDay,
  nowMs: number,
): Workload {
  const load = { learning: 0, due: 0, new: 0 };
  for (const subject of totals) {
    const held = subject.heldDue[day] ?? 0;
    const due = countUpTo(subject.due, day);
    load.due += Math.max(0, due - held);
    load.learning += Math.max(0, countUpTo(subject.learning, nowMs) - Math.max(0, held - due));
    load.new += subject.new - (subject.heldNew[day] ?? 0);
  }
  return load;
}

export function activeCards(totals: readonly SubjectTotals[]): number {
  return totals.reduce((sum, subject) => sum + subject.cards - subject.suspended, 0);
}

/** How many more new cards the daily limit allows. It is negative once more have been started. */
export function newAllowance({ settings, today }: Overview): number {
  const started = Object.values(today.subjects).reduce((sum, work) => sum + work.started, 0);
  return settings.newPerDay - started;
}

/** The cards that *Due* would draw from these subjects now. */
export function dueCount(
  overview: Overview,
  subjectIds: string[] | undefined,
  nowMs: number,
): number {
  const load = workloadOf(totalsIn(overview, subjectIds), overview.today.day, nowMs);
  const { pacing } = overview;
  const newToday = Math.max(
    pacing?.newCards(subjectIds) ?? 0,
    Math.min(load.new, newAllowance(overview)),
  );
  return load.learning + load.due + (pacing?.early(subjectIds) ?? 0) + newToday;
}

/** When *Due* will next have a card, if nothing is left now. */
export function nextDueMs(
  overview: Overview,
  subjectIds: string[] | undefined,
  nowMs: number,
): number | undefined {
  const tomorrow = overview.today.day + 1;
  let earliestMs = Infinity;
  let earliestDay = Infinity;
  for (const subject of totalsIn(overview, subjectIds)) {
    for (const atMs of Object.keys(subject.learning).map(Number)) {
      if (atMs > nowMs) earliestMs = Math.min(earliestMs, atMs);
      else earliestDay = tomorrow;
    }
    for (const day in subject.due) earliestDay = Math.min(earliestDay, Number(day));
    if (subject.new > 0 && overview.settings.newPerDay > 0) earliestDay = tomorrow;
  }
  if (earliestDay < Infinity) {
    earliestMs = Math.min(earliestMs, dayStartMs(Math.max(tomorrow, earliestDay)));
  }
  return earliestMs < Infinity ? earliestMs : undefined;
}
