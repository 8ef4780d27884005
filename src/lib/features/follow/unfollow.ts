import { targetId } from '../../collection/target';
import type { Store } from '../../storage/store';
import { changeCards } from '../edit/change-cards';
import { withDeck } from './check';
import { cardIdsOfDeck, stopFollowing } from './followed-decks';

/** Deleted cards go to the trash. They go first, so that a run that is cut off can be repeated. */
export function unfollow(store: Store, deckId: string, cards: 'keep' | 'delete'): Promise<void> {
  return withDeck(store, deckId, async (deck) => {
    for (const thing of [...deck.duplicates, deck.thing]) {
      const ids = cards === 'delete' ? await cardIdsOfDeck(store.db, targetId(thing.about)) : [];
      await changeCards(store, ids, { kind: 'delete' });
      await stopFollowing(store, thing);
    }
  });
}
