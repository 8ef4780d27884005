import type { Fact } from '../collection/fact';
import type { Database } from './database';
import { applyFacts, type Applied } from './store';

/** A row as it was read. */
interface Seen {
  table: string;
  key: IDBValidKey;
  row: unknown;
  json: string | undefined;
}

/** What a write has read, and what it would store. */
interface Draft {
  seen: Set<Seen>;
  writes: { table: string; method: 'put' | 'add' | 'delete'; value: unknown }[];
}

/**
 * A write whose rows are read ahead, so that it later takes one round trip to the database.
 * The transaction reads those rows again beside its writes, and aborts if any has changed.
 * Whatever goes wrong, the store then writes the facts in the usual way.
 */
export class PreparedWrite {
  #db: Database;
  #read = new Map<string, Promise<Seen>>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Goes through a write of facts like those to come, and stores nothing. */
  async rehearse(facts: readonly Fact[]): Promise<void> {
    await applyFacts(this.#drafting({ seen: new Set(), writes: [] }), facts);
  }

  /** For facts that change no text. Resolves to nothing if they were not stored. */
  async attempt(facts: readonly Fact[]): Promise<Applied | undefined> {
    const draft: Draft = { seen: new Set(), writes: [] };
    try {
      const applied = await applyFacts(this.#drafting(draft), facts);
      await commit(this.#db, draft);
      return applied;
    } catch {
      return undefined;
    }
  }

  #see(table: string, key: string | number): Promise<Seen> {
    const name = `${table} ${key}`;
    const seen =
      this.#read.get(name) ??
      this.#db
        .table(table)
        .get(key)
        .then((row: unknown) => ({ table, key, row, json: JSON.stringify(row) }));
    this.#read.set(name, seen);
    return seen;
  }

  /** Tables that read by key and only record writes. A write that needs more of them throws. */
  #drafting({ seen, writes }: Draft): Database {
    const tables = this.#db.tables.map(({ name: table }) => {
      const get = async (key: string | number): Promise<unknown> => {
        if (writes.some((write) => write.table === table))
          throw new Error(`A draft cannot read what it has written to ${table}.`);
        const found = await this.#see(table, key);
        seen.add(found);
        return structuredClone(found.row);
      };
      const record = (method: Draft['writes'][number]['method']) => async (value: unknown) =>
        void writes.push({ table, method, value });
      const put = record('put');
      const methods = {
        get,
        put,
        add: record('add'),
        delete: record('delete'),
        bulkGet: (keys: (string | number)[]) => Promise.all(keys.map(get)),
        bulkPut: (rows: unknown[]) => Promise.all(rows.map(put)),
      };
      return [table, methods];
    });
    return Object.fromEntries(tables);
  }
}

function commit(db: Database, { seen, writes }: Draft): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const tables = new Set([...seen, ...writes].map(({ table }) => table));
    const transaction = db
      .backendDB()
      .transaction([...tables], 'readwrite', { durability: 'strict' });
    transaction.oncomplete = resolve;
    transaction.onabort = reject;
    try {
      // Requests are answered in order, so these see the rows as they were before the writes.
      const reads = [...seen].map(({ table, key, json }) => ({
        json,
        request: transaction.objectStore(table).get(key),
      }));
      reads.at(-1)?.request.addEventListener('success', () => {
        const isAsSeen = reads.every(
          ({ json, request }) => JSON.stringify(request.result) === json,
        );
        if (isAsSeen) transaction.commit();
        else transaction.abort();
      });
      for (const { table, method, value } of writes)
        transaction.objectStore(table)[method](value as IDBValidKey);
    } catch {
      transaction.abort();
    }
  });
}
