import { FACT_VERSION, isKind, type HistoryEvent, type SetDue } from '../../../collection/fact';
import { hashId } from '../../../collection/ids';
import type { CardFacts } from '../../../collection/note';
import { studyDay } from '../../../collection/study-day';
import type { DeckCard, DeckDue, DeckEvent } from '../../../formats/deck';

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

/**
 * Facts that make a replay begin where the source's does. They fall into place by their times, and
 * no review names them, so they also mend a history that was imported without them.
 */
function impliedFacts(about: string, event: DeckEvent, reviewId: string): HistoryEvent[] {
  if (event.kind !== 'review' || !(event.startsAfresh || event.leaves)) return [];
  const { atMs, leaves } = event;
  const day = studyDay(atMs);
  const base = { v: FACT_VERSION, about, day };
  const id = hashId(about, 'implied', atMs);
  const reset = { ...base, id, kind: 'reset', implied: true } as const;
  if (!leaves) return [{ ...reset, atMs: atMs - 0.5, saw: [] }];
  const known = { ...leaves, lastDay: day };
  return [
    { ...reset, atMs, saw: [reviewId] },
    {
      ...base,
      id: hashId(id),
      kind: 'due',
      atMs,
      saw: [id],
      dueDay: day + Math.round(leaves.stability),
      known,
    },
  ];
}

/** The source's reviews that the card lacks, each linked to the one before, and then its due date. */
export function historyFacts(card: DeckCard, stored: CardFacts, atMs: number): HistoryEvent[] {
  const { history = [], due } = card;
  if (history.length === 0 && !due) return [];
  const { about } = stored;
  // Hashing the card once, and not each review, keeps a million reviews quick.
  const idStart = hashId(about).slice(0, 12);
  const events = stored.facts.filter(
    (fact) => isKind(fact, 'review') || (isKind(fact, 'reset') && !fact.implied),
  );
  const storedIds = new Map(events.map((event) => [`${event.kind} ${event.atMs}`, event.id]));

  const facts: HistoryEvent[] = [];
  const implied: HistoryEvent[] = [];
  let saw: string[] = [];
  for (const event of history) {
    const moment = `${event.kind} ${event.atMs}`;
    const storedId = storedIds.get(moment);
    const id =
      storedId ?? `${idStart}${event.kind === 'reset' ? '_' : ''}${event.atMs.toString(36)}`;
    if (!storedId) {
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
      storedIds.set(moment, id);
    }
    saw = [id];
    implied.push(...impliedFacts(about, event, id));
  }

  const knownIds = new Set(stored.facts.map(({ id }) => id));
  facts.push(...implied.filter(({ id }) => !knownIds.has(id)));
  saw = [...saw, ...implied.map(({ id }) => id)];
  // The file's due date is used only if it brings new reviews, or the card has no schedule here.
  const isScheduledHere = events.length > 0 || stored.facts.some((fact) => isKind(fact, 'due'));
  if (due && (facts.length > 0 || !isScheduledHere)) facts.push(dueFact(about, due, saw, atMs));
  return facts;
}
