import type { Database } from './database';

export async function hashMedia(bytes: ArrayBuffer | Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Stores a file, unless it is there already, and resolves to its hash. */
export async function putMedia(db: Database, bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const hash = await hashMedia(bytes);
  if ((await db.media.where('hash').equals(hash).count()) === 0) {
    const isWhole = bytes.byteLength === bytes.buffer.byteLength;
    await db.media.put({ hash, bytes: isWhole ? bytes.buffer : new Uint8Array(bytes).buffer });
  }
  return hash;
}

export async function getMedia(db: Database, hash: string): Promise<ArrayBuffer | undefined> {
  return (await db.media.get(hash))?.bytes;
}

export function mediaHashes(db: Database): Promise<string[]> {
  return db.media.toCollection().primaryKeys();
}
