import type { Edit } from '../../collection/fact';
import { TEXT } from '../../collection/note';
import type { Database } from '../../storage/database';
import { getDeviceValue, setDeviceValue } from '../../storage/device';

const OWN_SAVES = 'ownSaves';
const SAVES_KEPT = 500;

/** Text saved in this device's editor. A fact itself does not say where it was made. */
interface OwnSave {
  atMs: number;
  editIds: string[];
}

/** The latest ones, oldest first. */
export async function getOwnSaves(db: Database): Promise<OwnSave[]> {
  return (await getDeviceValue<OwnSave[]>(db, OWN_SAVES)) ?? [];
}

export async function recordSave(db: Database, edits: readonly Edit[]): Promise<void> {
  const texts = edits.filter(({ field }) => field.startsWith(TEXT));
  if (!texts[0]) return;
  const save = { atMs: texts[0].atMs, editIds: texts.map(({ id }) => id) };
  await setDeviceValue(db, OWN_SAVES, [...(await getOwnSaves(db)), save].slice(-SAVES_KEPT));
}
