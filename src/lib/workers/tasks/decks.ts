import type { TaskContext } from '../../collection/task-context';
import { eraseNotes } from '../../features/edit/erase-notes';
import type { RecordKind } from '../../features/import/import-record';
import {
  findMergeOffers,
  keepDecksApart,
  mergeDecks,
  type MergeOffer,
} from '../../features/import/merge-decks';
import { undoImport } from '../../features/import/undo-import';
import { store } from '../store';

export const tasks = {
  offers: () => findMergeOffers(store.db),
  merge: (offer: MergeOffer, context: TaskContext) => mergeDecks(store, offer, context),
  keepApart: (offer: MergeOffer) => keepDecksApart(store, offer),
  undo: ({ deckId, kind }: { deckId: string; kind: RecordKind }, context: TaskContext) =>
    undoImport(store, deckId, kind, context),
  erase: (cardIds: string[], context: TaskContext) => eraseNotes(store, cardIds, context),
};
