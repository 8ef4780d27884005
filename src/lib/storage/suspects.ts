import { isKind, type Fact } from '../collection/fact';
import { isImported } from '../collection/fields';
import { MEDIA } from '../collection/note';
import type { Database } from './database';
import type { JoinedNote } from './join-notes';

/** Notes that `features/repair` should look at. Copies wait apart, as they may wait for ever. */
const PREFIX = { changed: 'suspect:', copy: 'suspect-copy:' };
type Kind = keyof typeof PREFIX;

/** A CSV holds each card of an Anki type as a plain note, whose id is the card's with its slash escaped. */
export const mayBeCopy = (noteId: string): boolean => noteId.includes('%2F');

function isSuspect({ aliases, facts }: JoinedNote): boolean {
  const edits = facts.filter((fact) => isKind(fact, 'edit'));
  return (
    aliases.length > 0 ||
    edits.filter((edit) => edit.field === 'type' && isImported(edit)).length > 1 ||
    edits.some((edit) => edit.field.startsWith(MEDIA) && !isImported(edit))
  );
}

const isAboutText = (fact: Fact): boolean => fact.about.startsWith('note:');

/** Within a write: records the notes that two devices or an older release may have left wrong. */
export async function recordSuspects(db: Database, notes: readonly JoinedNote[]): Promise<void> {
  const keys = notes
    .filter(({ added }) => added.length === 0 || added.some(isAboutText))
    .flatMap((note) => [
      ...(isSuspect(note) ? [PREFIX.changed + note.id] : []),
      ...(mayBeCopy(note.id) ? [PREFIX.copy + note.id] : []),
    ]);
  if (keys.length > 0) await db.device.bulkPut(keys.map((key) => ({ key, value: true })));
}

export async function getSuspects(db: Database, kind: Kind): Promise<string[]> {
  const keys = await db.device.where('key').startsWith(PREFIX[kind]).primaryKeys();
  return keys.map((key) => key.slice(PREFIX[kind].length));
}

export const clearSuspects = (
  db: Database,
  kind: Kind,
  noteIds: readonly string[],
): Promise<void> => db.device.bulkDelete(noteIds.map((id) => PREFIX[kind] + id));
