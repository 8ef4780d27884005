import type { Fact } from '../../collection/fact';
import { openNote, readNote, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { noteEdits } from '../../collection/own-note';
import type { TaskContext } from '../../collection/task-context';
import { deletion, isInTrash, restoration } from '../../collection/trash';
import type { NoteRow } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes } from '../../storage/things';
import { filingOf } from '../../study/card-rules';
import { forwarding, moveCards, withDisplaced, type Moves } from './move-cards';

/** A review waits for at most one such write. */
export const NOTES_PER_WRITE = 500;

/** What a note is to become, or nothing to leave it. `moves` come with another type. */
export type Rewrite = (
  note: Note,
  type: NoteType | undefined,
) => { note: Note; moves?: Moves } | undefined;

export interface Rewritten {
  row: NoteRow;
  before: Note;
  after: Note;
  moves: Moves;
  /** The keys of the cards that the note yielded, and of those that it will. */
  had: string[];
  keys: string[];
}

/** The rows of many notes, a batch at a time. It ends early if it is cancelled. */
export async function* rowBatches(
  { db }: Store,
  noteIds: readonly string[],
  { signal, progress }: Partial<TaskContext> = {},
): AsyncGenerator<NoteRow[]> {
  for (let done = 0; done < noteIds.length && !signal?.aborted; done += NOTES_PER_WRITE) {
    progress?.({ done, total: noteIds.length });
    yield [...(await getNoteRows(db, noteIds.slice(done, done + NOTES_PER_WRITE))).values()];
  }
}

/** What `rewrite` would make of the notes that it changes. Nothing is written. */
export async function planRewrites(
  store: Store,
  rows: NoteRow[],
  rewrite: Rewrite,
): Promise<Rewritten[]> {
  const cardTexts = await store.loadCardTexts();
  const read = rows.map((row) => ({ row, before: readNote(factsOfRow(row)) }));
  const types = await getNoteTypes(
    store.db,
    read.map(({ before }) => before.typeId),
  );
  const changed = read.flatMap(({ row, before }) => {
    const { note: after, moves = {} } = rewrite(before, types.get(before.typeId)) ?? {};
    return after ? { row, before, after, moves } : [];
  });
  const newTypes = await getNoteTypes(
    store.db,
    changed.map(({ after }) => after.typeId),
  );
  return changed.map(({ row, before, after, moves }) => {
    const held = Object.entries(moves).filter(([from]) =>
      row.cards.some(({ key }) => key === from),
    );
    return {
      row,
      before,
      after,
      moves: withDisplaced(factsOfRow(row), Object.fromEntries(held)),
      had: cardTexts(before, types.get(before.typeId)).map(({ key }) => key),
      keys: cardTexts(after, newTypes.get(after.typeId)).map(({ key }) => key),
    };
  });
}

function factsOf({ author }: Store, { row, before, after, moves, had, keys }: Rewritten): Fact[] {
  const note = factsOfRow(row);
  const targets = Object.entries(moves).flatMap(([from, to]) => (filingOf(note, from) ? to : []));
  const isRetyped = before.typeId !== after.typeId;
  const unfiled = keys.filter((key) => !targets.includes(key) && (isRetyped || !had.includes(key)));
  const subjectId = row.cards.find((card) => card.subjectId)?.subjectId ?? '';
  const facts = [
    ...noteEdits(author, note, after, { keys: unfiled, subjectId, moved: [] }),
    ...moveCards(author, note, moves),
    ...(isRetyped ? forwarding(author, note, after.typeId, moves, keys) : []),
  ];
  // New text would bring deleted cards back, and a card can move to where a deleted one was.
  const edited = openNote(row.id, [...row.facts, ...facts]);
  const sourceOf = (key: string): string =>
    Object.keys(moves).find((from) => moves[from] === key) ?? key;
  const wrong = [...edited.cards.keys()].filter(
    (key) => isInTrash(edited, key) !== isInTrash(note, sourceOf(key)),
  );
  const buried = wrong.filter((key) => isInTrash(edited, key));
  return [
    ...facts,
    ...deletion(
      author,
      edited,
      wrong.filter((key) => !buried.includes(key)),
    ),
    ...(buried.length > 0 ? restoration(author, edited, buried) : []),
  ];
}

export interface Rewriting {
  noteIds: string[];
  rewrite: Rewrite;
}

/** Takes a rewrite back. A field that has been changed again since then is left as it is. */
function inverseOf(done: ReadonlyMap<string, Omit<Rewritten, 'row'>>): Rewrite {
  return (note) => {
    const { before, after, moves = {} } = done.get(note.id) ?? {};
    if (!before || after?.typeId !== note.typeId) return undefined;
    const kept = Object.keys(after.text).filter(
      (key) => (note.text[key] ?? '') === after.text[key],
    );
    if (kept.length === 0) return undefined;
    const text = {
      ...note.text,
      ...Object.fromEntries(kept.map((key) => [key, before.text[key] ?? ''])),
    };
    const { typeId, format, media } = before;
    return {
      note: { ...note, typeId, format, text, media: { ...media, ...note.media } },
      moves: Object.fromEntries(Object.entries(moves).map(([from, to]) => [to, from])),
    };
  };
}

/** Rewrites notes a batch at a time, but none that would be left with no card. Resolves to the undoing. */
export async function rewriteNotes(
  store: Store,
  { noteIds, rewrite }: Rewriting,
  context?: Partial<TaskContext>,
): Promise<Rewriting> {
  const done = new Map<string, Omit<Rewritten, 'row'>>();
  for await (const rows of rowBatches(store, noteIds, context)) {
    const planned = await planRewrites(store, rows, rewrite);
    const sound = planned.filter(({ had, keys }) => keys.length > 0 || had.length === 0);
    await store.write(sound.flatMap((one) => factsOf(store, one)));
    for (const { row, ...change } of sound) done.set(row.id, change);
  }
  return { noteIds: [...done.keys()], rewrite: inverseOf(done) };
}
