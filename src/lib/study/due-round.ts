import type { Grade } from '../collection/fact';
import { MINUTE_MS } from '../collection/study-day';
import { splitCardId } from '../collection/target';
import type { Card } from './card';
import { isInScene, type Left, type Round, type Scene } from './round';
import { LONGEST_STEP_MS } from './scheduler';
import type { Accept, Drawn, Shelf } from './shelf';
import { countUpTo } from './totals';
import { newAllowance, totalsIn, workloadOf } from './workload';

/** How many other cards come before a wrong or a skipped card returns. */
const GAP = { wrong: 5, skipped: 10 };
/** Clocks that differ by less than this only delay a card a little. */
const CLOCK_SLACK_MS = 60 * MINUTE_MS;

/** A card that the round has put aside, to return at a later turn or, skipped twice, not at all. */
interface Aside {
  card: Card;
  returnTurn: number | undefined;
  skips: number;
}

/** Learning cards, then due cards, then what exams ask for, then new ones up to the daily limit. */
export class DueRound implements Round {
  #shelf: Shelf;
  #turn = 0;
  #aside = new Map<string, Aside>();
  #extraNew = 0;
  #hasBegun = false;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** Lets the round start `count` new cards past the daily limit. */
  allowMore({ overview }: Scene, count: number): void {
    this.#extraNew = count - Math.min(0, newAllowance(overview));
  }

  async peek(scene: Scene, current?: Drawn): Promise<Drawn | undefined> {
    if (!this.#hasBegun) await this.#takeOverMissed(scene);
    const accept: Accept = (card) =>
      isInScene(scene, card) &&
      !this.#aside.has(card.id) &&
      splitCardId(card.id).noteId !== current?.note.id;
    const turn = this.#turn + (current ? 1 : 0);
    return (
      (await this.#returning(scene, turn, current)) ??
      (await this.#fromShelf(scene, accept)) ??
      (current ? undefined : await this.#returning(scene, Infinity))
    );
  }

  isStillNext(scene: Scene, card: Card): boolean {
    if (card.schedule.kind !== 'new' || this.#aside.has(card.id)) return true;
    return this.#newRoom(scene) > 0 || Boolean(scene.overview.pacing?.newCards([card.subjectId]));
  }

  record({ card }: Drawn, grade: Grade): () => void {
    const [turn, aside] = [this.#turn, new Map(this.#aside)];
    this.#turn++;
    const skips = (aside.get(card.id)?.skips ?? 0) + (grade === 'skip' ? 1 : 0);
    this.#aside.delete(card.id);
    if (grade === 1) this.#aside.set(card.id, { card, skips, returnTurn: this.#turn + GAP.wrong });
    if (grade === 'skip') {
      const returnTurn = skips < 2 ? this.#turn + GAP.skipped : undefined;
      this.#aside.set(card.id, { card, skips, returnTurn });
    }
    return () => ([this.#turn, this.#aside] = [turn, aside]);
  }

  left(scene: Scene): Left {
    const { overview, subjectIds, nowMs } = scene;
    const today = overview.today.day;
    const load = workloadOf(totalsIn(overview, subjectIds), today, nowMs);
    const { pacing } = overview;
    load.due += pacing?.early(subjectIds) ?? 0;
    const returning = { learning: 0, due: 0, new: 0 };
    for (const { card, returnTurn } of this.#asideIn(scene)) {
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
      new: Math.max(0, forExams, Math.min(load.new, this.#newRoom(scene))) + returning.new,
    };
  }

  /** Cards missed minutes ago, before a reload or under other subjects, return in this round. */
  async #takeOverMissed(scene: Scene): Promise<void> {
    const { overview, subjectIds, nowMs } = scene;
    const untilMs = nowMs + LONGEST_STEP_MS;
    const waitingIn = totalsIn(overview, subjectIds)
      .filter(({ learning }) => countUpTo(learning, untilMs) > countUpTo(learning, nowMs))
      .map(({ subjectId }) => subjectId);
    for (const card of await this.#shelf.learningBetween(waitingIn, nowMs, untilMs)) {
      if (card.passedDay !== undefined || card.seenDay === undefined || this.#aside.has(card.id))
        continue;
      this.#aside.set(card.id, { card, skips: 0, returnTurn: this.#turn + GAP.wrong });
    }
    this.#hasBegun = true;
  }

  #asideIn(scene: Scene): Aside[] {
    return [...this.#aside.values()].filter(({ card }) => isInScene(scene, card));
  }

  /** A skipped new card keeps its place under the daily limit until it returns. */
  #newRoom(scene: Scene): number {
    const waiting = this.#asideIn(scene).filter(
      ({ card, returnTurn }) => card.schedule.kind === 'new' && returnTurn !== undefined,
    );
    return newAllowance(scene.overview) + this.#extraNew - waiting.length;
  }

  async #returning(scene: Scene, turn: number, current?: Drawn): Promise<Drawn | undefined> {
    for (const { card, returnTurn } of this.#asideIn(scene)) {
      if (returnTurn === undefined || returnTurn > turn || card.id === current?.card.id) continue;
      const drawn = await this.#shelf.card(card.id);
      if (drawn && isInScene(scene, drawn.card)) return drawn;
      this.#aside.delete(card.id);
    }
    return undefined;
  }

  async #fromShelf(scene: Scene, isOpen: Accept): Promise<Drawn | undefined> {
    const { overview, subjectIds, nowMs } = scene;
    const today = overview.today.day;
    const accept: Accept = (card) => isOpen(card) && card.heldDay !== today;
    const totals = totalsIn(overview, subjectIds);
    const having = (count: (subject: (typeof totals)[number]) => number): string[] =>
      totals.filter((subject) => count(subject) > 0).map(({ subjectId }) => subjectId);

    const learningIn = having(({ learning }) => countUpTo(learning, nowMs));
    const [learning, misdated] = await Promise.all([
      this.#shelf.firstLearning(learningIn, nowMs, accept),
      this.#shelf.ratedAfter(nowMs + CLOCK_SLACK_MS, accept),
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
      const due = await this.#shelf.firstDue(subjectId, today, accept);
      if (due) return due;
    }

    const forExam =
      overview.pacing && (await overview.pacing.first(this.#shelf, subjectIds, isOpen));
    if (forExam || this.#newRoom(scene) <= 0) return forExam;
    return this.#shelf.firstNew(subjectIds && having((subject) => subject.new), accept);
  }
}
