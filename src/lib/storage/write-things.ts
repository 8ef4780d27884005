import { isKind, type Fact } from '../collection/fact';
import { mergeFacts } from '../collection/merge';
import { ABOUT_SETTINGS, aboutNoteType, aboutSubject, targetId } from '../collection/target';
import { entriesOf, type CatalogEntry } from './catalog';
import type { Database, ThingRow } from './database';
import { updateSubjectRules } from './rules';

export interface ThingsWritten {
  added: Fact[];
  /** Notes were derived under what has now changed; see `rederive.ts`. */
  leftStale: boolean;
}

/** Stores the facts that are about anything but a note or a card. */
export async function writeThings(db: Database, facts: readonly Fact[]): Promise<ThingsWritten> {
  if (facts.length === 0) return { added: [], leftStale: false };
  const incoming = new Map<string, Fact[]>();
  for (const fact of facts) {
    if (!incoming.get(fact.about)?.push(fact)) incoming.set(fact.about, [fact]);
  }
  const stored = await db.things.bulkGet([...incoming.keys()]);
  const merged = [...incoming]
    .map(([about, fresh], index) => ({ about, ...mergeFacts(stored[index]?.facts ?? [], fresh) }))
    .filter(({ added }) => added.length > 0);
  await db.things.bulkPut(merged.map(({ about, facts }): ThingRow => ({ about, facts })));

  const added = merged.flatMap((thing) => thing.added);
  const pages = await pagesAffectedBy(db, added);
  await db.stale.bulkPut(pages.map((page) => ({ page })));
  return { added, leftStale: pages.length > 0 };
}

async function pagesAffectedBy(db: Database, added: readonly Fact[]): Promise<number[]> {
  const edits = added.filter((fact) => isKind(fact, 'edit'));
  const changesSubjects = edits.some(({ about }) => about.startsWith(aboutSubject('')));
  const subjectIds = changesSubjects ? await updateSubjectRules(db) : new Set<string>();
  const reschedules = edits.some(
    ({ about, field }) =>
      about === ABOUT_SETTINGS && (field === 'targetRecall' || field === 'parameters'),
  );
  if (reschedules) return db.catalog.toCollection().primaryKeys();

  const typeEdits = edits.filter(({ about }) => about.startsWith(aboutNoteType('')));
  const typeIds = new Set(typeEdits.map(({ about }) => targetId(about)));
  if (typeIds.size + subjectIds.size === 0) return [];
  const pages = await db.catalog.toArray();
  const isAffected = ({ typeId, cards }: CatalogEntry): boolean =>
    typeIds.has(typeId) || cards.some(({ subjectId }) => subjectIds.has(subjectId));
  return pages.filter((page) => entriesOf(page).some(isAffected)).map(({ page }) => page);
}
