import { DAY_MS, studyDay } from '../../collection/study-day';
import type { DeckCard } from '../deck';
import type { Extras } from './extras';
import { CARD_TYPE, LOG_TYPE, SUSPENDED } from './progress';
import { FIRST_DAY } from './schema';

const USUAL_EASE = 2500;
const LEARNING_INTERVAL = -600;

export interface Progress {
  /** The columns of `cards` from `type` to `data`. */
  columns: (number | string)[];
  /** The rows of `revlog`. */
  log: number[][];
}

/** Gives each card's progress in Anki's terms, and puts what has none in `extras`. */
export function progressWriter(
  extras: Extras,
  nowMs: number,
): (card: DeckCard, cardId: number, position: number) => Progress {
  // For each id that is taken, the next to try: many cards are reset in the same millisecond.
  const nextTry = new Map<number, number>();

  function logId(atMs: number): number {
    const wanted = Math.min(Math.round(atMs), nowMs);
    let id = nextTry.get(wanted) ?? wanted;
    while (nextTry.has(id)) id = nextTry.get(id) ?? id + 1;
    nextTry.set(id, id + 1).set(wanted, id + 1);
    if (id !== atMs) extras.times[id] = atMs;
    return id;
  }

  return (card, cardId, position) => {
    const log: number[][] = [];
    const history = card.history ?? [];
    let type: number = LOG_TYPE.learning;
    let [reps, lapses, lastInterval] = [0, 0, 0];
    let lastDay: number | undefined;
    for (const [index, event] of history.entries()) {
      if (event.kind === 'reset') {
        log.push([logId(event.atMs), cardId, -1, 0, 0, lastInterval, 0, 0, LOG_TYPE.manual]);
        [type, lastDay, lastInterval] = [LOG_TYPE.learning, undefined, 0];
        continue;
      }
      const { atMs, rating, durationMs } = event;
      if (rating === 'skip' || event.unrated) {
        (extras.unrated[cardId] ??= []).push({ atMs, rating, durationMs });
        continue;
      }
      const day = studyDay(atMs);
      if (day > (lastDay ?? day)) type = LOG_TYPE.review;
      // The interval that was set then is not kept, so the wait that followed stands for it.
      const waitDays = studyDay(history[index + 1]?.atMs ?? card.due?.atMs ?? atMs) - day;
      const interval = waitDays > 0 ? waitDays : LEARNING_INTERVAL;
      const timeMs = Math.round(durationMs);
      log.push([logId(atMs), cardId, -1, rating, interval, lastInterval, USUAL_EASE, timeMs, type]);
      if (type === LOG_TYPE.review && rating === 1)
        [type, lapses] = [LOG_TYPE.relearning, lapses + 1];
      [reps, lastDay, lastInterval] = [reps + 1, day, interval];
    }
    const { kind, queue, due, interval, ease, left, data } = scheduleOf(card, position, lapses);
    const shownQueue = card.suspended ? SUSPENDED : queue;
    return {
      columns: [kind, shownQueue, due, interval, ease, reps, lapses, left, 0, 0, 0, data],
      log,
    };
  };
}

type Schedule = Record<'kind' | 'queue' | 'due' | 'interval' | 'ease' | 'left', number> & {
  data: string;
};

function scheduleOf({ due }: DeckCard, position: number, lapses: number): Schedule {
  if (!due) {
    return {
      kind: CARD_TYPE.new,
      queue: 0,
      due: position,
      interval: 0,
      ease: 0,
      left: 0,
      data: '',
    };
  }
  const { stability: s, difficulty: d, lastReviewMs = due.atMs - DAY_MS } = due.known ?? {};
  const known = {
    ease: USUAL_EASE,
    data: JSON.stringify({ s, d, lrt: Math.floor(lastReviewMs / 1000), pos: position }),
  };
  if (due.isLearning) {
    const kind = lapses > 0 ? CARD_TYPE.relearning : CARD_TYPE.learning;
    const dueSeconds = Math.floor(due.atMs / 1000);
    return { kind, queue: 1, due: dueSeconds, interval: Math.sign(lapses), left: 1, ...known };
  }
  const day = studyDay(due.atMs);
  const interval = Math.max(1, day - studyDay(lastReviewMs));
  return { kind: CARD_TYPE.review, queue: 2, due: day - FIRST_DAY, interval, left: 0, ...known };
}
