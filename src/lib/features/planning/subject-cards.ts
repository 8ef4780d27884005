import { readNote } from '../../collection/note';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { indexKey, LIST } from '../../storage/index-keys';
import { listCards, rangeOf, type IndexedCard } from '../../storage/lists';
import { factsOfRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes } from '../../storage/things';
import { isLive } from '../../study/card';
import { noteAsAsked } from '../../study/card-rules';

export interface ListedCard {
  id: string;
  question: string;
  answer: string;
}

/** The first live cards of the subjects, one subject after another and by question, as text. */
export async function firstCards(
  { db, loadCardTexts }: Store,
  subjectIds: readonly string[],
  count: number,
): Promise<ListedCard[]> {
  const listed: IndexedCard[] = [];
  for (const id of subjectIds) {
    if (listed.length >= count) break;
    const range = rangeOf(indexKey(LIST.alphabetical, id));
    listed.push(...(await listCards(db, range, count - listed.length)));
  }
  const notes = listed.map(({ note }) => noteAsAsked(readNote(factsOfRow(note)), note.cards));
  const typeIds = notes.map(({ typeId }) => typeId);
  const [cardTexts, types] = await Promise.all([loadCardTexts(), getNoteTypes(db, typeIds)]);
  return listed.map(({ card }, at) => {
    const note = notes[at];
    const texts = note ? cardTexts(note, types.get(note.typeId)) : [];
    const answer = texts.find(({ key }) => key === card.key)?.answer ?? '';
    return { id: card.id, question: card.label ?? '', answer };
  });
}

/** The ids of the decks that the subjects' live cards came from. It reads the whole catalog. */
export async function decksIn(db: Database, subjectIds: readonly string[]): Promise<string[]> {
  const wanted = new Set(subjectIds);
  const decks = new Set<string>();
  for await (const page of catalogPages(db)) {
    for (const { deck, cards } of entriesOf(page)) {
      if (deck && cards.some((card) => isLive(card) && wanted.has(card.subjectId))) decks.add(deck);
    }
  }
  return [...decks];
}
