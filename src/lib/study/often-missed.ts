import type { Card } from './card';

export const FEWEST_MISSES = 4;

/** Wrong in a third of its answers or more, so a card that has since been learned is let be. */
export function isOftenMissed({ counts }: Pick<Card, 'counts'>): boolean {
  return counts.wrong >= FEWEST_MISSES && counts.wrong * 2 >= counts.right;
}
