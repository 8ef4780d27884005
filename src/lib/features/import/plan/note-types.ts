import { blank, type Editable } from '../../../collection/edits';
import type { Edit } from '../../../collection/fact';
import { textOf } from '../../../collection/fields';
import { hashId } from '../../../collection/ids';
import { isOutdated } from '../../../collection/imported-edits';
import { importedEdits, type Edition } from '../../../collection/imported-edits';
import { FORWARD, isBuiltIn, REVERSE } from '../../../collection/note';
import { noteTypeValues, readNoteType } from '../../../collection/note-type';
import { aboutNoteType, targetId } from '../../../collection/target';
import type { DeckNoteType } from '../../../formats/deck';

/** A deck's note type as the collection knows it. The maps lead from the file's keys to the known ones. */
export interface MatchedType {
  id: string;
  fieldKeys: ReadonlyMap<string, string>;
  cardKeys: ReadonlyMap<string, string>;
  facts: Edit[];
}

export interface Keyed {
  key: string;
  name: string;
  front?: string;
}

/** Matches fields or templates by name. One left over counts as renamed if its front or position fits. */
export function matchKeys(
  incoming: readonly Keyed[],
  known: readonly Keyed[],
): Map<string, string> {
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

/** The field that marks a type whose notes first came as Anki's text export, as built-in ones. */
const FROM_TEXT = 'fromText';

/** Whether notes of this stored type have the keys of the built-in types. */
export function cameAsText(typeId: string | undefined, things: StoredTypes['things']): boolean {
  return typeId !== undefined && (isBuiltIn(typeId) || !!things.get(typeId)?.fields.has(FROM_TEXT));
}

/** What a text export made of a type: its first two fields, and the cards that ask each of them. */
function keysAsText({ fields, templates }: DeckNoteType): Record<'fields' | 'templates', Keyed[]> {
  const sides = (['question', 'answer'] as const).map((key, place) => {
    const field = fields.find(({ name }) => name.toLowerCase() === key) ?? fields[place];
    return { key, name: field?.name ?? '' };
  });
  const asking = (side: Keyed | undefined, free: typeof templates): Keyed | undefined =>
    free.find(({ front }) => front.includes(`${side?.name}}}`)) ?? free[0];
  const forward = asking(sides[0], templates);
  const reverse = asking(
    sides[1],
    templates.filter((one) => one !== forward),
  );
  const cards = [
    { key: FORWARD, name: forward?.name ?? '' },
    { key: REVERSE, name: reverse?.name ?? '' },
  ];
  return { fields: sides, templates: cards };
}

export interface StoredTypes {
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
  stored: StoredTypes,
  { atMs, isCurrent }: Omit<Edition, 'sourceMs'>,
): MatchedType {
  const { name, kind, css, fields, templates } = type;
  const isFromText = cameAsText(stored.usedId, stored.things);
  const firstId = hashId(
    isFromText ? FROM_TEXT : 'type',
    type.id,
    name,
    kind,
    css,
    fields,
    templates,
  );
  const used = stored.things.get(stored.usedId ?? '');
  const isSame =
    used && (textOf(used.fields, 'source') === type.id || textOf(used.fields, 'name') === name);
  const thing = isSame ? used : (stored.things.get(firstId) ?? blank(aboutNoteType(firstId)));
  const id = targetId(thing.about);

  const earlier = thing.fields.size > 0 ? thing : used;
  const known =
    !earlier && isFromText ? keysAsText(type) : readNoteType(id, (earlier ?? thing).fields);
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
  Object.assign(values, type.values);
  if (!thing.fields.has('source')) values.source = type.id;
  if (isFromText) values[FROM_TEXT] = true;
  const edition = { atMs, sourceMs: type.modifiedMs ?? 0, isCurrent };
  const facts = isOutdated(edition, thing) ? [] : importedEdits(edition, thing, values);
  return { id, fieldKeys, cardKeys: kind === 'cloze' ? new Map() : cardKeys, facts };
}
