import type { StudyDay } from '../collection/fact';
import { numberOf } from '../collection/fields';
import { buildSubjectTree } from '../collection/subjects';
import { aboutSubject } from '../collection/target';
import type { Overview } from '../study/rounds/overview';
import { withConnection, type Database } from './database';
import { getSettings, getThings } from './things';
import { getDay } from './totals';

export function getOverview(db: Database, day: StudyDay): Promise<Overview> {
  const read = async (): Promise<Overview> => {
    const [settings, subjects, totals, today] = await Promise.all([
      getSettings(db),
      getThings(db, aboutSubject('')),
      db.totals.toArray(),
      getDay(db, day),
    ]);
    const byId = new Map(totals.map((row) => [row.subjectId, row]));
    const tree = buildSubjectTree(subjects, byId.keys());
    const hasExams = subjects.some(({ fields }) => (numberOf(fields, 'examDay') ?? -1) >= day);
    return { settings, tree, totals: byId, today, hasExams };
  };
  return withConnection(db, () => db.transaction('r', db.things, db.totals, db.days, read));
}
