import { MINUTE_MS } from '../../collection/study-day';
import type { FollowedDeck } from '../../storage/transfer/followed-decks';

const POLITE_GAP_MS = 10 * MINUTE_MS;

/** Whether a launch or a reconnection should ask the deck's host again. */
export function isDue({ state }: FollowedDeck, nowMs: number): boolean {
  if (state.checkedMs === undefined || state.failure?.isUnreached) return true;
  // The clock may have been set back.
  return Math.abs(nowMs - state.checkedMs) >= POLITE_GAP_MS;
}
