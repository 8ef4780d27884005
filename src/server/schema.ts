import { randomBytes } from 'node:crypto';
import { Migrator, type Kysely, type Migration } from 'kysely';

/** `pg` gives a Buffer and `libsql` an ArrayBuffer. */
export type StoredBytes = Buffer | ArrayBuffer;

export interface Tables {
  settings: { name: 'invite'; value: string };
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
  };
}

export async function migrate(db: Database, bytes: 'blob' | 'bytea'): Promise<void> {
  const provider = { getMigrations: async () => migrations(bytes) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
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
