import type { Database } from '../../storage/database';
import type { Change } from '../../storage/store';
import type { Card } from '../../study/card';
import { examsOf, FINAL_DAYS, type Exam } from '../../study/planning/exam';
import { createPacing, isEarly, type EarlyCards } from '../../study/planning/exam-pacing';
import { stagesOf } from '../../study/planning/progress';
import { totalsIn, type Overview } from '../../study/rounds/overview';
import { createScheduler } from '../../study/schedule/scheduler';
import { cardsDueBetween } from './due-cards';

/** With more known cards than this, the first question does not wait for the search. */
const QUICK_SEARCH_CARDS = 600;

/** One day's search for the cards to bring forward. */
interface Search extends EarlyCards {
  /** A new tree means that the day, the subjects or the settings may have changed. */
  tree: Overview['tree'];
  isQuick: boolean;
  consider(card: Card): void;
}

/** Adds exam pacing to overviews. It is loaded only when a subject has a coming exam. */
export class ExamPacer {
  #db: Database;
  #search: Search | undefined;
  #last: { plain: Overview; paced: Overview } | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  async pace(plain: Overview): Promise<Overview> {
    if (this.#search?.tree !== plain.tree) this.#search = this.#last = undefined;
    if (this.#last?.plain !== plain) {
      const exams = examsOf(plain);
      this.#search ??= this.#startSearch(plain, exams);
      this.#last = { plain, paced: { ...plain, pacing: createPacing(plain, exams, this.#search) } };
    }
    const { paced } = this.#last;
    if (this.#search?.isQuick) await this.#search.isComplete;
    return paced;
  }

  hear({ derived }: Change): void {
    for (const row of derived?.rows ?? [])
      row.cards.forEach((card) => this.#search?.consider(card));
  }

  #startSearch(overview: Overview, exams: readonly Exam[]): Search {
    const scheduler = createScheduler(overview.settings);
    const near = exams.filter(({ day }) => day - overview.today.day <= FINAL_DAYS);
    const subjectIds = near.flatMap((exam) => exam.subjectIds);
    const byId = new Map<string, Card>();
    const consider = (card: Card): void => {
      if (isEarly(overview, near, scheduler, card)) byId.set(card.id, card);
      else byId.delete(card.id);
    };

    const read = async (): Promise<void> => {
      for (const exam of near) {
        for await (const page of cardsDueBetween(this.#db, exam.subjectIds, exam.day, Infinity)) {
          if (this.#search?.byId !== byId) return;
          page.forEach(({ card }) => consider(card));
        }
      }
    };
    const isComplete = read();
    // Whoever waits for the search reports the failure, and the next overview searches again.
    isComplete.catch(() => (this.#search = undefined));

    const isQuick = stagesOf(totalsIn(overview, subjectIds)).known <= QUICK_SEARCH_CARDS;
    return { tree: overview.tree, byId, isComplete, isQuick, consider };
  }
}
