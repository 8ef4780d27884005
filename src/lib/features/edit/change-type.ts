import { ownEdit } from '../../collection/edits';
import { openCard, readNote } from '../../collection/note';
import type { TaskContext } from '../../collection/task-context';
import type { CardTexts } from '../../content/card';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database, NoteRow } from '../../storage/database';
import { factsOfRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { isLive } from '../../study/card';
import { noConsequences, type Consequences } from './note-changes';
import { writeType, type TypeDraft } from './note-types';
import { rowBatches } from './rewrite-notes';

export async function notesByType(db: Database): Promise<Map<string, string[]>> {
  const noteIds = new Map<string, string[]>();
  for await (const page of catalogPages(db)) {
    for (const { id, typeId } of entriesOf(page)) {
      if (!noteIds.get(typeId)?.push(id)) noteIds.set(typeId, [id]);
    }
  }
  return noteIds;
}

/** `gained` leaves out a card that the note yielded before and that its deck did not give. */
function cardsAfter(
  row: NoteRow,
  { type, opened }: TypeDraft,
  cardTexts: CardTexts,
): Record<'keys' | 'gained', string[]> {
  const note = readNote(factsOfRow(row));
  const [had = [], keys = []] = [opened, type].map((one) =>
    cardTexts(note, one).map(({ key }) => key),
  );
  return { keys, gained: keys.filter((key) => !had.includes(key)) };
}

/** What saving a type would do to its notes. */
export async function typeConsequences(
  store: Store,
  draft: TypeDraft,
  context?: Partial<TaskContext>,
): Promise<Consequences> {
  const { type, opened } = draft;
  const cardTexts = await store.loadCardTexts();
  const dropped = opened?.fields.filter(({ key }) => !type.fields.some((kept) => kept.key === key));
  const total = noConsequences();
  const noteIds = (await notesByType(store.db)).get(type.id) ?? [];
  for await (const rows of rowBatches(store, noteIds, context)) {
    for (const row of rows.filter(({ cards }) => cards.some(isLive))) {
      const { keys, gained } = cardsAfter(row, draft, cardTexts);
      const { text } = readNote(factsOfRow(row));
      total.notes++;
      total.cardsLost += row.cards.filter(
        (card) => isLive(card) && !keys.includes(card.key),
      ).length;
      total.cardsGained += gained.length;
      if (keys.length === 0) total.cardless++;
      if (dropped?.some(({ key }) => text[key])) total.textsLost++;
    }
  }
  context?.signal?.throwIfAborted();
  return total;
}

/**
 * Saves a type, and resolves to the draft that takes that back. Cards and text that it drops stay
 * stored. New cards are filed first, where they do no harm if the rest is cut off.
 */
export async function saveType(
  store: Store,
  draft: TypeDraft,
  context?: Partial<TaskContext>,
): Promise<TypeDraft | undefined> {
  const cardTexts = await store.loadCardTexts();
  const noteIds = (await notesByType(store.db)).get(draft.type.id) ?? [];
  for await (const rows of rowBatches(store, noteIds, context)) {
    const filings = rows.flatMap((row) => {
      const isPutAway =
        !row.cards.some(isLive) && row.cards.some(({ status }) => status === 'trashed');
      const subjectId = row.cards.find((card) => card.subjectId)?.subjectId;
      if (isPutAway || !subjectId) return [];
      return cardsAfter(row, draft, cardTexts)
        .gained.map((key) => openCard(factsOfRow(row), key))
        .filter(({ fields }) => !fields.has('subject'))
        .map((card) => ownEdit(store.author, card, 'subject', subjectId));
    });
    await store.write(filings);
  }
  context?.signal?.throwIfAborted();
  return writeType(store, draft);
}
