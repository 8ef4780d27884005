import { isErasure } from '../../collection/aliases';
import { textOf } from '../../collection/fields';
import { idAfterErasure } from '../../collection/joining';
import { aboutDeck, targetId } from '../../collection/target';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import { getThings } from '../../storage/things';
import { batchesOf } from './batches';
import { storedNote } from './plan/identity';
import { MERGED_INTO } from './plan/known-decks';
import type { StoredNote } from './plan/rewording';

export interface StoredNotes {
  /** The notes that the deck's editions gave, removed ones too. */
  notes: StoredNote[];
  /** The type of every note in the collection, by its id. */
  typeIds: Map<string, string>;
  erasedIds: Set<string>;
}

/** The deck and all that are merged with it. A device that had not heard may use any of them. */
async function mergedDeckIds(db: Database, deckId: string): Promise<Set<string>> {
  const decks = await getThings(db, aboutDeck(''));
  const ids = new Set([deckId]);
  for (const id of ids) {
    for (const { about, fields } of decks) {
      const keptId = textOf(fields, MERGED_INTO);
      if (keptId === id) ids.add(targetId(about));
      else if (keptId && targetId(about) === id) ids.add(keptId);
    }
  }
  return ids;
}

export async function storedNotesOf(
  db: Database,
  deckId: string,
  signal?: AbortSignal,
): Promise<StoredNotes> {
  const deckIds = await mergedDeckIds(db, deckId);
  const stored: StoredNotes = { notes: [], typeIds: new Map(), erasedIds: new Set() };
  const wanted: string[] = [];
  for await (const page of catalogPages(db)) {
    for (const { id, typeId, deck, cards } of entriesOf(page)) {
      stored.typeIds.set(id, typeId);
      if (deck ? deckIds.has(deck) : cards.length === 0) wanted.push(id);
    }
  }
  for (const ids of batchesOf(wanted)) {
    signal?.throwIfAborted();
    for (const row of (await getNoteRows(db, ids)).values()) {
      const note = factsOfRow(row);
      if (row.facts.some(isErasure)) stored.erasedIds.add(row.id);
      else if (note.fields.has('origin')) stored.notes.push(storedNote(note, row.aliases));
    }
  }
  return stored;
}

/** The id to write a note under. It is still an erased one if the note is to be left out. */
export function idDespiteErasure(
  id: string,
  { erasedIds, typeIds }: Pick<StoredNotes, 'erasedIds' | 'typeIds'>,
  isWanted = false,
): string {
  const next = erasedIds.has(id) && idAfterErasure(id);
  if (!next || !(isWanted || typeIds.has(next))) return id;
  return idDespiteErasure(next, { erasedIds, typeIds }, isWanted);
}
