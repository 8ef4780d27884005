import type { Database, OutboxRow } from './database';
import type { Fact } from '../collection/fact';
import { PARTS } from './fact-parts';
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
 * The collection's facts, a part at a time: pass `through` as the next `after`, until it is absent.
 * Things go before notes, and a note's facts stay together, so another device writes each once.
 */
export async function nextFacts(
  db: Database,
  after: string,
): Promise<{ facts: Fact[]; notes: number; through?: string }> {
  // Parts of a fact that is not whole yet are sent again by the device that has it.
  if (after === '') await db.things.where('about').startsWith(PARTS).delete();
  const things = after === '' ? await db.things.toArray() : [];
  const notes = await db.notes.where('id').above(after).limit(NOTES_PER_ROW).toArray();
  // An alias that arrived during the copy may have moved facts into a row already copied.
  const passedIds = notes.flatMap(({ sameAs }) => (sameAs && sameAs <= after ? [sameAs] : []));
  const passed = await getNoteRows(db, passedIds);
  const facts = [...things, ...notes, ...passed.values()].flatMap((row) => row.facts);
  return { facts, notes: notes.length, through: notes[NOTES_PER_ROW - 1]?.id };
}

/** Copies the next part of the collection to the outbox, and gives the link as that leaves it. */
export async function queueMore(db: Database, link: Link): Promise<Link> {
  const { facts, through } = await nextFacts(db, link.queuedThrough ?? '');
  return updateLink(db, link, { queuedThrough: through }, async () => {
    if (facts.length > 0) await db.outbox.add({ facts });
  });
}
