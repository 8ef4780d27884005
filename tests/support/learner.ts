import { default_w } from 'ts-fsrs';
import { hashId } from '../../src/lib/collection/ids';
import { dayStartMs, MINUTE_MS } from '../../src/lib/collection/study-day';
import { aboutCard } from '../../src/lib/collection/target';
import { likelyRating, repeatableRandom } from '../../src/lib/study/planning/forecast';
import { createScheduler, NEW } from '../../src/lib/study/schedule/scheduler';

const FORGETFUL = [
  0.05,
  0.1,
  0.2,
  1,
  ...default_w.slice(4, 8),
  0.7,
  ...default_w.slice(9, 20),
  0.4,
];

/** Each card's ratings, by a learner who keeps to the usual schedule but forgets faster. */
export function learnerRuns({ cards, days, firstDay = 20_000, seed = 1 }) {
  const random = repeatableRandom(seed);
  const usual = createScheduler({ targetRecall: 0.9 });
  const actual = createScheduler({ targetRecall: 0.9, parameters: FORGETFUL });
  return Array.from({ length: cards }, (_, card) => {
    const run = [];
    let [schedule, memory] = [NEW, NEW];
    for (let day = firstDay + (card % Math.ceil(days / 2)); day < firstDay + days;) {
      const rating = likelyRating(memory, { scheduler: actual, random, today: day });
      const rated = { rating, day, atMs: dayStartMs(day) + (card + run.length) * MINUTE_MS };
      run.push(rated);
      schedule = usual.next(String(card), schedule, rating, rated);
      memory = actual.next(String(card), memory, rating, rated);
      if (schedule.kind === 'review') day = schedule.dueDay;
    }
    return run;
  });
}

/** The reviews that a run of ratings would have left on a card. */
export function reviewFacts(cardId, run) {
  return run.map(({ rating, day, atMs }, index) => ({
    id: hashId(cardId, index),
    kind: 'review',
    v: 1,
    about: aboutCard(cardId),
    atMs,
    day,
    saw: index > 0 ? [hashId(cardId, index - 1)] : [],
    grade: rating,
    mode: 'due',
    durationMs: 4000,
  }));
}
