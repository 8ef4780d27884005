import { getLink, replaceLink } from '../storage/sync-link';
import { isFailure } from './failure';
import { getInvite } from './invite';
import { newKey, readKey } from './key';
import { pullAllMedia } from './media';
import { pull } from './pull';
import { openVault, startRun, type SyncRun, type SyncParts } from './run';
import { freshLink, withRecovery, type Vault } from './sync';

/*
 * Each of these changes which vault the device syncs with, and changes nothing if it fails.
 * The sync that follows does the rest.
 */

const linkTo = ({ store }: SyncParts, vault: Vault): Promise<void> =>
  replaceLink(store.db, freshLink(store, vault));

export async function startVault(parts: SyncParts, server: string): Promise<void> {
  const vault = { server, key: newKey(parts.randomBytes) };
  const { remote } = await openVault(parts, vault);
  await remote.create({ invite: await getInvite(parts.store.db, server) });
  await linkTo(parts, vault);
}

export async function joinVault(parts: SyncParts, { server, key }: Vault): Promise<void> {
  const vault = { server, key: readKey(key) };
  const { cipher, remote } = await openVault(parts, vault);
  // Asking for a chunk that is not there shows that the key fits, and downloads nothing.
  await remote.chunks([await cipher.nameFor(new Uint8Array())]);
  await linkTo(parts, vault);
}

/** Compares the whole collection with the vault again. `isMending` also replaces what is damaged there. */
export async function startOver(parts: SyncParts, isMending = false): Promise<void> {
  const link = await getLink(parts.store.db);
  if (link) await linkTo(parts, { ...link, isMending });
}

/** Pulls the whole vault before `act` destroys it: it may hold the last work of a lost device. */
function whenEmptied(parts: SyncParts, act: (run: SyncRun) => Promise<void>): Promise<void> {
  return parts.alone(async () => {
    const link = await getLink(parts.store.db);
    if (!link) return;
    const run = await startRun(parts, link, {});
    await withRecovery(parts, run, () => pull(run).then(() => pullAllMedia(run)));
    await act(run);
  });
}

export async function deleteVault(parts: SyncParts): Promise<void> {
  try {
    await whenEmptied(parts, ({ remote }) => remote.remove());
  } catch (error) {
    // The invite code is asked for only where the server has no such vault.
    const isGone = isFailure(error, 'vault-deleted') || isFailure(error, 'invite-needed');
    if (!isGone) throw error;
  }
  await replaceLink(parts.store.db);
}

/** The new key is saved first. The next sync swaps the old vault for a new one, and fills that. */
export function moveToNewKey(parts: SyncParts): Promise<void> {
  return whenEmptied(parts, ({ link: { server, key } }) =>
    linkTo(parts, { server, key: newKey(parts.randomBytes), oldKey: key }),
  );
}
