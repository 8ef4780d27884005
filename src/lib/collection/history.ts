import { compareText, isKind } from './fact';
import type { Fact, HistoryEvent, Rating, Review, StudyDay } from './fact';
import { slowEvents } from './history-clock';

/** An event at the time that replay gives it, which differs from its own if a clock was wrong. */
export interface Step {
  event: HistoryEvent;
  atMs: number;
  day: StudyDay;
}

function eventsOf(facts: readonly Fact[]): HistoryEvent[] {
  return facts.filter(
    (fact) => isKind(fact, 'review') || isKind(fact, 'reset') || isKind(fact, 'due'),
  );
}

/** What a new event on this card names as `saw`. */
export function latestEventIds(facts: readonly Fact[]): string[] {
  const events = eventsOf(facts);
  const seen = new Set(events.flatMap((event) => event.saw));
  return events.map((event) => event.id).filter((id) => !seen.has(id));
}

/** The rating that an event gives the scheduler, if it gives one. */
export function ratingOf(event: HistoryEvent): Rating | undefined {
  if (event.kind !== 'review' || event.unrated || event.grade === 'skip') return undefined;
  return event.grade;
}

export function reviewsOf(steps: readonly Step[]): Review[] {
  return steps.flatMap(({ event }) => (event.kind === 'review' ? [event] : []));
}

/** An exported review comes back under another id, on a device that later syncs with the first. */
function importedCopies(events: readonly HistoryEvent[]): string[] {
  const isImported = (event: HistoryEvent): boolean =>
    event.kind === 'review' && event.mode === 'import';
  if (!events.some(isImported)) return [];
  const reviews = events.filter(({ kind }) => kind === 'review');
  const moments = new Set(reviews.filter((event) => !isImported(event)).map(({ atMs }) => atMs));
  return reviews
    .filter(isImported)
    .sort((a, b) => compareText(a.id, b.id))
    .filter(({ atMs }) => moments.has(atMs) || !moments.add(atMs))
    .map(({ id }) => id);
}

/** A card's events that count, in order: by what each saw, then by time, then by id. */
export function historyOf(facts: readonly Fact[]): Step[] {
  const events = eventsOf(facts);
  const undos = facts.filter((fact) => isKind(fact, 'undo'));
  const ignored = new Set([...undos.map((undo) => undo.of), ...importedCopies(events)]);
  const counts = ({ event }: Step): boolean => !ignored.has(event.id);
  const steps = events.map((event) => ({ event, atMs: event.atMs, day: event.day }));
  const byId = new Map(steps.map((step) => [step.event.id, step]));
  const order = linkOrder(steps, byId);
  const counted = order.filter(counts);
  const isInOrder = (step: Step, index: number): boolean =>
    step.atMs >= (order[index - 1]?.atMs ?? -Infinity);
  if (order.every(isInOrder)) return counted;

  // An event from a slow clock takes the day of the one before it.
  const filedMs = Math.min(...facts.filter((fact) => isKind(fact, 'edit')).map(({ atMs }) => atMs));
  const slow = slowEvents(
    counted.map(({ day }) => day),
    Math.floor(filedMs / 86_400_000) - 1,
  );
  for (const index of slow)
    Object.assign(counted[index] ?? {}, { ...counted[index - 1], event: counted[index]?.event });
  // An ignored event keeps its place in the `saw` chain, but its time must not affect others.
  for (const step of steps) if (!counts(step)) step.atMs = step.day = Infinity;
  // An event from a fast clock takes the time of the one that saw it.
  for (const step of order.reverse()) {
    for (const id of step.event.saw) {
      const earlier = byId.get(id);
      if (!earlier || earlier.atMs <= step.atMs) continue;
      earlier.atMs = step.atMs;
      earlier.day = Math.min(earlier.day, step.day);
    }
  }
  const mended = linkOrder(steps, byId).filter(counts);
  // Its minutes stay the slow clock's own, or that device would ask the card again and again.
  for (const step of counted.filter((_, index) => slow.has(index))) step.atMs = step.event.atMs;
  return mended;
}

/** By time, except that an event comes after all that it saw. */
function linkOrder(steps: readonly Step[], byId: ReadonlyMap<string, Step>): Step[] {
  const pending = [...steps].sort((a, b) => b.atMs - a.atMs || compareText(b.event.id, a.event.id));
  const opened = new Set<Step>();
  const ordered = new Set<Step>();
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (opened.has(step)) {
      ordered.add(step);
      continue;
    }
    opened.add(step);
    pending.push(step);
    for (const id of step.event.saw) {
      const earlier = byId.get(id);
      if (earlier && !opened.has(earlier)) pending.push(earlier);
    }
  }
  return [...ordered];
}

/** The ids of all that `event` saw, directly or through other events. */
export function seenBy(event: HistoryEvent, facts: readonly Fact[]): Set<string> {
  const byId = new Map(eventsOf(facts).map((other) => [other.id, other]));
  const seen = new Set(event.saw);
  for (const id of seen) byId.get(id)?.saw.forEach((earlier) => seen.add(earlier));
  return seen;
}
