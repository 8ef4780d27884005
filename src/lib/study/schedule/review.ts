import { newFact } from '../../collection/fact';
import type { Author, CheckResult, Grade, Review, RoundMode, Undo } from '../../collection/fact';
import { latestEventIds } from '../../collection/history';
import type { CardFacts } from '../../collection/note';
import { MINUTE_MS, studyDay } from '../../collection/study-day';
import type { Card } from '../card';
import { SCHEDULER_VERSION } from './scheduler';

/** A card left open over lunch should not count as an hour's study. */
const LONGEST_ANSWER_MS = 2 * MINUTE_MS;

export interface Answer {
  grade: Grade;
  mode: RoundMode;
  durationMs: number;
  check?: CheckResult;
  accepted?: string;
}

/** In *All cards*, passing a card twice in a day says nothing new about memory. */
export function isRated(card: Card, grade: Grade, mode: RoundMode, nowMs: number): boolean {
  if (grade === 'skip') return false;
  return !(mode === 'all' && grade !== 1 && card.passedDay === studyDay(nowMs));
}

export function newReview(author: Author, card: Card, facts: CardFacts, answer: Answer): Review {
  const fact = newFact(author, 'review', facts.about);
  const { grade, mode, check, accepted } = answer;
  const isUnrated = grade !== 'skip' && !isRated(card, grade, mode, fact.atMs);
  return {
    ...fact,
    saw: latestEventIds(facts.facts),
    day: studyDay(fact.atMs),
    grade,
    mode,
    durationMs: Math.round(Math.min(LONGEST_ANSWER_MS, Math.max(0, answer.durationMs))),
    scheduler: SCHEDULER_VERSION,
    ...(check && { check }),
    ...(accepted && { accepted }),
    ...(isUnrated && { unrated: true }),
  };
}

export function newUndo(author: Author, { id, about }: Pick<Review, 'id' | 'about'>): Undo {
  return { ...newFact(author, 'undo', about), of: id };
}
