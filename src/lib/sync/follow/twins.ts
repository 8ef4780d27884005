import { importedEdits, type Editable } from '../../collection/edits';
import type { Fact } from '../../collection/fact';
import { originOf } from '../../collection/note';
import { targetId } from '../../collection/target';
import { aliasOf } from '../../decks/plan/identity';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { stopFollowing } from '../../storage/transfer/followed-decks';
import { batchesOf, planImport, type ImportPlan } from '../../storage/transfer/import-plan';

/**
 * Moves the notes of `twin` into the deck of `plan`. Two notes that are the same row of the edition
 * become one, with both histories. The twin goes last, so a run that is cut off is taken up again.
 */
export async function joinTwin(store: Store, plan: ImportPlan, twin: Editable): Promise<void> {
  const { ids, heldIds, atMs } = await planImport(store, plan.deck, targetId(twin.about));
  const sameRow = new Map(ids.map((id, index) => [id, plan.ids[index] ?? id]));
  for (const batch of batchesOf(heldIds)) {
    const rows = await getNoteRows(store.db, batch);
    const facts = [...rows].flatMap(([id, row]): Fact[] => {
      const note = factsOfRow(row);
      const origin = { deck: plan.deckId, position: originOf(note)?.position ?? 0 };
      const moved = importedEdits({ atMs, sourceMs: 0 }, note, { origin });
      const other = sameRow.get(id) ?? id;
      return other === id ? moved : [...moved, aliasOf(other, id, atMs)];
    });
    await store.write(facts);
  }
  await stopFollowing(store, twin);
}
