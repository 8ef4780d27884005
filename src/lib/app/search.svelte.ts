/* eslint-disable svelte/prefer-svelte-reactivity -- watching 100,000 members would be slow */
import type { Query, Results } from '../features/search/query';
import { taskRunner } from '../workers/calls';
import { explain } from './failure';

/** The search on the Edit screen. The catalog stays in its worker, which `close` ends. */
export class Search {
  query: Query = $state.raw({ text: '' });
  page = $state(0);
  results: Results | undefined = $state.raw();
  tags: string[] = $state.raw([]);
  /** Card ids. It is replaced whole, and never changed. */
  selected: ReadonlySet<string> = $state.raw(new Set());
  failure = $state('');
  /** Where the results were scrolled to, and the card that was opened from them. */
  left: { scrollTop: number; cardId: string } | undefined;

  #tasks = taskRunner('search');
  #isRunning = false;
  #isWanted = false;
  #isStale = false;
  #hasTags = false;
  #isCounting = false;
  #shownQuery: Query | undefined;

  get isFiltered(): boolean {
    const { subjectIds, tag, state } = this.query;
    return Boolean(subjectIds?.length || tag || state);
  }

  /** A new query drops the selection, so that nothing is done to cards that are out of sight. */
  ask(changes: Partial<Query>): void {
    this.query = { ...this.query, ...changes };
    this.page = 0;
    this.left = undefined;
    this.select([]);
  }

  clear(): void {
    this.ask({
      text: '',
      subjectIds: undefined,
      tag: undefined,
      state: undefined,
      sort: undefined,
    });
    this.results = undefined;
  }

  select(cardIds: Iterable<string>): void {
    this.selected = new Set(cardIds);
  }

  toggle(cardId: string): void {
    const others = [...this.selected].filter((id) => id !== cardId);
    this.select(this.selected.has(cardId) ? others : [...others, cardId]);
  }

  async selectAll(): Promise<void> {
    const { query } = this;
    await this.#trying(async () => {
      const cardIds = await this.cardIds(query);
      if (query === this.query) this.select(cardIds);
    });
  }

  async cardIds(query: Query): Promise<string[]> {
    await this.#freshen();
    return this.#tasks.run('cardIds', query);
  }

  /** Reads the tags, which also readies the worker for searching. `run` reports any failure. */
  async prepare(): Promise<void> {
    try {
      await this.#freshen();
      if (this.#hasTags) return;
      this.#hasTags = true;
      this.tags = await this.#tasks.run('tags', undefined);
      await this.#tasks.run('readAhead', undefined);
    } catch {
      this.#hasTags = false;
    }
  }

  /** Call when the collection has changed. */
  outdate(): void {
    this.#isStale = true;
  }

  /** Brings the results up to date. Keystrokes that come during a search make one more. */
  async run(): Promise<void> {
    this.#isWanted = true;
    if (this.#isRunning) return;
    this.#isRunning = true;
    await this.#trying(async () => {
      while (this.#isWanted) {
        this.#isWanted = false;
        await this.#freshen();
        const { query, page } = this;
        const results = await (query === this.#shownQuery
          ? this.#tasks.run('search', { query, page })
          : this.#tasks.run('firstResults', query));
        if (query !== this.query || page !== this.page) continue;
        [this.results, this.#shownQuery] = [results, query];
      }
      void this.#trying(() => this.#count().then(() => this.prepare()));
    });
    this.#isRunning = false;
  }

  close(): void {
    this.#tasks.close();
  }

  /** Adds the total to first results. Only one count runs at a time, and searches pass it. */
  async #count(): Promise<void> {
    if (this.#isCounting) return;
    this.#isCounting = true;
    try {
      while (this.results && this.results.total === undefined && this.#shownQuery) {
        const shown = this.results;
        const counted = await this.#tasks.run('search', { query: this.#shownQuery, page: 0 });
        if (this.results === shown) this.results = counted;
      }
    } finally {
      this.#isCounting = false;
    }
  }

  async #freshen(): Promise<void> {
    if (!this.#isStale) return;
    this.#isStale = this.#hasTags = false;
    await this.#tasks.run('forget', undefined);
  }

  async #trying(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.failure = '';
    } catch (error) {
      this.failure = `Your cards could not be searched. ${explain(error)}`;
    }
  }
}
