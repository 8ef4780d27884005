import { FACT_VERSION, isKind, type HistoryEvent, type SetDue } from '../../collection/fact';
import { hashId } from '../../collection/ids';
import type { CardFacts } from '../../collection/note';
import { studyDay } from '../../collection/study-day';
import type { DeckCard, DeckDue } from '../deck';

function dueFact(about: string, due: DeckDue, saw: string[], atMs: number): SetDue {
  const fact: SetDue = {
    id: hashId(about, 'due', due.atMs, saw),
    kind: 'due',
    v: FACT_VERSION,
    about,
    atMs,
    day: studyDay(atMs),
    saw,
    dueDay: studyDay(due.atMs),
  };
  if (due.isLearning) fact.dueAtMs = due.atMs;
  if (due.known) {
    const { stability, difficulty, lastReviewMs } = due.known;
    fact.known = { stability, difficulty, lastDay: studyDay(lastReviewMs) };
  }
  return fact;
}

/** The source's reviews that the card lacks, each linked to the one before, and then its due date. */
export function historyFacts(card: DeckCard, held: CardFacts, atMs: number): HistoryEvent[] {
  const { history = [], due } = card;
  if (history.length === 0 && !due) return [];
  const { about } = held;
  // Hashing the card once, and not each review, keeps a million reviews quick.
  const idStart = hashId(about).slice(0, 12);
  const events = held.facts.filter((fact) => isKind(fact, 'review') || isKind(fact, 'reset'));
  const heldIds = new Map(events.map((event) => [`${event.kind} ${event.atMs}`, event.id]));

  const facts: HistoryEvent[] = [];
  let saw: string[] = [];
  for (const event of history) {
    const moment = `${event.kind} ${event.atMs}`;
    const heldId = heldIds.get(moment);
    const id = heldId ?? `${idStart}${event.kind === 'reset' ? '_' : ''}${event.atMs.toString(36)}`;
    if (!heldId) {
      const base = { id, v: FACT_VERSION, about, atMs: event.atMs, day: studyDay(event.atMs), saw };
      facts.push(
        event.kind === 'reset'
          ? { ...base, kind: 'reset' }
          : {
              ...base,
              kind: 'review',
              grade: event.rating,
              durationMs: event.durationMs,
              mode: 'import',
              ...(event.unrated && { unrated: true }),
            },
      );
      heldIds.set(moment, id);
    }
    saw = [id];
  }

  // With no new review, a due date would only repeat or disturb the schedule kept here.
  const isScheduledHere = events.length > 0 || held.facts.some((fact) => isKind(fact, 'due'));
  if (due && (facts.length > 0 || !isScheduledHere)) facts.push(dueFact(about, due, saw, atMs));
  return facts;
}
