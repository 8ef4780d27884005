import { afterEach, expect, test, vi } from 'vitest';
import { dayStartMs, MINUTE_MS, studyDay } from './study-day';

afterEach(() => vi.unstubAllEnvs());

function dayIn(zone, time) {
  vi.stubEnv('TZ', zone);
  return studyDay(Date.parse(time));
}

test('01:00 counts for the day before, and 04:00 starts the next', () => {
  const evening = dayIn('Europe/Berlin', '2026-01-15T22:00+01:00');
  expect(dayIn('Europe/Berlin', '2026-01-16T01:00+01:00')).toBe(evening);
  expect(dayIn('Europe/Berlin', '2026-01-16T03:59+01:00')).toBe(evening);
  expect(dayIn('Europe/Berlin', '2026-01-16T04:00+01:00')).toBe(evening + 1);
});

test.each(['America/New_York', 'Europe/Helsinki', 'Australia/Lord_Howe', 'America/Santiago'])(
  'no day is skipped or counted twice when the clocks change in %s',
  (zone) => {
    const days = [dayIn(zone, '2026-01-01T12:00Z')];
    const end = Date.parse('2027-01-01T12:00Z');
    for (let atMs = Date.parse('2026-01-01T12:00Z'); atMs < end; atMs += 30 * MINUTE_MS) {
      if (studyDay(atMs) === days.at(-1)) continue;
      days.push(studyDay(atMs));
      expect(dayStartMs(studyDay(atMs))).toBe(atMs);
    }
    expect(days).toEqual(Array.from({ length: 366 }, (_, index) => days[0] + index));
  },
);

test('a date is the same study day on both sides of a flight', () => {
  const departure = dayIn('Asia/Tokyo', '2026-03-01T17:00+09:00');
  expect(dayIn('America/Los_Angeles', '2026-03-01T10:00-08:00')).toBe(departure);
  expect(dayIn('America/Los_Angeles', '2026-03-02T10:00-08:00')).toBe(departure + 1);
});
