import type { Store } from '../storage/store';
import type { SyncParts } from './run';
import { isSyncWatched } from './watching';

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
