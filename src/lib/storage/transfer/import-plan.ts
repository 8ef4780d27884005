import type { Editable } from '../../collection/edits';
import { aboutDeck } from '../../collection/target';
import type { Deck } from '../../decks/deck';
import { heldNote, identify, type HeldNote, type Identities } from '../../decks/plan/identity';
import { recogniseDeck, type Recognition } from '../../decks/plan/known-decks';
import { asTextExport, takeOverText } from '../../decks/plan/text-export';
import { catalogPages, entriesOf } from '../catalog';
import type { Database } from '../database';
import { factsOfRow, getNoteRows } from '../notes';
import type { Store } from '../store';
import { getThings } from '../things';
import { followOf } from './followed-decks';

export const NOTES_PER_BATCH = 1000;

export function* batchesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += NOTES_PER_BATCH) {
    yield items.slice(start, start + NOTES_PER_BATCH);
  }
}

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
  const unfollowed = things.filter((thing) => !followOf(thing));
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
  heldIds: string[];
  /** How many notes the deck has in the collection now, to weigh `missingIds` against. */
  heldCount: number;
  /** The type of every note in the collection, by its id. */
  heldTypeIds: ReadonlyMap<string, string>;
}

export async function planImport(
  { db, author }: Store,
  deck: Deck,
  deckId: string,
  signal?: AbortSignal,
): Promise<ImportPlan> {
  const heldTypeIds = new Map<string, string>();
  const ownIds: string[] = [];
  for await (const page of catalogPages(db)) {
    for (const entry of entriesOf(page)) {
      heldTypeIds.set(entry.id, entry.typeId);
      if (entry.deck === deckId) ownIds.push(entry.id);
    }
  }
  const held: HeldNote[] = [];
  for (const ids of batchesOf(ownIds)) {
    signal?.throwIfAborted();
    const rows = await getNoteRows(db, ids);
    for (const row of rows.values()) held.push(heldNote(factsOfRow(row), row.aliases));
  }
  const atMs = author.nowMs();
  const found = identify(deckId, deck.notes, held, atMs);
  const heldCount = held.filter((note) => !note.isRemoved).length;
  return {
    ...takeOverText(deck, found, held, heldTypeIds, atMs),
    deck,
    deckId,
    atMs,
    heldIds: ownIds,
    heldCount,
    heldTypeIds,
  };
}
