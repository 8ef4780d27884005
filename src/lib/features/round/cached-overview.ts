import type { StudyDay } from '../../collection/fact';
import type { Database } from '../../storage/database';
import { getOverview } from '../../storage/overview';
import type { Change } from '../../storage/store';
import type { Overview } from '../../study/rounds/overview';
import type { ExamPacer } from '../planning/exam-pacer';

/** The overview after a change, or nothing if it has to be read again. */
function updateOverview(overview: Overview, change: Change): Overview | undefined {
  const { derived } = change;
  if (change.things || !derived) return undefined;
  if (!derived.totals.every(({ subjectId }) => overview.tree.byId.has(subjectId))) return undefined;
  const totals = new Map(overview.totals);
  for (const row of derived.totals) {
    if (row.cards > 0) totals.set(row.subjectId, row);
    else totals.delete(row.subjectId);
  }
  const today = derived.days.find(({ day }) => day === overview.today.day) ?? overview.today;
  return { ...overview, totals, today };
}

/** The overview, read once and then kept up to date from the changes that are announced. */
export class CachedOverview {
  #db: Database;
  #kept: Promise<Overview> | undefined;
  #pacer: ExamPacer | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  async get(day: StudyDay): Promise<Overview> {
    const kept = await this.#kept?.catch(() => undefined);
    const overview =
      kept?.today.day === day ? kept : await (this.#kept = getOverview(this.#db, day));
    if (!overview.hasExams) return overview;
    if (!this.#pacer) {
      const { ExamPacer } = await import('../planning/exam-pacer');
      this.#pacer ??= new ExamPacer(this.#db);
    }
    return this.#pacer.pace(overview);
  }

  hear(change: Change): void {
    this.#pacer?.hear(change);
    this.#kept = this.#kept?.then(
      (kept) => updateOverview(kept, change) ?? getOverview(this.#db, kept.today.day),
    );
    // The next `get` reads again, and reports the failure if it lasts.
    this.#kept?.catch(() => undefined);
  }
}
