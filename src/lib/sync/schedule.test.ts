import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createSchedule } from './schedule';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

/** Each sync takes a second, and ends with the next of `failures`. */
function scheduled(failures = [], isVisible = () => true) {
  const startSeconds = [];
  async function sync() {
    startSeconds.push(Date.now() / 1000);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return failures.shift();
  }
  return { startSeconds, ...createSchedule({ sync, isVisible, random: () => 0 }) };
}

const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

test('sync goes on while the app is shown, and rests while it is hidden', async () => {
  const schedule = scheduled([], () => Date.now() < 70_000);
  schedule.now();
  await pass(600);
  expect(schedule.startSeconds).toEqual([0, 31, 62]);
});

test('a burst of changes is synced once, and a change during that sync is not forgotten', async () => {
  const schedule = scheduled();
  for (const seconds of [1, 1.5, 10]) {
    schedule.soon();
    await pass(seconds);
  }
  expect(schedule.startSeconds).toEqual([2, 5]);
});

test('asking during a sync runs one more straight after it', async () => {
  const schedule = scheduled();
  schedule.now();
  schedule.now();
  schedule.now();
  await pass(10);
  expect(schedule.startSeconds).toEqual([0, 1]);
});

test('each failure doubles the wait, whatever changes meanwhile, until a sync succeeds', async () => {
  const schedule = scheduled([{}, {}, {}]);
  schedule.now();
  await pass(6.5);
  schedule.soon();
  await pass(60);
  expect(schedule.startSeconds).toEqual([0, 5, 14, 31, 62]);
});

test('a server that names a longer wait gets it', async () => {
  const schedule = scheduled([{ retryAfterMs: 90_000 }]);
  schedule.now();
  await pass(100);
  expect(schedule.startSeconds).toEqual([0, 91]);
});
