import { textOf } from '../../collection/fields';
import { MERGED_INTO } from '../import/plan/known-decks';
import { aboutDeck } from '../../collection/target';
import { isZipFile } from '../../formats/file-info';
import { readChoicesOf } from '../../formats/reading';
import type { Database } from '../../storage/database';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';
import type { ImportChoices } from '../import/import-deck';
import type { ImportResult } from '../import/import-result';
import type { Download } from './download';
import {
  followEdits,
  getFollowedDecks,
  idOfAddress,
  setCheckState,
  setSavedFile,
  editionEdits,
  stampOf,
} from './followed-decks';

/** What the preview of an address starts from. Every device gives an address the same deck. */
export async function firstChoices(db: Database, address: string): Promise<ImportChoices> {
  const addressId = idOfAddress(address);
  const followed = (await getFollowedDecks(db)).find((deck) => deck.address === address);
  if (followed) return { ...followed.choices, addressId, deckId: followed.id };
  const { fields } = await getThing(db, aboutDeck(addressId));
  const mergedInto = textOf(fields, MERGED_INTO);
  if (mergedInto) return { addressId, deckId: mergedInto };
  return fields.size > 0 ? { addressId, deckId: addressId } : { addressId };
}

/** Follows a deck that has just been imported from `address`. */
export async function startFollowing(
  store: Store,
  address: string,
  { file, hash, etag }: Download,
  made: ImportChoices,
  result: ImportResult,
): Promise<void> {
  const { deckId = '', addressId, withoutHistory } = made;
  const choices = { ...readChoicesOf(made), withoutHistory };
  const thing = await getThing(store.db, aboutDeck(deckId));
  const edits = [
    ...followEdits(store, thing, { follow: { address, choices } }),
    ...editionEdits(store, thing, hash, result),
  ];
  await store.write(edits);
  // A deck that was here before may hold cards that this edition lacks, which a check finds.
  const isNew = deckId === addressId && !thing.fields.has('follow');
  const seen = { hash, etag, stamp: stampOf(thing, edits) };
  await setCheckState(store.db, deckId, isNew ? { checkedMs: store.author.nowMs(), seen } : {});
  if (!(await isZipFile(file))) await setSavedFile(store.db, deckId, await file.arrayBuffer());
}
