import { textsUnder } from '../collection/fields';
import { MEDIA } from '../collection/note';
import { aboutNoteType } from '../collection/target';
import { entriesOf } from './catalog';
import type { Database } from './database';
import { getErased, updateErased } from './erasing';
import { getThings } from './things';

/** The hashes of the files that notes and note types use. It reads the whole catalog. */
export async function usedMedia(
  db: Database,
): Promise<{ all: Set<string>; outsideTrash: Set<string> }> {
  const [all, outsideTrash] = [new Set<string>(), new Set<string>()];
  for (const { cards, media } of (await db.catalog.toArray()).flatMap(entriesOf)) {
    const yielded = cards.filter(({ status }) => status !== 'gone');
    const isTrashed = yielded.length > 0 && yielded.every(({ status }) => status === 'trashed');
    for (const hash of media) (isTrashed ? all : outsideTrash).add(hash);
  }
  for (const { fields } of await getThings(db, aboutNoteType(''))) {
    for (const hash of Object.values(textsUnder(fields, MEDIA))) outsideTrash.add(hash);
  }
  for (const hash of outsideTrash) all.add(hash);
  return { all, outsideTrash };
}

/** Removes the files that only erased notes used. */
export async function removeErasedMedia(db: Database): Promise<void> {
  if ((await getErased(db)).media.length === 0) return;
  await db.transaction('rw', db.catalog, db.things, db.media, db.device, async () => {
    const [{ media }, used] = [await getErased(db), await usedMedia(db)];
    await db.media.bulkDelete(media.filter((hash) => !used.all.has(hash)));
    await updateErased(db, () => ({ media: [] }));
  });
}
