import { foldCase } from '../../collection/fold';
import { readNoteType } from '../../collection/note-type';
import { idsWithin } from '../../collection/subjects';
import { aboutNoteType, cardId, targetId } from '../../collection/target';
import type { CatalogEntry } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { getSubjectTree, getThings } from '../../storage/things';
import { isLive } from '../../study/card';
import { CachedCatalog, parsedFigures, type Candidate } from './cached-catalog';
import { stateTest, type StateTest } from './card-states';
import { compileSearch, type SearchContext } from './compile';
import { foundCards } from './found-cards';
import { RESULTS_PER_PAGE, type CardState, type Query, type Results } from './query';
import { closestFirst, sorted, sortsByFigures } from './sorting';

/** A note that has never had a card is found as this one. */
const NO_CARDS: CatalogEntry['cards'] = [{ key: '', subjectId: '', status: 'gone' }];

function hasTag({ tags }: CatalogEntry, folded: string): boolean {
  return tags.some((tag) => `${foldCase(tag)}::`.startsWith(`${folded}::`));
}

const idOf = ({ entry, card }: Candidate): string => cardId(entry.id, card.key);

/** Searches the catalog, which it keeps in memory until told to `forget`. It belongs in a worker. */
export class CardSearch {
  #db: Database;
  #nowMs: () => number;
  #catalog: CachedCatalog;
  #tests = new Map<CardState | undefined, StateTest>();
  /** The latest first page. Whatever goes through the whole catalog stands back until it is there. */
  #awaited: Promise<unknown> = Promise.resolve();
  #urgent = (): Promise<unknown> => this.#awaited;

  constructor(db: Database, nowMs: () => number = Date.now) {
    this.#db = db;
    this.#nowMs = nowMs;
    this.#catalog = new CachedCatalog(db);
  }

  forget(): void {
    this.#catalog = new CachedCatalog(this.#db);
    this.#tests = new Map();
  }

  async cardIds(query: Query): Promise<string[]> {
    return (await this.#find(query)).found.map(idOf);
  }

  async search(query: Query, wantedPage = 0): Promise<Results> {
    const { found, ...remarks } = await this.#find(query);
    const lastPage = Math.max(0, Math.ceil(found.length / RESULTS_PER_PAGE) - 1);
    const page = Math.min(wantedPage, lastPage);
    return { total: found.length, page, cards: await this.#cards(found, page), ...remarks };
  }

  /** The first page, without counting the rest, which for a common word reads the whole catalog. */
  firstResults(query: Query): Promise<Results> {
    if (query.sort) return this.search(query);
    const results = this.#firstPage(query);
    this.#awaited = results.catch(() => undefined);
    return results;
  }

  async #firstPage(query: Query): Promise<Results> {
    const { found, ...remarks } = await this.#find(query, RESULTS_PER_PAGE);
    const total = found.length < RESULTS_PER_PAGE ? found.length : undefined;
    return { total, page: 0, cards: await this.#cards(found, 0), ...remarks };
  }

  /** The tags that live cards have. It parses every entry, and lets searches in meanwhile. */
  async tags(): Promise<string[]> {
    const tags = new Set<string>();
    const catalog = this.#catalog;
    for await (const notes of catalog.inTurns(await catalog.notes(), this.#urgent)) {
      for (const { entry } of notes) {
        if (entry?.cards.some(isLive)) entry.tags.forEach((tag) => tags.add(tag));
      }
    }
    return [...tags].sort(new Intl.Collator(undefined, { numeric: true }).compare);
  }

  /** Reads ahead what a search about progress needs, and lets searches in meanwhile. */
  async readAhead(): Promise<void> {
    const catalog = this.#catalog;
    await catalog.loadFigures();
    for await (const notes of catalog.inTurns(await catalog.notes(), this.#urgent))
      notes.forEach(parsedFigures);
  }

  /** It stops soon after it has `enough`, and lets other searches in while it looks for more. */
  async #find(
    { text, subjectIds, tag, state, sort }: Query,
    enough = Infinity,
  ): Promise<{ found: Candidate[] } & Pick<Results, 'problem' | 'advice'>> {
    const [tests, catalog] = [this.#tests, this.#catalog];
    const [notes, context] = await Promise.all([catalog.notes(), this.#context()]);
    const { ofText, ofCard, needsFigures, phrase, ...remarks } = compileSearch(text, context);
    if (needsFigures || sortsByFigures(sort)) await catalog.loadFigures();
    const entries = async (): Promise<CatalogEntry[]> =>
      (await catalog.withEntries(notes)).flatMap(({ entry }) => entry ?? []);
    const isInState = tests.get(state) ?? (await stateTest(this.#db, state, entries));
    tests.set(state, isInState);
    const subjects = subjectIds?.flatMap((id) => context.tree.byId.get(id) ?? []) ?? [];
    const within = subjectIds?.length ? new Set(subjects.flatMap(idsWithin)) : undefined;
    const foldedTag = tag && foldCase(tag);

    const worded = notes.filter((note) => ofText(note.text));
    const found: Candidate[] = [];
    const urgent = enough === Infinity ? this.#urgent : undefined;
    for await (const turn of catalog.inTurns(
      sort ? worded : closestFirst(worded, phrase),
      urgent,
    )) {
      for (const note of turn) {
        const { entry } = note;
        if (!entry || (foldedTag && !hasTag(entry, foldedTag))) continue;
        for (const card of entry.cards.length > 0 ? entry.cards : NO_CARDS) {
          if (within?.has(card.subjectId) === false || !isInState(entry, card)) continue;
          const candidate = { note, entry, card };
          if (ofCard(candidate)) found.push(candidate);
        }
      }
      if (found.length >= enough) break;
    }
    return { found: sort ? sorted(found, sort) : found, ...remarks };
  }

  #cards(found: Candidate[], page: number): Promise<Results['cards']> {
    const shown = found.slice(page * RESULTS_PER_PAGE, (page + 1) * RESULTS_PER_PAGE);
    return foundCards(this.#db, shown.map(idOf));
  }

  async #context(): Promise<SearchContext> {
    const [tree, things] = await Promise.all([
      getSubjectTree(this.#db),
      getThings(this.#db, aboutNoteType('')),
    ]);
    const types = things.map(({ about, fields }) => readNoteType(targetId(about), fields));
    return { tree, types, nowMs: this.#nowMs() };
  }
}
