import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Kysely, PostgresDialect, SqliteDialect, type Dialect } from 'kysely';
import type { ServeOptions } from './options';
import { migrate, type Database, type Tables } from './schema';

export const SQLITE_FILE = 'offhand.sqlite';

async function sqlite(dataDir: string): Promise<Dialect> {
  const { default: Sqlite } = await import('libsql');
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const file = new Sqlite(join(dataDir, SQLITE_FILE));
  // FULL waits for the disk at each commit, so a confirmed push survives a power cut.
  file.exec('pragma busy_timeout = 5000; pragma journal_mode = WAL; pragma synchronous = FULL');

  // Preparing costs more than running, and the server has a fixed, small set of statements.
  const statements = new Map<string, ReturnType<typeof file.prepare>>();
  return new SqliteDialect({
    database: {
      prepare(sql) {
        const statement = statements.get(sql) ?? file.prepare(sql);
        statements.set(sql, statement);
        return statement;
      },
      close() {
        file.exec('pragma wal_checkpoint(TRUNCATE)');
        file.close();
      },
    },
  });
}

async function postgres(connectionString: string): Promise<Dialect> {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new Error('its address must begin with postgres://');
  }
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // A dropped connection fails its query, if it has one, and the pool opens another.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

export async function openDatabase({
  data,
  databaseUrl,
}: Pick<ServeOptions, 'data' | 'databaseUrl'>): Promise<Database> {
  try {
    const dialect = await (databaseUrl ? postgres(databaseUrl) : sqlite(data));
    const db = new Kysely<Tables>({ dialect });
    await migrate(db, databaseUrl ? 'bytea' : 'blob');
    return db;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    // The address may hold a password, so it is not shown.
    const [what, flag] = databaseUrl ? ['PostgreSQL', '--database-url'] : [data, '--data'];
    throw new Error(`Cannot use ${what}: ${message || code}. Check ${flag}.`, { cause });
  }
}
