import {
  getFollowedDecks,
  isDue,
  isMixed,
  wantEditionAgain,
  type FollowedDeck,
} from '../features/follow/followed-decks';
import { runOnce } from '../workers/calls';
import { explain } from './failure';
import { notices } from './notices.svelte';
import { store } from './store';

/** The followed decks, and the work on them, which goes on when the learner leaves the screen. */
class Followed {
  decks: FollowedDeck[] = $state.raw([]);
  failure = $state('');
  #running = $state(0);

  get isBusy(): boolean {
    return this.#running > 0;
  }

  async load(): Promise<void> {
    try {
      this.decks = await getFollowedDecks(store.db);
    } catch (error) {
      this.failure = explain(error);
    }
  }

  checkNow(): Promise<void> {
    return this.#run(() => runOnce('follow', 'checkDecks', 'all'));
  }

  /** Starts no worker unless there is work for it. */
  async checkDue(): Promise<void> {
    await this.load();
    const hasWork = (deck: FollowedDeck): boolean =>
      deck.state.waiting?.for === 'launch' || isDue(deck, store.author.nowMs());
    if (this.decks.some(hasWork)) await this.#run(() => runOnce('follow', 'checkDecks', 'due'));
  }

  /** After a sync, which may have brought another edition than this device applied. */
  async checkMixed(): Promise<void> {
    if (this.isBusy) return;
    await this.load();
    if (this.decks.some((deck) => isMixed(deck) && !deck.state.waiting)) await this.checkDue();
  }

  applyAgain(deck: FollowedDeck): Promise<void> {
    return this.#run(async () => {
      await wantEditionAgain(store, deck);
      await runOnce('follow', 'checkDecks', 'due');
    });
  }

  decideRemoval(deckId: string, removal: 'remove' | 'keep'): Promise<void> {
    return this.#run(() => runOnce('follow', 'decideRemoval', { deckId, removal }));
  }

  unfollow({ id: deckId, name }: FollowedDeck, cards: 'keep' | 'delete'): Promise<void> {
    return this.#run(async () => {
      await runOnce('follow', 'unfollow', { deckId, cards });
      const fate = cards === 'keep' ? 'You keep its cards.' : 'Its cards are in the trash.';
      notices.show({ text: `Unfollowed ${name}. ${fate}` });
    });
  }

  async #run(work: () => Promise<void>): Promise<void> {
    this.#running++;
    this.failure = '';
    await work().catch((error: unknown) => (this.failure = explain(error)));
    await this.load();
    this.#running--;
  }
}

export const followed = new Followed();
