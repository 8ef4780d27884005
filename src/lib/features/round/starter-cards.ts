import { isKind, type Fact } from '../../collection/fact';
import { isImported, valueOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { STARTER_IDS } from '../../collection/starter';
import { plainTexts } from '../../content/plain';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { isLive } from '../../study/card';
import { sumOf } from '../../study/rounds/turns';

function isTouch(fact: Fact): boolean {
  if (isKind(fact, 'edit')) return !isImported(fact);
  return isKind(fact, 'review') && fact.grade !== 'skip';
}

/**
 * Takes out the starter cards that were never answered or edited, once there are other cards. One
 * that turns out to have been studied on another device is put back.
 */
export async function setStartersAside(store: Store): Promise<void> {
  const { db } = store;
  // Read together, or a starter deleted in between would pass for a card of the learner's own.
  const [found, totals] = await db.transaction('r', db.notes, db.totals, () =>
    Promise.all([getNoteRows(db, STARTER_IDS), db.totals.toArray()]),
  );
  const rows = [...found.values()];
  const starters = sumOf(rows, ({ cards }) => cards.filter(isLive).length);
  const hasOwnCards = sumOf(totals, ({ cards }) => cards) > starters;
  const facts = rows.flatMap((row) => {
    const note = factsOfRow(row);
    const wasRemoved = valueOf(note.fields, 'removed') === true;
    const removed = !row.facts.some(isTouch) && (wasRemoved || hasOwnCards);
    return removed === wasRemoved ? [] : importedEdits({ atMs: 0, sourceMs: 0 }, note, { removed });
  });
  const isTouched = rows.some((row) => row.facts.some(isTouch));
  if (facts.length > 0) await store.write(facts, isTouched ? {} : { cardTexts: plainTexts });
}
