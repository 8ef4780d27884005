import { conflictsOf, readNote, type Conflict, type NoteFacts } from '../../collection/note';
import type { Database } from '../../storage/database';
import { factsOfRow, getConflictedRows } from '../../storage/notes';
import { getNoteTypes } from '../../storage/things';

export interface ListedConflict {
  note: NoteFacts;
  conflict: Conflict;
  /** The question of the note's first card. */
  label: string;
  fieldName: string;
}

/** The conflicts of the first `notes` notes that have any. */
export async function getConflicts(db: Database, notes: number): Promise<ListedConflict[]> {
  const rows = await getConflictedRows(db, notes);
  const typeIds = rows.map((row) => readNote(factsOfRow(row)).typeId);
  const types = await getNoteTypes(db, typeIds);
  return rows.flatMap((row, index) => {
    const note = factsOfRow(row);
    const fields = types.get(typeIds[index] ?? '')?.fields;
    const label = row.cards.find((card) => card.label)?.label ?? 'A card';
    return conflictsOf(note).map((conflict) => {
      const { key } = conflict;
      const name = fields?.find((field) => field.key === key)?.name;
      return {
        note,
        conflict,
        label,
        fieldName: name ?? key.charAt(0).toUpperCase() + key.slice(1),
      };
    });
  });
}
