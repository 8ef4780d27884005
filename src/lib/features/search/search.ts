import { foldCase, searchForm } from '../../collection/fold';
import { idsWithin } from '../../collection/subjects';
import { cardId, splitCardId } from '../../collection/target';
import type { CatalogEntry } from '../../storage/catalog';
import { withConnection, type Database } from '../../storage/database';
import { getNoteRows } from '../../storage/notes';
import { getSubjectTree } from '../../storage/things';
import { isLive, type Card } from '../../study/card';
import { CachedCatalog, type CatalogText } from './cached-catalog';
import { stateTest, type CardState, type StateTest } from './card-states';

export const RESULTS_PER_PAGE = 50;

export interface Query {
  /** Every word must be in the card's question, answer or tags. */
  text: string;
  /** Takes in the subjects inside them. With none, every subject. */
  subjectIds?: string[];
  /** Takes in the tags under it, as `verbs` does `verbs::past`. */
  tag?: string;
  /** With none, every card that is not in the trash. */
  state?: CardState;
}

export interface Results {
  /** Absent from `firstResults` if there may be more than a page. */
  total?: number;
  /** The page asked for, or the last if there are now fewer. */
  page: number;
  cards: Card[];
}

/** 0 if a side is the phrase, 1 if one begins with it, 2 if one holds it, and else 3. */
function rankOf(text: string, phrase: string): 0 | 1 | 2 | 3 {
  let rank: 1 | 2 | 3 = text.includes(phrase) ? 2 : 3;
  for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1)) {
    const begins = (text[at - 1] ?? '\n') === '\n';
    if (begins && (text[at + phrase.length] ?? '\n') === '\n') return 0;
    if (begins) rank = 1;
  }
  return rank;
}

function holding(notes: CatalogText[], text: string): CatalogText[] {
  const phrase = searchForm(text);
  if (phrase === '') return notes;
  const words = phrase.split(' ');
  const ranks: [CatalogText[], CatalogText[], CatalogText[], CatalogText[]] = [[], [], [], []];
  for (const note of notes) {
    if (words.every((word) => note.text.includes(word)))
      ranks[rankOf(note.text, phrase)].push(note);
  }
  return ranks.flat();
}

function hasTag({ tags }: CatalogEntry, folded: string): boolean {
  return tags.some((tag) => `${foldCase(tag)}::`.startsWith(`${folded}::`));
}

/** Searches the catalog, which it keeps in memory until told to `forget`. It belongs in a worker. */
export class CardSearch {
  #db: Database;
  #catalog: CachedCatalog;
  #tests = new Map<CardState | undefined, StateTest>();

  constructor(db: Database) {
    this.#db = db;
    this.#catalog = new CachedCatalog(db);
  }

  forget(): void {
    this.#catalog = new CachedCatalog(this.#db);
    this.#tests = new Map();
  }

  /**
   * The ids of the cards that match: the closest first, and then as they came to this device. It
   * stops soon after it has `enough`, and lets other searches in while it looks for more.
   */
  async cardIds({ text, subjectIds, tag, state }: Query, enough = Infinity): Promise<string[]> {
    const [tests, catalog] = [this.#tests, this.#catalog];
    const notes = await catalog.notes();
    const isInState =
      tests.get(state) ?? (await stateTest(this.#db, state, () => catalog.entries(notes)));
    tests.set(state, isInState);
    const within = subjectIds?.length ? await this.#within(subjectIds) : undefined;
    const foldedTag = tag && foldCase(tag);

    const ids: string[] = [];
    for await (const entries of catalog.inTurns(holding(notes, text))) {
      for (const entry of entries) {
        if (foldedTag && !hasTag(entry, foldedTag)) continue;
        for (const card of entry.cards) {
          const isInSubject = within?.has(card.subjectId) ?? true;
          if (isInSubject && isInState(entry, card)) ids.push(cardId(entry.id, card.key));
        }
      }
      if (ids.length >= enough) break;
    }
    return ids;
  }

  async search(query: Query, wantedPage = 0): Promise<Results> {
    const ids = await this.cardIds(query);
    const lastPage = Math.max(0, Math.ceil(ids.length / RESULTS_PER_PAGE) - 1);
    const page = Math.min(wantedPage, lastPage);
    return { total: ids.length, page, cards: await this.#cards(ids, page) };
  }

  /** The first page, without counting the rest, which for a common word reads the whole catalog. */
  async firstResults(query: Query): Promise<Results> {
    const ids = await this.cardIds(query, RESULTS_PER_PAGE);
    const total = ids.length < RESULTS_PER_PAGE ? ids.length : undefined;
    return { total, page: 0, cards: await this.#cards(ids, 0) };
  }

  async #cards(ids: string[], page: number): Promise<Card[]> {
    const shown = ids
      .slice(page * RESULTS_PER_PAGE, (page + 1) * RESULTS_PER_PAGE)
      .map(splitCardId);
    const noteIds = shown.map(({ noteId }) => noteId);
    const rows = await withConnection(this.#db, () => getNoteRows(this.#db, noteIds));
    return shown.flatMap(
      ({ noteId, key }) => rows.get(noteId)?.cards.find((card) => card.key === key) ?? [],
    );
  }

  /** The tags that live cards have. It parses every entry, and lets searches in meanwhile. */
  async tags(): Promise<string[]> {
    const tags = new Set<string>();
    const catalog = this.#catalog;
    for await (const entries of catalog.inTurns(await catalog.notes())) {
      for (const entry of entries) {
        if (entry.cards.some(isLive)) entry.tags.forEach((tag) => tags.add(tag));
      }
    }
    return [...tags].sort(new Intl.Collator(undefined, { numeric: true }).compare);
  }

  async #within(subjectIds: string[]): Promise<Set<string>> {
    const { byId } = await getSubjectTree(this.#db);
    return new Set(subjectIds.flatMap((id) => byId.get(id) ?? []).flatMap(idsWithin));
  }
}
