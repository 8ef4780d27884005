import { readOverview } from '../features/planning/exam-cards';
import type { Store } from '../storage/store';
import { cardsIn, planDay, workIn } from '../study/rounds/day';
import type { Overview } from '../study/rounds/overview';

/** Puts the day's count on the installed app's icon, where the system has badges. 0 clears it. */
export async function showBadge(overview: Overview): Promise<void> {
  // iOS refuses until notifications are allowed, and the app is whole without a badge.
  await navigator.setAppBadge?.(cardsIn(workIn(planDay(overview)))).catch(() => undefined);
}

/** For when no page is open, and cards have come due or been studied elsewhere. */
export async function refreshBadge({ db, author }: Store): Promise<void> {
  await showBadge(await readOverview(db, author.nowMs()));
}
