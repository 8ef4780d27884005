import type { Editable } from '../../collection/edits';
import type { Fact, Json } from '../../collection/fact';
import { textOf, valueOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { aliasOf } from '../../collection/joining';
import { openCard, originOf } from '../../collection/note';
import { aboutDeck, targetId } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import type { Database, NoteRow } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';
import { batchesOf } from './batches';
import { RECORD_FIELD, recordEdits } from './import-record';
import { apartField, lookAlikeDecks } from './look-alike-decks';
import { byBothSides, pairNotes } from './plan/identity';
import { MERGED_INTO, quickHash, sampleOfBoth } from './plan/known-decks';
import { storedNotesOf } from './stored-notes';

export interface MergeOffer {
  /** The deck that stays: the followed one, or else the older. */
  keptId: string;
  otherId: string;
  names: [string, string];
  /** How many notes are in both. */
  shared: number;
}

const nameOf = ({ fields }: Editable): string =>
  textOf(fields, 'subject') || (textOf(fields, 'name') ?? '');

/** Decks that are editions of each other, as when two devices imported apart and then synced. */
export async function findMergeOffers(db: Database): Promise<MergeOffer[]> {
  const offers: MergeOffer[] = [];
  for (const [kept, other] of await lookAlikeDecks(db)) {
    const [keptId, otherId] = [targetId(kept.about), targetId(other.about)];
    // Equal questions are not enough: a French list and a Spanish one can ask the same words.
    const live = async (id: string): Promise<string[]> =>
      (await storedNotesOf(db, id)).notes
        .filter((note) => !note.isRemoved && note.question !== '')
        .map(byBothSides);
    const [inKept, inOther] = [new Set(await live(keptId)), await live(otherId)];
    const shared = inOther.filter((sides) => inKept.has(sides)).length;
    if (shared === 0 || shared * 2 < Math.min(inKept.size, inOther.length)) continue;
    offers.push({ keptId, otherId, names: [nameOf(kept), nameOf(other)], shared });
  }
  return offers;
}

/** The learner says that the two are different decks. */
export async function keepDecksApart(store: Store, { keptId, otherId }: MergeOffer): Promise<void> {
  const other = await getThing(store.db, aboutDeck(otherId));
  const edition = { atMs: store.author.nowMs(), sourceMs: 0 };
  await store.write(importedEdits(edition, other, { [apartField(keptId)]: true }));
}

const isTrashed = ({ cards }: NoteRow): boolean => cards.some(({ status }) => status === 'trashed');

/** Someone who deleted one of two doubled cards meant to keep the other. */
function untrashing(row: NoteRow, other: NoteRow, atMs: number): Fact[] {
  if (!isTrashed(row) || isTrashed(other)) return [];
  const note = factsOfRow(row);
  return [note, ...note.cards.values()]
    .filter(({ fields }) => valueOf(fields, 'deleted') === true)
    .flatMap((thing) => importedEdits({ atMs, sourceMs: 0 }, thing, { deleted: false }));
}

/** Moves the other deck's notes into the kept one. A note that is in both becomes one, with both histories. */
export async function mergeDecks(
  store: Store,
  { keptId, otherId }: Pick<MergeOffer, 'keptId' | 'otherId'>,
  { signal, progress }: Partial<TaskContext> = {},
): Promise<number> {
  const { db, author } = store;
  const edition = { atMs: author.nowMs(), sourceMs: 0 };
  const [kept, other] = [
    await getThing(db, aboutDeck(keptId)),
    await getThing(db, aboutDeck(otherId)),
  ];
  const moving = (await storedNotesOf(db, otherId)).notes;
  const pairs = pairNotes(moving, (await storedNotesOf(db, keptId)).notes);
  const attempt = kept.fields.get(RECORD_FIELD.merge)?.length ?? 0;
  await store.write(recordEdits(kept, 'merge', quickHash(otherId), edition.atMs));

  /** Where the other deck's subjects lie in the kept one, as the notes in both show. */
  const subjects = new Map<string, string>();
  const ids = moving
    .map(({ id }) => id)
    .sort((a, b) => Number(pairs.has(b)) - Number(pairs.has(a)));
  let done = 0;
  for (const batch of batchesOf(ids)) {
    signal?.throwIfAborted();
    const rows = await getNoteRows(db, [...batch, ...batch.flatMap((id) => pairs.get(id) ?? [])]);
    const facts = batch.flatMap((id): Fact[] => {
      const [row, same] = [rows.get(id), rows.get(pairs.get(id) ?? '')];
      if (!row) return [];
      const note = factsOfRow(row);
      const position = originOf(same ? factsOfRow(same) : note)?.position ?? 0;
      const values: Record<string, Json> = { origin: { deck: keptId, position } };
      if (same && valueOf(note.fields, 'removed'))
        values.removed = valueOf(factsOfRow(same).fields, 'removed') ?? false;
      const filings = row.cards.flatMap(({ key, subjectId }) => {
        const there = same?.cards.find((card) => card.key === key)?.subjectId;
        if (there) subjects.set(subjectId, there);
        const subject = there ?? subjects.get(subjectId);
        return subject ? importedEdits(edition, openCard(note, key), { subject }) : [];
      });
      const joining = same
        ? [
            aliasOf(id, same.id, edition.atMs, attempt),
            ...untrashing(row, same, edition.atMs),
            ...untrashing(same, row, edition.atMs),
          ]
        : [];
      return [...importedEdits(edition, note, values), ...filings, ...joining];
    });
    await store.write(facts);
    progress?.({ done: (done += batch.length), total: ids.length });
  }
  await store.write([
    ...importedEdits(edition, kept, { sample: sampleOfBoth(kept, other) }),
    ...importedEdits(edition, other, { [MERGED_INTO]: keptId }),
  ]);
  return pairs.size;
}
