import type { StudyDay } from '../../collection/fact';
import type { Remembered, Scheduler } from '../schedule/scheduler';

/**
 * What waiting `days` would cost: the chance of recall that slips away meanwhile, weighted by how
 * well the card was learned. A card that is safe, or was never firm, loses little by waiting.
 */
export function worthSaving(
  scheduler: Scheduler,
  card: Remembered,
  today: StudyDay,
  days: number,
): number {
  const slip = scheduler.recall(card, today) - scheduler.recall(card, today + days);
  return slip * Math.log1p(card.memory.stability);
}
