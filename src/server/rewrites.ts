import { advance, sameCursor, START, type Cursor } from '../lib/wire/cursor';
import type { Parcel } from '../lib/wire/parcels';
import { lockVault, ROW_BYTES, toStored, vaultFull } from './batches';
import { Refusal } from './refusal';
import type { Database } from './schema';
import type { Vault } from './vaults';

const NAMES_PER_DELETE = 500;

const overtaken = (): Refusal =>
  new Refusal(
    'history-changed',
    'The vault has changed, or another rewrite has begun. Pull, and start again.',
  );

export interface Staged {
  rewrite: string;
  /** From 1. The first discards any other rewrite of the vault. */
  number: number;
  batch: Parcel;
  /** The names of chunks that the rewritten vault keeps. */
  keeps: string[];
  maxVaultBytes: number;
}

/** Stores one batch of a new history beside the present one. It has the vault's whole limit to itself. */
export function stageBatch(db: Database, vault: Vault, staged: Staged): Promise<void> {
  const { rewrite, number, batch, keeps, maxVaultBytes } = staged;
  return db.transaction().execute(async (transaction) => {
    await lockVault(transaction, vault);
    const rows = transaction.selectFrom('staged_batches').where('vault_id', '=', vault.id);
    if (number === 1) {
      await transaction
        .deleteFrom('staged_batches')
        .where('vault_id', '=', vault.id)
        .where('rewrite', '!=', rewrite)
        .execute();
    }
    const last = await rows
      .select(['rewrite', 'number as count', 'running_hash as hash', 'total_bytes'])
      .orderBy('number', 'desc')
      .limit(1)
      .executeTakeFirst();
    const before = last ?? { ...START, rewrite, total_bytes: 0 };
    if (before.rewrite !== rewrite || before.count < number - 1) throw overtaken();
    if (before.count >= number) return;
    const names = keeps.join('');
    const totalBytes = Number(before.total_bytes) + ROW_BYTES + batch.data.length + names.length;
    if (totalBytes > maxVaultBytes) throw vaultFull(maxVaultBytes);
    await transaction
      .insertInto('staged_batches')
      .values({
        vault_id: vault.id,
        rewrite,
        number,
        id: batch.name,
        running_hash: advance(before, batch.name).hash,
        size_bytes: batch.data.length,
        total_bytes: totalBytes,
        keeps: names,
        data: toStored(batch.data),
      })
      .execute();
  });
}

/** Deletes the chunks that are not `kept`, and gives the bytes of the rest. */
async function keepChunks(db: Database, vault: Vault, kept: ReadonlySet<string>): Promise<number> {
  const chunks = await db
    .selectFrom('chunks')
    .select(['name', 'size_bytes'])
    .where('vault_id', '=', vault.id)
    .execute();
  const unwanted = chunks.map(({ name }) => name).filter((name) => !kept.has(name));
  for (let start = 0; start < unwanted.length; start += NAMES_PER_DELETE) {
    const names = unwanted.slice(start, start + NAMES_PER_DELETE);
    await db
      .deleteFrom('chunks')
      .where('vault_id', '=', vault.id)
      .where('name', 'in', names)
      .execute();
  }
  return chunks.reduce(
    (sum, { name, size_bytes }) => sum + (kept.has(name) ? ROW_BYTES + size_bytes : 0),
    0,
  );
}

export interface Commit {
  rewrite: string;
  /** Where the present history must end, and where the new one does. */
  from: Cursor;
  to: Cursor;
  maxVaultBytes: number;
}

/** Makes the staged batches the vault's history, in one transaction. */
export function commitRewrite(db: Database, vault: Vault, commit: Commit): Promise<void> {
  const { rewrite, from, to, maxVaultBytes } = commit;
  return db.transaction().execute(async (transaction) => {
    const row = await lockVault(transaction, vault);
    if (sameCursor(row, to)) return;
    const rows = transaction
      .selectFrom('staged_batches')
      .where('vault_id', '=', vault.id)
      .where('rewrite', '=', rewrite);
    const staged = await rows
      .select(['number as count', 'running_hash as hash', 'size_bytes', 'keeps'])
      .orderBy('number')
      .execute();
    const last = staged.at(-1);
    if (!last || !sameCursor(last, to) || !sameCursor(row, from)) throw overtaken();

    const kept = new Set(staged.flatMap(({ keeps }) => keeps.match(/.{32}/g) ?? []));
    const chunkBytes = await keepChunks(transaction, vault, kept);
    const sizeBytes = staged.reduce(
      (sum, { size_bytes }) => sum + ROW_BYTES + size_bytes,
      chunkBytes,
    );
    if (sizeBytes > Math.max(maxVaultBytes, Number(row.size_bytes))) throw vaultFull(maxVaultBytes);
    const columns = ['vault_id', 'number', 'id', 'running_hash', 'size_bytes', 'data'] as const;
    await transaction.deleteFrom('batches').where('vault_id', '=', vault.id).execute();
    await transaction
      .insertInto('batches')
      .columns(columns)
      .expression(rows.select(columns))
      .execute();
    await transaction.deleteFrom('staged_batches').where('vault_id', '=', vault.id).execute();
    await transaction
      .updateTable('vaults')
      .set({ batch_count: to.count, running_hash: to.hash, size_bytes: sizeBytes })
      .where('id', '=', vault.id)
      .execute();
  });
}
