import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { default_w } from 'ts-fsrs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { learnerRuns, reviewFacts } from '../../../../tests/support/learner';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { historyOf } from '../../collection/history';
import { DAY_MS } from '../../collection/study-day';
import { replay } from '../schedule/replay';
import { createScheduler } from '../schedule/scheduler';
import { isRefitDue } from './refit';
import { holdOut, isTest, logLoss, refit, runsOf, tune } from './tuning';

let Fsrs, fitParameters, elapsedDays;

beforeAll(async () => {
  // The library listens for its thread pool's messages as soon as it is imported.
  vi.stubGlobal('self', Object.assign(new EventTarget(), { crypto }));
  const library = await import('fsrs-browser');
  const wasm = createRequire(import.meta.url).resolve('fsrs-browser/fsrs_browser_bg.wasm');
  library.initSync({ module: readFileSync(wasm) });
  ({ Fsrs } = library);
  ({ fitParameters, elapsedDays } = await import('./fit'));
});

describe('a learner who forgets faster than the defaults say', () => {
  const runs = learnerRuns({ cards: 200, days: 60 });

  test('gets parameters that also predict reviews which the fit never saw', () => {
    const result = tune(runs, undefined, fitParameters);
    expect(result.kind).toBe('tuned');
    expect(result.parameters).toHaveLength(21);
    const unseen = learnerRuns({ cards: 200, days: 60, seed: 7 });
    expect(logLoss(unseen, result.parameters)).toBeLessThan(logLoss(unseen, undefined) - 0.01);
  });

  test('is judged on later reviews, none of which the judged fit is given', () => {
    const fit = vi.fn(() => [...default_w]);
    const { fromMs, count } = holdOut(runs);
    expect(tune(runs, undefined, fit)).toEqual({ kind: 'kept', heldOut: count });
    const given = fit.mock.calls.flat(3);
    expect(given).toEqual(runs.flat().filter(({ atMs }) => atMs < fromMs));
    expect(given.length).toBeLessThan(runs.flat().length);
  });

  test('keeps the schedule when the fit predicts worse', () => {
    const overconfident = [50, 50, 50, 50, ...default_w.slice(4)];
    expect(tune(runs, undefined, () => overconfident).kind).toBe('kept');
  });

  test('is refitted by itself only to parameters that explain the history better', () => {
    const fitted = refit(runs, undefined, fitParameters);
    expect(logLoss(runs, fitted)).toBeLessThan(logLoss(runs, undefined));
    expect(refit(runs, fitted, () => [...default_w])).toBeUndefined();
    expect([isRefitDue(99, 0), isRefitDue(100, 0), isRefitDue(209, 200)]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('is told when there is too little history, and nothing is fitted', () => {
    const fit = vi.fn();
    const run = [0, 0, 1, 4].map((day) => ({ day, atMs: day * DAY_MS, rating: 3 }));
    expect(tune([run], undefined, fit)).toEqual({ kind: 'too little', tests: 2 });
    expect(fit).not.toHaveBeenCalled();
  });
});

test('a reset starts a new run, and skips and histories with no beginning are left out', () => {
  const events = [
    { kind: 'due' },
    { kind: 'review', grade: 3 },
    { kind: 'reset' },
    { kind: 'review', grade: 1 },
    { kind: 'review', grade: 'skip' },
    { kind: 'due' },
    { kind: 'review', grade: 3 },
    { kind: 'review', grade: 3, unrated: true },
    { kind: 'reset' },
    { kind: 'review', grade: 4 },
  ];
  const runs = runsOf(events.map((event, day) => ({ event, day, atMs: day })));
  expect(runs.map((run) => run.map(({ day }) => day))).toEqual([[3, 6], [9]]);
});

describe.skipIf(!hasShared)('a real log of 12,580 reviews', () => {
  const LOG = 'review-log-py-fsrs.csv';

  /** Its days are UTC days, as in the figures that it is compared with. */
  function realRuns() {
    const byCard = new Map();
    const [, ...lines] = readFileSync(sharedPath('decks', LOG), 'utf8').trim().split('\n');
    for (const [card, rating, time] of lines.map((line) => line.split(','))) {
      const atMs = Date.parse(time);
      const rated = { rating: Number(rating), atMs, day: Math.floor(atMs / DAY_MS) };
      byCard.set(card, [...(byCard.get(card) ?? []), rated]);
    }
    return [...byCard.values()];
  }

  test('replays to the memory states that fsrs-browser computes, within 0.1%', () => {
    const runs = realRuns();
    expect(runs.flat()).toHaveLength(12_580);
    const scheduler = createScheduler({ targetRecall: 0.9 });
    const theirs = new Fsrs(Float32Array.from(default_w));
    const gaps = runs.flatMap((run) => {
      const facts = reviewFacts('note/card', run);
      const { memory } = replay(scheduler, 'note/card', facts, historyOf(facts));
      const [stability, difficulty] = theirs.memoryState(
        Uint32Array.from(run, ({ rating }) => rating),
        Uint32Array.from(elapsedDays(run)),
      );
      return [memory.stability / stability - 1, memory.difficulty / difficulty - 1].map(Math.abs);
    });
    console.info(`Largest difference in a memory state: ${Math.max(...gaps).toExponential(1)}`);
    expect(Math.max(...gaps)).toBeLessThan(0.001);
  });

  // It makes some thirty fits, which takes half a minute.
  test.runIf(process.env.OFFHAND_SLOW)(
    'is predicted no worse by self-tuning than by the defaults, each day from earlier days alone',
    () => {
      const runs = realRuns();
      const before = (day) => runs.map((run) => run.filter((one) => one.day < day));
      const countOf = (some) =>
        some.flatMap((run) => run.filter((_, at) => isTest(run, at))).length;
      const days = [...new Set(runs.flat().map(({ day }) => day))].sort((a, b) => a - b);
      let [parameters, testsAtFit, fits, loss] = [undefined, 0, 0, 0];
      for (const day of days) {
        const [earlier, upToDay] = [before(day), before(day + 1)];
        const tests = countOf(earlier);
        if (isRefitDue(tests, testsAtFit)) {
          parameters = refit(earlier, parameters, fitParameters) ?? parameters;
          [testsAtFit, fits] = [tests, fits + 1];
        }
        const tested = countOf(upToDay) - tests;
        if (tested > 0) loss += tested * logLoss(upToDay, parameters, day * DAY_MS);
      }
      const [selfTuned, defaults] = [loss / countOf(runs), logLoss(runs, undefined)];
      console.info({ selfTuned, defaults, fits, tests: countOf(runs) });
      expect(selfTuned).toBeLessThanOrEqual(defaults);
    },
    900_000,
  );

  test('is fitted to within 0.005 of the log loss of the reference parameters', () => {
    const manifest = JSON.parse(readFileSync(sharedPath('decks/manifest.json'), 'utf8'));
    const entry = Object.values(manifest)
      .flat()
      .find(({ name }) => name === LOG);
    const runs = realRuns();
    const { fromMs, earlier, count } = holdOut(runs);
    const losses = {
      defaults: logLoss(runs, undefined),
      reference: logLoss(runs, entry.expected_optimizer_parameters),
      fitted: logLoss(runs, fitParameters(runs)),
      heldOutDefaults: logLoss(runs, undefined, fromMs),
      heldOutFitted: logLoss(runs, fitParameters(earlier), fromMs),
    };
    console.info({ ...losses, heldOut: count });
    expect(losses.defaults).toBeCloseTo(0.467, 2);
    expect(losses.fitted).toBeLessThanOrEqual(losses.reference + 0.005);
  });
});
