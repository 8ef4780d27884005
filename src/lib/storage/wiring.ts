import { ID_LENGTH, idFromBytes } from '../collection/id-text';
import type { CardTexts } from '../content/card';
import { DATABASE_NAME, openDatabase } from './database';
import { createStore, type Store } from './store';

/** The store on the real database, clock and randomness. */
export function openStore(loadCardTexts: () => Promise<CardTexts>): Store {
  return createStore({
    db: openDatabase(),
    author: {
      nowMs: () => Date.now(),
      newId: () => idFromBytes(crypto.getRandomValues(new Uint8Array(ID_LENGTH))),
    },
    loadCardTexts,
    channel: new BroadcastChannel(DATABASE_NAME),
  });
}
