import { foldCase, searchForm } from '../../collection/fold';
import { idsWithin } from '../../collection/subjects';
import { cardId, splitCardId } from '../../collection/target';
import { isLive, type Card } from '../../study/card';
import { stateTest, type CardState, type StateTest } from './card-states';
import { parseEntry, type CatalogEntry } from '../catalog';
import { withConnection, type Database } from '../database';
import { getNoteRows } from '../notes';
import { getSubjectTree } from '../things';

export const RESULTS_PER_PAGE = 50;
const NOTES_PER_TURN = 5000;

export interface Query {
  /** Every word must be in the card's question, answer or tags. */
  text: string;
  /** Takes in the subjects inside it. */
  subjectId?: string;
  /** Takes in the tags under it, as `verbs` does `verbs::past`. */
  tag?: string;
  /** With none, every card that is not in the trash. */
  state?: CardState;
}

export interface Results {
  total: number;
  /** The page asked for, or the last if there are now fewer. */
  page: number;
  cards: Card[];
}

interface Listed {
  text: string;
  json: string;
  /** Parsed when first needed, since most searches need few. */
  entry?: CatalogEntry;
}

const entryOf = (listed: Listed): CatalogEntry => (listed.entry ??= parseEntry(listed.json));

async function readCatalog(db: Database): Promise<Listed[]> {
  const notes: Listed[] = [];
  for (const { entries, texts } of await db.catalog.toArray()) {
    entries.forEach((json, slot) => json && notes.push({ json, text: texts[slot] ?? '' }));
  }
  return notes;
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

function holding(notes: Listed[], text: string): Listed[] {
  const phrase = searchForm(text);
  if (phrase === '') return notes;
  const words = phrase.split(' ');
  const ranks: [Listed[], Listed[], Listed[], Listed[]] = [[], [], [], []];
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
export class Finder {
  #db: Database;
  #notes: Promise<Listed[]> | undefined;
  #tests = new Map<CardState | undefined, StateTest>();

  constructor(db: Database) {
    this.#db = db;
  }

  forget(): void {
    this.#notes = undefined;
    this.#tests = new Map();
  }

  /** The ids of the cards that match: the closest first, and then as they came to this device. */
  async cardIds({ text, subjectId, tag, state }: Query): Promise<string[]> {
    const tests = this.#tests;
    const notes = await this.#catalog();
    const isInState =
      tests.get(state) ?? (await stateTest(this.#db, state, () => notes.map(entryOf)));
    tests.set(state, isInState);
    const subjectIds = subjectId === undefined ? undefined : await this.#within(subjectId);
    const foldedTag = tag && foldCase(tag);

    const ids: string[] = [];
    for (const note of holding(notes, text)) {
      const entry = entryOf(note);
      if (foldedTag && !hasTag(entry, foldedTag)) continue;
      for (const card of entry.cards) {
        const isInSubject = subjectIds?.has(card.subjectId) ?? true;
        if (isInSubject && isInState(entry, card)) ids.push(cardId(entry.id, card.key));
      }
    }
    return ids;
  }

  async search(query: Query, wantedPage = 0): Promise<Results> {
    const ids = await this.cardIds(query);
    const lastPage = Math.max(0, Math.ceil(ids.length / RESULTS_PER_PAGE) - 1);
    const page = Math.min(wantedPage, lastPage);
    const shown = ids
      .slice(page * RESULTS_PER_PAGE, (page + 1) * RESULTS_PER_PAGE)
      .map(splitCardId);
    const noteIds = shown.map(({ noteId }) => noteId);
    const rows = await withConnection(this.#db, () => getNoteRows(this.#db, noteIds));
    const cards = shown.flatMap(
      ({ noteId, key }) => rows.get(noteId)?.cards.find((card) => card.key === key) ?? [],
    );
    return { total: ids.length, page, cards };
  }

  /** The tags that live cards have. It parses every entry, and lets searches in meanwhile. */
  async tags(): Promise<string[]> {
    const tags = new Set<string>();
    for (const [index, note] of (await this.#catalog()).entries()) {
      if (index % NOTES_PER_TURN === 0) await new Promise((resume) => setTimeout(resume));
      const entry = entryOf(note);
      if (entry.cards.some(isLive)) entry.tags.forEach((tag) => tags.add(tag));
    }
    return [...tags].sort(new Intl.Collator(undefined, { numeric: true }).compare);
  }

  async #within(subjectId: string): Promise<Set<string>> {
    const subject = (await getSubjectTree(this.#db)).byId.get(subjectId);
    return new Set(subject ? idsWithin(subject) : []);
  }

  async #catalog(): Promise<Listed[]> {
    try {
      return await (this.#notes ??= withConnection(this.#db, () => readCatalog(this.#db)));
    } catch (error) {
      this.forget();
      throw error;
    }
  }
}
