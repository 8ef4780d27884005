import { standingAliases } from '../../collection/aliases';
import { isKind, type Edit, type Fact, type Json } from '../../collection/fact';
import { isImported, textOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { undoOf } from '../../collection/joining';
import { APART, TEXT } from '../../collection/note';
import { aboutDeck, aboutNoteType, aboutSubject } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import type { NoteRow } from '../../storage/database';
import { factsOfRow, noteBatches } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getThing, getThings } from '../../storage/things';
import { isLive } from '../../study/card';
import { RECORD_FIELD, recordOf, type RecordKind } from './import-record';
import { removalOf } from './plan/note-facts';
import { reversal } from './plan/reversal';

export interface Undone {
  /** Cards that the import had added. They keep their history, and come back if imported again. */
  removed: number;
  /** Cards that it had changed or removed. */
  restored: number;
  /** Cards that it had added, and that stay because the learner has edited them. */
  kept: number;
}

type IsTaken = (fact: Fact) => boolean;

function undoNote(row: NoteRow, isTaken: IsTaken, atMs: number, undone: Undone): Fact[] {
  if (!row.facts.some(isTaken)) return [];
  const note = factsOfRow(row);
  const cards = row.cards.filter(({ status }) => status !== 'gone' && status !== 'trashed');
  const texts = [...note.fields].flatMap(([field, edits]) => (field.startsWith(TEXT) ? edits : []));
  const isAdded =
    note.fields.get('origin')?.every(isTaken) && texts.filter(isImported).every(isTaken);
  if (isAdded) {
    const isEdited = !texts.every(isImported);
    undone[isEdited ? 'kept' : 'removed'] += cards.filter(isLive).length;
    return isEdited ? [] : removalOf(note, atMs);
  }
  const aliases = standingAliases(row.facts).filter(isTaken);
  // A card keeps the subject that it was first given, or it would be in no list.
  const filings = row.facts.filter((fact) => isKind(fact, 'edit') && fact.field === 'subject');
  const isKept = (edit: Edit): boolean =>
    edit.field.startsWith(APART) ||
    (edit.field === 'subject' && filings.every((one) => one.about !== edit.about || isTaken(one)));
  const edits = reversal(row.facts, (edit) => isTaken(edit) && !isKept(edit), atMs);
  // A card that the import had brought back goes out again.
  const goesOut = edits.some(({ field, value }) => field === 'removed' && value === true);
  if (edits.length + aliases.length > 0) undone[goesOut ? 'removed' : 'restored'] += cards.length;
  return [...edits, ...aliases.map((alias) => undoOf(alias, atMs))];
}

/**
 * Takes back a deck's last import or merge, with facts that any device understands. Reviews and the
 * learner's edits stay. The record goes last, so a run that is cut off can be repeated.
 */
export async function undoImport(
  store: Store,
  deckId: string,
  kind: RecordKind,
  { signal, progress }: Partial<TaskContext> = {},
): Promise<Undone> {
  const { db, author } = store;
  const deck = await getThing(db, aboutDeck(deckId));
  const record = recordOf(deck, kind);
  const undone = { removed: 0, restored: 0, kept: 0 };
  if (!record) return undone;
  const atMs = Math.max(author.nowMs(), record.atMs + 1);
  const isTaken: IsTaken = (fact) =>
    record.moments.includes(fact.atMs) &&
    (isKind(fact, 'alias') || (isKind(fact, 'edit') && isImported(fact)));

  const total = await db.notes.count();
  let done = 0;
  for await (const rows of noteBatches(db)) {
    signal?.throwIfAborted();
    await store.write(rows.flatMap((row) => undoNote(row, isTaken, atMs, undone)));
    progress?.({ done: (done += rows.length), total });
  }

  const things = [
    ...(await getThings(db, aboutNoteType(''))),
    ...(await getThings(db, aboutSubject(''))),
    ...(await getThings(db, aboutDeck(''))),
  ];
  const edits = things.flatMap(({ fields }) => {
    const isMadeByIt = fields.get('name')?.every(isTaken);
    const facts = [...fields].flatMap(([field, edits]) =>
      /^(last|filed:)/.test(field) ? [] : edits,
    );
    return isMadeByIt ? [] : reversal(facts, isTaken, atMs);
  });
  const values: Record<string, Json> = { [RECORD_FIELD[kind]]: null };
  if (record.isFromAuthor) {
    if (record.isFirst) values.follow = null;
    // The next check would otherwise apply the same file again.
    else values.undoneEdition = textOf(deck.fields, 'edition') ?? null;
  }
  await store.write([...edits, ...importedEdits({ atMs, sourceMs: 0 }, deck, values)]);
  return undone;
}
