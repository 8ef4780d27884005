import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import type { AnkiOptions } from './options';

export type { Database };

/** Opens an Anki database, changing `bytes`, or with none makes an empty database. */
export async function openDatabase(
  { sqlWasmUrl }: AnkiOptions,
  bytes?: Uint8Array,
): Promise<Database> {
  const { Database } = await initSqlJs(sqlWasmUrl ? { locateFile: () => sqlWasmUrl } : {});
  // SQLite cannot open from memory a file whose header says that it has a write-ahead log.
  return new Database(bytes?.fill(1, 18, 20));
}

/** Anki sorts names by a collation of its own, without which SQLite will not read those tables. */
export function dropAnkiCollation(db: Database): void {
  db.run(`
    pragma writable_schema = on;
    update sqlite_master set sql = replace(replace(sql, 'COLLATE unicase', ''), 'collate unicase', '')
      where sql like '%unicase%';
    pragma writable_schema = reset;
  `);
}

export function* rowsOf(db: Database, query: string): Generator<SqlValue[]> {
  const statement = db.prepare(query);
  try {
    while (statement.step()) yield statement.get();
  } finally {
    statement.free();
  }
}

/** Views are left out: a query on one may never end. */
export function tablesOf(db: Database): Set<string> {
  const rows = rowsOf(db, "select name from sqlite_master where type = 'table'");
  return new Set(Array.from(rows, ([name]) => asText(name)));
}

const decoder = new TextDecoder();

export function asText(value: SqlValue | undefined): string {
  return value instanceof Uint8Array ? decoder.decode(value) : String(value ?? '');
}

export function asNumber(value: unknown): number {
  const number = Number(value);
  return Number.isFinite(number) ? number : 0;
}

export function asBytes(value: SqlValue | undefined): Uint8Array {
  return value instanceof Uint8Array ? value : new TextEncoder().encode(asText(value));
}

/** For the optional extras that Anki keeps as JSON, where a damaged one only goes unread. */
export function asRecord(text: string): Record<string, unknown> {
  try {
    return text.startsWith('{') ? JSON.parse(text) : {};
  } catch {
    return {};
  }
}
