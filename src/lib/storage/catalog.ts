import { searchForm } from '../collection/fold';
import type { Note } from '../collection/note';
import type { CardText } from '../content/card';
import type { Card, CardStatus } from '../study/card';
import type { CatalogPage, Database } from './database';

const PAGE_SLOTS = 250;
const PAGES_PER_READ = 20;

/** What can be learned about a note without reading its row. It does not change on a review. */
export interface CatalogEntry {
  id: string;
  typeId: string;
  /** The deck that it came from. */
  deck?: string;
  tags: string[];
  /** The hashes of its media. */
  media: string[];
  cards: { key: string; subjectId: string; status: CardStatus }[];
}

export interface Listing {
  entry: string;
  text: string;
}

export const NO_LISTING: Listing = { entry: '', text: '' };

export function listingOf(
  note: Note,
  deck: string | undefined,
  cards: readonly Card[],
  texts: readonly CardText[],
): Listing {
  const entry: CatalogEntry = {
    id: note.id,
    typeId: note.typeId,
    deck,
    tags: note.tags,
    media: Object.values(note.media),
    cards: cards.map(({ key, subjectId, status }) => ({ key, subjectId, status })),
  };
  const sides = new Set(texts.flatMap(({ question, answer }) => [question, answer]));
  return {
    entry: JSON.stringify(entry),
    text: [...sides, ...note.tags].map(searchForm).join('\n'),
  };
}

export const parseEntry = (entry: string): CatalogEntry => JSON.parse(entry) as CatalogEntry;

export const entriesOf = (page: CatalogPage): CatalogEntry[] =>
  page.entries.filter((entry) => entry !== '').map(parseEntry);

export async function firstFreeSlot(db: Database): Promise<number> {
  const last = await db.catalog.toCollection().last();
  return last ? last.page * PAGE_SLOTS + last.entries.length : 0;
}

export async function writeListings(db: Database, bySlot: Map<number, Listing>): Promise<void> {
  if (bySlot.size === 0) return;
  const numbers = [...new Set([...bySlot.keys()].map((slot) => Math.floor(slot / PAGE_SLOTS)))];
  const [entries, texts] = await Promise.all([
    db.catalog.bulkGet(numbers),
    db.texts.bulkGet(numbers),
  ]);

  function filled(page: number, part: keyof Listing, stored: string[] = []): string[] {
    for (let offset = 0; offset < PAGE_SLOTS; offset++) {
      const listing = bySlot.get(page * PAGE_SLOTS + offset);
      if (listing) stored[offset] = listing[part];
    }
    return stored;
  }

  await Promise.all([
    db.catalog.bulkPut(
      numbers.map((page, at) => ({ page, entries: filled(page, 'entry', entries[at]?.entries) })),
    ),
    db.texts.bulkPut(
      numbers.map((page, at) => ({ page, texts: filled(page, 'text', texts[at]?.texts) })),
    ),
  ]);
}

/** The whole catalog, a few pages at a time. */
export async function* catalogPages(db: Database): AsyncGenerator<CatalogPage> {
  for (let after = -1; ;) {
    const pages = await db.catalog.where('page').above(after).limit(PAGES_PER_READ).toArray();
    yield* pages;
    const last = pages[PAGES_PER_READ - 1];
    if (!last) return;
    after = last.page;
  }
}
