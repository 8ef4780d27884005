import { newFact, type Author, type Edit, type Json } from './fact';
import { importedVersion, unreplaced, valueOf, type Fields } from './fields';
import { sameValue } from './same-value';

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
