import { createActor, waitFor, type Actor } from 'xstate';
import type { Review, RoundMode } from '../collection/fact';
import { hasIdleStarters, hasOnlyStarters } from '../collection/starter-subjects';
import { MINUTE_MS } from '../collection/study-day';
import type { Subject, SubjectTree } from '../collection/subjects';
import { plainTexts } from '../content/plain';
import { EVERYTHING_DUE, RoundController, type Choice } from '../features/round/round-controller';
import type { Store } from '../storage/store';
import { answerCycle, type CycleEvent, type CycleSnapshot } from '../study/rounds/machine';
import type { Left, RoundContext } from '../study/rounds/round';
import { readLocal, writeLocal } from './local-state';
import { renderRich } from './rich-cards';

/** Long enough for the question to be painted before the next card is fetched. */
const LOOK_AHEAD_AFTER_MS = 100;
/** An import or a sync announces many changes in a row. */
const REFRESH_AFTER_MS = 100;
/** A longer list of chosen cards is too slow to write after each review, and ends at a reload. */
const MOST_KEPT_CARDS = 5000;

/** The round in progress, which outlives the screens, as state that they can render. */
export class StudyState {
  readonly store: Store;
  snapshot: CycleSnapshot;
  choice: Choice = $state.raw({ ...EVERYTHING_DUE, ...readLocal<Choice>('choice') });
  roundContext: RoundContext | undefined = $state.raw();
  left: Left | undefined = $state.raw();
  /** Whether the collection has been read, or has failed to be. */
  hasLaunched = $state(false);
  /** Goes up when cards may have been added, reworded, moved or deleted. */
  revision = $state(0);
  /** The card that the learner last asked for by name, until it is answered or edited. */
  asked: string | undefined = $state();

  #controller: RoundController;
  #kept: Choice | undefined;
  #startersSeenAt: SubjectTree | undefined;
  #actor: Actor<ReturnType<typeof answerCycle>>;
  #timers: Record<string, ReturnType<typeof setTimeout> | undefined> = {};

