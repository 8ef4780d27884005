import { compareText } from '../collection/fact';
import { splitCardId } from '../collection/target';
import type { CardQueries, CardWithNote, Queued, QueueQuery } from '../study/rounds/card-queries';
import type { Database } from './database';
import { cardKeys, cardOrder, endOf, indexKey, LIST, queuedAt } from './index-keys';
import { sortable, sortableDay } from './index-keys';
import { listCards, notesUnder } from './lists';
import { getNoteRow } from './notes';

const MOST_MISDATED = 200;

export function cardQueries(db: Database): CardQueries {
  async function cardsOfNote(noteId: string): Promise<CardWithNote[]> {
    const note = await getNoteRow(db, noteId);
    return note?.cards.map((card) => ({ card, note })) ?? [];
  }

  async function queue(query: QueueQuery): Promise<Queued[]> {
    const { kind, subjectId, from, upTo, latestFirst, accept, limit } = query;
    const prefix = indexKey(LIST[kind], subjectId);
    const bound = (at: number | undefined): string =>
      at === undefined ? prefix : prefix + (kind === 'review' ? sortableDay(at) : sortable(at));
    const range = db.notes.where('keys').between(bound(from), endOf(bound(upTo)));
    const found: Queued[] = [];
    await (latestFirst ? range.reverse() : range)
      .until(() => found.length >= limit)
      .eachKey((key, { primaryKey }) => {
        const queued = queuedAt(key as string, primaryKey);
        if (accept?.(queued) ?? true) found.push(queued);
      });
    return found;
  }

  return {
    cardsOfNote,
    queue,
    async card(cardId) {
      const { noteId, key } = splitCardId(cardId);
      return (await cardsOfNote(noteId)).find(({ card }) => card.key === key);
    },
    async read({ id, at }) {
      return (await cardsOfNote(splitCardId(id).noteId)).find(({ card, note }) =>
        cardKeys(note, card).some((key) => key.startsWith(at)),
      );
    },
    async ratedAfter(atMs) {
      const prefix = indexKey(LIST.rated);
      const range = { after: prefix + sortable(atMs), before: endOf(prefix) };
      return (await listCards(db, range, MOST_MISDATED)).map(({ card }) => card);
    },
    async following(previous) {
      const after = previous ? endOf(cardOrder(previous.note, previous.card)) : '';
      const firsts = [indexKey(LIST.allNew), indexKey(LIST.allStudied)].map((prefix) =>
        listCards(db, { after: prefix + after, before: endOf(prefix) }, 1),
      );
      const found = (await Promise.all(firsts)).flat();
      return found.sort((a, b) => compareText(a.key.slice(1), b.key.slice(1)))[0];
    },
    async noteIds(subjectIds, limit = Infinity) {
      const lists = subjectIds.map((id) =>
        notesUnder(db, indexKey(LIST.alphabetical, id)).limit(limit).primaryKeys(),
      );
      return (await Promise.all(lists)).flat();
    },
  };
}
