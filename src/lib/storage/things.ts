import type { Editable } from '../collection/edits';
import { fieldsOf } from '../collection/fields';
import { isBuiltIn } from '../collection/note';
import { readNoteType, type NoteType } from '../collection/note-type';
import { readSettings, type Settings } from '../collection/settings';
import { setDayStartHour } from '../collection/study-day';
import { buildSubjectTree, type SubjectTree } from '../collection/subjects';
import { ABOUT_SETTINGS, aboutNoteType, aboutSubject } from '../collection/target';
import type { Database, ThingRow } from './database';

function openThing(about: string, row: ThingRow | undefined): Editable {
  return { about, fields: fieldsOf(row?.facts ?? []) };
}

/** A thing with no facts yet has no fields. */
export async function getThing(db: Database, about: string): Promise<Editable> {
  return openThing(about, await db.things.get(about));
}

/** All things of one sort, such as `aboutDeck('')`. */
export async function getThings(db: Database, prefix: string): Promise<Editable[]> {
  const rows = await db.things.where('about').startsWith(prefix).toArray();
  return rows.map((row) => openThing(row.about, row));
}

export async function getSettings(db: Database): Promise<Settings> {
  const settings = readSettings((await getThing(db, ABOUT_SETTINGS)).fields);
  setDayStartHour(settings.dayStartHour);
  return settings;
}

export async function getSubjectTree(db: Database): Promise<SubjectTree> {
  const [things, usedIds] = await Promise.all([
    getThings(db, aboutSubject('')),
    db.totals.toCollection().primaryKeys(),
  ]);
  return buildSubjectTree(things, usedIds);
}

/** By id. Built-in types, and those that have not arrived, are left out. */
export async function getNoteTypes(
  db: Database,
  typeIds: Iterable<string>,
): Promise<Map<string, NoteType>> {
  const ids = [...new Set(typeIds)].filter((id) => !isBuiltIn(id));
  const rows = await db.things.bulkGet(ids.map(aboutNoteType));
  return new Map(
    ids.flatMap((id, index) => {
      const row = rows[index];
      return row ? [[id, readNoteType(id, fieldsOf(row.facts))]] : [];
    }),
  );
}
