import type { Review, RoundMode } from '../collection/fact';
import { openCard, openNote } from '../collection/note';
import { studyDay } from '../collection/study-day';
import { idsWithin } from '../collection/subjects';
import { AllRound } from '../study/all-round';
import { isLive } from '../study/card';
import { DueRound } from '../study/due-round';
import type { CycleActors, Graded, SavedReview, Shown, Wish } from '../study/machine';
import { newReview, newUndo } from '../study/review';
import { isInScene, type Round, type Scene } from '../study/round';
import type { Drawn, Shelf } from '../study/shelf';
import { withConnection } from './database';
import { facesOf, type RenderRich } from './faces';
import { KeptOverview } from './overview';
import { createShelf } from './shelf';
import type { Store } from './store';

/** What the learner chose to study. */
export interface Choice {
  mode: RoundMode;
  /** Stored subjects' ids; none for all subjects. */
  selected: string[];
}

export interface SittingParts {
  store: Store;
  choice: Choice;
  random(): number;
  renderRich: RenderRich;
}

/** Joins a round to the store: the actors that the answer cycle is given. */
export class Sitting implements CycleActors {
  /** The round's reviews that were not undone. */
  readonly reviews = new Set<Review>();
  #parts: SittingParts;
  #shelf: Shelf;
  #overview: KeptOverview;
  #choice: Choice;
  #rounds: { due: DueRound; all: AllRound };
  #current: { shown: Shown; sinceMs: number } | undefined;
  /** The next card, fetched while this one is being answered. */
  #ahead: Promise<Shown | undefined> | undefined;
  /** Something other than our own review has been written since the current card was read. */
  #isBehind = false;
  #isSaving = false;
  /** The card last asked for by name, which the daily limit does not take away. */
  #askedId: string | undefined;
  /** The answer cycle shows only the latest pick, whichever ends last. */
  #latestPick = 0;

  constructor(parts: SittingParts) {
    this.#parts = parts;
    this.#choice = parts.choice;
    this.#shelf = createShelf(parts.store.db);
    this.#overview = new KeptOverview(parts.store.db);
    this.#rounds = { due: new DueRound(this.#shelf), all: new AllRound(this.#shelf, parts.random) };
    parts.store.onChange((change) => {
      this.#overview.hear(change);
      if (this.#isSaving && change.derived) return;
      this.#ahead = undefined;
      this.#isBehind = true;
    });
  }

  get round(): Round {
    return this.#rounds[this.#choice.mode];
  }

  /** Starts a new round. */
  choose(choice: Choice): void {
    this.#choice = choice;
    this.reviews.clear();
    this.#ahead = undefined;
    const all = new AllRound(this.#shelf, this.#parts.random);
    this.#rounds = { due: new DueRound(this.#shelf), all };
  }

  async allowMoreNew(count: number): Promise<void> {
    this.#rounds.due.allowMore(await this.scene(), count);
  }

  async scene(): Promise<Scene> {
    const nowMs = this.#parts.store.author.nowMs();
    const overview = await this.#overview.get(studyDay(nowMs));
    // A selected subject that has lost all its cards is no longer shown, and so selects nothing.
    const ids = this.#choice.selected
      .flatMap((id) => overview.tree.byId.get(id) ?? [])
      .flatMap(idsWithin)
      .filter((id) => overview.totals.has(id));
    return { overview, nowMs, subjectIds: ids.length > 0 ? [...new Set(ids)] : undefined };
  }

  async pick(wish: Wish): Promise<Shown | undefined> {
    const pick = ++this.#latestPick;
    const ahead = this.#ahead;
    this.#ahead = undefined;
    this.#isBehind = false;
    const shown = await withConnection(this.#parts.store.db, async () => {
      const scene = await this.scene();
      const wished = await this.#wished(scene, wish);
      if (wished) return this.#show(scene, wished);
      const ready = this.#current ? undefined : await ahead;
      if (ready && this.round.isStillNext(scene, ready.card)) return ready;
      return this.#show(scene, await this.round.peek(scene));
    });
    return pick === this.#latestPick ? this.#makeCurrent(shown) : shown;
  }

  /** Call once the current card is on the screen. A failure here is met again by `pick`. */
  lookAhead(): void {
    const current = this.#current?.shown;
    if (!current || this.#isSaving) return;
    this.#ahead ??= this.scene()
      .then(async (scene) => this.#show(scene, await this.round.peek(scene, current)))
      .catch(() => undefined);
  }

  async save({ card: shown, grade, check }: Graded): Promise<SavedReview> {
    const { store } = this.#parts;
    const reread = (): Promise<Drawn | undefined> => this.#shelf.card(shown.card.id);
    const { card, note } = (this.#isBehind && (await withConnection(store.db, reread))) || shown;
    const durationMs = store.author.nowMs() - (this.#current?.sinceMs ?? Infinity);
    const answer = { grade, check, durationMs, mode: this.#choice.mode };
    const facts = openCard(openNote(note.id, note.facts), card.key);
    const review = newReview(store.author, card, facts, answer);

    this.#isSaving = true;
    const touches = { subjectId: card.subjectId, day: review.day };
    const { rows } = await store
      .write([review], { touches })
      .finally(() => (this.#isSaving = false));
    const after = rows[0] ?? note;
    const reviewed = { note: after, card: after.cards.find(({ key }) => key === card.key) ?? card };
    this.#current = undefined;
    this.reviews.add(review);
    return { review, cardId: card.id, forget: this.round.record(reviewed, grade) };
  }

  async undo({ review, cardId, forget }: SavedReview): Promise<Shown | undefined> {
    const { store } = this.#parts;
    await store.write([newUndo(store.author, review)]);
    forget();
    this.reviews.delete(review);
    const drawn = await this.#shelf.card(cardId);
    this.#askedId = cardId;
    const live = drawn && isLive(drawn.card) ? drawn : undefined;
    return this.#makeCurrent(await this.#show(await this.scene(), live));
  }

  async #wished(scene: Scene, { cardId, stay }: Wish): Promise<Drawn | undefined> {
    const id = cardId ?? (stay ? this.#current?.shown.card.id : undefined);
    const drawn = id === undefined ? undefined : await this.#shelf.card(id);
    if (!drawn) return undefined;
    const { card } = drawn;
    if (cardId) {
      this.#askedId = card.id;
      return isLive(card) ? drawn : undefined;
    }
    const isWanted = card.id === this.#askedId || this.round.isStillNext(scene, card);
    return isWanted && isInScene(scene, card) ? drawn : undefined;
  }

  #makeCurrent(shown: Shown | undefined): Shown | undefined {
    // What was fetched to follow the last card may be this very one.
    this.#ahead = undefined;
    this.#current = shown && { shown, sinceMs: this.#parts.store.author.nowMs() };
    return shown;
  }

  async #show({ overview }: Scene, drawn: Drawn | undefined): Promise<Shown | undefined> {
    if (!drawn) return undefined;
    const { store, renderRich } = this.#parts;
    const faces = await facesOf(store.db, overview.tree, drawn, renderRich).catch((error) => {
      console.error(`The card ${drawn.card.id} cannot be shown.`, error);
      return undefined;
    });
    return { card: drawn.card, note: drawn.note, faces };
  }
}
