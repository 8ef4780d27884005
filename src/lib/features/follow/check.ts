import { countCards, whyEmpty } from '../../formats/check-reading';
import { DeckError, type Deck } from '../../formats/deck';
import { isZip } from '../../formats/file-info';
import type { ReadChoices } from '../../formats/reading';
import { readTextDeck } from '../../formats/text/read-text';
import type { Store } from '../../storage/store';
import { applyImport } from '../import/import-deck';
import { planImport } from '../import/import-plan';
import { ownEdit } from '../../collection/edits';
import { textOf } from '../../collection/fields';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import { batchesOf } from '../import/batches';
import { dataAddress } from './address';
import { isCutOff, CUT_OFF, download, Unreached, type Network } from './download';
import { mergeDuplicateDeck } from './duplicate-decks';
import {
  getFollowedDecks,
  getSavedFile,
  setCheckState,
  setSavedFile,
  isDue,
  editionEdits,
  stampOf,
} from './followed-decks';
import type { CheckState, FollowedDeck } from './followed-decks';

export interface FollowParts {
  store: Store;
  network: Network;
  /** Reads a package or a workbook. Without it, these are kept until the next launch. */
  readZip?(file: Blob, choices: ReadChoices): Promise<Deck>;
}

interface Edition {
  bytes: ArrayBuffer;
  hash: string;
  etag?: string;
}

/** What to do with an edition that lacks most of the deck. */
type Removal = 'ask' | 'remove' | 'keep';

const NOT_SAVED =
  'The update could not all be saved. Free some space on this device, and check again.';

/** Tabs and the service worker take turns at a deck, and each sees what the last one left. */
export async function withDeck(
  { db }: Store,
  deckId: string,
  work: (deck: FollowedDeck) => Promise<void>,
): Promise<void> {
  const run = async (): Promise<void> => {
    const deck = (await getFollowedDecks(db)).find(({ id }) => id === deckId);
    if (deck) await work(deck);
  };
  const locks = globalThis.navigator?.locks;
  await (locks ? locks.request(`offhand-follow-${deckId}`, run) : run());
}

async function update({ db }: Store, deck: FollowedDeck, change: CheckState): Promise<void> {
  deck.state = { ...deck.state, ...change };
  await setCheckState(db, deck.id, deck.state);
}

/** The learner's own word outranks the author's, on every device and in later editions. */
async function keepMissing(store: Store, noteIds: readonly string[]): Promise<void> {
  for (const ids of batchesOf(noteIds)) {
    const rows = [...(await getNoteRows(store.db, ids)).values()];
    await store.write(rows.map((row) => ownEdit(store.author, factsOfRow(row), 'removed', false)));
  }
}

async function apply(
  { store, readZip }: FollowParts,
  deck: FollowedDeck,
  { bytes, hash, etag }: Edition,
  removal: Removal,
): Promise<void> {
  const { db } = store;
  const { choices, thing, name } = deck;
  const wait = async (waiting: CheckState['waiting']): Promise<void> => {
    await setSavedFile(db, deck.id, bytes);
    await update(store, deck, { seen: { hash, etag, stamp: stampOf(thing) }, waiting });
  };
  const view = new Uint8Array(bytes);
  const isText = !isZip(view);
  const read = isText
    ? readTextDeck(view, choices).deck
    : await readZip?.(new Blob([bytes]), choices);
  if (!read) return wait({ for: 'launch' });
  if (countCards(read) === 0) throw new DeckError(whyEmpty(read));

  let plan = await planImport(store, read, deck.id);
  const [missing, held] = [plan.missingIds.length, plan.storedCount];
  if (removal === 'ask' && missing * 2 > held) return wait({ for: 'learner', missing, held });

  // Forget the last file first, so that an interrupted update is applied again.
  await update(store, deck, { seen: undefined, waiting: undefined });
  for (const duplicate of deck.duplicates) {
    await mergeDuplicateDeck(store, plan, duplicate);
    plan = await planImport(store, read, deck.id);
  }
  const result = await applyImport(
    store,
    { ...plan, isCurrent: true },
    {
      ...choices,
      name,
      removeMissing: removal !== 'keep',
    },
  );
  if (result.stopped) throw new DeckError(NOT_SAVED);
  if (removal === 'keep') await keepMissing(store, plan.missingIds);
  const edits = editionEdits(store, thing, hash, result);
  await store.write(edits);
  await setSavedFile(db, deck.id, isText ? bytes : undefined);
  await update(store, deck, { seen: { hash, etag, stamp: stampOf(thing, edits) } });
}

