import { describe, expect, test, vi } from 'vitest';
import {
  addCard,
  cardOf,
  noteOf,
  reviewCard,
  snapshot,
  testAuthor,
  testStore,
} from '../../../tests/support/store';
import { ownEdit } from '../collection/edits';
import { DAY_MS } from '../collection/study-day';
import { readFigures } from './card-figures';
import { setDeviceValue, SYNCING } from './device';
import { PreparedWrite } from './prepared-write';
import { changeSettings } from './settings';

const using = (store, prepared) => ({ ...store, write: (all) => store.write(all, { prepared }) });

/** Reviews a card after `meanwhile`, which comes between the rehearsal and the write. */
async function reviewAfter(meanwhile, grade, isPrepared) {
  const store = testStore({ author: testAuthor('one') });
  const [id, other] = [await addCard(store, 'a'), await addCard(store, 'b')];
  const prepared = new PreparedWrite(store.db);
  const attempt = vi.spyOn(prepared, 'attempt');
  await reviewCard({ ...store, write: (facts) => prepared.rehearse(facts) }, id, 3);
  expect((await cardOf(store, id)).counts.right).toBe(0);

  await meanwhile(store, id, other);
  const heard = [];
  store.onChange((change) => heard.push(change));
  await reviewCard(isPrepared ? using(store, prepared) : store, id, grade);
  const stored = {
    ...(await snapshot(store)),
    figures: await readFigures(store.db),
    outbox: await store.db.outbox.toArray(),
    heard,
  };
  return { stored, fellBack: attempt.mock.settledResults[0]?.value === undefined };
}

describe('a prepared write stores what the usual one would', () => {
  const nothing = async () => {};
  const reword = async (store, id) =>
    store.write([ownEdit(store.author, await noteOf(store, id), 'text:question', 'new')]);

  test.each([
    ['Right', nothing, 3, false],
    ['Wrong', nothing, 1, false],
    ['Skip', nothing, 'skip', false],
    ['on the next day', (store) => (store.clock.nowMs += DAY_MS), 3, false],
    ['after the card was reworded', reword, 3, true],
    ['after another review of the card', (store, id) => reviewCard(store, id, 1), 3, true],
    ['after a review of another card', (store, _, other) => reviewCard(store, other, 3), 3, true],
    ['after a setting changed', (store) => changeSettings(store, { targetRecall: 0.8 }), 3, true],
    ['after sync was turned on', (store) => setDeviceValue(store.db, SYNCING, true), 3, true],
  ])('%s', async (_, meanwhile, grade, fellBack) => {
    const usual = await reviewAfter(meanwhile, grade, false);
    expect(await reviewAfter(meanwhile, grade, true)).toEqual({ stored: usual.stored, fellBack });
  });

  test('with sync on, the review goes to the outbox', async () => {
    const store = testStore();
    const id = await addCard(store, 'a');
    await setDeviceValue(store.db, SYNCING, true);
    const prepared = new PreparedWrite(store.db);
    const review = await reviewCard({ ...store, write: (facts) => prepared.attempt(facts) }, id, 3);
    expect(await store.db.outbox.toArray()).toEqual([{ seq: 1, facts: [review] }]);
  });

  test('after the connection was lost', async () => {
    const store = testStore();
    const id = await addCard(store, 'a');
    const prepared = new PreparedWrite(store.db);
    await reviewCard({ ...store, write: (facts) => prepared.rehearse(facts) }, id, 3);
    const write = (facts) => (store.db.backendDB().close(), store.write(facts, { prepared }));
    await reviewCard({ ...store, write }, id, 3);
    expect((await cardOf(store, id)).counts.right).toBe(1);
  });
});
