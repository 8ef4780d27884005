import type { Collection } from 'dexie';
import { compareText } from '../collection/fact';
import type { Card } from '../study/card';
import type { Database, NoteRow } from './database';
import { cardKeys, endOf, indexKey, LIST } from './index-keys';

export interface IndexedCard {
  card: Card;
  note: NoteRow;
  /** Pass the last one as `after` to get the next page. */
  key: string;
}

/** The keys above `after` and below `before`. */
export interface KeyRange {
  after: string;
  before: string;
}

export const rangeOf = (prefix: string): KeyRange => ({ after: prefix, before: endOf(prefix) });

/** The notes in one list of the index, each once for every key that it has there. */
export const notesUnder = (db: Database, prefix: string): Collection<NoteRow, string> =>
  db.notes.where('keys').between(prefix, endOf(prefix));

/** The first `limit` cards in a range of the index, or with `backwards` the last. */
export async function listCards(
  db: Database,
  { after, before }: KeyRange,
  limit: number,
  backwards = false,
): Promise<IndexedCard[]> {
  if (after >= before) return [];
  const range = db.notes.where('keys').between(after, before, false, false);
  const rows = await (backwards ? range.reverse() : range).limit(limit).toArray();
  // A note comes once for each of its cards in the range, and the index does not say for which.
  const notes = new Map(rows.map((row) => [row.id, row]));
  const listed = [...notes.values()].flatMap((note) =>
    note.cards.flatMap((card) =>
      cardKeys(note, card)
        .filter((key) => key > after && key < before)
        .map((key) => ({ card, note, key })),
    ),
  );
  return listed.sort((a, b) => compareText(a.key, b.key) * (backwards ? -1 : 1)).slice(0, limit);
}

/** `count` of the live cards filed directly in the subjects, by question, from the `offset`th. */
export async function listQuestions(
  db: Database,
  subjectIds: readonly string[],
  offset: number,
  count: number,
): Promise<Card[]> {
  const prefixes = subjectIds.map((id) => indexKey(LIST.alphabetical, id));
  const [only] = prefixes;
  if (only && prefixes.length === 1 && offset > 0) {
    const [previous] = await notesUnder(db, only)
      .offset(offset - 1)
      .limit(1)
      .keys();
    if (typeof previous !== 'string') return [];
    return (await listCards(db, { after: previous, before: endOf(only) }, count)).map(
      ({ card }) => card,
    );
  }
  const pages = await Promise.all(
    prefixes.map(async (prefix) => {
      const page = await listCards(db, rangeOf(prefix), offset + count);
      return page.map(({ card, key }) => ({ card, place: key.slice(prefix.length) }));
    }),
  );
  const sorted = pages.flat().sort((a, b) => compareText(a.place, b.place));
  return sorted.slice(offset, offset + count).map(({ card }) => card);
}
