import type { StudyDay } from '../../collection/fact';
import type { Database } from '../../storage/database';
import { endOf, indexKey, LIST, sortableDay } from '../../storage/index-keys';
import { listCards, type IndexedCard } from '../../storage/lists';

const PAGE = 200;

/** The subjects' known cards that are due from `firstDay` to `lastDay`, a page at a time. */
export async function* cardsDueBetween(
  db: Database,
  subjectIds: readonly string[],
  firstDay: StudyDay,
  lastDay: StudyDay,
): AsyncGenerator<IndexedCard[]> {
  for (const subjectId of subjectIds) {
    const prefix = indexKey(LIST.review, subjectId);
    const before = endOf(prefix + sortableDay(lastDay));
    let after: string | undefined = prefix + sortableDay(firstDay);
    while (after !== undefined) {
      const page: IndexedCard[] = await listCards(db, { after, before }, PAGE);
      yield page;
      after = page[PAGE - 1]?.key;
    }
  }
}
