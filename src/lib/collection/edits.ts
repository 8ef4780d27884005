import { FACT_VERSION, newFact, type Author, type Edit, type Json } from './fact';
import { importedVersion, isImported, unreplaced, valueOf, type Fields } from './fields';
import { hashId, sameValue } from './ids';

/** Something that can be edited, with the versions that the editing device has seen. */
export interface Editable {
  about: string;
  fields: Fields;
}

export const blank = (about: string): Editable => ({ about, fields: new Map() });

/** A person's new version of a field, replacing every version that stands. */
export function ownEdit(author: Author, thing: Editable, field: string, value: Json): Edit {
  const replaces = unreplaced(thing.fields.get(field)).map((edit) => edit.id);
  return { ...newFact(author, 'edit', thing.about), field, value, replaces };
}

/** A person's edits for those of `values` that differ from what is shown. */
export function ownEdits(author: Author, thing: Editable, values: Record<string, Json>): Edit[] {
  return Object.entries(values)
    .filter(([field, value]) => !sameValue(valueOf(thing.fields, field), value))
    .map(([field, value]) => ownEdit(author, thing, field, value));
}

/** Settles a conflict. Choosing the deck's version lets later editions through again. */
export function chooseVersion(author: Author, thing: Editable, chosen: Edit): Edit {
  const edit = ownEdit(author, thing, chosen.field, chosen.value);
  const isDecks = importedVersion(thing.fields.get(chosen.field))?.id === chosen.id;
  return isDecks ? { ...edit, followsSource: true } : edit;
}

/** The `sourceMs` of what came by our own export. It loses to what the note's real deck says. */
export const SECOND_HAND_MS = -1;

export interface Edition {
  /** When it was imported. */
  atMs: number;
  /** When its author last changed it; 0 if unknown. */
  sourceMs: number;
  /** It is what a followed address gives now, so it stands whatever its date. */
  isCurrent?: boolean;
}

/**
 * The edits for those of `values` that differ from what earlier editions wrote. Their ids are
 * hashes, so the same import on two devices makes the same facts.
 */
export function importedEdits(
  edition: Edition,
  thing: Editable,
  values: Record<string, Json>,
): Edit[] {
  const { about } = thing;
  const { atMs, sourceMs } = edition;
  const edits: Edit[] = [];
  for (const [field, value] of Object.entries(values)) {
    const versions = thing.fields.get(field) ?? [];
    if (sameValue(importedVersion(versions)?.value, value)) continue;
    const replaces = unreplaced(versions.filter(isImported)).map((edit) => edit.id);
    const id = hashId(about, field, value, replaces.sort());
    edits.push({
      id,
      kind: 'edit',
      v: FACT_VERSION,
      about,
      atMs,
      field,
      value,
      replaces,
      sourceMs,
    });
  }
  return edits;
}

/** Whether a dated edition is older than one that has already written to `thing`. */
export function isOutdated({ sourceMs, isCurrent }: Edition, thing: Editable): boolean {
  if (sourceMs === 0 || isCurrent) return false;
  return [...thing.fields.values()].some((versions) =>
    versions.some((edit) => (edit.sourceMs ?? 0) > sourceMs),
  );
}
