import type { Store } from '../storage/store';
import type { SyncParts } from './run';

/** Sync on the real network, randomness and Web Lock. */
export function realSyncParts(store: Store): SyncParts {
  return {
    store,
    fetch,
    randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
    alone: async (work, signal) => navigator.locks.request('offhand-sync', { signal }, work),
    isWatched: isSyncWatched,
  };
}

/** Held while Settings shows sync. A worker can query a lock, and a closed tab releases it. */
const WATCHING = 'offhand-sync-watched';

/** Says that the learner is looking at sync and not studying, until the result is called. */
export function watchSync(): () => void {
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => (leave = resolve));
  // An insecure page has no locks, and no sync either.
  void navigator.locks?.request(WATCHING, { mode: 'shared' }, () => left);
  return leave;
}

export async function isSyncWatched(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === WATCHING);
}
