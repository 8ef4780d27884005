import { advance, sameCursor, START, type Cursor } from '../lib/wire/cursor';
import type { Bytes, Parcel } from '../lib/wire/parcels';
import { Refusal } from './refusal';
import type { Database, StoredBytes } from './schema';
import { vaultDeleted, type Vault } from './vaults';

const PAGE_BYTES = 1024 * 1024;
const PAGE_BATCHES = 2000;
const CHUNK_REPLY_BYTES = 8 * 1024 * 1024;
/** Counted for each row, so that empty parcels cannot fill the disk for free. */
export const ROW_BYTES = 200;

export const toStored = (data: Bytes): Buffer =>
  Buffer.from(data.buffer, data.byteOffset, data.length);

const toParcel = ({ name, data }: { name: string; data: StoredBytes }): Parcel => ({
  name,
  data: data instanceof ArrayBuffer ? new Uint8Array(data) : (data as Bytes),
});

/** The first rows that fit in `mostBytes`, and always one. */
function fitting<Row extends { size_bytes: number }>(rows: Row[], mostBytes: number): Row[] {
  let bytes = 0;
  return rows.filter((row, index) => (bytes += row.size_bytes) <= mostBytes || index === 0);
}

/** Gives the bytes that the chunks added: one that the vault has already adds none. */
async function addChunks(db: Database, vault: Vault, chunks: Parcel[]): Promise<number> {
  let bytes = 0;
  for (const { name, data } of chunks) {
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('chunks')
      .values({ vault_id: vault.id, name, size_bytes: data.length, data: toStored(data) })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (numInsertedOrUpdatedRows) bytes += ROW_BYTES + data.length;
  }
  return bytes;
}

/** Locks the vault's row until the commit, so that batches commit in the order of their numbers. */
export async function lockVault(
  transaction: Database,
  vault: Vault,
): Promise<Cursor & { size_bytes: number | string }> {
  const row = await transaction
    .updateTable('vaults')
    .set({ deleted: 0 })
    .where('id', '=', vault.id)
    .where('deleted', '=', 0)
    .returning(['batch_count as count', 'running_hash as hash', 'size_bytes'])
    .executeTakeFirst();
  if (!row) throw vaultDeleted();
  return row;
}

export function vaultFull(maxVaultBytes: number): Refusal {
  const limit = `${Math.round(maxVaultBytes / 2 ** 20).toLocaleString('en')} MB`;
  return new Refusal('vault-full', `The vault has reached this server's limit of ${limit}.`);
}

export interface Push {
  batch: Parcel;
  chunks: Parcel[];
  maxVaultBytes: number;
}

/** Stores a batch with its chunks, once, and gives the cursor just after it. */
export function addBatch(db: Database, vault: Vault, push: Push): Promise<Cursor> {
  const { batch, chunks, maxVaultBytes } = push;
  return db.transaction().execute(async (transaction) => {
    const row = await lockVault(transaction, vault);
    const earlier = await transaction
      .selectFrom('batches')
      .select(['number as count', 'running_hash as hash'])
      .where('vault_id', '=', vault.id)
      .where('id', '=', batch.name)
      .executeTakeFirst();
    if (earlier) return earlier;

    const chunkBytes = await addChunks(transaction, vault, chunks);
    const sizeBytes = Number(row.size_bytes) + chunkBytes + ROW_BYTES + batch.data.length;
    if (sizeBytes > maxVaultBytes) throw vaultFull(maxVaultBytes);
    const end = advance(row, batch.name);
    await transaction
      .insertInto('batches')
      .values({
        vault_id: vault.id,
        number: end.count,
        id: batch.name,
        running_hash: end.hash,
        size_bytes: batch.data.length,
        data: toStored(batch.data),
      })
      .execute();
    await transaction
      .updateTable('vaults')
      .set({ batch_count: end.count, running_hash: end.hash, size_bytes: sizeBytes })
      .where('id', '=', vault.id)
      .execute();
    return end;
  });
}

const changed = (): Refusal =>
  new Refusal('history-changed', 'The history has changed. Pull from the start.');

/** A page of the batches after `cursor`, in order. */
export async function batchesAfter(db: Database, vault: Vault, cursor: Cursor): Promise<Parcel[]> {
  if (sameCursor(cursor, vault.end)) return [];
  const inVault = db.selectFrom('batches').where('vault_id', '=', vault.id).orderBy('number');
  const listed = await inVault
    .select(['number as count', 'running_hash as hash', 'size_bytes'])
    .where('number', '>=', cursor.count)
    .where('number', '<=', Math.min(vault.end.count, cursor.count + PAGE_BATCHES))
    .execute();
  const known = cursor.count === 0 ? START : listed.shift();
  if (!known || !sameCursor(known, cursor)) throw changed();
  const page = await inVault
    .select(['id as name', 'data', 'running_hash'])
    .where('number', '>', cursor.count)
    .where('number', '<=', fitting(listed, PAGE_BYTES).at(-1)?.count ?? 0)
    .execute();
  // A rewrite may have been committed between the two queries.
  if (page.some(({ running_hash }, index) => running_hash !== listed[index]?.hash)) throw changed();
  return page.map(toParcel);
}

/** Those of the named chunks that the vault has. */
export async function chunksNamed(db: Database, vault: Vault, names: string[]): Promise<Parcel[]> {
  const inVault = db
    .selectFrom('chunks')
    .where('vault_id', '=', vault.id)
    .where('name', 'in', names);
  const listed = await inVault.select('size_bytes').execute();
  if (fitting(listed, CHUNK_REPLY_BYTES).length < listed.length) {
    throw new Refusal('too-large', 'These chunks come to more than 8 MB. Ask for fewer.');
  }
  return (await inVault.select(['name', 'data']).execute()).map(toParcel);
}
