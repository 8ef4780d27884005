import { ownEdits } from '../../collection/edits';
import type { StudyDay } from '../../collection/fact';
import type { Subject } from '../../collection/subjects';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';

/** `null` removes the date. Stored subjects that show as one all get it. */
export async function setExamDay(
  store: Store,
  subject: Subject,
  examDay: StudyDay | null,
): Promise<void> {
  const things = await Promise.all(subject.stored.map(({ about }) => getThing(store.db, about)));
  await store.write(things.flatMap((thing) => ownEdits(store.author, thing, { examDay })));
}
