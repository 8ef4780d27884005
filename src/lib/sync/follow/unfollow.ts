import { changeCards } from '../../storage/manage/change-cards';
import {
  cardIdsOfDeck,
  followEdits,
  setCheckState,
  setKeptFile,
} from '../../storage/transfer/followed-decks';
import type { Store } from '../../storage/store';
import { withDeck } from './check';

/** Deleted cards go to the trash. They go first, so that a run that is cut off can be repeated. */
export function unfollow(store: Store, deckId: string, cards: 'keep' | 'delete'): Promise<void> {
  const { db } = store;
  return withDeck(store, deckId, async ({ thing }) => {
    if (cards === 'delete')
      await changeCards(store, await cardIdsOfDeck(db, deckId), { kind: 'delete' });
    await store.write(followEdits(store, thing, { follow: null }));
    await setCheckState(db, deckId, undefined);
    await setKeptFile(db, deckId, undefined);
  });
}
