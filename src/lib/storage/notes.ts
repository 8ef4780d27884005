import { openNote, type NoteFacts } from '../collection/note';
import type { Database, NoteRow } from './database';
import { indexKey, LIST } from './index-keys';
import { notesUnder } from './lists';

/** The rows of the given notes by the id asked for, following aliases. Unknown ids are left out. */
export async function getNoteRows(
  db: Database,
  noteIds: Iterable<string>,
): Promise<Map<string, NoteRow>> {
  const ids = [...new Set(noteIds)];
  const rows = await db.notes.bulkGet(ids);
  const mainIds = rows.flatMap((row) => row?.sameAs ?? []);
  const mains = mainIds.length > 0 ? await getNoteRows(db, mainIds) : undefined;
  const found = new Map<string, NoteRow>();
  for (const row of rows) {
    const main = row?.sameAs === undefined ? row : mains?.get(row.sameAs);
    if (row && main) found.set(row.id, main);
  }
  return found;
}

export async function getNoteRow(db: Database, noteId: string): Promise<NoteRow | undefined> {
  return (await getNoteRows(db, [noteId])).get(noteId);
}

export const factsOfRow = (row: NoteRow): NoteFacts => openNote(row.id, row.facts);

/** Every note in the order of its id, for work that must see them all. It can resume `afterId`. */
export async function* noteBatches(
  db: Database,
  afterId = '',
  size = 500,
): AsyncGenerator<NoteRow[]> {
  for (let after = afterId; ;) {
    const rows = await db.notes.where('id').above(after).limit(size).toArray();
    const last = rows.at(-1);
    if (!last) return;
    yield rows.filter((row) => row.sameAs === undefined);
    after = last.id;
  }
}

export function getConflictedRows(db: Database, limit: number): Promise<NoteRow[]> {
  return notesUnder(db, indexKey(LIST.conflict)).limit(limit).toArray();
}
