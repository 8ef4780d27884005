import { STARTER_IDS } from '../../collection/starter';
import { isInTrash } from '../../collection/trash';
import type { CatalogEntry } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { endOf, indexKey, LIST, sortable } from '../../storage/index-keys';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import { isLive, FEWEST_MISSES, isOftenMissed, type Card } from '../../study/card';
import type { CardState } from './query';

export type StateTest = (entry: CatalogEntry, card: CatalogEntry['cards'][number]) => boolean;

const STAGES = {
  new: { list: LIST.allNew, kind: 'new' },
  learning: { list: LIST.learning, kind: 'learning' },
  known: { list: LIST.review, kind: 'review' },
} as const;

/** A note's id comes once for each of its keys in the range. */
function noteIdsIn(db: Database, prefix: string, from = prefix): Promise<string[]> {
  return db.notes.where('keys').between(from, endOf(prefix)).primaryKeys();
}

async function cardsWhere(
  db: Database,
  noteIds: Iterable<string>,
  isWanted: (card: Card) => boolean,
): Promise<(noteId: string, key: string) => boolean> {
  const keys = new Map<string, string[]>();
  for (const [id, row] of await getNoteRows(db, noteIds)) {
    const wanted = row.cards.filter(isWanted).map(({ key }) => key);
    keys.set(id, wanted);
  }
  return (noteId, key) => keys.get(noteId)?.includes(key) ?? false;
}

/** Rows are read only for the notes whose cards are at different stages. */
async function stageTest(
  db: Database,
  stage: keyof typeof STAGES,
  entries: readonly CatalogEntry[],
): Promise<StateTest> {
  const { list, kind } = STAGES[stage];
  const counts = new Map<string, number>();
  for (const id of await noteIdsIn(db, indexKey(list))) counts.set(id, (counts.get(id) ?? 0) + 1);
  const mixedIds = new Set<string>();
  for (const { id, cards } of entries) {
    const active = cards.filter(({ status }) => status === 'active');
    if ((counts.get(id) ?? active.length) < active.length) mixedIds.add(id);
  }
  const isAtStage = await cardsWhere(db, mixedIds, ({ schedule }) => schedule.kind === kind);
  return ({ id }, { key, status }) =>
    status === 'active' && (mixedIds.has(id) ? isAtStage(id, key) : counts.has(id));
}

async function missedTest(db: Database): Promise<StateTest> {
  const subjectIds = await db.totals.toCollection().primaryKeys();
  const noteIds = await Promise.all(
    subjectIds.map((subjectId) => {
      const prefix = indexKey(LIST.missed, subjectId);
      return noteIdsIn(db, prefix, prefix + sortable(FEWEST_MISSES, 3));
    }),
  );
  const isMissed = await cardsWhere(db, noteIds.flat(), isOftenMissed);
  return ({ id }, card) => isLive(card) && isMissed(id, card.key);
}

/** Finds one card of each note that yields none, unless the note was deleted. */
async function cardlessTest(db: Database, entries: readonly CatalogEntry[]): Promise<StateTest> {
  const cardless = entries.filter(({ cards }) => cards.every(({ status }) => status === 'gone'));
  const rows = [
    ...(
      await getNoteRows(
        db,
        cardless.map(({ id }) => id),
      )
    ).values(),
  ];
  const keys = new Map(rows.map((row) => [row.id, row.cards[0]?.key ?? '']));
  for (const row of rows)
    if (isInTrash(factsOfRow(row), keys.get(row.id) ?? '')) keys.delete(row.id);
  return ({ id }, { key }) => keys.get(id) === key;
}

/** Tells which of the catalog's cards are in a state, or with none, which are live. */
export async function stateTest(
  db: Database,
  state: CardState | undefined,
  entries: () => Promise<CatalogEntry[]>,
): Promise<StateTest> {
  switch (state) {
    case undefined:
      return (_, card) => isLive(card);
    case 'suspended':
      return (_, { status }) => status === 'suspended';
    case 'trash':
      return (_, { status }) => status === 'trashed';
    case 'removed':
      // The starter cards step aside by being removed, but no deck dropped them.
      return ({ id }, { status }) => status === 'removed' && !STARTER_IDS.includes(id);
    case 'cardless':
      return cardlessTest(db, await entries());
    case 'missed':
      return missedTest(db);
    case 'conflict': {
      const noteIds = new Set(await noteIdsIn(db, indexKey(LIST.conflict)));
      return ({ id }, card) => isLive(card) && noteIds.has(id);
    }
    default:
      return stageTest(db, state, await entries());
  }
}
