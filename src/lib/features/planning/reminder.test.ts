import { expect, test } from 'vitest';
import { addCard, NOON_MS, reviewCard, testStore } from '../../../../tests/support/store';
import { reminderCalendar, remindIfDue, setReminder } from './reminder';

const HOUR_MS = 3_600_000;

test('the calendar file repeats daily at the wall clock’s time, with an alarm and the link', () => {
  const address = `https://example.org/a,b/${'long/'.repeat(30)}`;
  const file = reminderCalendar('07:30', address, NOON_MS);
  expect(file.split('\r\n').every((line) => line.length <= 75)).toBe(true);
  expect(file.replaceAll('\r\n ', '').split('\r\n')).toEqual(
    expect.arrayContaining([
      'DTSTART:20260116T073000',
      'RRULE:FREQ=DAILY',
      'BEGIN:VALARM',
      `URL:${address}`,
      `DESCRIPTION:Open Offhand: ${address.replace(',', '\\,')}`,
    ]),
  );
});

test('a notification comes once a day, from its time on, and only while cards are left', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru');
  async function wokenAfter(hours) {
    const told = [];
    await remindIfDue(store.db, NOON_MS + hours * HOUR_MS, async (cards) => told.push(cards));
    return told;
  }
  expect(await wokenAfter(7)).toEqual([]);
  await setReminder(store.db, '18:00', NOON_MS);
  expect(await wokenAfter(5)).toEqual([]);
  expect(await wokenAfter(7)).toEqual([1]);
  expect(await wokenAfter(8)).toEqual([]);
  // The next evening has no waking, so the morning after makes up for it.
  expect(await wokenAfter(22)).toEqual([]);
  expect(await wokenAfter(46)).toEqual([1]);
  await reviewCard(store, id, 4);
  expect(await wokenAfter(79)).toEqual([]);
});
