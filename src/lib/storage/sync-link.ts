import type { Database } from './database';
import { getDeviceValue, setDeviceValue, SYNCING } from './device';

interface Place {
  count: number;
  hash: string;
}

/**
 * This device's tie to a vault. Once `queuedThrough` is gone, every fact on the device is either
 * in the outbox or in a batch that lies before `reach`.
 */
export interface Link {
  v: 1;
  /** New each time that the device starts over, which ends any sync begun before. */
  id: string;
  server: string;
  key: string;
  /** The key that this one took the place of. */
  oldKey?: string;
  /** Every batch before this has been applied. */
  cursor: Place;
  /** No batch beyond this has been applied, even in part. */
  reach: Place;
  /** While the collection is being copied to the outbox: the last note copied, or empty. */
  queuedThrough?: string;
  syncedAtMs?: number;
  linkedAtMs?: number;
  /** The learner asked to send everything again, so what is damaged in the vault is replaced. */
  isMending?: boolean;
  /** The vault holds erased text, and its server is too old to rewrite it. */
  cannotPack?: boolean;
  /** How many batches and media files could not be read. */
  damaged: number;
  /** The wait that the server asked for with Retry-After. */
  rest?: { fromMs: number; forMs: number; message: string };
}

/** One chunk of a media file. */
export interface MediaPart {
  hash: string;
  /** Of the whole file. */
  size: number;
  index: number;
}

const MEDIA = 'sync:media:';
const IN_VAULT = `${MEDIA}in-vault:`;
const UNUSED = `${MEDIA}unused`;
const WANTED = `${MEDIA}wanted:`;

export class LinkChangedError extends Error {
  override name = 'LinkChangedError';
}

export const getLink = (db: Database): Promise<Link | undefined> => getDeviceValue(db, SYNCING);

/** Forgets all about the last vault. With no `link`, the device stops syncing. */
export function replaceLink(db: Database, link?: Link): Promise<void> {
  return db.transaction('rw', db.device, db.outbox, async () => {
    await db.outbox.clear();
    await db.device.where('key').startsWith(MEDIA).delete();
    await setDeviceValue(db, SYNCING, link);
  });
}

/** Saves `changes` together with what `also` writes, unless the link has been replaced. */
export function updateLink(
  db: Database,
  { id }: Link,
  changes: Partial<Link>,
  also?: () => Promise<unknown>,
): Promise<Link> {
  return db.transaction('rw', db.device, db.outbox, async () => {
    const stored = await getLink(db);
    if (stored?.id !== id) throw new LinkChangedError();
    const link = { ...stored, ...changes };
    await setDeviceValue(db, SYNCING, link);
    await also?.();
    return link;
  });
}

async function listedUnder<T>(db: Database, prefix: string): Promise<T[]> {
  const rows = await db.device.where('key').startsWith(prefix).toArray();
  return rows.flatMap((row) => row.value as T[]);
}

/** Notes what the batches up to `place` said of media. A row each, so that none is rewritten. */
export async function addMediaNews(
  db: Database,
  place: Place,
  inVault: MediaPart[],
  wanted: string[] = [],
): Promise<void> {
  if (inVault.length > 0) await setDeviceValue(db, IN_VAULT + place.count, inVault);
  if (wanted.length > 0) await setDeviceValue(db, WANTED + place.count, wanted);
}

/** After a rewrite, which has kept only these chunks. */
export async function replaceMediaNews(
  db: Database,
  place: Place,
  inVault: MediaPart[],
): Promise<void> {
  await db.device.where('key').startsWith(IN_VAULT).delete();
  await addMediaNews(db, place, inVault);
}

/** Files that no note used when last looked at, which saves reading the catalog at each sync. */
export const getUnusedMedia = async (db: Database): Promise<string[]> =>
  (await getDeviceValue(db, UNUSED)) ?? [];
export const setUnusedMedia = (db: Database, hashes?: string[]): Promise<void> =>
  setDeviceValue(db, UNUSED, hashes);

export const getPartsInVault = (db: Database): Promise<MediaPart[]> => listedUnder(db, IN_VAULT);
export const getWantedHashes = (db: Database): Promise<string[]> => listedUnder(db, WANTED);

export const clearWantedHashes = (db: Database): Promise<number> =>
  db.device.where('key').startsWith(WANTED).delete();

/** Asks the next sync for files that no new batch names. */
export async function addWantedHashes(db: Database, hashes: string[]): Promise<void> {
  await setDeviceValue(db, WANTED + hashes[0], hashes);
}
