import { getFollowedDecks, type FollowedDeck } from '$lib/storage/transfer/followed-decks';
import type { TaskRunner } from '$lib/storage/worker-calls';
import { isDue } from '$lib/sync/follow/due';
import { store } from '$lib/ui/app';
import { explain } from '$lib/ui/failure';
import { notices } from '$lib/ui/notice.svelte';
import { deckTasks } from '../deck-tasks';
import type { DeckTasks } from '../decks.worker';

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
    return this.#run((tasks) => tasks.run('checkDecks', 'all'));
  }

  /** Starts no worker unless there is work for it. */
  async checkDue(): Promise<void> {
    await this.load();
    const hasWork = (deck: FollowedDeck): boolean =>
      deck.state.waiting?.for === 'launch' || isDue(deck, store.author.nowMs());
    if (this.decks.some(hasWork)) await this.#run((tasks) => tasks.run('checkDecks', 'due'));
  }

  settleRemoval(deckId: string, removal: 'remove' | 'keep'): Promise<void> {
    return this.#run((tasks) => tasks.run('settleRemoval', { deckId, removal }));
  }

  unfollow({ id: deckId, name }: FollowedDeck, cards: 'keep' | 'delete'): Promise<void> {
    return this.#run(async (tasks) => {
      await tasks.run('unfollow', { deckId, cards });
      const fate = cards === 'keep' ? 'You keep its cards.' : 'Its cards are in the trash.';
      notices.show({ text: `Unfollowed ${name}. ${fate}` });
    });
  }

  async #run(work: (tasks: TaskRunner<DeckTasks>) => Promise<void>): Promise<void> {
    const tasks = deckTasks();
    this.#running++;
    this.failure = '';
    await work(tasks).catch((error: unknown) => (this.failure = explain(error)));
    tasks.close();
    await this.load();
    this.#running--;
  }
}

export const followed = new Followed();
