import type { StudyDay } from '../../collection/fact';
import { DAY_MS, dayStartMs, studyDay } from '../../collection/study-day';
import type { Database } from '../../storage/database';
import { getDeviceValue, setDeviceValue } from '../../storage/device';
import { cardsIn, planDay, workIn } from '../../study/rounds/day';
import { readOverview } from './exam-cards';

const REMINDER = 'reminder';
/** A reminder that missed its day is made up for by daylight only. */
const DAYTIME = { from: 8, until: 21 };
/** RFC 5545 allows 75 bytes. Addresses and our own words are ASCII, so each letter is one. */
const LONGEST_LINE = 73;

/** The notification that this device was asked for. */
export interface Reminder {
  /** `19:30`. */
  time: string;
  /** The last study day on which it was dealt with. */
  lastDay: StudyDay;
}

export const getReminder = (db: Database): Promise<Reminder | undefined> =>
  getDeviceValue<Reminder>(db, REMINDER);

/** With no `time`, it is switched off. */
export function setReminder(db: Database, time: string | undefined, nowMs: number): Promise<void> {
  return setDeviceValue(db, REMINDER, time && { time, lastDay: studyDay(nowMs) - 1 });
}

/** The first moment from `fromMs` on at which the wall clock shows `time`. */
function nextAt(time: string, fromMs: number): Date {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  const at = new Date(fromMs);
  at.setHours(hours, minutes, 0, 0);
  if (at.getTime() < fromMs) at.setDate(at.getDate() + 1);
  return at;
}

/** Calls `notify` once a day at most, from the chosen time on, and only if cards are left. */
export async function remindIfDue(
  db: Database,
  nowMs: number,
  notify: (cards: number) => Promise<void>,
): Promise<void> {
  const reminder = await getReminder(db);
  if (!reminder) return;
  const overview = await readOverview(db, nowMs);
  const { day } = overview.today;
  const hour = new Date(nowMs).getHours();
  // The browser may never wake the app between the chosen time and the end of the day.
  const isOwed = day - reminder.lastDay > 1 && hour >= DAYTIME.from && hour < DAYTIME.until;
  const isTime = nowMs >= nextAt(reminder.time, dayStartMs(day)).getTime();
  if (day === reminder.lastDay || !(isTime || isOwed)) return;
  const cards = cardsIn(workIn(planDay(overview)));
  if (cards > 0) await notify(cards);
  await setDeviceValue(db, REMINDER, { ...reminder, lastDay: day });
}

const stamp = (ms: number): string => new Date(ms).toISOString().replace(/[-:]|\.\d+/g, '');

/** An iCalendar event that repeats daily at `time` in whatever time zone the learner is in. */
export function reminderCalendar(time: string, address: string, nowMs: number): string {
  const first = nextAt(time, nowMs);
  const wallMs = first.getTime() - first.getTimezoneOffset() * 60_000;
  const url = new URL(address);
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Offhand//Daily reminder//EN',
    'BEGIN:VEVENT',
    `UID:offhand-daily-reminder@${url.hostname}`,
    // A calendar that knows the event takes a higher number as a change to it.
    `SEQUENCE:${Math.floor(nowMs / (DAY_MS / 1440))}`,
    `DTSTAMP:${stamp(nowMs)}`,
    `DTSTART:${stamp(wallMs).slice(0, -1)}`,
    'DURATION:PT10M',
    'RRULE:FREQ=DAILY',
    'TRANSP:TRANSPARENT',
    'SUMMARY:Study your cards',
    `DESCRIPTION:Open Offhand: ${url.href.replace(/[\\;,]/g, '\\$&')}`,
    `URL:${url.href}`,
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    'DESCRIPTION:Study your cards',
    'TRIGGER:PT0S',
    'END:VALARM',
    'END:VEVENT',
    'END:VCALENDAR',
  ];
  const pieces = new RegExp(`.{1,${LONGEST_LINE}}`, 'g');
  return lines.map((line) => `${line.match(pieces)?.join('\r\n ')}\r\n`).join('');
}
