import type { Editable } from '../../collection/edits';
import { isRecord, valueOf } from '../../collection/fields';
import { aboutDeck } from '../../collection/target';
import type { Deck } from '../../formats/deck';
import type { Database } from '../../storage/database';
import type { Store } from '../../storage/store';
import { getThings } from '../../storage/things';
import { identify, type Identities } from './plan/identity';
import { idDespiteErasure, storedNotesOf } from './stored-notes';
import {
  recogniseDeck,
  recogniseSwapped,
  type KnownDeck,
  type Recognition,
} from './plan/known-decks';
import { asTextExport, takeOverText } from './plan/text-export';

/** An older release may have read the same file in another way. */
function recogniseFormer(deck: Deck, things: readonly Editable[]): KnownDeck | undefined {
  const find = (notes: Deck['notes']): { known?: KnownDeck; isSameFile: boolean } => {
    const { known } = recogniseDeck({ ...deck, notes }, things);
    return { known, isSameFile: known?.id === recogniseDeck({ ...deck, notes }, []).newId };
  };
  const whole = deck.formerNotes?.length ? find(deck.formerNotes) : undefined;
  if (whole?.isSameFile) return whole.known;
  if (!deck.notes.some(({ formerly }) => formerly)) return undefined;
  const notes = deck.notes.map((note) => ({ ...note, text: { ...note.text, ...note.formerly } }));
  const { known, isSameFile } = find(notes);
  // Questions such as "Q1" or "7" are in any deck, so it must be the very same file.
  const questions = notes.map(({ text }) => text.question ?? '');
  const areTelling =
    questions.some((text) => /\p{L}{2}.*\p{L}/u.test(text) && !/\d$/.test(text)) &&
    new Set(questions).size > 2;
  return known?.isLikely && (isSameFile || areTelling) ? known : undefined;
}

function recognise(deck: Deck, things: readonly Editable[]): Recognition {
  const found = recogniseDeck(deck, things);
  const former = !found.known?.isLikely && things.length > 0 && recogniseFormer(deck, things);
  if (former) return { ...found, known: former };
  const texts = things.filter(({ fields }) => fields.has('ankiText'));
  if (found.known?.isLikely || deck.noteTypes.length === 0 || texts.length === 0) return found;
  const { known } = recogniseDeck(asTextExport(deck), texts);
  return known?.isLikely ? { ...found, known, isByText: true } : found;
}

/** A deck from an address may update one that came from a file, but not one with another address. */
async function decksToUpdate(db: Database, addressId?: string): Promise<Editable[]> {
  const things = await getThings(db, aboutDeck(''));
  return addressId ? things.filter(({ fields }) => !isRecord(valueOf(fields, 'follow'))) : things;
}

export async function findDeck(db: Database, deck: Deck, addressId?: string): Promise<Recognition> {
  const found = recognise(deck, await decksToUpdate(db, addressId));
  return addressId ? { ...found, newId: addressId } : found;
}

export async function findSwappedDeck(
  db: Database,
  deck: Deck,
  addressId?: string,
): Promise<KnownDeck | undefined> {
  return recogniseSwapped(deck, await decksToUpdate(db, addressId));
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
  /** A row with one of these ids is left out. */
  erasedIds: ReadonlySet<string>;
}

/** What the learner has said about the guesses in the preview. */
export interface Rulings {
  /** Rows that are new notes, and not the stored ones that they look like. */
  parted?: string[];
  /** Brings back the file's notes that were erased here. */
  withErased?: boolean;
}

export async function planImport(
  { db, author }: Store,
  deck: Deck,
  deckId: string,
  signal?: AbortSignal,
  { parted, withErased }: Rulings = {},
): Promise<ImportPlan> {
  const stored = await storedNotesOf(db, deckId, signal);
  const { notes, typeIds, erasedIds } = stored;
  const atMs = author.nowMs();
  const idFor = (id: string): string => idDespiteErasure(id, stored, withErased);
  const found = identify(deckId, deck.notes, notes, { atMs, parted, idFor, erasedIds });
  return {
    ...takeOverText(deck, found, notes, typeIds, atMs),
    deck,
    deckId,
    atMs,
    storedIds: notes.map(({ id }) => id),
    storedCount: notes.filter((note) => !note.isRemoved).length,
    storedTypeIds: typeIds,
    erasedIds,
  };
}
