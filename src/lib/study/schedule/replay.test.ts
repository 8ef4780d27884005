import { createEmptyCard, fsrs } from 'ts-fsrs';
import { expect, test } from 'vitest';
import { historyOf } from '../../collection/history';
import { DAY_MS, MINUTE_MS } from '../../collection/study-day';
import { replay } from './replay';
import { createScheduler } from './scheduler';

const scheduler = createScheduler({ targetRecall: 0.9 });
const scheduleOf = (facts, id = 'n/f') => replay(scheduler, id, facts, historyOf(facts));

let count = 0;
function event(kind, day, saw, rest) {
  const base = {
    id: `e${++count}`,
    kind,
    v: 1,
    about: 'card:n/f',
    atMs: day * DAY_MS + count,
    day,
  };
  return { ...base, saw: saw.map(({ id }) => id), ...rest };
}
const review = (grade, day, saw = []) => event('review', day, saw, { grade, durationMs: 1 });

function chain(...steps) {
  const facts = [];
  for (const [grade, day] of steps) facts.push(review(grade, day, facts.slice(-1)));
  return facts;
}

test('a history gives the memory that ts-fsrs’s own scheduler gives', () => {
  const steps = [
    [1, 0],
    [3, 0],
    [3, 0],
    [3, 2],
    [2, 9],
    [1, 30],
    [3, 30],
    [4, 33],
  ];
  const reference = fsrs();
  let card = createEmptyCard(0);
  for (const [grade, day] of steps) card = reference.next(card, day * DAY_MS, grade).card;
  const { memory } = scheduleOf(chain(...steps));
  expect(memory).toEqual({ stability: card.stability, difficulty: card.difficulty });
});

test('a new card takes two Rights to be scheduled in days, and a Wrong starts it again', () => {
  const waitOf = (facts) => (scheduleOf(facts).dueAtMs - facts.at(-1).atMs) / MINUTE_MS;
  expect(waitOf(chain([3, 5]))).toBe(10);
  expect(waitOf(chain([3, 5], [1, 5]))).toBe(1);
  expect(scheduleOf(chain([3, 5], [3, 5]))).toMatchObject({ kind: 'review', dueDay: 7 });
  expect(waitOf(chain([3, 5], [3, 5], [1, 7]))).toBe(10);
});

test('a skip and an unrated review leave the schedule alone', () => {
  const facts = chain([4, 0]);
  const more = [review('skip', 3, facts), { ...review(3, 4, facts), unrated: true }];
  expect(scheduleOf([...facts, ...more])).toEqual(scheduleOf(facts));
});

test('fuzz spreads cards apart, and is the same at each replay', () => {
  const facts = chain([4, 0], [4, 8]);
  const dueDays = () => [...'abcdefgh'].map((id) => scheduleOf(facts, id).dueDay);
  expect(dueDays()).toEqual(dueDays());
  expect(new Set(dueDays()).size).toBeGreaterThan(2);
});

test('reviews that did not see each other both count, in the order of their times', () => {
  const [first] = chain([4, 0]);
  const [wrong, right] = [review(1, 5, [first]), review(3, 6, [first])];
  expect(scheduleOf([right, wrong, first]).memory).toEqual(
    scheduleOf(chain([4, 0], [1, 5], [3, 6])).memory,
  );
});

test('a review dated after its successor takes the successor’s day', () => {
  const fast = scheduleOf(chain([4, 0], [3, 375], [3, 10]));
  expect(fast).toMatchObject({
    lastDay: 10,
    memory: scheduleOf(chain([4, 0], [3, 10], [3, 10])).memory,
  });
});

test('flying west into the day before counts as the same day', () => {
  const [east] = chain([3, 10]);
  const west = { ...review(3, 9, [east]), atMs: east.atMs + 1 };
  expect(scheduleOf([east, west]).dueDay).toBe(scheduleOf(chain([3, 10], [3, 10])).dueDay);
});

test('a set due date holds until there is a review that it had not seen', () => {
  const facts = chain([4, 0]);
  const due = event('due', 5, facts, { dueDay: 99 });
  expect(scheduleOf([...facts, due, review('skip', 6, [due])]).dueDay).toBe(99);
  for (const unseen of [review(3, 3, facts), review(3, 6, [due])]) {
    expect(scheduleOf([...facts, due, unseen]).dueDay).toBe(scheduleOf([...facts, unseen]).dueDay);
  }
});

test('a reset makes the card new, and undoing it brings the schedule back', () => {
  const facts = chain([4, 0]);
  const reset = event('reset', 1, facts);
  expect(scheduleOf([...facts, reset])).toEqual({ kind: 'new' });
  const undo = event('undo', 1, [], { of: reset.id });
  expect(scheduleOf([...facts, reset, undo])).toEqual(scheduleOf(facts));
});

test('events that name each other in a circle are still all replayed', () => {
  const facts = chain([3, 0], [3, 1]);
  facts[0].saw = [facts[1].id];
  expect(historyOf(facts)).toHaveLength(2);
});
