import type { StudyDay } from '../collection/fact';
import { numberOf } from '../collection/fields';
import { studyDay } from '../collection/study-day';
import { buildSubjectTree } from '../collection/subjects';
import { aboutSubject } from '../collection/target';
import type { More, Overview } from '../study/rounds/overview';
import { withConnection, type Database } from './database';
import { getDeviceValue } from './device';
import { getSettings, getThings } from './things';
import { getDay } from './totals';

export const MORE_TODAY = 'more-today';

export function getOverview(db: Database, day: StudyDay): Promise<Overview> {
  const read = async (): Promise<Overview> => {
    const [settings, subjects, totals, today, more] = await Promise.all([
      getSettings(db),
      getThings(db, aboutSubject('')),
      db.totals.toArray(),
      getDay(db, day),
      getDeviceValue<More>(db, MORE_TODAY),
    ]);
    const byId = new Map(totals.map((row) => [row.subjectId, row]));
    const tree = buildSubjectTree(subjects, byId.keys());
    const hasExams = subjects.some(({ fields }) => (numberOf(fields, 'examDay') ?? -1) >= day);
    return { settings, tree, totals: byId, today, more, hasExams };
  };
  const tables = [db.things, db.totals, db.days, db.device];
  return withConnection(db, () => db.transaction('r', tables, read));
}

/** The settings that it reads may start the day at another hour than was assumed. */
export async function getOverviewAt(db: Database, nowMs: number): Promise<Overview> {
  const overview = await getOverview(db, studyDay(nowMs));
  return overview.today.day === studyDay(nowMs) ? overview : getOverview(db, studyDay(nowMs));
}
