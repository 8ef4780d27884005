import type { StudyDay } from '../collection/fact';
import { dueIn, type Workload } from '../study/rounds/day';
import { counted } from './words';

/** `12 reviews and 5 new cards`, or nothing if there are none. */
export function workloadText(work: Workload): string {
  const parts = [
    dueIn(work) > 0 && counted(dueIn(work), 'card to review', 'cards to review'),
    work.new > 0 && counted(work.new, 'new card'),
  ];
  return parts.filter(Boolean).join(' and ');
}

/** `today`, `tomorrow`, `in 4 days`. */
export function inDaysText(day: StudyDay, today: StudyDay): string {
  return ['today', 'tomorrow'][day - today] ?? `in ${counted(day - today, 'day')}`;
}
