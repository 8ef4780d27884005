import { FSRSAlgorithm, generatorParameters, get_fuzz_range } from 'ts-fsrs';
import type { Memory, Rating, StudyDay } from '../../collection/fact';
import type { SchedulerSettings } from '../../collection/settings';
import { MINUTE_MS } from '../../collection/study-day';

/** FSRS-6 with the steps and the fuzz below. Recorded on each review. */
export const SCHEDULER_VERSION = 1;

const LEARNING_MINUTES = [1, 10];
export const LONGEST_STEP_MS = Math.max(...LEARNING_MINUTES) * MINUTE_MS;
/** A forgotten card has the last learning step to pass again. */
const LAST_STEP = LEARNING_MINUTES.length - 1;
const LONGEST_DAYS = 36_500;
const SHORTEST_FUZZED_DAYS = 3;

export interface Studied {
  memory: Memory;
  lastDay: StudyDay;
  lastAtMs: number;
}

/** All that the chance of recall depends on. */
export interface Remembered {
  memory: Pick<Memory, 'stability'>;
  lastDay: StudyDay;
}

export type Schedule =
  | { kind: 'new' }
  | ({ kind: 'learning'; dueAtMs: number; step: number } & Studied)
  | ({ kind: 'review'; dueDay: StudyDay } & Studied);

export const NEW: Schedule = { kind: 'new' };

export interface Moment {
  atMs: number;
  day: StudyDay;
}

export interface Scheduler {
  next(cardId: string, schedule: Schedule, rating: Rating, when: Moment): Schedule;
  /** The chance, from 0 to 1, of recalling the card on `day`. */
  recall(card: Remembered, day: StudyDay): number;
  /** The memory after a card's first rating. */
  firstMemory(rating: Rating): Memory;
}

/** ts-fsrs is given elapsed study days, and so never sees a clock or a time zone. */
export function createScheduler({ targetRecall, parameters }: SchedulerSettings): Scheduler {
  const fsrs = new FSRSAlgorithm(
    generatorParameters({
      request_retention: targetRecall,
      w: parameters,
      maximum_interval: LONGEST_DAYS,
      enable_fuzz: false,
    }),
  );

  function next(cardId: string, schedule: Schedule, rating: Rating, when: Moment): Schedule {
    const before = schedule.kind === 'new' ? undefined : schedule;
    const lastDay = Math.max(when.day, before?.lastDay ?? when.day);
    const elapsedDays = before ? lastDay - before.lastDay : 0;
    const memory = fsrs.next_state(before?.memory ?? null, elapsedDays, rating);
    const studied = { memory, lastDay, lastAtMs: when.atMs };

    const step = nextStep(schedule, rating);
    const minutes = LEARNING_MINUTES[step];
    if (minutes !== undefined) {
      const waitMs = minutes * MINUTE_MS * (rating === 2 ? hardFactor(step) : 1);
      return { kind: 'learning', dueAtMs: when.atMs + waitMs, step, ...studied };
    }
    const days = fuzzed(fsrs.next_interval(memory.stability, elapsedDays), `${cardId} ${lastDay}`);
    return { kind: 'review', dueDay: lastDay + days, ...studied };
  }

  return {
    next,
    recall: ({ memory, lastDay }, day) =>
      fsrs.forgetting_curve(Math.max(0, day - lastDay), memory.stability),
    firstMemory: (rating) => fsrs.next_state(null, 0, rating),
  };
}

/** The learning step that a rating leads to; past the last, the card is scheduled in days. */
function nextStep(schedule: Schedule, rating: Rating): number {
  if (schedule.kind === 'review') return rating === 1 ? LAST_STEP : LAST_STEP + 1;
  const step = schedule.kind === 'learning' ? schedule.step : 0;
  return { 1: 0, 2: step, 3: step + 1, 4: LAST_STEP + 1 }[rating];
}

/** Hard repeats a step, with a wait between that step's and the next's. */
const hardFactor = (step: number): number => (step < LAST_STEP ? 6 : 1.5);

/** Spreads cards that were learned together over nearby days. */
function fuzzed(days: number, seed: string): number {
  if (days < SHORTEST_FUZZED_DAYS) return days;
  const { min_ivl, max_ivl } = get_fuzz_range(days, 0, LONGEST_DAYS);
  return min_ivl + Math.floor(seededFraction(seed) * (max_ivl - min_ivl + 1));
}

/** FNV-1a, which is quick enough to replay a million reviews. */
export function seededFraction(seed: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < seed.length; index++) {
    hash = Math.imul(hash ^ seed.charCodeAt(index), 0x01000193);
  }
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
}
