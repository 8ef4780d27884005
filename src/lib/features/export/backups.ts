import type { TaskContext } from '../../collection/task-context';
import { createBackup } from '../../formats/backup';
import { getMedia, mediaHashes } from '../../storage/media';
import { noteBatches } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { usedMedia } from '../../storage/used-media';
import { isLive } from '../../study/card';

/** All facts, and the media that they use. The `device` table, which holds the sync key, is never read. */
export async function backUp(
  { db, author }: Store,
  { signal, progress }: Partial<TaskContext> = {},
): Promise<Blob> {
  const backup = createBackup();
  const used = (await usedMedia(db)).all;
  const hashes = (await mediaHashes(db)).filter((hash) => used.has(hash));
  const total = (await db.notes.count()) + hashes.length;
  const about = { createdMs: author.nowMs(), cards: 0, reviews: 0 };
  let done = 0;

  await backup.addPart((await db.things.toArray()).map((row) => row.facts));
  for await (const rows of noteBatches(db)) {
    signal?.throwIfAborted();
    await backup.addPart(rows.map((row) => row.facts));
    for (const { counts } of rows.flatMap((row) => row.cards).filter(isLive)) {
      about.cards++;
      about.reviews += counts.right + counts.wrong + counts.skipped;
    }
    progress?.({ done: (done += rows.length), total });
  }
  for (const hash of hashes) {
    signal?.throwIfAborted();
    const bytes = await getMedia(db, hash);
    if (bytes) await backup.addMedia(hash, new Uint8Array(bytes));
    progress?.({ done: ++done, total });
  }
  return backup.finish(about);
}
