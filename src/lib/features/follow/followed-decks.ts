import type { Editable } from '../../collection/edits';
import type { Edit, Json } from '../../collection/fact';
import { importedVersion, isRecord, textOf, unreplaced, valueOf } from '../../collection/fields';
import { groupBy } from '../../collection/group-by';
import { hashId } from '../../collection/ids';
import { importedEdits } from '../../collection/imported-edits';
import { MINUTE_MS } from '../../collection/study-day';
import { aboutDeck, cardId, splitCardId, targetId } from '../../collection/target';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { getDeviceValue, setDeviceValue } from '../../storage/device';
import { getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getThings } from '../../storage/things';
import type { ImportChoices } from '../import/import-deck';
import type { ImportResult } from '../import/import-result';

/*
 * Following adds these fields to a deck. They are written as a deck's own edits are, so two
 * devices that do the same make the same facts, and never a conflict.
 *   follow      its address and the preview's choices, or null once it is unfollowed
 *   edition     the hash of the file that was last applied
 *   undoneEdition  the hash of a file that the learner took back, which is not applied again
 *   lastChange  the cards that the last edition to change any added, changed and removed
 */

const CHANGE_KINDS = ['added', 'returned', 'updated', 'removed'] as const;
export type DeckChange = Pick<ImportResult, (typeof CHANGE_KINDS)[number]>;

/** What this device alone knows of a followed deck. */
export interface CheckState {
  checkedMs?: number;
  failure?: { message: string; isUnreached: boolean };
  /** The file that was last dealt with, and the deck's `stamp` at the time. */
  seen?: { hash: string; etag?: string; stamp: string };
  /** Why the file that was last seen is kept and not applied. */
  waiting?: { for: 'launch' } | { for: 'learner'; missing: number; held: number };
}

export interface FollowedDeck {
  id: string;
  thing: Editable;
  name: string;
  address: string;
  choices: ImportChoices;
  lastChange?: DeckChange & { atMs: number };
  /** The learner took back the edition that was last applied. */
  isUndone: boolean;
  state: CheckState;
  /** Other decks that follow its address, as when two devices began apart. A check joins them. */
  duplicates: Editable[];
}

const stateKey = (deckId: string): string => `followed:${deckId}`;
const fileKey = (deckId: string): string => `followed-file:${deckId}`;

/** The id that every device gives a deck which is new with this address. */
export const idOfAddress = (address: string): string => hashId('deck', address);

export function followOf(thing: Editable): Pick<FollowedDeck, 'address' | 'choices'> | undefined {
  const follow = valueOf(thing.fields, 'follow');
  if (!isRecord(follow) || typeof follow.address !== 'string') return undefined;
  return {
    address: follow.address,
    // A deck that format 1 followed stored no `rules`, and goes on being read by that release's.
    choices: { rules: 1, ...(isRecord(follow.choices) ? follow.choices : {}) },
  };
}

export async function getFollowedDecks(db: Database): Promise<FollowedDeck[]> {
  const decks: FollowedDeck[] = [];
  const things = await getThings(db, aboutDeck(''));
  for (const [address, group] of groupBy(things, (thing) => followOf(thing)?.address ?? '')) {
    const thing = group.find(({ about }) => about === aboutDeck(idOfAddress(address))) ?? group[0];
    const follow = thing && followOf(thing);
    if (!follow) continue;
    const id = targetId(thing.about);
    const change = importedVersion(thing.fields.get('lastChange'));
    decks.push({
      ...follow,
      id,
      thing,
      duplicates: group.filter((other) => other !== thing),
      name: textOf(thing.fields, 'subject') || (textOf(thing.fields, 'name') ?? ''),
      lastChange: change && { ...(change.value as unknown as DeckChange), atMs: change.atMs },
      isUndone: Boolean(textOf(thing.fields, 'undoneEdition')),
      state: (await getDeviceValue<CheckState>(db, stateKey(id))) ?? {},
    });
  }
  return decks.sort((a, b) => a.name.localeCompare(b.name));
}

export function followEdits({ author }: Store, thing: Editable, values: object): Edit[] {
  // The round trip drops what is undefined, which a fact cannot hold.
  const json = JSON.parse(JSON.stringify(values)) as Record<string, Json>;
  return importedEdits({ atMs: author.nowMs(), sourceMs: 0 }, thing, json);
}

