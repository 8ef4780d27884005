import type { Editable } from '../../collection/edits';
import { isRecord, valueOf } from '../../collection/fields';
import { aboutDeck } from '../../collection/target';
import type { Deck } from '../../formats/deck';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getThings } from '../../storage/things';
import { batchesOf } from './batches';
import { storedNote, identify, type StoredNote, type Identities } from './plan/identity';
import { recogniseDeck, type Recognition } from './plan/known-decks';
import { asTextExport, takeOverText } from './plan/text-export';

function recognise(deck: Deck, things: readonly Editable[]): Recognition {
  const found = recogniseDeck(deck, things);
  const texts = things.filter(({ fields }) => fields.has('ankiText'));
  if (found.known?.isLikely || deck.noteTypes.length === 0 || texts.length === 0) return found;
  const { known } = recogniseDeck(asTextExport(deck), texts);
  return known?.isLikely ? { ...found, known, isByText: true } : found;
}

/** A deck from an address may update one that came from a file, but not one with another address. */
export async function findDeck(db: Database, deck: Deck, addressId?: string): Promise<Recognition> {
  const things = await getThings(db, aboutDeck(''));
  if (!addressId) return recognise(deck, things);
  const unfollowed = things.filter(({ fields }) => !isRecord(valueOf(fields, 'follow')));
  return { ...recognise(deck, unfollowed), newId: addressId };
}

/** An edition set against the collection. Making it writes nothing. */
export interface ImportPlan extends Identities {
  deck: Deck;
  deckId: string;
  atMs: number;
  /** See `Edition`. */
  isCurrent?: boolean;
  /** The notes that earlier editions gave, removed ones too. */
  storedIds: string[];
  /** How many notes the deck has in the collection now, to weigh `missingIds` against. */
  storedCount: number;
  /** The type of every note in the collection, by its id. */
  storedTypeIds: ReadonlyMap<string, string>;
}

export async function planImport(
  { db, author }: Store,
  deck: Deck,
  deckId: string,
  signal?: AbortSignal,
): Promise<ImportPlan> {
  const storedTypeIds = new Map<string, string>();
  const ownIds: string[] = [];
  for await (const page of catalogPages(db)) {
    for (const entry of entriesOf(page)) {
      storedTypeIds.set(entry.id, entry.typeId);
      if (entry.deck === deckId) ownIds.push(entry.id);
    }
  }
  const stored: StoredNote[] = [];
  for (const ids of batchesOf(ownIds)) {
    signal?.throwIfAborted();
    const rows = await getNoteRows(db, ids);
    for (const row of rows.values()) stored.push(storedNote(factsOfRow(row), row.aliases));
  }
  const atMs = author.nowMs();
  const found = identify(deckId, deck.notes, stored, atMs);
  const storedCount = stored.filter((note) => !note.isRemoved).length;
  return {
    ...takeOverText(deck, found, stored, storedTypeIds, atMs),
    deck,
    deckId,
    atMs,
    storedIds: ownIds,
    storedCount,
    storedTypeIds,
  };
}
