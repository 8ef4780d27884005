import { ownEdits } from '../../collection/edits';
import type { StudyDay } from '../../collection/fact';
import type { SubjectOptions } from '../../collection/subject-options';
import type { Subject } from '../../collection/subjects';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';

type Settable = SubjectOptions & { examDay: StudyDay };

/** `null` makes an option inherited again, and removes an exam date. */
export type OptionChanges = { [Name in keyof Settable]?: Settable[Name] | null };

/** Stored subjects that show as one all get the change. */
export async function changeOptions(
  store: Store,
  subject: Subject,
  changes: OptionChanges,
): Promise<void> {
  const things = await Promise.all(subject.stored.map(({ about }) => getThing(store.db, about)));
  await store.write(things.flatMap((thing) => ownEdits(store.author, thing, changes)));
}
