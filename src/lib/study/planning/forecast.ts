import type { Rating, StudyDay } from '../../collection/fact';
import { NEW, type Schedule, type Scheduler } from '../schedule/scheduler';
import { newCardsFor } from './exam';
import { earlyDayOf, type Goal } from './exam-goal';

/** The assumed chances of a Right at first sight, and at a later try on the same day. */
const RIGHT_AT_FIRST = 0.6;
const RIGHT_AGAIN = 0.9;
/** How many new cards are played out. The rest are taken to behave like them. */
const SAMPLED_NEW = 400;
/** A sample smaller than this is played out several times, to even out chance. */
const FEWEST_PLAYS = 400;
/** About an hour's study. */
const MOST_REVIEWS_A_DAY = 400;
const COST_DAYS = 90;

/** Some cards that have been studied, and how many cards each stands for. */
export interface Sample {
  schedules: Schedule[];
  weight: number;
}

export interface Learner {
  scheduler: Scheduler;
  random(): number;
  today: StudyDay;
}

export interface ExamForecast {
  reviewsPerDay: number;
  /** The mean chance of recall on the day, by following the plan and with no more study. */
  expected: number;
  withoutStudy: number;
  isTooNear: boolean;
}

/** Answers as the scheduler predicts, so forecasts hold as far as its predictions do. */
export function likelyRating(schedule: Schedule, learner: Learner): Rating {
  const { scheduler, random, today } = learner;
  if (schedule.kind === 'new') return random() < RIGHT_AT_FIRST ? 3 : 1;
  const chance = schedule.lastDay < today ? scheduler.recall(schedule, today) : RIGHT_AGAIN;
  return random() < chance ? 3 : 1;
}

export function recallOn(scheduler: Scheduler, schedule: Schedule, day: StudyDay): number {
  return schedule.kind === 'new' ? 0 : scheduler.recall(schedule, day);
}

interface Played {
  reviews: number;
  /** The sum of the cards' chances of recall on the end day. */
  recall: number;
}

/** Plays the cards out over the days before `endDay`. `newByDay` starts with today. */
function playOut(
  sample: Sample,
  newByDay: readonly number[],
  learner: Learner,
  { endDay, goal }: { endDay: StudyDay; goal?: Goal },
): Played {
  const { scheduler, today } = learner;
  const played = { reviews: 0, recall: 0 };
  let plays = 0;

  function play(start: Schedule, firstDay: StudyDay, weight: number): void {
    const id = String(plays++);
    let schedule = start;
    for (let day = firstDay; ;) {
      if (schedule.kind === 'review') {
        day = Math.max(day, (goal && earlyDayOf(schedule, goal)) ?? schedule.dueDay);
      }
      if (day >= endDay) break;
      const rating = likelyRating(schedule, { ...learner, today: day });
      schedule = scheduler.next(id, schedule, rating, { day, atMs: 0 });
      played.reviews += weight;
    }
    played.recall += weight * recallOn(scheduler, schedule, goal?.day ?? endDay);
  }

  const repeats = Math.ceil(FEWEST_PLAYS / Math.max(1, sample.schedules.length));
  for (const schedule of sample.schedules) {
    for (let again = 0; again < repeats; again++) play(schedule, today, sample.weight / repeats);
  }
  const newCards = newByDay.reduce((sum, count) => sum + count, 0);
  newByDay.forEach((count, index) => {
    const sampled = count && Math.ceil((count * SAMPLED_NEW) / newCards);
    for (let card = 0; card < sampled; card++) play(NEW, today + index, count / sampled);
  });
  return played;
}

/** How many of `newCards` are started on each of the next `days`. */
function startsByDay(
  newCards: number,
  days: number,
  share: (left: number, dayIndex: number) => number,
): number[] {
  let left = newCards;
  return Array.from({ length: days }, (_, index) => {
    const count = Math.min(left, share(left, index));
    left -= count;
    return count;
  });
}

/** The mean reviews a day over the next `COST_DAYS`, new cards included. */
export function dailyCost(
  sample: Sample,
  { newCards, newPerDay }: { newCards: number; newPerDay: number },
  learner: Learner,
): number {
  const starts = startsByDay(newCards, COST_DAYS, () => newPerDay);
  const { reviews } = playOut(sample, starts, learner, { endDay: learner.today + COST_DAYS });
  return reviews / COST_DAYS;
}

/** It counts on no study on the exam's own day, unless that is today. */
export function forecastExam(
  sample: Sample,
  newCards: number,
  goal: Goal,
  learner: Learner,
): ExamForecast {
  const days = Math.max(1, goal.day - learner.today);
  const starts = startsByDay(newCards, days, (left, index) => newCardsFor(left, days - index));
  const played = playOut(sample, starts, learner, { endDay: learner.today + days, goal });
  const cards = Math.max(1, sample.schedules.length * sample.weight + newCards);
  const recalls = sample.schedules.map((one) => recallOn(goal.scheduler, one, goal.day));

  const reviewsPerDay = played.reviews / days;
  const expected = played.recall / cards;
  // Rounded as it is shown, so that the warning never contradicts the figure beside it.
  const fallsShort = Math.round(expected * 100) < Math.round(goal.targetRecall * 100);
  return {
    reviewsPerDay,
    expected,
    withoutStudy: (recalls.reduce((sum, recall) => sum + recall, 0) * sample.weight) / cards,
    isTooNear: fallsShort || (newCards > 0 && reviewsPerDay > MOST_REVIEWS_A_DAY),
  };
}

/** Fractions from 0 to 1 that are the same for the same seed, so that a forecast holds still. */
export function repeatableRandom(seed = 1): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  // Park and Miller's generator.
  return () => (state = (state * 48_271) % modulus) / modulus;
}