export const setCheckState = (db: Database, deckId: string, state?: CheckState): Promise<void> =>
  setDeviceValue(db, stateKey(deckId), state);

export const getSavedFile = (db: Database, deckId: string): Promise<ArrayBuffer | undefined> =>
  getDeviceValue(db, fileKey(deckId));

export const setSavedFile = (db: Database, deckId: string, file?: ArrayBuffer): Promise<void> =>
  setDeviceValue(db, fileKey(deckId), file);

/** Its cards stay as they are. */
export async function stopFollowing(store: Store, thing: Editable): Promise<void> {
  await store.write(followEdits(store, thing, { follow: null }));
  await setCheckState(store.db, targetId(thing.about), undefined);
  await setSavedFile(store.db, targetId(thing.about), undefined);
}

/** Has the next check apply the edition that the learner took back. */
export async function wantEditionAgain(store: Store, { id, thing }: FollowedDeck): Promise<void> {
  await store.write(followEdits(store, thing, { undoneEdition: null }));
  await setCheckState(store.db, id, undefined);
}

export async function cardIdsOfDeck(db: Database, deckId: string): Promise<string[]> {
  const ids: string[] = [];
  for await (const page of catalogPages(db)) {
    for (const { id, deck, cards } of entriesOf(page)) {
      if (deck === deckId) ids.push(...cards.map(({ key }) => cardId(id, key)));
    }
  }
  return ids;
}

/** The start of each card's question. */
export async function cardLabels(
  db: Database,
  cardIds: readonly string[],
): Promise<{ id: string; label?: string }[]> {
  const targets = cardIds.map(splitCardId);
  const rows = await getNoteRows(
    db,
    targets.map(({ noteId }) => noteId),
  );
  return targets.flatMap(
    ({ noteId, key }) =>
      rows.get(noteId)?.cards.find((card) => card.key === key && card.label !== undefined) ?? [],
  );
}

const POLITE_GAP_MS = 10 * MINUTE_MS;

/**
 * Two devices applied editions without knowing of each other's, so the cards are a mix of both: a
 * row that the earlier one lacked is removed, though the later one has it.
 */
export function isMixed({ thing, state, isUndone }: FollowedDeck): boolean {
  if (!state.seen || state.failure || isUndone) return false;
  return unreplaced(thing.fields.get('edition')).length > 1 && state.seen.stamp !== stampOf(thing);
}

/** Whether a launch or a reconnection should ask the deck's host again. */
export function isDue(deck: FollowedDeck, nowMs: number): boolean {
  const { state } = deck;
  if (state.checkedMs === undefined || state.failure?.isUnreached || isMixed(deck)) return true;
  // The clock may have been set back.
  return Math.abs(nowMs - state.checkedMs) >= POLITE_GAP_MS;
}

const CARDS_LISTED = 100;

/**
 * A hash of the deck's follow and edition facts. If another device changes either, the file is
 * applied again even though it has not changed.
 */
export function stampOf(thing: Editable, written: readonly Edit[] = []): string {
  const ids = ['follow', 'edition'].flatMap((name) =>
    [...(thing.fields.get(name) ?? []), ...written.filter(({ field }) => field === name)].map(
      ({ id }) => id,
    ),
  );
  return hashId([...new Set(ids)].sort());
}

/** The facts that say that the file with this hash was applied, and what it changed. */
export function editionEdits(
  store: Store,
  thing: Editable,
  hash: string,
  change: DeckChange,
): Edit[] {
  const lists = CHANGE_KINDS.flatMap((kind) => {
    const list = change[kind];
    return list ? [[kind, { ...list, first: list.first.slice(0, CARDS_LISTED) }] as const] : [];
  });
  const hasChanged = lists.some(([, { count }]) => count > 0);
  const lastChange = hasChanged ? { ...Object.fromEntries(lists), hash } : undefined;
  return followEdits(store, thing, {
    edition: hash,
    lastChange,
    ...(textOf(thing.fields, 'undoneEdition') && { undoneEdition: null }),
  });
}
