import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addCard,
  allFacts,
  cardOf,
  noteOf,
  reviewCard,
  snapshot,
  testAuthor,
  testStore,
} from '../../../tests/support/store';
import { ownEdit } from '../collection/edits';
import { newFact } from '../collection/fact';
import { BOTH_WAYS, openCard } from '../collection/note';
import { DAY_MS } from '../collection/study-day';
import { ABOUT_SETTINGS } from '../collection/target';
import { deletion, restoration } from '../collection/trash';
import { newUndo } from '../study/schedule/review';
import { setDeviceValue, SYNCING } from './device';
import { hasStaleNotes, rebuild, rederiveStale } from './rederive';
import { getThing } from './things';

async function edit(store, cardId, field, value) {
  await store.write([ownEdit(store.author, await noteOf(store, cardId), field, value)]);
}

async function setSetting(store, field, value) {
  const settings = await getThing(store.db, ABOUT_SETTINGS);
  await store.write([ownEdit(store.author, settings, field, value)]);
}

async function alias(store, fromCardId, toCardId) {
  const [from, to] = [await noteOf(store, fromCardId), await noteOf(store, toCardId)];
  await store.write([{ ...newFact(store.author, 'alias', from.about), to: to.id }]);
}

describe('the write path', () => {
  test('rewording a question keeps its counts', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    await reviewCard(store, id, 3);
    await edit(store, id, 'text:question', 'Capital of Peru');
    expect(await cardOf(store, id)).toMatchObject({
      label: 'Capital of Peru',
      counts: { right: 1, wrong: 0, skipped: 0 },
    });
  });

  test('undoing a review restores the card and the totals', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    const [card, { totals, days }] = [await cardOf(store, id), await snapshot(store)];
    await store.write([newUndo(store.author, await reviewCard(store, id, 1))]);
    expect(await cardOf(store, id)).toEqual(card);
    expect(await snapshot(store)).toMatchObject({ totals, days });
  });

  test('a card that its note no longer yields keeps its history', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru', 'Lima', { typeId: BOTH_WAYS });
    const reverse = id.replace(/f$/, 'r');
    await reviewCard(store, reverse, 3);
    await edit(store, id, 'type', 'basic');
    expect((await cardOf(store, reverse)).status).toBe('gone');
    await edit(store, id, 'type', BOTH_WAYS);
    expect(await cardOf(store, reverse)).toMatchObject({ status: 'active', counts: { right: 1 } });
  });

  test('aliased notes are one note with both histories', async () => {
    const store = testStore();
    const [kept, joined] = [await addCard(store, 'Peru'), await addCard(store, 'Perú')];
    await reviewCard(store, kept, 3);
    await reviewCard(store, joined, 1);
    await alias(store, joined, kept);
    expect(await cardOf(store, joined)).toMatchObject({ id: kept, counts: { right: 1, wrong: 1 } });
    expect((await snapshot(store)).totals).toMatchObject([{ cards: 1 }]);
  });

  test('unknown kinds, versions and targets are kept', async () => {
    const store = testStore();
    const { about } = await noteOf(store, await addCard(store, 'Peru'));
    const later = [
      { id: 'a', kind: 'flag', v: 1, about, atMs: 1, colour: 'red' },
      { id: 'b', kind: 'edit', v: 2, about, atMs: 1 },
      { id: 'c', kind: 'edit', v: 1, about: 'goal:x', atMs: 1, field: 'n', value: 1, replaces: [] },
    ];
    await store.write(later);
    expect(await allFacts(store)).toEqual(expect.arrayContaining(later));
  });

  test('only new local facts reach the outbox, and only while syncing', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    await setDeviceValue(store.db, SYNCING, true);
    const review = await reviewCard(store, id, 3);
    await store.write([review]);
    await store.write([newUndo(store.author, review)], { fromServer: true });
    expect(await store.db.outbox.toArray()).toEqual([{ seq: 1, facts: [review] }]);
  });

  test('a write that fails part-way stores nothing', async () => {
    const store = testStore();
    const note = await noteOf(store, await addCard(store, 'Peru'));
    const before = await snapshot(store);
    const also = () => Promise.reject(new Error('disk full'));
    await expect(store.write(deletion(store.author, note), { also })).rejects.toThrow('disk full');
    expect(await snapshot(store)).toEqual(before);
  });

  test('a write after the connection was lost reopens it', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    const note = await noteOf(store, id);
    store.db.close();
    await store.write(deletion(store.author, note));
    expect((await cardOf(store, id)).status).toBe('trashed');
  });

  test('a higher target recall brings due dates nearer', async () => {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    await reviewCard(store, id, 4);
    const before = (await cardOf(store, id)).schedule.dueDay;
    await setSetting(store, 'targetRecall', 0.97);
    expect(await hasStaleNotes(store.db)).toBe(true);
    await rederiveStale(store);
    expect((await cardOf(store, id)).schedule.dueDay).toBeLessThan(before);
    expect(await hasStaleNotes(store.db)).toBe(false);
  });
});

