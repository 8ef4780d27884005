import { readNote } from '../collection/note';
import { isLive } from '../study/card';
import type { Database, NoteRow } from './database';
import { getDeviceValue, setDeviceValue } from './device';
import { factsOfRow } from './notes';
import { addWantedHashes } from './sync-link';

const FREED = 'freedMedia';

/** The hashes of the files that were freed from the trash, which sync leaves on the server. */
export async function getFreedMedia(db: Database): Promise<Set<string>> {
  return new Set(await getDeviceValue<string[]>(db, FREED));
}

export function setFreedMedia(db: Database, hashes: Iterable<string>): Promise<void> {
  return setDeviceValue(db, FREED, [...new Set(hashes)]);
}

/** Lets sync fetch the freed files of those `rows` that have a live card again. */
export async function wantMediaAgain(db: Database, rows: readonly NoteRow[]): Promise<void> {
  if ((await getFreedMedia(db)).size === 0) return;
  const used = rows
    .filter((row) => row.cards.some(isLive))
    .flatMap((row) => Object.values(readNote(factsOfRow(row)).media));
  await db.transaction('rw', db.device, async () => {
    const freed = await getFreedMedia(db);
    const wanted = used.filter((hash) => freed.delete(hash));
    if (wanted.length === 0) return;
    await setFreedMedia(db, freed);
    await addWantedHashes(db, wanted);
  });
}
