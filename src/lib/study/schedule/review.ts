import { newFact } from '../../collection/fact';
import type { Author, CheckResult, Grade, Review, RoundMode, Undo } from '../../collection/fact';
import { historyOf, latestEventIds } from '../../collection/history';
import type { CardFacts } from '../../collection/note';
import type { Settings } from '../../collection/settings';
import { MINUTE_MS, studyDay } from '../../collection/study-day';
import type { Card } from '../card';
import { recordedParameters } from './replay';
import { SCHEDULER_VERSION } from './scheduler';

/** A card left open over lunch should not count as an hour's study. */
const LONGEST_ANSWER_MS = 2 * MINUTE_MS;

export interface Answer {
  grade: Grade;
  mode: RoundMode;
  durationMs: number;
  check?: CheckResult;
  accepted?: string;
  /** It was given in Test me. */
  test?: true;
  /** It must not move the schedule, whatever the grade. */
  unrated?: true;
  /** With these, a rated review takes up the latest tuning. Without, the card keeps its own. */
  settings?: Pick<Settings, 'fit'>;
}

/** In *All cards*, passing a card twice in a day says nothing new about memory. */
export function isRated(card: Card, grade: Grade, mode: RoundMode, nowMs: number): boolean {
  if (grade === 'skip') return false;
  return !(mode === 'all' && grade !== 1 && card.passedDay === studyDay(nowMs));
}

export function newReview(author: Author, card: Card, facts: CardFacts, answer: Answer): Review {
  const fact = newFact(author, 'review', facts.about);
  const { grade, mode, check, accepted, settings, test, unrated } = answer;
  const isUnrated = grade !== 'skip' && (unrated ?? !isRated(card, grade, mode, fact.atMs));
  const isRetuned =
    settings &&
    grade !== 'skip' &&
    !isUnrated &&
    String(settings.fit) !== String(recordedParameters(historyOf(facts.facts)));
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
    ...(test && { test }),
    ...(isRetuned && { parameters: settings.fit ?? [] }),
    ...(isUnrated && { unrated: true }),
  };
}

export function newUndo(author: Author, { id, about }: Pick<Review, 'id' | 'about'>): Undo {
  return { ...newFact(author, 'undo', about), of: id };
}
