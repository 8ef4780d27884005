import { strToU8, strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importFile, liveCards } from '../../../../tests/support/decks';
import {
  addCard,
  allFacts,
  noteOf,
  reviewCard,
  snapshot,
  testStore,
} from '../../../../tests/support/store';
import { deletion } from '../../collection/trash';
import { inspect } from '../../formats/inspection';
import { readFile } from '../../formats/read-file';
import { setDeviceValue } from '../../storage/device';
import { mediaHashes, putMedia } from '../../storage/media';
import { backUp } from './backups';

async function usedStore() {
  const store = testStore();
  await importFile(store, 'hosue,casa\ndog,perro');
  await importFile(store, 'house,casa\ndog,perro');
  const hash = await putMedia(store.db, new Uint8Array([1, 2, 3]));
  const id = await addCard(store, 'cat', 'gato', { media: { gato: hash } });
  await reviewCard(store, id, 3);
  await store.write([{ id: 'later', kind: 'from-the-future', v: 9, about: 'plan:1', atMs: 1 }]);
  return { store, id, hash };
}

const filesOf = async (store) =>
  unzipSync(new Uint8Array(await (await backUp(store)).arrayBuffer()));

test('a backup restored into an empty collection gives an identical one', async () => {
  const { store, hash } = await usedStore();
  const empty = testStore();
  expect(await importFile(empty, await backUp(store))).toMatchObject({
    added: { count: 3 },
    reviews: 1,
    media: 1,
  });
  expect(await snapshot(empty)).toEqual(await snapshot(store));
  expect(await mediaHashes(empty.db)).toEqual([hash]);
});

test('restoring merges, and offers the cards that have since gone to the trash', async () => {
  const { store, id } = await usedStore();
  const backup = await backUp(store);
  await addCard(store, 'newer');
  await store.write(deletion(store.author, await noteOf(store, id)));
  expect(await importFile(store, backup)).toMatchObject({
    added: { count: 0 },
    unchanged: 2,
    inTrash: [id],
  });
  expect((await liveCards(store)).map((card) => card.question).sort()).toEqual([
    'dog',
    'house',
    'newer',
  ]);
});

test('a backup holds nothing that belongs to the device', async () => {
  const { store } = await usedStore();
  await setDeviceValue(store.db, 'sync', { key: 'secret-key' });
  const text = Object.values(await filesOf(store))
    .map((bytes) => strFromU8(bytes))
    .join();
  expect(text).toContain('gato');
  expect(text).not.toContain('secret-key');
});

test.each([
  ['offhand-backup.json', '{"version":2}', /newer Offhand: it is version 2/],
  ['facts/2.json', '[[{"id":"x","kind":"review","v":1,"about":"card:a/f","atMs":1}]]', /damaged/],
  ['facts/2.json', '[[', /damaged/],
])('a backup whose %s is %s is refused and changes nothing', async (name, content, cause) => {
  const files = { ...(await filesOf((await usedStore()).store)), [name]: strToU8(content) };
  const empty = testStore();
  await expect(importFile(empty, zipSync(files))).rejects.toThrow(cause);
  expect(await allFacts(empty)).toEqual([]);
});

test('damaged media in a backup is a warning', async () => {
  const { store, hash } = await usedStore();
  const files = { ...(await filesOf(store)), [`media/${hash}`]: new Uint8Array([9]) };
  expect(await importFile(testStore(), zipSync(files))).toMatchObject({
    added: { count: 3 },
    media: 0,
    warnings: [expect.stringContaining('damaged')],
  });
});

test('inspecting a backup lists its cards', async () => {
  const { cards } = await inspect(await readFile(await backUp((await usedStore()).store)), 'x.zip');
  expect(cards).toHaveLength(3);
  expect(cards).toContainEqual({ subject: 'Test', question: 'cat', answer: 'gato', reviews: 1 });
});
