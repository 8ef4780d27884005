import { targetId } from '../../collection/target';
import { changeCards } from '../../storage/manage/change-cards';
import type { Store } from '../../storage/store';
import { cardIdsOfDeck, stopFollowing } from '../../storage/transfer/followed-decks';
import { withDeck } from './check';

/** Deleted cards go to the trash. They go first, so that a run that is cut off can be repeated. */
export function unfollow(store: Store, deckId: string, cards: 'keep' | 'delete'): Promise<void> {
  return withDeck(store, deckId, async (deck) => {
    for (const thing of [...deck.twins, deck.thing]) {
      const ids = cards === 'delete' ? await cardIdsOfDeck(store.db, targetId(thing.about)) : [];
      await changeCards(store, ids, { kind: 'delete' });
      await stopFollowing(store, thing);
    }
  });
}
