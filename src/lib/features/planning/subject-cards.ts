import { FORWARD, readNote, REVERSE } from '../../collection/note';
import { catalogPages, entriesOf } from '../../storage/catalog';
import type { Database } from '../../storage/database';
import { indexKey, LIST } from '../../storage/index-keys';
import { listCards, rangeOf, type IndexedCard } from '../../storage/lists';
import { factsOfRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes } from '../../storage/things';
import { isLive } from '../../study/card';
import { noteAsAsked } from '../../study/card-rules';

/** The reverses may all sort before the first card that is listed. */
const LEAST_READ = 25;

export interface ListedCard {
  id: string;
  question: string;
  answer: string;
  /** It stands for its reverse too. */
  isBothWays: boolean;
}

/** The other direction of a pair, if that is asked in the same subject. */
function hasTwin({ card, note }: IndexedCard, key: string): boolean {
  return note.cards.some(
    (other) => other.key === key && isLive(other) && other.subjectId === card.subjectId,
  );
}

async function listOnce(db: Database, subjectId: string, count: number): Promise<IndexedCard[]> {
  const range = rangeOf(indexKey(LIST.alphabetical, subjectId));
  const listed: IndexedCard[] = [];
  while (listed.length < count) {
    const page = await listCards(db, range, Math.max(count, LEAST_READ));
    const last = page.at(-1);
    if (!last) break;
    range.after = last.key;
    listed.push(...page.filter((one) => one.card.key !== REVERSE || !hasTwin(one, FORWARD)));
  }
  return listed.slice(0, count);
}

/**
 * The first live cards of the subjects, one subject after another and by question, as text. A pair
 * that is asked both ways comes once.
 */
export async function firstCards(
  { db, loadCardTexts }: Store,
  subjectIds: readonly string[],
  count: number,
): Promise<ListedCard[]> {
  const listed: IndexedCard[] = [];
  for (const id of subjectIds) {
    if (listed.length >= count) break;
    listed.push(...(await listOnce(db, id, count - listed.length)));
  }
  const notes = listed.map(({ note }) => noteAsAsked(readNote(factsOfRow(note)), note.cards));
  const typeIds = notes.map(({ typeId }) => typeId);
  const [cardTexts, types] = await Promise.all([loadCardTexts(), getNoteTypes(db, typeIds)]);
  return listed.map((one, at) => {
    const { card } = one;
    const note = notes[at];
    const texts = note ? cardTexts(note, types.get(note.typeId)) : [];
    const answer = texts.find(({ key }) => key === card.key)?.answer ?? '';
    const isBothWays = card.key === FORWARD && hasTwin(one, REVERSE);
    return { id: card.id, question: card.label ?? '', answer, isBothWays };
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
