import { usedMedia } from '../../storage/used-media';
import type { TaskContext } from '../../collection/task-context';
import type { Database } from '../../storage/database';
import { getFreedMedia, setFreedMedia } from '../../storage/freed-media';
import { getMedia, mediaHashes } from '../../storage/media';

export interface TrashMedia {
  files: number;
  bytes: number;
}

/** The stored files that no note outside the trash uses, and no note type or draft. */
async function trashHashes(db: Database, drafted: readonly string[]): Promise<string[]> {
  const { outsideTrash } = await usedMedia(db);
  return (await mediaHashes(db)).filter(
    (hash) => !outsideTrash.has(hash) && !drafted.includes(hash),
  );
}

/** What `freeTrashMedia` would free. `drafted` are the hashes that unsaved drafts use. */
export async function measureTrashMedia(
  db: Database,
  drafted: readonly string[],
  { signal, progress }: Partial<TaskContext> = {},
): Promise<TrashMedia> {
  const hashes = await trashHashes(db, drafted);
  let bytes = 0;
  for (const [done, hash] of hashes.entries()) {
    signal?.throwIfAborted();
    progress?.({ done, total: hashes.length });
    bytes += (await getMedia(db, hash))?.byteLength ?? 0;
  }
  return { files: hashes.length, bytes };
}

/** One transaction, so a card restored meanwhile keeps its files. Resolves to how many went. */
export function freeTrashMedia(db: Database, drafted: readonly string[]): Promise<number> {
  return db.transaction('rw', db.catalog, db.things, db.media, db.device, async () => {
    const hashes = await trashHashes(db, drafted);
    await db.media.bulkDelete(hashes);
    await setFreedMedia(db, [...(await getFreedMedia(db)), ...hashes]);
    return hashes.length;
  });
}
