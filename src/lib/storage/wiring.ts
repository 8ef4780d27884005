import { ID_LENGTH, idFromBytes } from '../collection/ids';
import type { DescribeNote } from '../content/card';
import { DATABASE_NAME, openDatabase } from './database';
import { createStore, type Store } from './store';

/**
 * The store on the real database, clock and randomness. The page loads the text code late;
 * a worker passes `async () => describeNote`.
 */
export function openStore(loadDescribe: () => Promise<DescribeNote>): Store {
  return createStore({
    db: openDatabase(),
    author: {
      nowMs: () => Date.now(),
      newId: () => idFromBytes(crypto.getRandomValues(new Uint8Array(ID_LENGTH))),
    },
    loadDescribe,
    channel: new BroadcastChannel(DATABASE_NAME),
  });
}
