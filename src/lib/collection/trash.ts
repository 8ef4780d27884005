import { ownEdit, type Editable } from './edits';
import type { Author, Edit } from './fact';
import { isImported, unreplaced } from './fields';
import { openCard, TEXT, type NoteFacts } from './note';

/** The person's own standing text. Imports are left out, so a deck never undoes a deletion. */
function ownTextIds(note: NoteFacts): string[] {
  return [...note.fields]
    .flatMap(([field, versions]) => (field.startsWith(TEXT) ? unreplaced(versions) : []))
    .filter((edit) => !isImported(edit))
    .map((edit) => edit.id);
}

function isDeleted(note: NoteFacts, thing: Editable): boolean {
  const versions = unreplaced(thing.fields.get('deleted'));
  if (versions.length === 0 || versions.some((edit) => edit.value !== true)) return false;
  const seen = new Set(versions.flatMap((edit) => edit.saw ?? []));
  return ownTextIds(note).every((id) => seen.has(id));
}

export function isInTrash(note: NoteFacts, key: string): boolean {
  return isDeleted(note, note) || isDeleted(note, openCard(note, key));
}

/** Deletes the given cards, or with no `keys` the note and any card that it may yet yield. */
export function deletion(author: Author, note: NoteFacts, keys?: readonly string[]): Edit[] {
  const things = keys ? keys.map((key) => openCard(note, key)) : [note];
  const saw = ownTextIds(note);
  return things.map((thing) => ({ ...ownEdit(author, thing, 'deleted', true), saw }));
}

/** Brings back the given cards, or with no `keys` all of the note's. */
export function restoration(author: Author, note: NoteFacts, keys?: readonly string[]): Edit[] {
  const wanted = keys ?? [...note.cards.keys()];
  const undelete = [note, ...wanted.map((key) => openCard(note, key))]
    .filter((thing) => isDeleted(note, thing))
    .map((thing) => ownEdit(author, thing, 'deleted', false));
  if (!isDeleted(note, note)) return undelete;
  const others = [...note.cards.keys()].filter((key) => !wanted.includes(key));
  return [...undelete, ...deletion(author, note, others)];
}

/**
 * Text that a deletion had not seen brings its card back. A save that knows of the deletion means
 * no such thing, so it writes these beside its `edits`.
 */
export function keptDeletions(author: Author, note: NoteFacts, edits: readonly Edit[]): Edit[] {
  const written = edits.filter(({ field }) => field.startsWith(TEXT)).map(({ id }) => id);
  const deleted = [...note.cards].filter(([, card]) => isDeleted(note, card)).map(([key]) => key);
  // Editing a note whose every card is in the trash is a way to bring it back.
  if (written.length === 0 || deleted.length === note.cards.size) return [];
  return deletion(author, note, deleted).map((edit) => ({
    ...edit,
    saw: [...(edit.saw ?? []), ...written],
  }));
}
