import type { Fact, Review } from '../../collection/fact';
import { openCard, openNote } from '../../collection/note';
import { cardQueries } from '../../storage/card-queries';
import { withConnection } from '../../storage/database';
import type { Store } from '../../storage/store';
import { pickedChoices, shownChoices } from '../../study/check/choices';
import type { CardWithNote } from '../../study/rounds/card-queries';
import type { CurrentCard, CycleActors, Graded, SavedReview } from '../../study/rounds/machine';
import type { Overview } from '../../study/rounds/overview';
import { newReview, newUndo, type Answer } from '../../study/schedule/review';
import { facesOf, type RenderRich } from '../round/round-controller';
import { choicesFor, clipped, offerOf } from './offers';
import {
  afterAnswer,
  goingOver,
  overruled,
  withoutCard,
  type TestAnswer,
  type TestState,
} from './test-state';

export interface TestParts {
  store: Store;
  overview: Overview;
  renderRich: RenderRich;
  /** Called with each new state, to show it and to keep it for a reload. */
  onchange(test: TestState): void;
}

function givenText({ card, faces }: CurrentCard, typed: string): string {
  const picked = faces?.choices && pickedChoices(shownChoices(faces.choices, card), typed);
  return clipped(picked?.map(({ text }) => text).join('\n') ?? typed.trim());
}

/** Picks, saves and undoes the cards of a test for the answer cycle. */
export class TestController implements CycleActors {
  #parts: TestParts;
  #test: TestState;
  #shownAtMs = 0;

  constructor(parts: TestParts, test: TestState) {
    this.#parts = parts;
    this.#test = test;
  }

  async pick(): Promise<CurrentCard | undefined> {
    const { store, overview, renderRich } = this.#parts;
    for (const cardId of this.#test.queue) {
      const found = await this.#read(cardId);
      const faces =
        found?.card.status === 'active' &&
        (await facesOf(store.db, overview.tree, found, renderRich).catch(() => undefined));
      if (found && faces) {
        this.#shownAtMs = store.author.nowMs();
        const choices = faces.choices ?? choicesFor({ ...found, faces }, this.#test.offers);
        return { ...found, faces: { ...faces, choices } };
      }
      // It was deleted or suspended since the test began, or cannot be shown.
      this.#set(withoutCard(this.#test, cardId));
    }
    return undefined;
  }

  async save({ card: shown, grade, check, accepted, typed }: Graded): Promise<SavedReview> {
    const before = this.#test;
    const isRight = grade !== 'skip' && grade !== 1;
    const isPicked = before.kind === 'choices' || shown.faces?.choices !== undefined;
    // Recognising an answer is no proof of remembering it. Going over a miss is that card's
    // learning step, as it would be in a round, or Study would ask for it once more.
    const isStep = isRight && shown.card.schedule.kind === 'learning';
    const isProof = (!before.isGoingOver || isStep) && !(isRight && isPicked);
    const durationMs = this.#parts.store.author.nowMs() - this.#shownAtMs;
    const review = await this.#review(
      shown.card.id,
      { grade, check, accepted, durationMs },
      isProof,
    );

    const isRuled = grade === 1 && check === 'differs' && !isPicked;
    this.#set(
      afterAnswer(before, {
        cardId: shown.card.id,
        question: shown.card.label ?? '',
        key: offerOf(shown).answer,
        given: givenText(shown, typed),
        isRight,
        ...(isRuled && { ruledBy: { id: review.id, about: review.about } }),
      }),
    );
    return { review, cardId: shown.card.id, forget: () => this.#set(before) };
  }

  async undo({ review, forget }: SavedReview): Promise<CurrentCard | undefined> {
    const { store } = this.#parts;
    await store.write([newUndo(store.author, review)]);
    forget();
    return this.pick();
  }

  /** Goes to the score of what has been answered so far. */
  stop(): void {
    this.#set({ ...this.#test, queue: [], isGoingOver: false });
  }

  goOver(): void {
    this.#set(goingOver(this.#test));
  }

  /** Turns a miss that the check ruled on into a Right, and teaches the check its wording. */
  async overrule({ cardId, given, ruledBy }: TestAnswer): Promise<void> {
    if (!ruledBy) return;
    const undo = newUndo(this.#parts.store.author, ruledBy);
    await this.#review(
      cardId,
      { grade: 3, check: 'differs', accepted: given, durationMs: 0 },
      true,
      [undo],
    );
    this.#set(overruled(this.#test, cardId));
  }

  #read(cardId: string): Promise<CardWithNote | undefined> {
    const { db } = this.#parts.store;
    return withConnection(db, () => cardQueries(db).card(cardId));
  }

  async #review(
    cardId: string,
    given: Omit<Answer, 'mode' | 'settings'>,
    isProof: boolean,
    before: Fact[] = [],
  ): Promise<Review> {
    const { store, overview } = this.#parts;
    const found = await this.#read(cardId);
    if (!found) throw new Error('This card has been erased.');
    const { card, note } = found;
    // A new card stays new, so that the day's limit still decides when it is started.
    const isRated = isProof && card.schedule.kind !== 'new';
    const review = newReview(
      store.author,
      card,
      openCard(openNote(note.id, note.facts), card.key),
      {
        ...given,
        mode: 'all',
        settings: overview.settings,
        test: true,
        ...(!isRated && { unrated: true }),
      },
    );
    await store.write([...before, review]);
    return review;
  }

  #set(test: TestState): void {
    this.#test = test;
    this.#parts.onchange(test);
  }
}
