import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { SqliteDialect, type Dialect, type SqliteStatement } from 'kysely';

export const SQLITE_FILE = 'offhand.sqlite';

export async function sqlite(dataDir: string): Promise<Dialect> {
  const { default: Sqlite } = await import('libsql');
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const file = new Sqlite(join(dataDir, SQLITE_FILE));
  // FULL waits for the disk at each commit, so a confirmed push survives a power cut.
  file.exec('pragma busy_timeout = 5000; pragma journal_mode = WAL; pragma synchronous = FULL');

  // libsql never resets a prepared statement that found the file locked, and it then blocks every
  // commit. So the lock is taken at the start of a transaction, by a statement that is not kept.
  const control: Record<string, () => void> = {
    begin: () => file.exec('begin immediate'),
    commit: () => file.exec('commit'),
    // A full disk has rolled back already, and a second rollback would hide that error.
    rollback: () => file.inTransaction && file.exec('rollback'),
  };

  function prepare(sql: string): SqliteStatement {
    const act = control[sql];
    if (!act) return file.prepare(sql);
    const run = (): ReturnType<SqliteStatement['run']> => (
      act(),
      { changes: 0, lastInsertRowid: 0 }
    );
    return { reader: false, run, all: () => [], iterate: () => [].values() };
  }

  // Preparing costs more than running, and the server has a small set of statements.
  const statements = new Map<string, SqliteStatement>();
  return new SqliteDialect({
    database: {
      prepare(sql) {
        const statement = statements.get(sql) ?? prepare(sql);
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
