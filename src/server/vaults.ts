import { createHash, timingSafeEqual } from 'node:crypto';
import type { Credentials } from '../lib/wire/api';
import { START, type Cursor } from '../lib/wire/cursor';
import { Refusal } from './refusal';
import type { Database } from './schema';

/** A vault whose token has been checked. */
export interface Vault {
  id: string;
  end: Cursor;
}

const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const hasHash = (secret: string, hash: string): boolean =>
  timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(hash));

export const sameSecret = (given: string, known: string): boolean => hasHash(given, hashOf(known));

export const vaultDeleted = (): Refusal =>
  new Refusal('vault-deleted', 'This vault was deleted, or moved to a new key.');

export async function openVault(
  db: Database,
  { id, token }: Credentials,
): Promise<Vault | Refusal> {
  const row = await db.selectFrom('vaults').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) return new Refusal('no-vault', 'There is no such vault on this server.');
  if (!hasHash(token, row.token_hash)) {
    return new Refusal('wrong-token', 'This token does not open this vault.');
  }
  if (row.deleted) return vaultDeleted();
  return { id, end: { count: row.batch_count, hash: row.running_hash } };
}

/** Says whether there was a vault to delete. The update waits for any push under way. */
async function empty(transaction: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await transaction
    .updateTable('vaults')
    .set({ deleted: 1, size_bytes: 0 })
    .where('id', '=', id)
    .where('deleted', '=', 0)
    .executeTakeFirstOrThrow();
  await transaction.deleteFrom('batches').where('vault_id', '=', id).execute();
  await transaction.deleteFrom('staged_batches').where('vault_id', '=', id).execute();
  await transaction.deleteFrom('chunks').where('vault_id', '=', id).execute();
  return numUpdatedRows > 0;
}

export async function deleteVault(db: Database, vault: Vault): Promise<void> {
  await db.transaction().execute((transaction) => empty(transaction, vault.id));
}

export async function createVault(
  db: Database,
  { id, token }: Credentials,
  replaced?: Vault,
): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    // Of two requests to replace one vault, only the first gains a new one.
    if (replaced && !(await empty(transaction, replaced.id))) throw vaultDeleted();
    await transaction
      .insertInto('vaults')
      .values({
        id,
        token_hash: hashOf(token),
        batch_count: START.count,
        running_hash: START.hash,
        size_bytes: 0,
        deleted: 0,
      })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}
