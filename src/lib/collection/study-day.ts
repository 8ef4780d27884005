import type { StudyDay } from './fact';

export const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;
export const DAY_START_HOUR = { min: 0, max: 23, usual: 4 };

let firstHour = DAY_START_HOUR.usual;

/** Like the time zone, this holds for the whole page or worker. Reading the settings sets it. */
export function setDayStartHour(hour: number): void {
  firstHour = hour;
}

/** Reads the wall clock, so a day of 23 or 25 hours is still one day. */
export function studyDay(atMs: number): StudyDay {
  const local = new Date(atMs);
  const date = local.getDate() - (local.getHours() < firstHour ? 1 : 0);
  return Date.UTC(local.getFullYear(), local.getMonth(), date) / DAY_MS;
}

/** The moment at which `day` begins in this device's time zone. */
export function dayStartMs(day: StudyDay): number {
  return new Date(1970, 0, 1 + day, firstHour).getTime();
}
