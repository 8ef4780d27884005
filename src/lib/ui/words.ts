import { counted } from '../collection/counted';
import { DAY_MS, MINUTE_MS, studyDay } from '../collection/study-day';

export { counted, formatNumber } from '../collection/counted';

export function daysText(days: number): string {
  if (days < 60) return counted(days, 'day');
  if (days < 730) return counted(Math.round(days / 30.4), 'month');
  return `${Number((days / 365).toFixed(1))} years`;
}

/** A length of time in its largest whole unit, and at least `1 minute`. */
export function durationText(ms: number): string {
  const minutes = Math.max(1, Math.round(ms / MINUTE_MS));
  if (minutes < 60) return counted(minutes, 'minute');
  if (ms < DAY_MS) return counted(Math.round(minutes / 60), 'hour');
  return daysText(Math.round(ms / DAY_MS));
}

/** `in 10 minutes`, `tomorrow`, `in 3 days`. */
export function whenText(atMs: number, nowMs: number): string {
  const days = studyDay(atMs) - studyDay(nowMs);
  if (days <= 0) return `in ${durationText(atMs - nowMs)}`;
  return days === 1 ? 'tomorrow' : `in ${daysText(days)}`;
}

/** `just now`, `5 minutes ago`. */
export function agoText(atMs: number, nowMs: number): string {
  return nowMs - atMs < MINUTE_MS ? 'just now' : `${durationText(nowMs - atMs)} ago`;
}

/** `3 kB`, `12.5 MB`, `1.2 GB`. */
export function bytesText(bytes: number): string {
  if (bytes < 999_500) return `${Math.ceil(bytes / 1000)} kB`;
  const [size, unit] = bytes < 999_950_000 ? [bytes / 1e6, 'MB'] : [bytes / 1e9, 'GB'];
  return `${Number(size.toFixed(1))} ${unit}`;
}
