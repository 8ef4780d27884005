import type { Rating } from '../../collection/fact';
import { ratingOf, type Step } from '../../collection/history';
import { TARGET_RECALL } from '../../collection/settings';
import { FEWEST_FOR_REFIT } from './refit';
import { createScheduler, NEW, type Moment } from '../schedule/scheduler';

/** With fewer tests of memory than this, a fit would follow chance. */
export const FEWEST_TESTS = 400;
const HELD_OUT_SHARE = 0.2;
/** A smaller fall in log loss is a tie. */
const LEAST_GAIN = 0.0005;

export interface Rated extends Moment {
  rating: Rating;
}

/** A card's ratings from when it was new, in order. */
export type Run = Rated[];

/** Finds the FSRS parameters that best explain the runs. */
export type Fit = (runs: readonly Run[]) => number[];

export type Tuning =
  | { kind: 'too little'; tests: number }
  | { kind: 'kept'; heldOut: number }
  | { kind: 'tuned'; heldOut: number; gain: number; parameters: number[] };

/** A reset starts a new run. A card that came with a due date but no reviews has no beginning. */
export function runsOf(history: readonly Step[]): Run[] {
  const runs: Run[] = [];
  let run: Run | 'new' | 'no beginning' = 'new';
  for (const { event, day, atMs } of history) {
    if (event.kind === 'reset') run = 'new';
    if (event.kind === 'due' && run === 'new') run = 'no beginning';
    const rating = ratingOf(event);
    if (!rating || run === 'no beginning') continue;
    if (run === 'new') runs.push((run = []));
    run.push({ rating, atMs, day: Math.max(day, run.at(-1)?.day ?? day) });
  }
  return runs;
}

/** A rating tests memory if it comes on a later day than the one before it. */
export const isTest = (run: Run, index: number): boolean =>
  (run[index]?.day ?? 0) > (run[index - 1]?.day ?? Infinity);

const testsOf = (runs: readonly Run[]): Rated[] =>
  runs.flatMap((run) => run.filter((_, index) => isTest(run, index)));

/** How badly the parameters predict the tests from `fromMs` on. Lower is better. */
export function logLoss(
  runs: readonly Run[],
  parameters: number[] | undefined,
  fromMs = -Infinity,
): number {
  const scheduler = createScheduler({ targetRecall: TARGET_RECALL.usual, parameters });
  let loss = 0;
  let tests = 0;
  for (const run of runs) {
    let schedule = NEW;
    for (const [index, rated] of run.entries()) {
      if (schedule.kind !== 'new' && isTest(run, index) && rated.atMs >= fromMs) {
        const recall = scheduler.recall(schedule, rated.day);
        loss -= Math.log(Math.max(1e-6, rated.rating === 1 ? 1 - recall : recall));
        tests++;
      }
      schedule = scheduler.next('', schedule, rated.rating, rated);
    }
  }
  return loss / tests;
}

/** Sets the latest tests aside. `earlier` is all that came before them. */
export function holdOut(runs: readonly Run[]): { fromMs: number; count: number; earlier: Run[] } {
  const moments = testsOf(runs).map(({ atMs }) => atMs);
  moments.sort((a, b) => a - b);
  const fromMs = moments[Math.floor(moments.length * (1 - HELD_OUT_SHARE))] ?? Infinity;
  const earlier = runs.map((run) => {
    const end = run.findIndex(({ atMs }) => atMs >= fromMs);
    return end < 0 ? run : run.slice(0, end);
  });
  return { fromMs, count: moments.filter((atMs) => atMs >= fromMs).length, earlier };
}

/**
 * A fit to the earlier reviews must predict the later ones better than `current` does. Only then
 * is the fit repeated with the later ones, which say most about the learner's memory today.
 */
export function tune(runs: readonly Run[], current: number[] | undefined, fit: Fit): Tuning {
  const tests = testsOf(runs).length;
  if (tests < FEWEST_TESTS) return { kind: 'too little', tests };

  const { fromMs, count: heldOut, earlier } = holdOut(runs);
  const lossWith = (parameters?: number[]): number => logLoss(runs, parameters, fromMs);
  const trial = fit(earlier);
  const [before, after] = [lossWith(current), lossWith(trial)];
  if (!(after <= before - LEAST_GAIN)) return { kind: 'kept', heldOut };

  const whole = fit(runs);
  const parameters = lossWith(whole) <= before - LEAST_GAIN ? whole : trial;
  return { kind: 'tuned', heldOut, gain: 1 - after / before, parameters };
}

/** For the tuning that runs by itself: a fit to all the runs, if it explains them better. */
export function refit(
  runs: readonly Run[],
  current: number[] | undefined,
  fit: Fit,
): number[] | undefined {
  if (testsOf(runs).length < FEWEST_FOR_REFIT) return undefined;
  const parameters = fit(runs);
  return logLoss(runs, parameters) <= logLoss(runs, current) - LEAST_GAIN ? parameters : undefined;
}
