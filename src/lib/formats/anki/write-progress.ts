import { DAY_MS, studyDay } from '../../collection/study-day';
import type { DeckCard } from '../deck';
import type { Extras } from './extras';
import { logRows, type KeptCard } from './kept-rows';
import { CARD_TYPE, LEAST_SECONDS, LOG_TYPE, queueOf, SUSPENDED } from './progress';
import { idGiver } from './unique-ids';

const USUAL_EASE = 2500;
const LEARNING_INTERVAL = -600;

export interface OutgoingCard extends DeckCard {
  flag?: number;
  /** Its rows as they came from Anki, and the day from which that collection counted. */
  kept?: KeptCard & { firstDay: number };
  /** Nothing done here has moved its schedule. */
  isUntouched?: boolean;
}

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
  firstDay: number,
): (card: OutgoingCard, cardId: number, position: number) => Progress {
  const giveId = idGiver();

  function logId(atMs: number): number {
    const id = giveId(Math.min(Math.round(atMs), nowMs));
    if (id !== atMs) extras.times[id] = atMs;
    return id;
  }

  return (card, cardId, position) => {
    const { kept } = card;
    const logged = logRows(kept);
    const log = logged.map(([atMs = 0, ...rest]) => [logId(atMs), cardId, -1, ...rest]);
    const loggedMs = new Set(logged.map(([atMs]) => atMs));
    const [, , , , , keptEase, keptReps, keptLapses] = kept?.row ?? [];
    const history = card.history ?? [];
    let type: number = LOG_TYPE.learning;
    let [reps, lapses, lastInterval] = [keptReps ?? 0, keptLapses ?? 0, 0];
    let lastDay: number | undefined;
    for (const [index, event] of history.entries()) {
      if (event.kind === 'reset') {
        // A reset that Anki never logged is stored a millisecond after the last review.
        if (!loggedMs.has(event.atMs) && !loggedMs.has(event.atMs - 1))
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
      if (
        day > (lastDay ?? day) ||
        (lastDay === undefined && index === 0 && keptReps && kept?.row?.[1] === CARD_TYPE.review)
      )
        type = LOG_TYPE.review;
      // The interval that was set then is not kept, so the wait that followed stands for it.
      const waitDays = studyDay(history[index + 1]?.atMs ?? card.due?.atMs ?? atMs) - day;
      const interval = waitDays > 0 ? waitDays : LEARNING_INTERVAL;
      const timeMs = Math.round(durationMs);
      if (loggedMs.has(atMs)) {
        [lastDay, lastInterval] = [day, interval];
        continue;
      }
      log.push([
        logId(atMs),
        cardId,
        -1,
        rating,
        interval,
        lastInterval,
        keptEase || USUAL_EASE,
        timeMs,
        type,
      ]);
      if (type === LOG_TYPE.review && rating === 1)
        [type, lapses] = [LOG_TYPE.relearning, lapses + 1];
      [reps, lastDay, lastInterval] = [reps + 1, day, interval];
    }
    const now = scheduleOf(card, position, lapses, firstDay);
    const { kind, queue, due, interval, ease, left, data } = asItCame(card, firstDay) ?? {
      ...now,
      ease: now.ease && (keptEase || now.ease),
    };
    const shownQueue = card.suspended ? SUSPENDED : queue;
    return {
      columns: [
        kind,
        shownQueue,
        due,
        interval,
        ease,
        reps,
        lapses,
        left,
        0,
        0,
        card.flag ?? 0,
        data,
      ],
      log,
    };
  };
}

type Schedule = Record<'kind' | 'queue' | 'due' | 'interval' | 'ease' | 'left', number> & {
  data: string;
};

function asItCame({ kept, isUntouched }: OutgoingCard, firstDay: number): Schedule | undefined {
  if (!kept?.row || !isUntouched) return undefined;
  const [, kind, queue, due, interval, ease, , , left, data] = kept.row;
  const isDay = kind !== CARD_TYPE.new && due <= LEAST_SECONDS;
  const shifted = isDay ? due + kept.firstDay - firstDay : due;
  return {
    kind,
    queue: queue === SUSPENDED ? queueOf(kind, due) : queue,
    due: shifted,
    interval,
    ease,
    left,
    data,
  };
}

function scheduleOf(
  { due }: DeckCard,
  position: number,
  lapses: number,
  firstDay: number,
): Schedule {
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
  return { kind: CARD_TYPE.review, queue: 2, due: day - firstDay, interval, left: 0, ...known };
}
