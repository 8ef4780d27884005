import type { Grade } from '../../collection/fact';
import { MINUTE_MS } from '../../collection/study-day';
import { splitCardId } from '../../collection/target';
import type { Card } from '../card';
import { LONGEST_STEP_MS } from '../schedule/scheduler';
import { countUpTo } from '../totals';
import type { Accept, CardWithNote, CardQueries } from './card-queries';
import { newAllowance, totalsIn, workloadOf } from './overview';
import { isInRound, type Left, type Round, type RoundContext } from './round';

/** How many other cards come before a wrong or a skipped card returns. */
const GAP = { wrong: 5, skipped: 10 };
/** Clocks that differ by less than this only delay a card a little. */
const CLOCK_SLACK_MS = 60 * MINUTE_MS;

/** A card that was wrong or skipped, and returns at a later turn. Skipped twice, it does not. */
interface Postponed {
  card: Card;
  returnTurn: number | undefined;
  skips: number;
}

/** Learning cards, then due cards, then what exams ask for, then new ones up to the daily limit. */
export class DueRound implements Round {
  #queries: CardQueries;
  #turn = 0;
  #postponed = new Map<string, Postponed>();
  #extraNew = 0;
  #hasBegun = false;

  constructor(queries: CardQueries) {
    this.#queries = queries;
  }

  /** Lets the round start `count` new cards past the daily limit. */
  allowMore({ overview }: RoundContext, count: number): void {
    this.#extraNew = count - Math.min(0, newAllowance(overview));
  }

