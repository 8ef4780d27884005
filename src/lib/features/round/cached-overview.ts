import { studyDay } from '../../collection/study-day';
import type { Database } from '../../storage/database';
import { getOverview, getOverviewAt } from '../../storage/overview';
import type { Change } from '../../storage/store';
import type { Overview } from '../../study/rounds/overview';
import type { ExamCards } from '../planning/exam-cards';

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
  #examCards: ExamCards | undefined;
  #paced = new WeakMap<Overview, Overview>();

  constructor(db: Database) {
    this.#db = db;
  }

  async get(nowMs: number): Promise<Overview> {
    const kept = await this.#kept?.catch(() => undefined);
    const overview =
      kept?.today.day === studyDay(nowMs)
        ? kept
        : await (this.#kept = getOverviewAt(this.#db, nowMs));
    return overview.hasExams ? (this.#paced.get(overview) ?? this.#pace(overview)) : overview;
  }

  hear(change: Change): void {
    this.#examCards?.hear(change);
    this.#kept = this.#kept?.then(
      (kept) => updateOverview(kept, change) ?? getOverview(this.#db, kept.today.day),
    );
    // The next `get` reads again, and reports the failure if it lasts.
    this.#kept?.catch(() => undefined);
  }

  async #pace(overview: Overview): Promise<Overview> {
    if (!this.#examCards) {
      const { ExamCards } = await import('../planning/exam-cards');
      this.#examCards ??= new ExamCards(this.#db);
    }
    const paced = { ...overview, examCards: await this.#examCards.get(overview) };
    this.#paced.set(overview, paced);
    return paced;
  }
}
