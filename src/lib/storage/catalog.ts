import { searchForm } from '../collection/fold';
import type { Note } from '../collection/note';
import { SIGNS } from '../content/signs';
import type { CardText } from '../content/card';
import type { Card, CardStatus } from '../study/card';
import type { CatalogPage, Database } from './database';

export const PAGE_SLOTS = 250;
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
  /** `line` is where the listing's text has the card's question. */
  cards: { key: string; subjectId: string; status: CardStatus; line?: number }[];
  /** Where the listing's text has each field, by key. Absent until a stale page is derived again. */
  lines?: Record<string, number>;
}

export interface Listing {
  entry: string;
  /** The note's `order`, `ORDER_END`, and then a line for each side, field and tag. */
  text: string;
}

export const ORDER_END = '\u0002';

export const NO_LISTING: Listing = { entry: '', text: '' };

/** Sounds, pictures, occlusion masks and the edges of cloze deletions. */
const MARKS = /\[sound:[^[\]]*\]|!\[\]\([^()]*\)|\{\{c[\d,]+::(image-occlusion:[^{}]*)?|\}\}/g;

/** The words of a field, roughly: the real reader of HTML is too large to load at launch. */
function wordsOf(field: string, { format }: Note): string {
  if (format !== 'html') return field.replace(MARKS, '');
  const lines = field.replace(/<(br|div|p|li)\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '');
  return lines.replace(MARKS, '').replace(/&#?\w+;/g, (sign) => SIGNS[sign] ?? ' ');
}

export function listingOf(
  note: Note,
  deck: string | undefined,
  cards: readonly Card[],
  texts: readonly CardText[],
  order: string,
): Listing {
  const lines = new Map<string, number>();
  function lineOf(text = ''): number {
    const line = searchForm(text);
    if (!lines.has(line)) lines.set(line, lines.size);
    return lines.get(line) ?? 0;
  }
  const questions = new Map(texts.map(({ key, question }) => [key, lineOf(question)]));
  for (const text of [...texts.map(({ answer }) => answer), ...note.tags]) lineOf(text);
  // Sorted, so that the listing does not depend on the order in which the facts arrived.
  const keys = Object.keys(note.text).sort();
  const fields = keys.map((key) => [key, lineOf(wordsOf(note.text[key] ?? '', note))]);
  const entry: CatalogEntry = {
    id: note.id,
    typeId: note.typeId,
    deck,
    tags: note.tags,
    media: Object.values(note.media),
    cards: cards.map(({ key, subjectId, status }) => {
      return { key, subjectId, status, line: questions.get(key) };
    }),
    lines: Object.fromEntries(fields),
  };
  return { entry: JSON.stringify(entry), text: order + ORDER_END + [...lines.keys()].join('\n') };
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
