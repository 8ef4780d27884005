import type { Database, OutboxRow } from './database';
import { getNoteRows } from './notes';
import { updateLink, type Link } from './sync-link';

const NOTES_PER_ROW = 250;

/** A row is one write, such as a review or a saved card. */
export const countOutbox = (db: Database): Promise<number> => db.outbox.count();

/** The next rows, as many as it takes to reach `facts` facts. */
export function readOutbox(db: Database, afterSeq: number, facts: number): Promise<OutboxRow[]> {
  let count = 0;
  return db.outbox
    .where('seq')
    .above(afterSeq)
    .until((row) => (count += row.facts.length) >= facts, true)
    .toArray();
}

/** Writes back rows that facts were taken from. Emptied ones go. */
export async function rewriteOutbox(db: Database, rows: readonly OutboxRow[]): Promise<void> {
  await db.outbox.bulkDelete(rows.filter((row) => row.facts.length === 0).map((row) => row.seq));
  await db.outbox.bulkPut(rows.filter((row) => row.facts.length > 0));
}

/**
 * Copies the next part of the collection to the outbox, and gives the link as that leaves it.
 * Things go before notes, and a note's facts stay together, so another device writes each once.
 */
export async function queueMore(db: Database, link: Link): Promise<Link> {
  const after = link.queuedThrough ?? '';
  const things = after === '' ? await db.things.toArray() : [];
  const notes = await db.notes.where('id').above(after).limit(NOTES_PER_ROW).toArray();
  // An alias that arrived during the copy may have moved facts into a row already copied.
  const passedIds = notes.flatMap(({ sameAs }) => (sameAs && sameAs <= after ? [sameAs] : []));
  const passed = await getNoteRows(db, passedIds);

  const facts = [...things, ...notes, ...passed.values()].flatMap((row) => row.facts);
  const queuedThrough = notes[NOTES_PER_ROW - 1]?.id;
  return updateLink(db, link, { queuedThrough }, async () => {
    if (facts.length > 0) await db.outbox.add({ facts });
  });
}
