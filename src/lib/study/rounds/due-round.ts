import { compareText, type Grade } from '../../collection/fact';
import { MINUTE_MS } from '../../collection/study-day';
import { splitCardId } from '../../collection/target';
import type { Card } from '../card';
import { isEarlyOn } from '../planning/exam';
import { isOpen } from '../siblings';
import { firstIn } from '../totals';
import type { Accept, CardQueries, CardWithNote } from './card-queries';
import { learningUntilMs, planDay, sharesIn, workIn, type Share } from './day';
import { DueQueue, type Lane } from './due-queue';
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

/** Where the day's plan counts a card, if it does. */
function laneOf({ overview }: RoundContext, card: Card): Lane | undefined {
  const { day } = overview.today;
  const { schedule } = card;
  const share = planDay(overview).get(card.subjectId);
  if (!share || !isOpen(card, day, share.siblingsTogether)) return undefined;
  if (schedule.kind === 'new') return 'new';
  if (schedule.kind === 'learning') {
    return schedule.dueAtMs <= learningUntilMs(day) ? 'learning' : undefined;
  }
  if (schedule.dueDay <= day) return 'due';
  const forExam = overview.examCards?.get(card.id);
  return forExam && isEarlyOn(forExam, day) ? 'early' : undefined;
}

/**
 * Works through the day's plan: learning cards as they come due, then reviews, then new cards.
 * When only learning cards are left they come early, so the round ends with all of them passed.
 */
export class DueRound implements Round {
  #queries: CardQueries;
  #queue: DueQueue;
  #turn = 0;
  #postponed = new Map<string, Postponed>();
  /** The turn at which each subject last had a card, by its key. */
  #lastTurns = new Map<string, number>();
  #lastId: string | undefined;
  /** Cards that a fast clock sent to the future. They come on top of the plan. */
  #misdated: Card[] = [];

  constructor(queries: CardQueries) {
    this.#queries = queries;
    this.#queue = new DueQueue(queries);
  }

