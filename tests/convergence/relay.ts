import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { createApp } from '../../src/server/app';
import { openDatabase } from '../../src/server/database';
import { SQLITE_FILE } from '../../src/server/sqlite';

export const SERVER = 'http://127.0.0.1';

const TABLES = ['vaults', 'batches', 'chunks'] as const;

/** The real server on SQLite, called within this process. `file` is a database to start from. */
export async function startRelay(file = new Uint8Array()) {
  const folder = await mkdtemp(join(tmpdir(), 'offhand-relay-'));
  await writeFile(join(folder, SQLITE_FILE), file);
  const db = await openDatabase({ data: folder });
  // Durability is tested on server processes. Here it would only be time spent waiting.
  await sql`pragma synchronous = off`.execute(db);
  const logLines: string[] = [];
  let app;

  function configure(changes) {
    const usual = { maxVaultBytes: 2 ** 30, requestsPerMinute: 1e6, proxies: 0, nowMs: () => 0 };
    const rules = { ...usual, ...changes };
    app = createApp({ db, rules, appDir: folder, log: (line) => logLines.push(line) });
  }
  configure({});

  /** Puts back what `copy` gave. With nothing, it wipes the server. */
  async function restore(rows = [[], [], []]) {
    await db.deleteFrom('staged_batches').execute();
    for (const [index, table] of TABLES.entries()) {
      await db.deleteFrom(table).execute();
      for (const row of rows[index]) {
        const values = row.data ? { ...row, data: Buffer.from(row.data) } : row;
        await db.insertInto(table).values(values).execute();
      }
    }
  }

  return {
    db,
    folder,
    logLines,
    configure,
    restore,
    copy: () => Promise.all(TABLES.map((table) => db.selectFrom(table).selectAll().execute())),
    fetch: async (url, init): Promise<Response> => app.request(url, init),
    async stop() {
      await db.destroy();
      await rm(folder, { recursive: true });
    },
  };
}
