import { readNoteType } from '../../collection/note-type';
import { aboutNoteType } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { getFreedMedia, setFreedMedia } from '../../storage/freed-media';
import { getMedia, mediaHashes } from '../../storage/media';
import { getThings } from '../../storage/things';

export interface TrashMedia {
  files: number;
  bytes: number;
}

/** The stored files that notes in the trash use, and nothing else does. */
async function trashHashes(db: Database, drafted: readonly string[]): Promise<string[]> {
  const trashed = new Set<string>();
  const kept = new Set(drafted);
  for (const { cards, media } of (await db.catalog.toArray()).flatMap(entriesOf)) {
    const yielded = cards.filter(({ status }) => status !== 'gone');
    const isTrashed = yielded.length > 0 && yielded.every(({ status }) => status === 'trashed');
    for (const hash of media) (isTrashed ? trashed : kept).add(hash);
  }
  for (const { about, fields } of await getThings(db, aboutNoteType(''))) {
    for (const hash of Object.values(readNoteType(about, fields).media)) kept.add(hash);
  }
  return (await mediaHashes(db)).filter((hash) => trashed.has(hash) && !kept.has(hash));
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
