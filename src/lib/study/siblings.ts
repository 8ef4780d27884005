import type { StudyDay } from '../collection/fact';
import { groupBy } from '../collection/group-by';
import type { Schedule } from './schedule/scheduler';

/** What decides whether a card that is new or due may come on a given day. */
export interface Holds {
  /** The day on which a sibling was seen, and on which *Due* therefore leaves this card out. */
  heldDay?: StudyDay;
  /** The day from which a sibling goes first. */
  blockedFrom?: StudyDay;
  /** The day for which the learner buried it. */
  buriedDay?: StudyDay;
}

interface Sibling extends Holds {
  subjectId: string;
  status: string;
  schedule: Schedule;
}

/** A sibling goes first on every day, until that sibling is answered. */
export const ALWAYS: StudyDay = 0;

export const isBlocked = ({ blockedFrom = Infinity }: Holds, day: StudyDay): boolean =>
  day >= blockedFrom;

export function isOpen(card: Holds, day: StudyDay, siblingsTogether: boolean): boolean {
  if (card.buriedDay === day) return false;
  return siblingsTogether || (card.heldDay !== day && !isBlocked(card, day));
}

/**
 * Marks a note's cards so that, on any day, one of them at most is open in each subject: the one
 * due longest, or else the first new one. A day's cards can then be counted without reading them.
 * `studiedDays` has the day on which each was last seen outside a test.
 */
export function holdSiblings(
  cards: readonly Sibling[],
  studiedDays: ReadonlyMap<Sibling, StudyDay>,
): void {
  if (cards.length < 2) return;
  const studiedDay = (card: Sibling): StudyDay => studiedDays.get(card) ?? -Infinity;
  for (const siblings of groupBy(cards, ({ subjectId }) => subjectId).values()) {
    const lastDay = Math.max(...siblings.map(studiedDay));
    const active = siblings.filter(({ status }) => status === 'active');
    const waiting = active.filter(({ schedule }) => schedule.kind !== 'learning');
    const dueDay = ({ schedule }: Sibling): StudyDay =>
      schedule.kind === 'review' ? schedule.dueDay : Infinity;
    const firstDueDay = Math.min(...waiting.map(dueDay));
    const isLearning = waiting.length < active.length;
    const firstDue = waiting.find((card) => dueDay(card) === firstDueDay);
    const firstNew = waiting.find(({ schedule }) => schedule.kind === 'new');

    for (const card of waiting) {
      if (isLearning || (card !== firstDue && card !== firstNew)) {
        card.blockedFrom = ALWAYS;
        continue;
      }
      if (card !== firstDue) card.blockedFrom = firstDueDay;
      if (studiedDay(card) < lastDay) card.heldDay = lastDay;
    }
  }
}