  constructor(store: Store) {
    this.store = store;
    const controller = new RoundController({
      store,
      choice: this.choice,
      random: Math.random,
      renderRich,
    });
    this.#controller = controller;
    const actor = createActor(
      answerCycle({
        pick: async (request) => {
          await this.#tendStarterCards();
          return this.#measured(controller.pick(request));
        },
        save: (graded) => {
          this.asked = undefined;
          return controller.save(graded);
        },
        undo: (saved) => this.#measured(controller.undo(saved)),
      }),
    );
    this.#actor = actor;
    this.snapshot = $state.raw(actor.getSnapshot());
    actor.subscribe((snapshot) => {
      this.snapshot = snapshot;
      this.hasLaunched ||= snapshot.matches('finished');
      if (!snapshot.matches('question') && !snapshot.matches('submitted')) return;
      this.#soon('lookAhead', LOOK_AHEAD_AFTER_MS, () => controller.lookAhead());
    });
    actor.start();

    store.onChange(() => {
      if (this.snapshot.matches('graded')) return;
      this.#soon('refresh', REFRESH_AFTER_MS, () => {
        this.revision++;
        void this.refresh();
      });
    });
  }

  /** The round's reviews so far. It is not reactive: read it when `roundContext` changes. */
  get reviews(): Review[] {
    return [...this.#controller.reviews];
  }

  send(event: CycleEvent): void {
    this.#actor.send(event);
  }

  /** Brings the counts up to date, and ends a pause. It never swaps the card being answered. */
  async refresh(): Promise<void> {
    if (this.snapshot.matches('finished')) return this.send({ type: 'show', request: {} });
    const isOnStarters = (): boolean =>
      !!this.roundContext && hasOnlyStarters(this.roundContext.overview);
    const wasOnStarters = isOnStarters();
    // The next pick or save meets the same failure, and shows it.
    await this.#measured(this.#tendStarterCards()).catch(() => undefined);
    // A starter that is waiting, unanswered, for the learner to come back gives way at once.
    const isWaiting = this.snapshot.matches('question') && this.snapshot.context.typed === '';
    if (isWaiting && wasOnStarters && !isOnStarters()) this.reread();
  }

  /** Reads the current card again, and moves on if it has left the round. */
  reread(): void {
    this.send({ type: 'show', request: { stay: true } });
  }

  /** Resolves once the round has settled on a card, or on having none. */
  async currentCardId(): Promise<string | undefined> {
    const resting = ['question', 'submitted', 'finished'];
    const { context } = await waitFor(this.#actor, ({ value }) => resting.includes(value));
    return context.card?.card.id;
  }

  showCard(cardId: string): void {
    this.asked = cardId;
    this.send({ type: 'show', request: { cardId } });
  }

  setMode(mode: RoundMode): void {
    this.#choose({ mode, selected: this.choice.selected }, false);
  }

  isSelected(subject: Subject): boolean {
    return subject.stored.some(({ id }) => this.choice.selected.includes(id));
  }

  toggleSubject(subject: Subject): void {
    const ids = subject.stored.map(({ id }) => id);
    const others = this.choice.selected.filter((id) => !ids.includes(id));
    this.select(this.isSelected(subject) ? others : [...others, ...ids]);
  }

  /** Studies only the subjects with these ids, or with none, everything. */
  select(selected: string[]): void {
    this.#choose({ mode: this.choice.cardIds ? 'due' : this.choice.mode, selected }, true);
  }

  /** Starts on what is due in the subjects with these ids, or with none, in all. */
  studySubjects(selected: string[]): void {
    this.#choose({ mode: 'due', selected }, true);
  }

  /** Starts a round of just these cards, due or not. Suspended and buried ones are left out. */
  studyCards(cardIds: readonly string[]): void {
    this.#choose({ mode: 'all', selected: [], cardIds: [...cardIds] }, false);
  }

  #choose(choice: Choice, stay: boolean): void {
    this.#controller.choose(choice);
    this.#keepChoice();
    this.send({ type: 'show', request: { stay } });
  }

  /**
   * Adds the starter cards at the first launch, and sets them aside once there are others. A
   * collection that has ever had a card has a subject, so deleted starter cards stay deleted.
   */
  async #tendStarterCards(): Promise<void> {
    const { overview } = await this.#controller.context();
    if (overview.tree.byId.size === 0 && !this.roundContext) {
      const { starterFacts } = await import('../collection/starter');
      await this.store.write(starterFacts(), { cardTexts: plainTexts });
    } else if (this.#startersSeenAt !== overview.tree && hasIdleStarters(overview)) {
      const { setStartersAside } = await import('../features/round/starter-cards');
      await setStartersAside(this.store);
      this.#startersSeenAt = overview.tree;
    }
  }

  /** Updates the counts as `work` ends, so that they change in the same frame as the card. */
  async #measured<T>(work: Promise<T>): Promise<T> {
    const result = await work;
    this.roundContext = await this.#controller.context();
    this.hasLaunched = true;
    this.left = this.#controller.round.left(this.roundContext);
    this.#keepChoice();
    // Learning cards come due, and days turn, while nothing is written.
    this.#soon('clock', MINUTE_MS / 4, () => void this.refresh());
    return result;
  }

  /** The controller dates the choice, and ends it with the study day. */
  #keepChoice(): void {
    const { choice, round } = this.#controller;
    const isSame = (['mode', 'selected', 'cardIds'] as const).every(
      (part) => choice[part] === this.choice[part],
    );
    if (!isSame) this.choice = choice;
    const cardIds = round.cardIds ?? choice.cardIds;
    if (choice === this.#kept && !cardIds) return;
    this.#kept = choice;
    const isTooLong = cardIds && cardIds.length > MOST_KEPT_CARDS;
    writeLocal('choice', isTooLong ? undefined : { ...choice, cardIds });
  }

  #soon(name: string, delayMs: number, run: () => void): void {
    this.#timers[name] ??= setTimeout(() => {
      this.#timers[name] = undefined;
      run();
    }, delayMs);
  }
}