describe('any history', () => {
  const actions = {
    add: async (store, ids, n) =>
      ids.push(await addCard(store, `Q${n}`, 'A', { subject: `S${n % 3}`, typeId: BOTH_WAYS })),
    review: (store, ids, n) => reviewCard(store, ids[n % ids.length], [1, 3, 3, 'skip'][n % 4]),
    undo: async (store, ids, n) =>
      store.write([newUndo(store.author, await reviewCard(store, ids[n % ids.length], 3))]),
    reword: (store, ids, n) => edit(store, ids[n % ids.length], 'text:question', `W${n}`),
    remove: async (store, ids, n) =>
      store.write(deletion(store.author, await noteOf(store, ids[n % ids.length]))),
    restore: async (store, ids, n) =>
      store.write(restoration(store.author, await noteOf(store, ids[n % ids.length]))),
    suspend: async (store, ids, n) => {
      const card = openCard(await noteOf(store, ids[n % ids.length]), 'f');
      await store.write([ownEdit(store.author, card, 'suspended', n % 2 === 0)]);
    },
    alias: (store, ids, n) => alias(store, ids[n % ids.length], ids[(n >> 2) % ids.length]),
    wait: (store, ids, n) => (store.clock.nowMs += (n - 10) * DAY_MS),
    recall: (store, ids, n) => setSetting(store, 'targetRecall', 0.8 + n / 500),
  };
  const script = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(60)), {
    minLength: 10,
    maxLength: 40,
  });

  async function play(steps) {
    const store = testStore({ author: testAuthor('player') });
    const ids = [await addCard(store, 'first')];
    for (const [action, n] of steps) await actions[action](store, ids, n);
    await rederiveStale(store);
    return store;
  }

  test('gives the same collection in whatever order and however often its facts arrive', () =>
    fc.assert(
      fc.asyncProperty(script, fc.infiniteStream(fc.nat()), async (steps, random) => {
        const source = await play(steps);
        const facts = await allFacts(source);
        const shuffled = [...facts, ...facts.slice(0, 10)]
          .map((fact) => [random.next().value, fact])
          .sort(([a], [b]) => a - b)
          .map(([, fact]) => fact);
        const copy = testStore();
        while (shuffled.length > 0) await copy.write(shuffled.splice(0, 4));
        await rederiveStale(copy);
        expect(await snapshot(copy)).toEqual(await snapshot(source));
      }),
      { seed: 1, numRuns: 20 },
    ));

  test('is unchanged by rebuilding all that is derived', () =>
    fc.assert(
      fc.asyncProperty(script, async (steps) => {
        const store = await play(steps);
        const before = await snapshot(store);
        await rebuild(store);
        expect(await snapshot(store)).toEqual(before);
      }),
      { seed: 2, numRuns: 20 },
    ));
});

test('rebuilding mends damaged totals and cards', async () => {
  const store = testStore();
  await reviewCard(store, await addCard(store, 'Peru'), 3);
  const before = await snapshot(store);
  await store.db.totals.toCollection().modify({ cards: 99 });
  await store.db.notes.toCollection().modify({ cards: [], keys: [] });
  await rebuild(store);
  expect(await snapshot(store)).toEqual(before);
});
