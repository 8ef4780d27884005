import type { Store } from '../storage/store';
import { isPassing } from '../sync/failure';
import type { WatchedSchedule } from '../sync/status';
import { REFRESH_TAG, SYNC_TAG } from './background-tags';

/** Only Chromium has these, and it may refuse either. */
interface Registration extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> };
  periodicSync?: { register(tag: string, options: { minInterval: number }): Promise<void> };
}

const REFRESH_EVERY_MS = 12 * 3_600_000;

const ignoreRefusal = (): void => {};

/** Calls `refresh` now, on each return to the app, and on reconnecting. */
export function whenFreshnessIsDue(refresh: () => void): void {
  document.addEventListener('visibilitychange', () => document.hidden || refresh());
  addEventListener('online', refresh);
  refresh();
}

/**
 * While the page can send its changes it does so itself. The service worker is asked to take over
 * only when the page has failed or is going away, so that a change is not synced twice.
 */
function handOverWhenNeeded(control: WatchedSchedule, registration: Registration): void {
  let isWaiting = false;
  let isFailing = false;
  const handOver = (): void => {
    if (isWaiting) void registration.sync?.register(SYNC_TAG).catch(ignoreRefusal);
  };
  control.subscribe(({ link, waiting, isSyncing, progress, failure }) => {
    const wasStuck = isWaiting && isFailing;
    // Chromium waits five minutes after a failed background sync, so ask for none needlessly.
    const isUnderWay = navigator.onLine ? isSyncing : progress !== undefined;
    isWaiting = link !== undefined && (waiting > 0 || isUnderWay);
    isFailing =
      !navigator.onLine || document.hidden || (failure !== undefined && isPassing(failure));
    if (isFailing && !wasStuck) handOver();
  });
  document.addEventListener('visibilitychange', () => document.hidden && handOver());
  addEventListener('pagehide', handOver);
}

/** Makes sync run by itself, in the page and with the app closed. */
export async function startTriggers(store: Store, control: WatchedSchedule): Promise<void> {
  whenFreshnessIsDue(control.now);
  addEventListener('offline', control.now);
  store.onChange(({ outbox }) => outbox && control.soon());

  const registration: Registration | undefined = await navigator.serviceWorker?.ready;
  if (!registration) return;
  handOverWhenNeeded(control, registration);
  // The browser allows this only once the app is installed.
  const askForRefreshes = (): unknown =>
    registration.periodicSync
      ?.register(REFRESH_TAG, { minInterval: REFRESH_EVERY_MS })
      .catch(ignoreRefusal);
  addEventListener('appinstalled', askForRefreshes);
  askForRefreshes();
}
