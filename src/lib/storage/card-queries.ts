import { compareText } from '../collection/fact';
import { splitCardId } from '../collection/target';
import type { Accept, CardWithNote, CardQueries } from '../study/rounds/card-queries';
import type { Database } from './database';
import { cardOrder, endOf, indexKey, LIST, sortable, sortableDay, type List } from './index-keys';
import { listCards, notesUnder, type KeyRange, type IndexedCard } from './lists';
import { getNoteRow } from './notes';

const FIRST_PAGE = 2;
const MOST_WAITING = 200;

export function cardQueries(db: Database): CardQueries {
  async function firstIn(range: KeyRange, accept: Accept): Promise<IndexedCard | undefined> {
    let { after } = range;
    for (let limit = FIRST_PAGE; ; limit *= 4) {
      const page = await listCards(db, { ...range, after }, limit);
      const found = page.find(({ card }) => accept(card));
      const last = page[limit - 1];
      if (found || !last) return found;
      after = last.key;
    }
  }

  /** The first card over several ranges, comparing what follows each one's prefix. */
  async function firstOf(
    prefixes: string[],
    bounds: { after?: string; upTo?: string },
    accept: Accept,
  ): Promise<CardWithNote | undefined> {
    const firsts = await Promise.all(
      prefixes.map(async (prefix) => {
        const after = bounds.after === undefined ? prefix : prefix + bounds.after;
        const found = await firstIn({ after, before: endOf(prefix + (bounds.upTo ?? '')) }, accept);
        return found ? [{ ...found, key: found.key.slice(prefix.length) }] : [];
      }),
    );
    return firsts.flat().sort((a, b) => compareText(a.key, b.key))[0];
  }

  const inEach = (list: List, subjectIds: string[]): string[] =>
    subjectIds.map((id) => indexKey(list, id));

  async function cardsOfNote(noteId: string): Promise<CardWithNote[]> {
    const note = await getNoteRow(db, noteId);
    return note?.cards.map((card) => ({ card, note })) ?? [];
  }

  return {
    cardsOfNote,
    async card(cardId) {
      const { noteId, key } = splitCardId(cardId);
      return (await cardsOfNote(noteId)).find(({ card }) => card.key === key);
    },
    firstLearning: (subjectIds, untilMs, accept) =>
      firstOf(inEach(LIST.learning, subjectIds), { upTo: sortable(untilMs) }, accept),
    async learningBetween(subjectIds, afterMs, untilMs) {
      const lists = inEach(LIST.learning, subjectIds).map((prefix) => {
        const upTo = (ms: number): string => endOf(prefix + sortable(ms));
        return listCards(db, { after: upTo(afterMs), before: upTo(untilMs) }, MOST_WAITING);
      });
      return (await Promise.all(lists)).flat().map(({ card }) => card);
    },
    firstDue: (subjectId, untilDay, accept) =>
      firstOf(inEach(LIST.review, [subjectId]), { upTo: sortableDay(untilDay) }, accept),
    firstNew: (subjectIds, accept) =>
      firstOf(subjectIds ? inEach(LIST.new, subjectIds) : [indexKey(LIST.allNew)], {}, accept),
    ratedAfter: (atMs, accept) =>
      firstOf([indexKey(LIST.rated)], { after: sortable(atMs) }, accept),
    following(previous) {
      const after = previous && cardOrder(previous.note, previous.card);
      const lists = [indexKey(LIST.allNew), indexKey(LIST.allStudied)];
      return firstOf(lists, { after: after && endOf(after) }, () => true);
    },
    async noteIds(subjectIds, limit = Infinity) {
      const lists = inEach(LIST.alphabetical, subjectIds).map((prefix) =>
        notesUnder(db, prefix).limit(limit).primaryKeys(),
      );
      return (await Promise.all(lists)).flat();
    },
  };
}
