import { expect, test } from 'vitest';
import { addCard, NOON_MS, reviewCard, testStore } from '../../../../tests/support/store';
import { DAY_MS } from '../../collection/study-day';
import { setDeviceValue, SYNCING } from '../../storage/device';
import { newDraft, saveDraft } from '../edit/editing';
import { getSafety, recordBackup } from './safety';

test('a backup is called for only by real work that neither sync nor a recent backup holds', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru');
  const isNeededOn = async (day) => (await getSafety(store.db, NOON_MS + day * DAY_MS)).needsBackup;
  async function studyOn(day) {
    store.clock.nowMs = NOON_MS + day * DAY_MS;
    for (let time = 0; time < 20; time++) await reviewCard(store, id, 3);
  }

  expect(await isNeededOn(30)).toBe(false);
  await studyOn(0);
  expect([await isNeededOn(0), await isNeededOn(3)]).toEqual([false, true]);
  await recordBackup(store.db, NOON_MS + 3 * DAY_MS);
  expect(await isNeededOn(30)).toBe(false);
  await studyOn(5);
  expect([await isNeededOn(10), await isNeededOn(30)]).toEqual([false, true]);
  await setDeviceValue(store.db, SYNCING, { syncedAtMs: NOON_MS + 29 * DAY_MS });
  expect(await isNeededOn(30)).toBe(false);
});

test('someone who only writes cards is reminded too, until they make a backup', async () => {
  const store = testStore();
  const isNeededOn = async (day) => (await getSafety(store.db, NOON_MS + day * DAY_MS)).needsBackup;
  for (const question of ['Peru', 'Chile', 'Cuba', 'Mali']) {
    expect(await isNeededOn(3)).toBe(false);
    const draft = newDraft(question, 'Capitals');
    draft.note.text = { question, answer: 'A city' };
    await saveDraft(store, draft);
  }
  expect([await isNeededOn(0), await isNeededOn(3)]).toEqual([false, true]);
  await recordBackup(store.db, NOON_MS + 3 * DAY_MS);
  expect(await isNeededOn(30)).toBe(false);
});
