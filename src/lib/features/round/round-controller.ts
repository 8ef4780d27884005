import type { Review, RoundMode, StudyDay } from '../../collection/fact';
import { openCard, openNote, readNote } from '../../collection/note';
import { idsWithin, pathText, type SubjectTree } from '../../collection/subjects';
import type { CardFaces, CardSource } from '../../content/card';
import { isPlain, plainFaces } from '../../content/plain';
import { cardQueries } from '../../storage/card-queries';
import { withConnection, type Database } from '../../storage/database';
import type { PreparedWrite } from '../../storage/prepared-write';
import type { Store } from '../../storage/store';
import { getNoteTypes } from '../../storage/things';
import { isLive } from '../../study/card';
import { noteAsAsked } from '../../study/card-rules';
import type { CardWithNote, CardQueries } from '../../study/rounds/card-queries';
import { DueRound } from '../../study/rounds/due-round';
import type {
  CycleActors,
  Graded,
  SavedReview,
  CurrentCard,
  CardRequest,
} from '../../study/rounds/machine';
import { isInRound, type Round, type RoundContext } from '../../study/rounds/round';
import { newReview, newUndo } from '../../study/schedule/review';
import { CachedOverview } from './cached-overview';

/** What the learner chose to study. */
export interface Choice {
  mode: RoundMode;
  /** Stored subjects' ids; none for all subjects. */
  selected: string[];
  /** Cards picked one by one, which are studied in place of any subject. */
  cardIds?: readonly string[];
  /** The study day that it lasts for. It is filled in when the choice is first used. */
  day?: StudyDay;
}

export const EVERYTHING_DUE: Choice = { mode: 'due', selected: [] };

export interface RoundParts {
  store: Store;
  choice: Choice;
  random(): number;
  renderRich: RenderRich;
}

/** Picks, saves and undoes cards for the answer cycle, using a round and the store. */
export class RoundController implements CycleActors {
  /** The round's reviews that were not undone. */
  readonly reviews = new Set<Review>();
  #parts: RoundParts;
  #queries: CardQueries;
  #overview: CachedOverview;
  #choice: Choice;
  #round: Round;
  /** The choice needs a kind of round whose code is loaded late, and `context` has yet to start it. */
  #isPending = false;
  #current: { shown: CurrentCard; sinceMs: number; prepared?: PreparedWrite } | undefined;
  /** The next card, fetched while this one is being answered. */
  #ahead: Promise<CurrentCard | undefined> | undefined;
  /** Something other than our own review has been written since the current card was read. */
  #isBehind = false;
  #isSaving = false;
  /** The card last asked for by name, which the day's plan does not take away. */
  #askedId: string | undefined;
  /** The answer cycle shows only the latest pick, whichever ends last. */
  #latestPick = 0;