async function applyKept(parts: FollowParts, deck: FollowedDeck, removal: Removal): Promise<void> {
  const { seen } = deck.state;
  const bytes = await getSavedFile(parts.store.db, deck.id);
  await update(parts.store, deck, { seen: undefined, waiting: undefined, checkedMs: undefined });
  // An edition that came by sync in the meantime may be newer than the file.
  if (!bytes || seen?.stamp !== stampOf(deck.thing)) return fetchAndApply(parts, deck);
  await apply(parts, deck, { ...seen, bytes }, removal);
}

async function fetchAndApply(parts: FollowParts, deck: FollowedDeck): Promise<void> {
  const { store, network } = parts;
  const isSettled = deck.state.seen?.stamp === stampOf(deck.thing) && deck.duplicates.length === 0;
  const seen = isSettled ? deck.state.seen : undefined;
  const fetched = await download(network, dataAddress(deck.address), { knownTag: seen?.etag });
  if (!fetched) return;
  const { file, hash, etag } = fetched;
  if (hash === textOf(deck.thing.fields, 'undoneEdition')) return;
  if (hash === seen?.hash) return update(store, deck, { seen: { ...seen, etag } });
  const [bytes, last] = await Promise.all([file.arrayBuffer(), getSavedFile(store.db, deck.id)]);
  if (last && isCutOff(new Uint8Array(bytes), new Uint8Array(last))) throw new DeckError(CUT_OFF);
  await apply(parts, deck, { bytes, hash, etag }, 'ask');
}

/** Records when `work` ran and why it failed, so that one bad deck holds up no other. */
async function recording(
  store: Store,
  deck: FollowedDeck,
  work: () => Promise<void>,
): Promise<void> {
  let failure: CheckState['failure'];
  try {
    await work();
  } catch (error) {
    if (!(error instanceof DeckError)) console.error('The check failed.', error);
    const message = error instanceof DeckError ? error.message : NOT_SAVED;
    failure = { message, isUnreached: error instanceof Unreached };
  }
  await update(store, deck, { checkedMs: store.author.nowMs(), failure });
}

/** Brings followed decks up to date: all of them, or those that have not been checked lately. */
export async function checkDecks(parts: FollowParts, which: 'all' | 'due'): Promise<void> {
  const { store } = parts;
  for (const { id } of await getFollowedDecks(store.db)) {
    let isFetchDue = which === 'all';
    await withDeck(store, id, async (deck) => {
      if (!parts.readZip || deck.state.waiting?.for !== 'launch') return;
      isFetchDue ||= isDue(deck, store.author.nowMs());
      await recording(store, deck, () => applyKept(parts, deck, 'ask'));
    });
    await withDeck(store, id, async (deck) => {
      if (!isFetchDue && !isDue(deck, store.author.nowMs())) return;
      await recording(store, deck, () => fetchAndApply(parts, deck));
    });
  }
}

/** Applies the edition that is waiting for the learner's word. */
export function decideRemoval(
  parts: FollowParts,
  deckId: string,
  removal: 'remove' | 'keep',
): Promise<void> {
  return withDeck(parts.store, deckId, async (deck) => {
    if (deck.state.waiting?.for !== 'learner') return;
    await recording(parts.store, deck, () => applyKept(parts, deck, removal));
  });
}
