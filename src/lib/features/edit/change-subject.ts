import { ownEdits } from '../../collection/edits';
import type { Json } from '../../collection/fact';
import { valueOf } from '../../collection/fields';
import { subjectMaker } from '../../collection/subject-maker';
import { lineage, parsePath } from '../../collection/subjects';
import type { Store } from '../../storage/store';
import { getSubjectTree, getThing } from '../../storage/things';

interface Place {
  name: string;
  /** Absent for a subject that is inside no other. */
  parentId?: string;
}

/**
 * Renames and moves a subject, and resolves to a function that takes that back. Put where another
 * of its name is, the two show as one.
 */
export async function placeSubject(
  store: Store,
  subjectId: string,
  place: Place,
): Promise<() => Promise<void>> {
  const { db, author } = store;
  const { byId } = await getSubjectTree(db);
  const subject = byId.get(subjectId);
  const parent = byId.get(place.parentId ?? '');
  const [name, ...more] = parsePath(place.name);
  if (!subject) throw new Error('This subject is no longer on this device.');
  if (!name) throw new Error('The name is empty. Write one, then save.');
  if (more.length > 0)
    throw new Error('A name cannot hold “::”. Choose where it goes under Inside.');
  if (lineage(parent).includes(subject)) {
    throw new Error('A subject cannot go inside itself. Choose another place.');
  }

  const values: Record<string, Json> = {};
  if (name !== subject.name) values.name = name;
  if (parent !== subject.parent) values.parent = parent?.stored[0].id ?? null;
  await store.write(subject.stored.flatMap((stored) => ownEdits(author, stored, values)));

  return async () => {
    const undoings = subject.stored.map(async ({ about, fields }) => {
      const before = Object.keys(values).map((field) => [field, valueOf(fields, field) ?? null]);
      return ownEdits(author, await getThing(db, about), Object.fromEntries(before));
    });
    await store.write((await Promise.all(undoings)).flat());
  };
}

/** The id of the subject at a path such as `Spanish::Verbs`, which is made if there is none. */
export async function subjectAt(store: Store, path: string): Promise<string> {
  const maker = subjectMaker(await getSubjectTree(store.db), store.author.nowMs());
  const id = maker.subjectFor(parsePath(path));
  await store.write(maker.facts);
  return id;
}
