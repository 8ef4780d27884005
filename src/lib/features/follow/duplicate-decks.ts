import type { Editable } from '../../collection/edits';
import type { Fact } from '../../collection/fact';
import { importedEdits } from '../../collection/imported-edits';
import { aliasOf } from '../../collection/joining';
import { originOf } from '../../collection/note';
import { targetId } from '../../collection/target';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { batchesOf } from '../import/batches';
import { planImport, type ImportPlan } from '../import/import-plan';
import { pairNotes } from '../import/plan/identity';
import { MERGED_INTO } from '../import/plan/known-decks';
import type { StoredNote } from '../import/plan/rewording';
import { storedNotesOf } from '../import/stored-notes';
import { stopFollowing } from './followed-decks';

/**
 * Moves the notes of a second deck with the same address into the deck of `plan`. Notes for the
 * same row become one, with both histories. The second deck is unfollowed last, so an interrupted
 * run is repeated.
 */
export async function mergeDuplicateDeck(
  store: Store,
  plan: ImportPlan,
  duplicate: Editable,
): Promise<void> {
  const { ids, storedIds, atMs } = await planImport(store, plan.deck, targetId(duplicate.about));
  const sameRow = new Map(ids.map((id, index) => [id, plan.ids[index] ?? id]));
  // Rows that this edition lacks may yet be in both decks.
  const lacking = async (deckId: string, present: Set<string>): Promise<StoredNote[]> =>
    (await storedNotesOf(store.db, deckId)).notes.filter(({ id }) => !present.has(id));
  const others = await lacking(targetId(duplicate.about), new Set(ids));
  for (const [id, same] of pairNotes(others, await lacking(plan.deckId, new Set(plan.ids))))
    sameRow.set(id, same);
  for (const batch of batchesOf(storedIds)) {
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
  await store.write(
    importedEdits({ atMs, sourceMs: 0 }, duplicate, { [MERGED_INTO]: plan.deckId }),
  );
  await stopFollowing(store, duplicate);
}
