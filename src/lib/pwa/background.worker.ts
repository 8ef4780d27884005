import { counted } from '../collection/counted';
import { cardTexts } from '../content/card-texts';
import { checkDecks } from '../features/follow/check';
import { realNetwork } from '../features/follow/download';
import { remindIfDue } from '../features/planning/reminder';
import { rederiveStale } from '../storage/rederive';
import type { Store } from '../storage/store';
import { openStore } from '../storage/wiring';
import { isPassing } from '../sync/failure';
import { syncTasks } from '../sync/tasks';
import { realSyncParts } from '../sync/wiring';
import { REFRESH_TAG, SYNC_TAG } from './background-tags';
import { refreshBadge } from './badge';

declare const self: ServiceWorkerGlobalScope;

let opened: Store | undefined;

/** Rejects if the browser should try again later. */
async function syncInBackground(store: Store): Promise<void> {
  const failure = await syncTasks(realSyncParts(store)).sync(null);
  await rederiveStale(store);
  if (failure && isPassing(failure)) throw new Error(failure.message);
}

/** The browser spaces periodic events hours apart, so each checks every deck. */
async function followInBackground(store: Store): Promise<void> {
  let hasNews = false;
  const stopListening = store.onChange(() => (hasNews = true));
  await checkDecks({ store, network: realNetwork }, 'all').finally(stopListening);
  if (hasNews) await syncInBackground(store);
}

/** Someone who has the app in front of them needs no reminder. */
async function remind({ db, author }: Store): Promise<void> {
  const pages = await self.clients.matchAll({ type: 'window' });
  if (pages.some(({ focused }) => focused) || Notification.permission !== 'granted') return;
  await remindIfDue(db, author.nowMs(), (cards) =>
    self.registration.showNotification('Time to study', {
      body: `${counted(cards, 'card is', 'cards are')} left today.`,
      icon: 'icons/icon-192.png',
      tag: 'offhand-reminder',
    }),
  );
}

/** What each tag runs, in order. One job that fails does not stop the next. */
const JOBS: Record<string, ((store: Store) => Promise<unknown>)[]> = {
  [SYNC_TAG]: [syncInBackground],
  [REFRESH_TAG]: [syncInBackground, followInBackground, refreshBadge, remind],
};

async function runJobs(tag: string): Promise<void> {
  const errors: unknown[] = [];
  for (const job of JOBS[tag] ?? []) {
    opened ??= openStore(async () => cardTexts);
    await job(opened).catch((error: unknown) => errors.push(error));
  }
  if (errors.length > 0) throw errors[0];
}

// `background-work.ts` loads this script into the service worker, and finds its jobs here.
Object.assign(self, { runJobs });
