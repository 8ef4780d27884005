import Dexie, { type DexieOptions, type Table } from 'dexie';
import type { Fact, StudyDay } from '../collection/fact';
import type { Card } from '../study/card';
import type { SubjectTotals, Work } from '../study/totals';

const SCHEMA_VERSION = 2;
export const DATABASE_NAME = 'offhand';

/** A note: its facts, its cards' facts, and what is derived from them. */
export interface NoteRow {
  id: string;
  facts: Fact[];
  /** The other ids that aliases have joined to this one. */
  aliases: string[];
  /** Set on the row of such an id, which holds nothing else. */
  sameAs?: string;
  cards: Card[];
  /** Sorts notes as they were written or imported. */
  order: string;
  hasConflict: boolean;
  /** The one index; see `index-keys.ts`. */
  keys: string[];
  /** Its place in the catalog, which differs between devices. */
  slot: number;
}

/** A subject, note type, deck or the settings, or something that a later version knows. */
export interface ThingRow {
  about: string;
  facts: Fact[];
}

/** Many notes to a row, as strings, which IndexedDB reads far faster than rows or objects. */
export interface CatalogPage {
  page: number;
  /** A `CatalogEntry` in JSON for each slot; empty where a note was joined to another. */
  entries: string[];
}

/** The words of a catalog page's notes, in `searchForm`. A search reads these and little else. */
export interface TextPage {
  page: number;
  texts: string[];
}

/** Stats opens on a year of these, and IndexedDB is slow to give back many small objects. */
export interface DayRow {
  day: StudyDay;
  all: Work;
  /** Pairs of a subject's id and its `Work`, in JSON. */
  bySubject: string;
}

export interface MediaRow {
  /** SHA-256, in hex. */
  hash: string;
  bytes: ArrayBuffer;
}

export interface OutboxRow {
  seq: number;
  facts: Fact[];
}

export interface Database extends Dexie {
  notes: Table<NoteRow, string>;
  things: Table<ThingRow, string>;
  media: Table<MediaRow, string>;
  catalog: Table<CatalogPage, number>;
  texts: Table<TextPage, number>;
  /** Catalog pages whose notes were derived under older settings or note types. */
  stale: Table<{ page: number }, number>;
  totals: Table<SubjectTotals, string>;
  days: Table<DayRow, StudyDay>;
  outbox: Table<OutboxRow, number, Omit<OutboxRow, 'seq'>>;
  /** What belongs to this device alone: never synced, never in a backup. */
  device: Table<{ key: string; value: unknown }, string>;
}

class NewerSchemaError extends Error {
  override name = 'NewerSchemaError';
}

export function openDatabase(options: DexieOptions = {}): Database {
  const db = new Dexie(DATABASE_NAME, {
    chromeTransactionDurability: 'strict',
    cache: 'disabled',
    ...options,
  }) as Database;
  db.version(1).stores({
    notes: 'id, *keys',
    things: 'about',
    media: 'hash',
    catalog: 'page',
    texts: 'page',
    stale: 'page',
    totals: 'subjectId',
    days: 'day',
    outbox: '++seq',
    device: 'key',
  });
  // Facts are stored as they were. Cards are derived by newer rules, a page at a time, in a worker.
  db.version(SCHEMA_VERSION).upgrade(async (upgrading) => {
    const pages = await upgrading.table('catalog').toCollection().primaryKeys();
    await upgrading.table('stale').bulkPut(pages.map((page) => ({ page })));
  });
  // This serves liveQuery, which we do not use, and it reads every row again before a write.
  db.unuse({ stack: 'dbcore', name: 'Observability' });

  // Dexie would open a later schema, and this version's code would then write to it.
  const refuseNewer = (): void => {
    // Dexie keeps ten native versions for each of ours.
    if (Math.floor(db.backendDB().version / 10) > SCHEMA_VERSION) throw new NewerSchemaError();
  };
  db.on('ready', refuseNewer, true);
  return db;
}

/** Writes in one transaction. If the browser aborts it, the cause is on it and not on its requests. */
export function inTransaction<T>(
  db: Database,
  tables: Table[],
  work: () => Promise<T>,
): Promise<T> {
  let native: IDBTransaction | undefined;
  return db
    .transaction('rw', tables, async (transaction) => {
      native = transaction.idbtrans;
      return work();
    })
    .catch((error: unknown) =>
      Promise.reject(native?.error?.name === 'UnknownError' ? native.error : error),
    );
}

/** iOS drops the connection at any time. `work` must be safe to run twice. */
export async function withConnection<T>(db: Database, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const lost = ['DatabaseClosedError', 'InvalidStateError', 'UnknownError'];
    // Dexie reports an aborted transaction as `AbortError`, with the browser's cause in `inner`.
    const { name = '', inner } = (error ?? {}) as Partial<Error> & { inner?: Error };
    if (!lost.includes(name) && !lost.includes(inner?.name ?? '')) throw error;
    db.close({ disableAutoOpen: false });
    await db.open();
    return work();
  }
}