  async peek(context: RoundContext, current?: CardWithNote): Promise<CardWithNote | undefined> {
    if (!this.#hasBegun) await this.#takeOverMissed(context);
    const accept: Accept = (card) =>
      isInRound(context, card) &&
      !this.#postponed.has(card.id) &&
      splitCardId(card.id).noteId !== current?.note.id;
    const turn = this.#turn + (current ? 1 : 0);
    return (
      (await this.#returning(context, turn, current)) ??
      (await this.#fromQueries(context, accept)) ??
      (current ? undefined : await this.#returning(context, Infinity))
    );
  }

  isStillNext(context: RoundContext, card: Card): boolean {
    if (card.schedule.kind !== 'new' || this.#postponed.has(card.id)) return true;
    return (
      this.#newRoom(context) > 0 || Boolean(context.overview.pacing?.newCards([card.subjectId]))
    );
  }

  record({ card }: CardWithNote, grade: Grade): () => void {
    const [turn, postponed] = [this.#turn, new Map(this.#postponed)];
    this.#turn++;
    const skips = (postponed.get(card.id)?.skips ?? 0) + (grade === 'skip' ? 1 : 0);
    this.#postponed.delete(card.id);
    if (grade === 1)
      this.#postponed.set(card.id, { card, skips, returnTurn: this.#turn + GAP.wrong });
    if (grade === 'skip') {
      const returnTurn = skips < 2 ? this.#turn + GAP.skipped : undefined;
      this.#postponed.set(card.id, { card, skips, returnTurn });
    }
    return () => ([this.#turn, this.#postponed] = [turn, postponed]);
  }

  left(context: RoundContext): Left {
    const { overview, subjectIds, nowMs } = context;
    const today = overview.today.day;
    const load = workloadOf(totalsIn(overview, subjectIds), today, nowMs);
    const { pacing } = overview;
    load.due += pacing?.early(subjectIds) ?? 0;
    const returning = { learning: 0, due: 0, new: 0 };
    for (const { card, returnTurn } of this.#postponedIn(context)) {
      const { schedule } = card;
      const lane = schedule.kind === 'review' ? 'due' : schedule.kind;
      const isCounted =
        schedule.kind === 'new' ||
        pacing?.bringsForward(card) ||
        (schedule.kind === 'review' ? schedule.dueDay <= today : schedule.dueAtMs <= nowMs);
      if (isCounted) load[lane] = Math.max(0, load[lane] - 1);
      if (returnTurn !== undefined) returning[lane]++;
    }
    const forExams = (pacing?.newCards(subjectIds) ?? 0) - returning.new;
    return {
      mode: 'due',
      learning: load.learning + returning.learning,
      due: load.due + returning.due,
      new: Math.max(0, forExams, Math.min(load.new, this.#newRoom(context))) + returning.new,
    };
  }

  /** Cards that were Wrong in the last minutes, as before a reload, come back in this round. */
  async #takeOverMissed(context: RoundContext): Promise<void> {
    const { overview, subjectIds, nowMs } = context;
    const untilMs = nowMs + LONGEST_STEP_MS;
    const waitingIn = totalsIn(overview, subjectIds)
      .filter(({ learning }) => countUpTo(learning, untilMs) > countUpTo(learning, nowMs))
      .map(({ subjectId }) => subjectId);
    for (const card of await this.#queries.learningBetween(waitingIn, nowMs, untilMs)) {
      if (
        card.passedDay !== undefined ||
        card.seenDay === undefined ||
        this.#postponed.has(card.id)
      )
        continue;
      this.#postponed.set(card.id, { card, skips: 0, returnTurn: this.#turn + GAP.wrong });
    }
    this.#hasBegun = true;
  }

  #postponedIn(context: RoundContext): Postponed[] {
    return [...this.#postponed.values()].filter(({ card }) => isInRound(context, card));
  }

  /** A skipped new card keeps its place under the daily limit until it returns. */
  #newRoom(context: RoundContext): number {
    const waiting = this.#postponedIn(context).filter(
      ({ card, returnTurn }) => card.schedule.kind === 'new' && returnTurn !== undefined,
    );
    return newAllowance(context.overview) + this.#extraNew - waiting.length;
  }

  async #returning(
    context: RoundContext,
    turn: number,
    current?: CardWithNote,
  ): Promise<CardWithNote | undefined> {
    for (const { card, returnTurn } of this.#postponedIn(context)) {
      if (returnTurn === undefined || returnTurn > turn || card.id === current?.card.id) continue;
      const found = await this.#queries.card(card.id);
      if (found && isInRound(context, found.card)) return found;
      this.#postponed.delete(card.id);
    }
    return undefined;
  }

  async #fromQueries(context: RoundContext, isOpen: Accept): Promise<CardWithNote | undefined> {
    const { overview, subjectIds, nowMs } = context;
    const today = overview.today.day;
    const accept: Accept = (card) => isOpen(card) && card.heldDay !== today;
    const totals = totalsIn(overview, subjectIds);
    const having = (count: (subject: (typeof totals)[number]) => number): string[] =>
      totals.filter((subject) => count(subject) > 0).map(({ subjectId }) => subjectId);

    const learningIn = having(({ learning }) => countUpTo(learning, nowMs));
    const [learning, misdated] = await Promise.all([
      this.#queries.firstLearning(learningIn, nowMs, accept),
      this.#queries.ratedAfter(nowMs + CLOCK_SLACK_MS, accept),
    ]);
    if (learning ?? misdated) return learning ?? misdated;

    // The totals tell which subject has waited longest, so only that one is read.
    const firstDueDay = (id: string): number =>
      Number(Object.keys(overview.totals.get(id)?.due ?? {})[0] ?? Infinity);
    const dueIn = totals
      .map(({ subjectId }) => ({ subjectId, day: firstDueDay(subjectId) }))
      .filter(({ day }) => day <= today)
      .sort((a, b) => a.day - b.day);
    for (const { subjectId } of dueIn) {
      const due = await this.#queries.firstDue(subjectId, today, accept);
      if (due) return due;
    }

    const forExam =
      overview.pacing && (await overview.pacing.first(this.#queries, subjectIds, isOpen));
    if (forExam || this.#newRoom(context) <= 0) return forExam;
    return this.#queries.firstNew(subjectIds && having((subject) => subject.new), accept);
  }
}
