import { DAY_MS, studyDay } from '../collection/study-day';
import type { Store } from '../storage/store';
import { readLocal, writeLocal } from './local-state';
import { notices } from './notices.svelte';

const CLOCK_WARNED = 'clock-warned-day';

/** Says once a day that the clock looks wrong, if there are reviews from after tomorrow. */
export async function warnOfClock({ db, author }: Store): Promise<void> {
  const today = studyDay(author.nowMs());
  const lastDay = (await db.days.toCollection().lastKey()) as number | undefined;
  if (lastDay === undefined || lastDay <= today + 1 || readLocal(CLOCK_WARNED) === today) return;
  writeLocal(CLOCK_WARNED, today);
  const [now, last] = [today, lastDay].map((day) =>
    new Date(day * DAY_MS).toISOString().slice(0, 10),
  );
  const text = `This device’s clock looks wrong: it says ${now}, and you have reviews from ${last}. Check its date. Your schedule is safe.`;
  notices.show({ text, isError: true });
}
