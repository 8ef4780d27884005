import { optionOf } from '../../collection/subject-options';
import { cardQueries } from '../../storage/card-queries';
import type { Database } from '../../storage/database';
import { cardKeys, indexKey, LIST, queuedAt } from '../../storage/index-keys';
import { getOverviewAt } from '../../storage/overview';
import type { Change } from '../../storage/store';
import { examsOf, FINAL_DAYS, type Exam } from '../../study/planning/exam';
import { earlyDayOf, type Goal } from '../../study/planning/exam-goal';
import type { Queued } from '../../study/rounds/card-queries';
import type { ExamCard, Overview } from '../../study/rounds/overview';
import { createScheduler } from '../../study/schedule/scheduler';

interface Search {
  /** A new tree means that the day, the subjects or the settings may have changed. */
  tree: Overview['tree'];
  goals: Map<string, Goal>;
  byId: Map<string, ExamCard>;
  isComplete: Promise<unknown>;
}

/** What the cards of a subject should reach for an exam. */
export function goalOf({ settings, tree }: Overview, exam: Exam, subjectId: string): Goal {
  const targetRecall = optionOf(tree.byId.get(subjectId), 'targetRecall') ?? settings.targetRecall;
  return { day: exam.day, targetRecall, scheduler: createScheduler({ ...settings, targetRecall }) };
}

function consider({ goals, byId }: Search, subjectId: string, card: Queued): void {
  const goal = goals.get(subjectId);
  const { id, known, buriedDay } = card;
  if (!goal || !known) return;
  const earlyDay = earlyDayOf(known, goal);
  if (earlyDay === undefined) return;
  byId.set(id, { id, subjectId, dueDay: known.dueDay, buriedDay, earlyDay });
}

/** The cards that near exams bring forward, read from the index once and then kept up to date. */
export class ExamCards {
  #db: Database;
  #search: Search | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  async get(overview: Overview): Promise<ReadonlyMap<string, ExamCard>> {
    const isCurrent =
      this.#search?.tree === overview.tree &&
      this.#subjectsOf(overview).every(([id]) => this.#search?.goals.has(id));
    const search = (isCurrent && this.#search) || (this.#search = this.#start(overview));
    await search.isComplete;
    return search.byId;
  }

  hear({ derived }: Change): void {
    const search = this.#search;
    if (!search) return;
    for (const row of derived?.rows ?? []) {
      for (const card of row.cards) {
        search.byId.delete(card.id);
        const key = cardKeys(row, card).find((one) => one.startsWith(indexKey(LIST.review)));
        if (key) consider(search, card.subjectId, queuedAt(key, row.id));
      }
    }
  }

  /** Tomorrow is planned too, so the search starts a day before the final days do. */
  #subjectsOf(overview: Overview): [string, Exam][] {
    return examsOf(overview)
      .filter(({ day }) => day - overview.today.day <= FINAL_DAYS + 1)
      .flatMap((exam) => exam.subjectIds.map((id): [string, Exam] => [id, exam]));
  }

  #start(overview: Overview): Search {
    const queries = cardQueries(this.#db);
    const goals = new Map(
      this.#subjectsOf(overview).map(([id, exam]) => [id, goalOf(overview, exam, id)]),
    );
    const reads = [...goals].map(async ([subjectId, { day: from }]) => {
      const cards = await queries.queue({ kind: 'review', subjectId, from, limit: Infinity });
      for (const card of cards) consider(search, subjectId, card);
    });
    const isComplete = Promise.all(reads);
    // Whoever waits for the search reports the failure, and the next `get` searches again.
    isComplete.catch(() => (this.#search = undefined));
    const search: Search = { tree: overview.tree, goals, byId: new Map(), isComplete };
    return search;
  }
}

/** All that `planDay` needs, read afresh. A page keeps it up to date with `CachedOverview`. */
export async function readOverview(db: Database, nowMs: number): Promise<Overview> {
  const overview = await getOverviewAt(db, nowMs);
  return { ...overview, examCards: await new ExamCards(db).get(overview) };
}
