import { compareText, type StudyDay } from '../../collection/fact';
import { withConnection, type Database, type DayRow } from '../../storage/database';
import { indexKey, LIST } from '../../storage/index-keys';
import { listCards, notesUnder, rangeOf } from '../../storage/lists';
import { unpackDay } from '../../storage/totals';
import type { Card } from '../../study/card';
import { streakOf, YEAR_DAYS, type DailyWork } from '../../study/planning/progress';
import { sumOfWork } from '../../study/totals';

/** `subjectIds` is absent for all subjects. */
function dailyWorkOf(rows: readonly DayRow[], subjectIds?: readonly string[]): DailyWork {
  if (!subjectIds) return new Map(rows.map(({ day, all }) => [day, all]));
  return new Map(
    rows.map(unpackDay).flatMap(({ day, subjects }) => {
      const parts = subjectIds.flatMap((id) => subjects[id] ?? []);
      return parts.length > 0 ? [[day, sumOfWork(parts)]] : [];
    }),
  );
}

/** The last year's work, and earlier years' for as long as the streak reaches into them. */
export function getDailyWork(
  db: Database,
  today: StudyDay,
  subjectIds?: string[],
): Promise<DailyWork> {
  return withConnection(db, async () => {
    let dailyWork: DailyWork = new Map();
    for (let lastDay = today; ; lastDay -= YEAR_DAYS) {
      const days = db.days.where('day').between(lastDay - YEAR_DAYS, lastDay, false, true);
      dailyWork = new Map([...dailyWork, ...dailyWorkOf(await days.toArray(), subjectIds)]);
      if (streakOf(dailyWork, today) < today - lastDay + YEAR_DAYS - 1) return dailyWork;
    }
  });
}

/** The live cards that were most often wrong, the worst first. */
export function getMostMissed(db: Database, subjectIds: string[], limit: number): Promise<Card[]> {
  const worstFirst = (a: { rank: string }, b: { rank: string }): number =>
    compareText(b.rank, a.rank);

  async function worstOf(prefix: string): Promise<{ prefix: string; rank: string }[]> {
    const key = await notesUnder(db, prefix).lastKey();
    return typeof key === 'string' ? [{ prefix, rank: key.slice(prefix.length) }] : [];
  }

  async function cardsOf(prefix: string): Promise<{ card: Card; rank: string }[]> {
    const listed = await listCards(db, rangeOf(prefix), limit, true);
    return listed.map(({ card, key }) => ({ card, rank: key.slice(prefix.length) }));
  }

  // The worst cards lie in at most `limit` subjects, so the rows of the rest are never read.
  async function read(): Promise<Card[]> {
    const heads = await Promise.all(subjectIds.map((id) => worstOf(indexKey(LIST.missed, id))));
    const subjects = heads.flat().sort(worstFirst).slice(0, limit);
    const cards = await Promise.all(subjects.map(({ prefix }) => cardsOf(prefix)));
    const worst = cards.flat().sort(worstFirst).slice(0, limit);
    return worst.map(({ card }) => card);
  }
  return withConnection(db, () => db.transaction('r', db.notes, read));
}
