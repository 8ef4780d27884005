import { splitCardId } from '../collection/target';
import { restoration } from '../collection/trash';
import { groupBy } from '../decks/plan/rewording';
import { batchesOf } from './import-plan';
import { factsOfRow, getNoteRows } from './notes';
import type { Store } from './store';

/** Takes cards out of the trash, as an import offers to. */
export async function bringBack(store: Store, cardIds: readonly string[]): Promise<void> {
  const byNote = groupBy(cardIds.map(splitCardId), ({ noteId }) => noteId);
  for (const noteIds of batchesOf([...byNote.keys()])) {
    const rows = await getNoteRows(store.db, noteIds);
    const keysOf = (noteId: string): string[] | undefined =>
      byNote.get(noteId)?.map(({ key }) => key);
    await store.write(
      [...rows].flatMap(([id, row]) => restoration(store.author, factsOfRow(row), keysOf(id))),
    );
  }
}
