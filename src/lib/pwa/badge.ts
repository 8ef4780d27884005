import { studyDay } from '../collection/study-day';
import { getOverview } from '../storage/overview';
import type { Store } from '../storage/store';
import { dueCount, type Overview } from '../study/rounds/overview';

/** Puts the due count on the installed app's icon, where the system has badges. 0 clears it. */
export async function showBadge(overview: Overview, nowMs: number): Promise<void> {
  // iOS refuses until notifications are allowed, and the app is whole without a badge.
  await navigator.setAppBadge?.(dueCount(overview, undefined, nowMs)).catch(() => undefined);
}

/** For when no page is open, and cards have come due or been studied elsewhere. */
export async function refreshBadge({ db, author }: Store): Promise<void> {
  const nowMs = author.nowMs();
  await showBadge(await getOverview(db, studyDay(nowMs)), nowMs);
}