  async peek(context: RoundContext, current?: CardWithNote): Promise<CardWithNote | undefined> {
    const isOther: Accept = ({ id }) => splitCardId(id).noteId !== current?.note.id;
    const isFree: Accept = (card) => isOther(card) && !this.#postponed.has(card.id);
    const isNotLast: Accept = (card) => isFree(card) && card.id !== this.#lastId;
    const turn = this.#turn + (current ? 1 : 0);
    const [planned, misdated] = await Promise.all([
      this.#planned(context, turn, isOther, isFree, current),
      this.#queries.ratedAfter(context.nowMs + CLOCK_SLACK_MS),
    ]);
    this.#misdated = misdated.filter((card) => !laneOf(context, card));
    const stray = this.#misdatedIn(context).find(isFree);
    const next = stray ? await this.#queries.card(stray.id) : planned;
    if (next) return next;
    if (current) return this.#learning(context, isFree);
    return (
      (await this.#learning(context, isNotLast)) ??
      (await this.#returning(context, Infinity, ({ id }) => id !== this.#lastId)) ??
      (await this.#learning(context, isFree)) ??
      this.#returning(context, Infinity, isOther)
    );
  }

  isStillNext(context: RoundContext, card: Card): boolean {
    if (this.#misdated.some(({ id }) => id === card.id)) return true;
    const lane = laneOf(context, card);
    const share = planDay(context.overview).get(card.subjectId);
    if (!lane || !share) return false;
    return (this.#postponed.has(card.id) ? share[lane] : this.#room(context, share, lane)) > 0;
  }

  record({ card }: CardWithNote, grade: Grade, { overview }: RoundContext): () => void {
    const before = [this.#turn, new Map(this.#postponed), this.#lastId] as const;
    this.#turn++;
    this.#lastId = card.id;
    for (const { key } of planDay(overview).get(card.subjectId)?.path ?? []) {
      this.#lastTurns.set(key, this.#turn);
    }
    const skips = (this.#postponed.get(card.id)?.skips ?? 0) + (grade === 'skip' ? 1 : 0);
    this.#postponed.delete(card.id);
    if (grade !== 'skip') this.#misdated = this.#misdated.filter(({ id }) => id !== card.id);
    if (grade === 1) {
      this.#postponed.set(card.id, { card, skips, returnTurn: this.#turn + GAP.wrong });
    } else if (grade === 'skip') {
      const returnTurn = skips < 2 ? this.#turn + GAP.skipped : undefined;
      this.#postponed.set(card.id, { card, skips, returnTurn });
    }
    return () => ([this.#turn, this.#postponed, this.#lastId] = before);
  }

  left(context: RoundContext): Left {
    const work = workIn(planDay(context.overview), context.subjectIds);
    const isSetAside = ({ id }: Card): boolean =>
      this.#postponed.has(id) && this.#postponed.get(id)?.returnTurn === undefined;
    for (const { card } of this.#postponed.values()) {
      const lane = isSetAside(card) && isInRound(context, card) && laneOf(context, card);
      if (lane) work[lane] = Math.max(0, work[lane] - 1);
    }
    const misdated = this.#misdatedIn(context).filter((card) => !isSetAside(card)).length;
    const due = work.due + work.early + misdated;
    return { mode: 'due', learning: work.learning, due, new: work.new };
  }

  hear(cards: readonly Card[]): void {
    this.#queue.forget();
    for (const card of cards) {
      const postponed = this.#postponed.get(card.id);
      if (postponed) this.#postponed.set(card.id, { ...postponed, card });
    }
  }

  #misdatedIn(context: RoundContext): Card[] {
    return this.#misdated.filter((card) => isInRound(context, card));
  }

  /** A postponed card keeps its place in its subject's share. */
  #room(context: RoundContext, share: Share, lane: Lane, current?: Card): number {
    if (share[lane] === 0) return 0;
    const placed = [...this.#postponed.values()].map(({ card }) => card);
    if (current && !this.#postponed.has(current.id)) placed.push(current);
    const taken = placed.filter(
      (card) =>
        card.status === 'active' &&
        card.subjectId === share.subjectId &&
        laneOf(context, card) === lane,
    );
    return share[lane] - taken.length;
  }

  async #planned(
    context: RoundContext,
    turn: number,
    isOther: Accept,
    isFree: Accept,
    current: CardWithNote | undefined,
  ): Promise<CardWithNote | undefined> {
    const { overview, subjectIds, nowMs } = context;
    const waited =
      (await this.#returning(context, turn, isOther)) ??
      (await this.#learning(context, isFree, nowMs));
    if (waited) return waited;

    const plan = planDay(overview);
    const currentPath = plan.get(current?.card.subjectId ?? '')?.path;
    const lastTurns = ({ path }: Share): number[] =>
      path.map((one) => (currentPath?.includes(one) ? turn : (this.#lastTurns.get(one.key) ?? 0)));
    for (const lane of ['due', 'early', 'new'] as const) {
      const shares = sharesIn(plan, subjectIds)
        .filter((share) => this.#room(context, share, lane, current?.card) > 0)
        .map((share) => ({ share, turns: lastTurns(share) }))
        .sort((a, b) => longestWaiting(a.turns, b.turns) || nearestExam(a.share, b.share));
      for (const { share } of shares) {
        const found = await this.#queue.first(overview, share, lane, isFree);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** The totals tell which subject's card has waited longest, so as a rule only that one is read. */
  async #learning(
    { overview, subjectIds }: RoundContext,
    accept: Accept,
    untilMs = learningUntilMs(overview.today.day),
  ): Promise<CardWithNote | undefined> {
    const shares = sharesIn(planDay(overview), subjectIds)
      .filter(({ learning }) => learning > 0)
      .map((share) => ({ share, atMs: firstIn(overview.totals.get(share.subjectId)?.learning) }))
      .filter(({ atMs }) => atMs <= untilMs)
      .sort((a, b) => a.atMs - b.atMs);
    for (const { share } of shares) {
      const found = await this.#queue.first(overview, share, 'learning', accept, untilMs);
      if (found) return found;
    }
    return undefined;
  }

  async #returning(
    context: RoundContext,
    turn: number,
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    for (const { card, returnTurn } of [...this.#postponed.values()]) {
      if (returnTurn === undefined || returnTurn > turn || !accept(card)) continue;
      const found = await this.#queries.card(card.id);
      if (found && isInRound(context, found.card) && this.isStillNext(context, found.card)) {
        return found;
      }
      this.#postponed.delete(card.id);
    }
    return undefined;
  }
}

/** Compares two subjects' last turns, from the outermost subject inwards. */
function longestWaiting(a: readonly number[], b: readonly number[]): number {
  const depth = a.findIndex((turn, index) => turn !== b[index]);
  return depth < 0 ? 0 : (a[depth] ?? 0) - (b[depth] ?? a[depth] ?? 0);
}

const nearestExam = (a: Share, b: Share): number =>
  (a.exam?.day ?? Number.MAX_VALUE) - (b.exam?.day ?? Number.MAX_VALUE) ||
  compareText(a.path.at(-1)?.key ?? '', b.path.at(-1)?.key ?? '');
