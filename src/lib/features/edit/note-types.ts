import { ownEdit, ownEdits, type Editable } from '../../collection/edits';
import type { Json } from '../../collection/fact';
import { fieldsOf, standingVersions, valueOf } from '../../collection/fields';
import { commonBase, mergedList, partsOf } from '../../collection/keyed-list';
import { noteTypeValues, readNoteType, type NoteType } from '../../collection/note-type';
import { sameValue } from '../../collection/same-value';
import { aboutNoteType, targetId } from '../../collection/target';
import type { Database } from '../../storage/database';
import type { Store } from '../../storage/store';
import { getThing, getThings } from '../../storage/things';

/** A note type in its editor. It is plain data, so that it can be kept across a reload. */
export interface TypeDraft {
  type: NoteType;
  /** Absent for a new type. */
  opened?: NoteType;
  /** The edits that the learner has seen. One that arrives meanwhile is merged, not overwritten. */
  seenIds: string[];
}

/** The types that notes can be given, by name. */
export async function listTypes(db: Database): Promise<NoteType[]> {
  return (await getThings(db, aboutNoteType('')))
    .filter(({ fields }) => valueOf(fields, 'deleted') !== true)
    .map(({ about, fields }) => readNoteType(targetId(about), fields))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** A deleted type is only taken off the lists, so a note that arrives later still shows. */
export async function setTypeDeleted(
  store: Store,
  typeId: string,
  deleted: boolean,
): Promise<void> {
  const thing = await getThing(store.db, aboutNoteType(typeId));
  await store.write(ownEdits(store.author, thing, { deleted }));
}

export async function typeDraftOf(db: Database, typeId: string): Promise<TypeDraft | undefined> {
  const { fields } = await getThing(db, aboutNoteType(typeId));
  if (fields.size === 0) return undefined;
  const seenIds = [...fields.values()].flat().map(({ id }) => id);
  return { type: readNoteType(typeId, fields), opened: readNoteType(typeId, fields), seenIds };
}

/** Writes the type itself, and resolves to the draft that takes the change back. */
export async function writeType(
  store: Store,
  { type, opened, seenIds }: TypeDraft,
): Promise<TypeDraft | undefined> {
  const stored = await getThing(store.db, aboutNoteType(type.id));
  const seen = [...stored.fields.values()].flat().filter(({ id }) => seenIds.includes(id));
  const thing: Editable = { about: stored.about, fields: fieldsOf(seen) };
  const before = opened ? noteTypeValues(opened) : {};
  const edits = Object.entries(noteTypeValues(type))
    .filter(([name, value]) => !sameValue(before[name], value))
    .map(([name, value]) => ownEdit(store.author, thing, name, withUnread(thing, name, value)));
  await store.write(edits);
  return (
    opened && { type: opened, opened: type, seenIds: [...seenIds, ...edits.map(({ id }) => id)] }
  );
}

/** Members of a field or a template that this release does not read are passed on. */
function withUnread(thing: Editable, name: string, value: Json): Json {
  if (!Array.isArray(value)) return value;
  const stored = mergedList(thing.fields.get(name));
  return partsOf(value).map((part) => ({ ...stored.find(({ key }) => key === part.key), ...part }));
}

/** What was written elsewhere at the same time as the version that is shown. */
export interface OtherVersion {
  /** Absent for the CSS. */
  templateKey?: string;
  side: 'front' | 'back' | 'css';
  text: string;
}

export async function otherVersions(db: Database, typeId: string): Promise<OtherVersion[]> {
  const { fields } = await getThing(db, aboutNoteType(typeId));
  const styles = standingVersions(fields.get('css')).slice(1);
  const versions = fields.get('templates') ?? [];
  const [shown, ...others] = standingVersions(versions);
  const sides = others.flatMap((other) => {
    const known = [...mergedList(versions), ...(shown ? commonBase(shown, other, versions) : [])];
    return partsOf(other.value).flatMap((template) =>
      (['front', 'back'] as const)
        .filter(
          (side) => !known.some((one) => one.key === template.key && one[side] === template[side]),
        )
        .map((side) => ({ templateKey: String(template.key), side, text: String(template[side]) })),
    );
  });
  return [...styles.map(({ value }) => ({ side: 'css' as const, text: String(value) })), ...sides];
}
