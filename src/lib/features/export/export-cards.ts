import { compareText } from '../../collection/fact';
import { readNote, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { DEFAULT_SUBJECT, idsWithin } from '../../collection/subjects';
import type { TaskContext } from '../../collection/task-context';
import { CSV_START, csvLines, csvRow } from '../../formats/write-csv';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database, NoteRow } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes, getSubjectTree } from '../../storage/things';
import { noteAsAsked } from '../../study/card-rules';
import { isLive, type Card } from '../../study/card';
import { batchesOf } from '../import/batches';

export interface ExportedNote {
  row: NoteRow;
  note: Note;
  /** Absent for the built-in types. */
  type: NoteType | undefined;
  /** Its live cards within the subject, each with the path of its own. */
  cards: (Card & { subject: string[] })[];
}

export interface Exported {
  file: Blob;
  cards: number;
}

/** The notes that have live cards in a subject (by its `key`), or in any, a batch at a time. */
export async function* notesToExport(
  db: Database,
  subjectKey: string | undefined,
  { signal, progress }: Partial<TaskContext> = {},
): AsyncGenerator<ExportedNote[]> {
  const tree = await getSubjectTree(db);
  const subject = tree.byKey.get(subjectKey ?? '');
  const subjectIds = new Set(subject ? idsWithin(subject) : []);
  const isWanted = (card: Pick<Card, 'status' | 'subjectId'>): boolean =>
    isLive(card) && (subjectKey === undefined || subjectIds.has(card.subjectId));

  const noteIds: string[] = [];
  for await (const page of catalogPages(db)) {
    for (const { id, cards } of entriesOf(page)) if (cards.some(isWanted)) noteIds.push(id);
  }
  let done = 0;
  for (const ids of batchesOf(noteIds)) {
    signal?.throwIfAborted();
    const rows = [...(await getNoteRows(db, ids)).values()];
    const notes = rows.map((row) => ({
      row,
      note: noteAsAsked(readNote(factsOfRow(row)), row.cards),
    }));
    const types = await getNoteTypes(
      db,
      notes.map(({ note }) => note.typeId),
    );
    yield notes.map(({ row, note }) => ({
      row,
      note,
      type: types.get(note.typeId),
      cards: row.cards.filter(isWanted).map((card) => ({
        ...card,
        subject: tree.byId.get(card.subjectId)?.path ?? [DEFAULT_SUBJECT],
      })),
    }));
    progress?.({ done: (done += ids.length), total: noteIds.length });
  }
}

export async function exportCsv(
  store: Store,
  subjectKey?: string,
  context?: Partial<TaskContext>,
): Promise<Exported> {
  const cardTexts = await store.loadCardTexts();
  const rows: { order: string; cells: string[] }[] = [];
  for await (const notes of notesToExport(store.db, subjectKey, context)) {
    for (const { row, note, type, cards } of notes) {
      let texts: ReturnType<typeof cardTexts> | undefined;
      for (const { key, subject } of cards) {
        rows.push({
          order: row.order,
          cells: csvRow(note, key, subject, () => (texts ??= cardTexts(note, type))),
        });
      }
    }
  }
  rows.sort((a, b) => compareText(a.order, b.order));
  const parts = [...batchesOf(rows)].map((batch) => csvLines(batch.map(({ cells }) => cells)));
  return { file: new Blob([CSV_START, ...parts], { type: 'text/csv' }), cards: rows.length };
}
