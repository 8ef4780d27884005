import { compareText, isKind } from './fact';
import type { Fact, HistoryEvent, Rating, Review, StudyDay } from './fact';

/** An event at the time that replay gives it, which is never later than an event that saw it. */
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

/** A card's events that are not undone, in order: by what each saw, then by time, then by id. */
export function historyOf(facts: readonly Fact[]): Step[] {
  const undone = new Set(facts.filter((fact) => isKind(fact, 'undo')).map((undo) => undo.of));
  // An undone event keeps its place in the `saw` chain, but its time must not affect others.
  const steps = eventsOf(facts).map((event) =>
    undone.has(event.id)
      ? { event, atMs: Infinity, day: Infinity }
      : { event, atMs: event.atMs, day: event.day },
  );
  const byId = new Map(steps.map((step) => [step.event.id, step]));

  for (const step of linkOrder(steps, byId).reverse()) {
    for (const id of step.event.saw) {
      const earlier = byId.get(id);
      if (!earlier || earlier.atMs <= step.atMs) continue;
      earlier.atMs = step.atMs;
      earlier.day = Math.min(earlier.day, step.day);
    }
  }
  return linkOrder(steps, byId).filter(({ event }) => !undone.has(event.id));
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
