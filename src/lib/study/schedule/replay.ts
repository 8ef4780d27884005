import type { Fact, SetDue } from '../../collection/fact';
import { ratingOf, seenBy, type Step } from '../../collection/history';
import { asParameters } from '../../collection/settings';
import { NEW, type Schedule, type Scheduler, type Studied } from './scheduler';

/** The tuning that a card's reviews last took up. An empty record says that it was undone. */
export function recordedParameters(history: readonly Step[]): number[] | undefined {
  const last = history.findLast(({ event }) => event.kind === 'review' && event.parameters)?.event;
  return last?.kind === 'review' ? asParameters(last.parameters) : undefined;
}

/** A card's schedule, from its `facts` and the `history` that they make. */
export function replay(
  scheduler: Scheduler,
  cardId: string,
  facts: readonly Fact[],
  history: readonly Step[],
): Schedule {
  let schedule = NEW;
  const decisive: string[] = [];
  for (const step of history) {
    const { event } = step;
    if (event.kind === 'due') {
      const seen = seenBy(event, facts);
      if (decisive.every((id) => seen.has(id))) schedule = withDue(scheduler, schedule, event);
      continue;
    }
    const rating = ratingOf(event);
    if (event.kind === 'review' && !rating) continue;
    schedule = rating ? scheduler.next(cardId, schedule, rating, step) : NEW;
    decisive.push(event.id);
  }
  return schedule;
}

function withDue(scheduler: Scheduler, schedule: Schedule, due: SetDue): Schedule {
  const { memory, lastDay, lastAtMs } = schedule.kind === 'new' ? seeded(scheduler, due) : schedule;
  const studied = { memory, lastDay, lastAtMs };
  if (due.dueAtMs === undefined) return { kind: 'review', dueDay: due.dueDay, ...studied };
  const step = schedule.kind === 'learning' ? schedule.step : 1;
  return { kind: 'learning', dueAtMs: due.dueAtMs, step, ...studied };
}

/** For a card that has a due date and no rated review, and so no time of a last review. */
function seeded(scheduler: Scheduler, { known, day, dueDay }: SetDue): Studied {
  if (!known) {
    return { memory: scheduler.firstMemory(3), lastDay: Math.min(day, dueDay), lastAtMs: 0 };
  }
  // ts-fsrs throws on values outside these ranges.
  const memory = {
    stability: Math.max(0.1, known.stability),
    difficulty: Math.min(10, Math.max(1, known.difficulty)),
  };
  return { memory, lastDay: known.lastDay, lastAtMs: 0 };
}
