import type { Card } from '../card';
import type { Accept, CardWithNote, CardQueries } from '../rounds/card-queries';
import { totalsIn, type Overview, type Pacing } from '../rounds/overview';
import type { Scheduler } from '../schedule/scheduler';
import { earlyDayOf, newCardsFor, type Exam } from './exam';

/** The cards that exams bring forward to today, by id. More may be added until `isComplete`. */
export interface EarlyCards {
  byId: ReadonlyMap<string, Card>;
  isComplete: Promise<void>;
}

/** Whether an exam wants the card today, before it is due. */
export function isEarly(
  { settings, today }: Overview,
  exams: readonly Exam[],
  scheduler: Scheduler,
  { status, subjectId, schedule }: Card,
): boolean {
  if (status !== 'active' || schedule.kind !== 'review' || schedule.dueDay <= today.day) {
    return false;
  }
  const exam = exams.find(({ subjectIds }) => subjectIds.includes(subjectId));
  if (!exam) return false;
  const goal = { day: exam.day, targetRecall: settings.targetRecall, scheduler };
  return (earlyDayOf(schedule, goal) ?? Infinity) <= today.day;
}

export function newCardsIn(overview: Overview, subjectIds: readonly string[]): number {
  return totalsIn(overview, subjectIds).reduce((sum, subject) => sum + subject.new, 0);
}

/** How many more of the exam's new cards have to be started today. */
export function newCardsOwed(overview: Overview, { day, subjectIds }: Exam): number {
  const { today } = overview;
  const started = subjectIds.reduce((sum, id) => sum + (today.subjects[id]?.started ?? 0), 0);
  const share = newCardsFor(newCardsIn(overview, subjectIds) + started, day - today.day);
  return Math.max(0, share - started);
}

export function createPacing(
  overview: Overview,
  exams: readonly Exam[],
  early: EarlyCards,
): Pacing {
  const owing = exams.map((exam) => ({ exam, owed: newCardsOwed(overview, exam) }));
  const within = (exam: Exam, subjectIds: readonly string[] | undefined): string[] =>
    exam.subjectIds.filter((id) => subjectIds?.includes(id) ?? true);

  async function firstEarly(
    queries: CardQueries,
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    await early.isComplete;
    const card = [...early.byId.values()].find(accept);
    return card && queries.card(card.id);
  }

  async function firstNew(
    queries: CardQueries,
    subjectIds: string[] | undefined,
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    for (const { exam, owed } of owing) {
      const found = owed > 0 && (await queries.firstNew(within(exam, subjectIds), accept));
      if (found) return found;
    }
    return undefined;
  }

  return {
    bringsForward: (card) => early.byId.has(card.id),
    early: (subjectIds) =>
      [...early.byId.values()].filter((card) => subjectIds?.includes(card.subjectId) ?? true)
        .length,
    newCards: (subjectIds) =>
      owing
        .map(({ exam, owed }) => Math.min(owed, newCardsIn(overview, within(exam, subjectIds))))
        .reduce((sum, count) => sum + count, 0),
    async first(queries, subjectIds, accept) {
      // A card whose sibling was seen today comes last, but a date cannot wait for it.
      const isFree: Accept = (card) => accept(card) && card.heldDay !== overview.today.day;
      return (
        (await firstEarly(queries, isFree)) ??
        (await firstNew(queries, subjectIds, isFree)) ??
        (await firstEarly(queries, accept)) ??
        firstNew(queries, subjectIds, accept)
      );
    },
  };
}
