import { blank, importedEdits, type Editable, type Edition } from '../../collection/edits';
import type { Edit } from '../../collection/fact';
import { textOf } from '../../collection/fields';
import { hashId } from '../../collection/ids';
import { noteTypeValues, readNoteType } from '../../collection/note-type';
import { aboutNoteType, targetId } from '../../collection/target';
import type { DeckNoteType } from '../deck';
import { isOutdated } from './edition';

/** A deck's note type as the collection knows it. The maps lead from the file's keys to the known ones. */
export interface MatchedType {
  id: string;
  fieldKeys: ReadonlyMap<string, string>;
  cardKeys: ReadonlyMap<string, string>;
  facts: Edit[];
}

interface Keyed {
  key: string;
  name: string;
  front?: string;
}

/** By name; what is left over was renamed if it has the same front, or is the only candidate in its place. */
function matchKeys(incoming: readonly Keyed[], known: readonly Keyed[]): Map<string, string> {
  const keys = new Map<string, string>();
  const free = new Set(known);
  const unmatched = (): Keyed[] => incoming.filter(({ key }) => !keys.has(key));
  const match = (find: (one: Keyed) => Keyed | undefined): void => {
    for (const one of unmatched()) {
      const found = find(one);
      if (found && free.delete(found)) keys.set(one.key, found.key);
    }
  };
  match((one) => [...free].find(({ name }) => name === one.name));
  match((one) => [...free].find(({ key }) => key === one.key));
  match((one) => [...free].find(({ front }) => front !== undefined && front === one.front));
  if (unmatched().length === free.size) match(() => [...free][0]);
  match((one) => known[incoming.indexOf(one)]);

  const taken = new Set(known.map(({ key }) => key));
  for (const one of unmatched()) {
    let key = one.key;
    while (taken.has(key)) key += '+';
    taken.add(key);
    keys.set(one.key, key);
  }
  return keys;
}

export interface HeldTypes {
  /** All the collection's note types, by id. */
  things: ReadonlyMap<string, Editable>;
  /** The type that notes of the incoming type have in the collection, if any of them are there. */
  usedId?: string;
}

/**
 * Unrelated decks can give one id to different types, so a type is known by its notes, or else
 * by its first content.
 */
export function matchType(
  type: DeckNoteType,
  media: Record<string, string>,
  held: HeldTypes,
  { atMs, isCurrent }: Omit<Edition, 'sourceMs'>,
): MatchedType {
  const { name, kind, css, fields, templates } = type;
  const firstId = hashId('type', type.id, name, kind, css, fields, templates);
  const used = held.things.get(held.usedId ?? '');
  const isSame =
    used && (textOf(used.fields, 'source') === type.id || textOf(used.fields, 'name') === name);
  const thing = isSame ? used : (held.things.get(firstId) ?? blank(aboutNoteType(firstId)));
  const id = targetId(thing.about);

  const known = readNoteType(id, (thing.fields.size > 0 ? thing : (used ?? thing)).fields);
  const fieldKeys = matchKeys(fields, known.fields);
  const cardKeys = matchKeys(templates, known.templates);
  const values = noteTypeValues({
    id,
    name,
    kind,
    css,
    fields: fields.map((field) => ({ ...field, key: fieldKeys.get(field.key) ?? field.key })),
    templates: templates.map((one) => ({ ...one, key: cardKeys.get(one.key) ?? one.key })),
    media,
  });
  if (!thing.fields.has('source')) values.source = type.id;
  const edition = { atMs, sourceMs: type.modifiedMs ?? 0, isCurrent };
  const facts = isOutdated(edition, thing) ? [] : importedEdits(edition, thing, values);
  return { id, fieldKeys, cardKeys: kind === 'cloze' ? new Map() : cardKeys, facts };
}
