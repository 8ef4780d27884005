import type { Edit } from '../../collection/fact';
import { isImported, standingVersions } from '../../collection/fields';
import { hashId } from '../../collection/ids';
import { importedEdits } from '../../collection/imported-edits';
import { MEDIA, readNote, type NoteFacts } from '../../collection/note';
import { aboutDeck, aboutNoteType, targetId } from '../../collection/target';
import { getDeviceValue, setDeviceValue } from '../../storage/device';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { clearSuspects, getSuspects } from '../../storage/suspects';
import { getThings } from '../../storage/things';
import { batchesOf } from '../import/batches';
import { joinCopies } from './copies';
import { partFused } from './fused';
import { renamedKeys } from './renamed-keys';

/** The decks' facts when the copies were last looked at. An original arrives only with a deck. */
const COPIES_CHECKED = 'copies-checked';
/** What the editor calls a picture or a sound that it attaches. */
const ATTACHMENT = /^(picture|audio)-[\da-f]{10}\./;

/** Format 1's editor went on naming a file after it was taken out of the text. */
function unusedAttachments(note: NoteFacts, atMs: number): Edit[] {
  const { media, text } = readNote(note);
  return Object.keys(media)
    .filter(
      (name) => ATTACHMENT.test(name) && !Object.values(text).some((one) => one.includes(name)),
    )
    .flatMap((name) => standingVersions(note.fields.get(MEDIA + name)).slice(0, 1))
    .filter((edit) => !isImported(edit))
    .map((edit) => ({
      ...edit,
      id: hashId(edit.id, 'unused'),
      atMs,
      value: null,
      replaces: [edit.id],
    }));
}

/**
 * Mends what two devices, or an older release, left wrong. Its facts are hashes of what they mend,
 * so devices that do it at once do it once, and a run that is cut off is completed by the next.
 */
export async function repairNotes(store: Store): Promise<void> {
  const { db, author } = store;
  const suspects = await getSuspects(db, 'changed');
  const things = suspects.length > 0 ? await getThings(db, aboutNoteType('')) : [];
  const types = new Map(things.map((thing) => [targetId(thing.about), thing]));
  for (const ids of batchesOf(suspects)) {
    const atMs = author.nowMs();
    const rows = [...(await getNoteRows(db, ids)).values()];
    const again = await getNoteRows(
      db,
      rows.flatMap((row) => (row.aliases.length > 0 ? hashId(row.id) : [])),
    );
    const facts = rows.flatMap((row) => {
      const note = factsOfRow(row);
      return [
        ...partFused(row, again.get(hashId(row.id)), atMs),
        ...importedEdits({ atMs, sourceMs: 0 }, note, renamedKeys(note, types)),
        ...unusedAttachments(note, atMs),
      ];
    });
    await store.write(facts, { also: () => clearSuspects(db, 'changed', ids) });
  }

  const copies = await getSuspects(db, 'copy');
  if (copies.length === 0) return;
  const decks = await getThings(db, aboutDeck(''));
  const stamp = decks.flatMap(({ fields }) => [...fields.values()].flat()).length + copies.length;
  if ((await getDeviceValue(db, COPIES_CHECKED)) === stamp) return;
  for (const ids of batchesOf(copies)) await joinCopies(store, ids);
  await setDeviceValue(db, COPIES_CHECKED, stamp);
}
