import type { TaskContext } from '../collection/task-context';
import type { CardTexts } from '../content/card';
import { entriesOf } from './catalog';
import type { Database, NoteRow } from './database';
import { deriveNotes } from './derive';
import { forgetDropped } from './erasing';
import { sortRowsAgain } from './join-notes';
import { factTables, type Store } from './store';
import { recordSuspects } from './suspects';

const ROWS_PER_READ = 1000;
const CHANGED = { things: false, outbox: false, stale: false };

async function deriveAgain(db: Database, rows: NoteRow[], cardTexts: CardTexts): Promise<void> {
  const sorted = sortRowsAgain(rows);
  await forgetDropped(db, sorted, 'stored');
  await recordSuspects(db, sorted.notes);
  await deriveNotes(db, sorted.notes, { cardTexts, afresh: true });
}

export const hasStaleNotes = async (db: Database): Promise<boolean> => (await db.stale.count()) > 0;

/**
 * Derives again the notes that a change of scheduler settings or of a note type left stale.
 * Each page is one transaction, so it can be stopped, resumed, and run in two places at once.
 */
export async function rederiveStale(
  store: Store,
  context: Partial<TaskContext> = {},
): Promise<void> {
  const { db } = store;
  const total = await db.stale.count();
  if (total === 0) return;
  const cardTexts = await store.loadCardTexts();

  const rederivePage = async (): Promise<boolean> => {
    const stale = await db.stale.toCollection().first();
    if (!stale) return false;
    const page = await db.catalog.get(stale.page);
    const rows = await db.notes.bulkGet(page ? entriesOf(page).map(({ id }) => id) : []);
    await deriveAgain(
      db,
      rows.filter((row) => row !== undefined),
      cardTexts,
    );
    await db.stale.delete(stale.page);
    return true;
  };

  try {
    for (let done = 1; await db.transaction('rw', factTables(db), rederivePage); done++) {
      context.progress?.({ done: Math.min(done, total), total });
      context.signal?.throwIfAborted();
    }
  } finally {
    store.announce(CHANGED);
  }
}

/**
 * Throws away all that is derived and derives it again from the facts. It is one transaction, so
 * that stopping it changes nothing. Resolves to the number of notes.
 */
export async function rebuild(store: Store, context: Partial<TaskContext> = {}): Promise<number> {
  const { db } = store;
  const cardTexts = await store.loadCardTexts();
  const notes = await db.transaction('rw', factTables(db), async () => {
    const total = await db.notes.count();
    await Promise.all(
      [db.catalog, db.texts, db.totals, db.days, db.stale].map((table) => table.clear()),
    );
    let done = 0;
    for (let after = ''; ;) {
      const rows = await db.notes.where('id').above(after).limit(ROWS_PER_READ).toArray();
      const last = rows.at(-1);
      if (!last) return done;
      const fresh = rows
        .filter((row) => row.sameAs === undefined)
        .map(({ id, facts, aliases }) => ({ id, facts, aliases, added: [], before: [] }));
      await deriveNotes(db, fresh, { cardTexts });
      after = last.id;
      done += fresh.length;
      context.progress?.({ done, total });
      context.signal?.throwIfAborted();
    }
  });
  store.announce(CHANGED);
  return notes;
}