  constructor(parts: RoundParts) {
    this.#parts = parts;
    this.#choice = parts.choice;
    this.#isPending = parts.choice.mode === 'all';
    this.#queries = cardQueries(parts.store.db);
    this.#overview = new CachedOverview(parts.store.db);
    this.#round = new DueRound(this.#queries);
    parts.store.onChange((change) => {
      this.#overview.hear(change);
      if (this.#isSaving && change.derived) return;
      this.#ahead = undefined;
      this.#isBehind = true;
      if (this.#current) this.#current.prepared = undefined;
      this.#round.hear?.(change.derived?.rows.flatMap(({ cards }) => cards) ?? []);
    });
  }

  get round(): Round {
    return this.#round;
  }

  get choice(): Choice {
    return this.#choice;
  }

  /** Starts a new round. */
  choose(choice: Choice): void {
    this.#choice = choice;
    this.reviews.clear();
    this.#ahead = undefined;
    this.#round = new DueRound(this.#queries);
    this.#isPending = choice.mode === 'all';
    if (choice.cardIds) this.#askedId = undefined;
  }

  async context(): Promise<RoundContext> {
    const nowMs = this.#parts.store.author.nowMs();
    const overview = await this.#overview.get(nowMs);
    const { day } = overview.today;
    if (this.#choice.day === undefined) this.#choice = { ...this.#choice, day };
    else if (this.#choice.day !== day) this.choose({ ...EVERYTHING_DUE, day });
    if (this.#isPending) await this.#startPending();
    // A selected subject that has lost all its cards is no longer shown, and so selects nothing.
    const ids = this.#choice.selected
      .flatMap((id) => overview.tree.byId.get(id) ?? [])
      .flatMap(idsWithin)
      .filter((id) => overview.totals.has(id));
    return { overview, nowMs, subjectIds: ids.length > 0 ? [...new Set(ids)] : undefined };
  }

  async pick(request: CardRequest): Promise<CurrentCard | undefined> {
    const pick = ++this.#latestPick;
    const ahead = this.#ahead;
    this.#ahead = undefined;
    this.#isBehind = false;
    const shown = await withConnection(this.#parts.store.db, async () => {
      const context = await this.context();
      const requested = await this.#requested(context, request);
      if (requested) return this.#show(context, requested);
      const ready = this.#current ? undefined : await ahead;
      if (ready && this.round.isStillNext(context, ready.card)) return ready;
      return this.#show(context, await this.round.peek(context));
    });
    return pick === this.#latestPick ? this.#makeCurrent(shown) : shown;
  }

  /** Call once the current card is on the screen. A failure here is met again by `pick`. */
  lookAhead(): void {
    const current = this.#current?.shown;
    if (!current || this.#isSaving || this.#ahead) return;
    this.#ahead = this.context()
      .then(async (context) => this.#show(context, await this.round.peek(context, current)))
      .catch(() => undefined);
    this.#prepareSave().catch(() => undefined);
  }

  async save({ card: shown, grade, check, accepted }: Graded): Promise<SavedReview> {
    const { store } = this.#parts;
    const reread = (): Promise<CardWithNote | undefined> => this.#queries.card(shown.card.id);
    const { card, note } = (this.#isBehind && (await withConnection(store.db, reread))) || shown;
    const durationMs = store.author.nowMs() - (this.#current?.sinceMs ?? Infinity);
    const context = await this.context();
    const review = this.#review(context, { card, note }, { grade, check, accepted, durationMs });

    this.#isSaving = true;
    const { rows } = await store
      .write([review], { prepared: this.#current?.prepared })
      .finally(() => (this.#isSaving = false));
    const after = rows[0] ?? note;
    const reviewed = { note: after, card: after.cards.find(({ key }) => key === card.key) ?? card };
    this.#current = undefined;
    this.reviews.add(review);
    return { review, cardId: card.id, forget: this.round.record(reviewed, grade, context) };
  }

  async undo({ review, cardId, forget }: SavedReview): Promise<CurrentCard | undefined> {
    const { store } = this.#parts;
    await store.write([newUndo(store.author, review)]);
    forget();
    this.reviews.delete(review);
    const found = await this.#queries.card(cardId);
    this.#askedId = cardId;
    const live = found && isLive(found.card) ? found : undefined;
    return this.#makeCurrent(await this.#show(await this.context(), live));
  }

  #review(
    { overview: { settings } }: RoundContext,
    { card, note }: CardWithNote,
    answer: Pick<Graded, 'grade' | 'check' | 'accepted'> & { durationMs: number },
  ): Review {
    const facts = openCard(openNote(note.id, note.facts), card.key);
    const { mode } = this.#choice;
    return newReview(this.#parts.store.author, card, facts, { ...answer, settings, mode });
  }

  /** Every grade changes the same rows, so rehearsing Right reads what any of them needs. */
  async #prepareSave(): Promise<void> {
    const current = this.#current;
    const { PreparedWrite } = await import('../../storage/prepared-write');
    const context = await this.context();
    if (!current || current !== this.#current || this.#isSaving) return;
    const prepared = new PreparedWrite(this.#parts.store.db);
    const review = this.#review(context, current.shown, { grade: 3, durationMs: 0 });
    await prepared.rehearse([review]);
    current.prepared = prepared;
  }

  async #startPending(): Promise<void> {
    const [{ AllRound }, { ChosenRound }] = await Promise.all([
      import('../../study/rounds/all-round'),
      import('../../study/rounds/chosen-round'),
    ]);
    if (!this.#isPending) return;
    this.#isPending = false;
    const { cardIds } = this.#choice;
    this.#round = cardIds
      ? new ChosenRound(this.#queries, cardIds)
      : new AllRound(this.#queries, this.#parts.random);
  }

  async #requested(
    context: RoundContext,
    { cardId, stay }: CardRequest,
  ): Promise<CardWithNote | undefined> {
    const id = cardId ?? (stay ? this.#current?.shown.card.id : undefined);
    const found = id === undefined ? undefined : await this.#queries.card(id);
    if (!found) return undefined;
    const { card } = found;
    if (cardId) {
      this.#askedId = card.id;
      return isLive(card) ? found : undefined;
    }
    const isWanted = card.id === this.#askedId || this.round.isStillNext(context, card);
    return isWanted && isInRound(context, card) ? found : undefined;
  }

  #makeCurrent(shown: CurrentCard | undefined): CurrentCard | undefined {
    // The card that was read ahead may be the one now shown, so it cannot also be next.
    this.#ahead = undefined;
    this.#current = shown && { shown, sinceMs: this.#parts.store.author.nowMs() };
    return shown;
  }

  async #show(
    { overview }: RoundContext,
    found: CardWithNote | undefined,
  ): Promise<CurrentCard | undefined> {
    if (!found) return undefined;
    const { store, renderRich } = this.#parts;
    const faces = await facesOf(store.db, overview.tree, found, renderRich).catch((error) => {
      console.error(`The card ${found.card.id} cannot be shown.`, error);
      return undefined;
    });
    return { card: found.card, note: found.note, faces };
  }
}

export type RenderRich = (source: CardSource) => Promise<CardFaces>;

/** `renderRich` is called, and so loaded, only for a card that is not plain text. */
export async function facesOf(
  db: Database,
  tree: SubjectTree,
  found: CardWithNote,
  renderRich: RenderRich,
): Promise<CardFaces> {
  const { key, subjectId } = found.card;
  const note = noteAsAsked(readNote(openNote(found.note.id, found.note.facts)), [found.card]);
  if (isPlain(note)) return plainFaces(note, key);
  const type = (await getNoteTypes(db, [note.typeId])).get(note.typeId);
  return renderRich({ note, type, key, subject: pathText(tree.byId.get(subjectId)?.path ?? []) });
}
