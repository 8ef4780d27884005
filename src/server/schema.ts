import { randomBytes } from 'node:crypto';
import { Migrator, sql, type Kysely, type Migration } from 'kysely';

/** `pg` gives a Buffer and `libsql` an ArrayBuffer. */
export type StoredBytes = Buffer | ArrayBuffer;

export interface Tables {
  settings: { name: 'invite' | 'probe'; value: string };
  vaults: {
    id: string;
    token_hash: string;
    batch_count: number;
    running_hash: string;
    /** `pg` gives a bigint as text. */
    size_bytes: number | string;
    /** The row of a deleted vault stays, or its devices would take it for lost and refill it. */
    deleted: 0 | 1;
  };
  batches: {
    vault_id: string;
    number: number;
    id: string;
    running_hash: string;
    size_bytes: number;
    data: StoredBytes;
  };
  /** A history that is being written to take the place of `batches`. */
  staged_batches: Tables['batches'] & {
    rewrite: string;
    /** Of this batch and those before it. */
    total_bytes: number | string;
    /** The names of chunks to keep, run together. */
    keeps: string;
  };
  chunks: { vault_id: string; name: string; size_bytes: number; data: StoredBytes };
}

export type Database = Kysely<Tables>;

function migrations(bytes: 'blob' | 'bytea'): Record<string, Migration> {
  return {
    '001-vaults': {
      async up(db: Database) {
        const table = (name: keyof Tables): ReturnType<typeof db.schema.createTable> =>
          db.schema.createTable(name).ifNotExists();
        await table('settings')
          .addColumn('name', 'text', (column) => column.primaryKey())
          .addColumn('value', 'text', (column) => column.notNull())
          .execute();
        await table('vaults')
          .addColumn('id', 'text', (column) => column.primaryKey())
          .addColumn('token_hash', 'text', (column) => column.notNull())
          .addColumn('batch_count', 'integer', (column) => column.notNull())
          .addColumn('running_hash', 'text', (column) => column.notNull())
          .addColumn('size_bytes', 'bigint', (column) => column.notNull())
          .addColumn('deleted', 'integer', (column) => column.notNull())
          .execute();
        await table('batches')
          .addColumn('vault_id', 'text', (column) => column.notNull())
          .addColumn('number', 'integer', (column) => column.notNull())
          .addColumn('id', 'text', (column) => column.notNull())
          .addColumn('running_hash', 'text', (column) => column.notNull())
          .addColumn('size_bytes', 'integer', (column) => column.notNull())
          .addColumn('data', bytes, (column) => column.notNull())
          .addPrimaryKeyConstraint('batches_key', ['vault_id', 'number'])
          .addUniqueConstraint('batches_id', ['vault_id', 'id'])
          .execute();
        await table('chunks')
          .addColumn('vault_id', 'text', (column) => column.notNull())
          .addColumn('name', 'text', (column) => column.notNull())
          .addColumn('size_bytes', 'integer', (column) => column.notNull())
          .addColumn('data', bytes, (column) => column.notNull())
          .addPrimaryKeyConstraint('chunks_key', ['vault_id', 'name'])
          .execute();
        await db
          .insertInto('settings')
          .values({ name: 'invite', value: randomBytes(12).toString('hex') })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      },
    },
    '002-rewrites': {
      async up(db: Database) {
        await db.schema
          .createTable('staged_batches')
          .ifNotExists()
          .addColumn('vault_id', 'text', (column) => column.notNull())
          .addColumn('rewrite', 'text', (column) => column.notNull())
          .addColumn('number', 'integer', (column) => column.notNull())
          .addColumn('id', 'text', (column) => column.notNull())
          .addColumn('running_hash', 'text', (column) => column.notNull())
          .addColumn('size_bytes', 'integer', (column) => column.notNull())
          .addColumn('total_bytes', 'bigint', (column) => column.notNull())
          .addColumn('keeps', 'text', (column) => column.notNull())
          .addColumn('data', bytes, (column) => column.notNull())
          .addPrimaryKeyConstraint('staged_batches_key', ['vault_id', 'number'])
          .execute();
      },
    },
  };
}

/** Enough of each table's columns to tell it from another program's of the same name. */
const KNOWN_BY: Record<keyof Tables, string[]> = {
  settings: ['name', 'value'],
  vaults: ['token_hash', 'running_hash'],
  batches: ['vault_id', 'running_hash'],
  staged_batches: ['vault_id', 'rewrite'],
  chunks: ['vault_id', 'name', 'size_bytes'],
};

async function refuseClashes(db: Database, isPostgres: boolean): Promise<void> {
  const current =
    isPostgres && (await sql<{ name: string }>`select current_schema() as name`.execute(db));
  const tables = (await db.introspection.getTables()).filter(
    ({ schema }) => !current || schema === current.rows[0]?.name,
  );
  const hasOurs = tables.some(({ name }) => name === 'vaults');
  for (const { name, columns } of tables.filter(({ name }) => name in KNOWN_BY)) {
    const has = (wanted: string): boolean => columns.some((column) => column.name === wanted);
    if (KNOWN_BY[name as keyof Tables].every(has) && (hasOurs || columns.length === 2)) continue;
    throw new Error(
      `its table "${name}" belongs to another program, so give Offhand a database of its own`,
    );
  }
}

export async function migrate(db: Database, bytes: 'blob' | 'bytea'): Promise<void> {
  const provider = { getMigrations: async () => migrations(bytes) };
  await refuseClashes(db, bytes === 'bytea');
  // Kysely's default names are every Kysely program's. The first migration is safe to run again.
  const names = {
    migrationTableName: 'offhand_migration',
    migrationLockTableName: 'offhand_migration_lock',
  };
  const { error } = await new Migrator({ db, provider, ...names }).migrateToLatest();
  if (error instanceof Error && error.message.includes('corrupted migrations')) {
    throw new Error('it was written by a newer Offhand, so update this one', { cause: error });
  }
  if (error) throw error;
}

/** Kept in the database, so that it outlives a restart and every process has the same one. */
export async function storedInviteCode(db: Database): Promise<string> {
  const query = db.selectFrom('settings').select('value').where('name', '=', 'invite');
  return (await query.executeTakeFirstOrThrow()).value;
}
