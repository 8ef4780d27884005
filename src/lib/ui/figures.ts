import { reviewCount } from '../study/planning/progress';
import type { Work } from '../study/totals';
import { counted, durationText, formatNumber } from './words';

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** A forecast is not exact, so it keeps two figures at most. */
export const roughly = (count: number): number =>
  Math.max(1, Math.round(Number(count.toPrecision(2))));

/** `12 reviews in 3 minutes`. */
export function workText(work: Pick<Work, 'right' | 'wrong' | 'skipped' | 'durationMs'>): string {
  const time = work.durationMs < 60_000 ? 'under a minute' : durationText(work.durationMs);
  return `${counted(reviewCount(work), 'review')} in ${time}`;
}

/** `9 right, 2 wrong and 1 skipped`. */
export function gradesText(work: Pick<Work, 'right' | 'wrong' | 'skipped'>): string {
  const [right, wrong, skipped] = [work.right, work.wrong, work.skipped].map(formatNumber);
  return `${right} right, ${wrong} wrong and ${skipped} skipped`;
}
