import type { StudyDay } from '../collection/fact';
import { DAY_MS } from '../collection/study-day';

// Starting `Intl.DateTimeFormat` takes a phone longer than drawing all of Stats.
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Read it with the UTC methods. */
export const dateOf = (day: StudyDay): Date => new Date(day * DAY_MS);

export const monthName = (day: StudyDay): string => MONTHS[dateOf(day).getUTCMonth()] ?? '';

/** `5 Mar`, with its year if that is not today's. */
export function dateText(day: StudyDay, today: StudyDay): string {
  const year = dateOf(day).getUTCFullYear();
  const text = `${dateOf(day).getUTCDate()} ${monthName(day)}`;
  return year === dateOf(today).getUTCFullYear() ? text : `${text} ${year}`;
}

/** The value of a date field. */
export const isoDate = (day: StudyDay): string => dateOf(day).toISOString().slice(0, 10);
