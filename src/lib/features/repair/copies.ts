import type { Fact } from '../../collection/fact';
import { importedVersion, isImported } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { aliasOf } from '../../collection/joining';
import { COPY_OF, TEXT } from '../../collection/note';
import { guidFromNoteId, splitCardId } from '../../collection/target';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { clearSuspects } from '../../storage/suspects';
import { versionAfter } from '../import/plan/reversal';

/**
 * A card of an Anki type goes into a CSV as plain text. If that is imported on a device that later
 * gets the original, the copy is joined to the original's card, which takes its reviews.
 */
export async function joinCopies(store: Store, noteIds: readonly string[]): Promise<void> {
  const { db, author } = store;
  const edition = { atMs: author.nowMs(), sourceMs: 0 };
  const originalOf = (id: string): { noteId: string; key: string } =>
    splitCardId(guidFromNoteId(id));
  const rows = await getNoteRows(db, [...noteIds, ...noteIds.map((id) => originalOf(id).noteId)]);
  const done: string[] = [];
  const facts = noteIds.flatMap((id): Fact[] => {
    const { noteId, key } = originalOf(id);
    const [copy, original] = [rows.get(id), rows.get(noteId)];
    if (!copy || !original?.cards.some((card) => card.key === key)) return [];
    done.push(id);
    const { fields } = factsOfRow(copy);
    const isReworded = [...fields].some(
      ([field, edits]) => field.startsWith(TEXT) && !edits.every(isImported),
    );
    // The learner's own wording would have no place on the original, so that copy stays a card.
    if (copy.id === original.id || isReworded) return [];
    const note = factsOfRow(original);
    // The copy's text and deck lose to the original's, even where both use the same field.
    const restated = [...fields].flatMap(([field, versions]) => {
      const own = importedVersion(note.fields.get(field));
      return own
        ? versionAfter(own, [own, ...versions], own.value, { ...edition, sourceMs: own.sourceMs })
        : [];
    });
    const link = importedEdits(edition, note, { [COPY_OF + id]: key });
    return [...link, aliasOf(id, original.id, edition.atMs), ...restated];
  });
  await store.write(facts, { also: () => clearSuspects(db, 'copy', done) });
}
