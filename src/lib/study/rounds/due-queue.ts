import type { StudyDay } from '../../collection/fact';
import { isEarlyOn } from '../planning/exam';
import { worthSaving } from '../planning/worth';
import { createScheduler } from '../schedule/scheduler';
import { isOpen } from '../siblings';
import type { Accept, CardQueries, CardWithNote, Queued } from './card-queries';
import { learningUntilMs, type Share } from './day';
import type { Overview } from './overview';

export type Lane = 'learning' | 'due' | 'early' | 'new';

/** How many of a subject's due cards are read from the index at a time. */
const BATCH = 20;
/**
 * Over the limit, the most recently due cards are weighed: so many for each card that is wanted,
 * within bounds. Those due for much longer have little left to lose. A launch waits for fewer.
 */
const WEIGHED = { atFirst: 50, forEach: 20, fewest: 300, most: 4000 };
/** A card that misses today's limit is taken to wait about this long. */
const WAIT_DAYS = 7;

/** Finds a subject's next card in each lane, from the index and one row. */
export class DueQueue {
  #queries: CardQueries;
  /** By subject's id, the due cards to come, the next at the end. */
  #batches = new Map<string, Queued[]>();
  #hasWeighed = false;

  constructor(queries: CardQueries) {
    this.#queries = queries;
  }

  /** Call when cards may have become due, as by an undo or a sync. */
  forget(): void {
    this.#batches.clear();
  }

  /** `untilMs` bounds when a learning card is due. */
  async first(
    overview: Overview,
    share: Share,
    lane: Lane,
    isWanted: Accept,
    untilMs = learningUntilMs(overview.today.day),
  ): Promise<CardWithNote | undefined> {
    const { day } = overview.today;
    const { subjectId, siblingsTogether, exam } = share;
    const accept: Accept = (card) =>
      isWanted(card) && isOpen(card, day, siblingsTogether || lane === 'learning');
    if (lane === 'due') return this.#firstDue(overview, share, accept);
    if (lane === 'early') return this.#firstEarly(overview, subjectId, day, accept);

    const query = lane === 'new' ? { kind: lane } : { kind: lane, upTo: untilMs };
    const firstWhere = async (test: Accept): Promise<CardWithNote | undefined> => {
      // A key written by an older release says less than its row, which may then be refused.
      for (let limit = 1; ; limit *= 4) {
        const queue = await this.#queries.queue({ ...query, subjectId, accept: test, limit });
        const found = await this.#take(queue.toReversed(), test);
        if (found || queue.length < limit) return found;
      }
    };
    // An exam lets siblings share a day, but only once the other notes have had their turn.
    const apart: Accept = (card) => accept(card) && isOpen(card, day, false);
    return (exam && lane === 'new' && (await firstWhere(apart))) || firstWhere(accept);
  }

  /** Reads from the end of `queue`, and drops the cards that have left it. */
  async #take(queue: Queued[], accept: Accept): Promise<CardWithNote | undefined> {
    for (let next = queue.findLast(accept); next; next = queue.findLast(accept)) {
      const found = await this.#queries.read(next);
      if (found && accept(found.card)) return found;
      if (queue.includes(next)) queue.splice(queue.indexOf(next), 1);
    }
    return undefined;
  }

  async #firstDue(
    overview: Overview,
    { subjectId, due, waiting }: Share,
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    const batched = await this.#take(this.#batches.get(subjectId) ?? [], accept);
    if (batched) return batched;
    const { day } = overview.today;
    const query = { kind: 'review', subjectId, upTo: day, accept } as const;
    if (waiting === 0) {
      const batch = (await this.#queries.queue({ ...query, limit: BATCH })).reverse();
      this.#batches.set(subjectId, batch);
      return this.#take(batch, accept);
    }

    const isFirst = !this.#hasWeighed;
    this.#hasWeighed = true;
    const { atFirst, forEach, fewest, most } = WEIGHED;
    const limit = isFirst ? atFirst : Math.min(most, Math.max(fewest, due * forEach));
    const scheduler = createScheduler(overview.settings);
    const batch = (await this.#queries.queue({ ...query, latestFirst: true, limit }))
      .map((card) => {
        return { card, worth: card.known ? worthSaving(scheduler, card.known, day, WAIT_DAYS) : 0 };
      })
      .sort((a, b) => a.worth - b.worth)
      .map(({ card }) => card);
    if (!isFirst) this.#batches.set(subjectId, batch);
    return this.#take(batch, accept);
  }

  async #firstEarly(
    { examCards }: Overview,
    subjectId: string,
    day: StudyDay,
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    const card = [...(examCards?.values() ?? [])].find(
      (one) => one.subjectId === subjectId && isEarlyOn(one, day) && accept(one),
    );
    return card && this.#queries.card(card.id);
  }
}
