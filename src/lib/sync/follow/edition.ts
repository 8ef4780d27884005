import type { Editable } from '../../collection/edits';
import type { Edit } from '../../collection/fact';
import { hashId } from '../../collection/ids';
import { CHANGE_KINDS, followEdits, type DeckChange } from '../../storage/transfer/followed-decks';
import type { Store } from '../../storage/store';

const CARDS_LISTED = 100;

/**
 * Changes when sync brings in an edition or a choice from another device. The cards may then
 * differ from the author's text, although the author's file has not changed.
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
  const lists = CHANGE_KINDS.map((kind) => {
    const { count, first } = change[kind];
    return [kind, { count, first: first.slice(0, CARDS_LISTED) }] as const;
  });
  const hasChanged = lists.some(([, { count }]) => count > 0);
  const lastChange = hasChanged ? { ...Object.fromEntries(lists), hash } : undefined;
  return followEdits(store, thing, { edition: hash, lastChange });
}
