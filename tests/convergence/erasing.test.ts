import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { aliasOf } from '../../src/lib/collection/joining';
import { changeCards } from '../../src/lib/features/edit/change-cards';
import { eraseNotes } from '../../src/lib/features/edit/erase-notes';
import { backUp } from '../../src/lib/features/export/backups';
import { restore } from '../../src/lib/features/import/restore';
import { readFile } from '../../src/lib/formats/read-file';
import { mediaHashes, putMedia } from '../../src/lib/storage/media';
import { cipherFor } from '../../src/lib/sync/cipher';
import { importFile, liveCards } from '../support/decks';
import { addCard, cardOf, reviewCard, testStore } from '../support/store';
import { converge, linkDevices, newDevice } from './device';
import { startRelay } from './relay';

const SECRET = 'hunter2';
let relay, laptop, phone, peru, secret;

beforeEach(async () => {
  relay = await startRelay();
  [laptop, phone] = [newDevice(relay), newDevice(relay)];
  peru = await addCard(laptop, 'Peru');
  const hash = await putMedia(laptop.db, new TextEncoder().encode('a screenshot'));
  secret = await addCard(laptop, 'Password shot.png', SECRET, { media: { 'shot.png': hash } });
  await reviewCard(laptop, secret, 3);
  await linkDevices(laptop, phone);
  await converge(laptop, phone);
});
afterEach(() => relay.stop());

async function erase(device, id = secret) {
  await changeCards(device, [id], { kind: 'delete' });
  return eraseNotes(device, [id]);
}

const stored = (table) => relay.db.selectFrom(table).selectAll().execute();
const allOn = async ({ db }) =>
  JSON.stringify(await Promise.all(db.tables.map((table) => table.toArray())));
const questions = async (store) => (await liveCards(store)).map(({ question }) => question);

async function inVault() {
  const cipher = await cipherFor((await laptop.link()).key, () => new Uint8Array());
  const batches = (await stored('batches')).map(({ id, data }) =>
    cipher.open({ name: id, data: new Uint8Array(data) }),
  );
  return (await Promise.all(batches)).map((batch) => gunzipSync(batch)).join();
}

test('erased text, history and files leave every device, later backups and the vault', async () => {
  expect(await inVault()).toContain(SECRET);
  await reviewCard(phone, secret, 3);
  await erase(laptop);
  await converge(laptop, phone);
  const restored = testStore();
  await importFile(restored, await backUp(phone));
  for (const device of [laptop, phone, restored]) {
    expect(await allOn(device)).not.toContain(SECRET);
    expect([await mediaHashes(device.db), await device.db.days.count()]).toEqual([[], 0]);
  }
  expect(await inVault()).not.toContain(SECRET);
  expect(await stored('chunks')).toEqual([]);
});

test('a note with a live card is not erased', async () => {
  const id = await addCard(laptop, 'cat', 'gato', { typeId: 'both-ways' });
  expect(await erase(laptop, id)).toMatchObject({ cards: 0, shared: 1 });
  expect(await questions(laptop)).toContain('gato');
});

test('erasing takes no note with it that another device joined to it meanwhile', async () => {
  await erase(laptop);
  await phone.write([aliasOf(peru.split('/')[0], secret.split('/')[0], phone.clock.nowMs)]);
  await converge(laptop, phone);
  expect(await questions(phone)).toEqual(['Peru']);
});

test('an old backup or an import brings an erased note back only when asked', async () => {
  const rows = 'cat,gato\ndog,perro';
  await importFile(laptop, rows);
  const backup = await backUp(laptop);
  await erase(laptop);
  await erase(laptop, (await liveCards(laptop)).find(({ question }) => question === 'cat').id);
  expect(await importFile(laptop, backup)).toMatchObject({ erased: 2 });
  expect(await importFile(laptop, rows)).toMatchObject({ erased: 1, added: { count: 0 } });
  expect([await questions(laptop), await mediaHashes(laptop.db)]).toEqual([['Peru', 'dog'], []]);

  await importFile(laptop, rows, { withErased: true });
  await restore(laptop, (await readFile(backup, {})).backup, {}, { withErased: true });
  await importFile(laptop, rows);
  await converge(laptop, phone);
  expect((await questions(phone)).sort()).toEqual(['Password shot.png', 'Peru', 'cat', 'dog']);
});

const isCommit = (url) => url.includes('?from=');

test('a push that arrives during a rewrite is kept, and the rewrite is made later', async () => {
  await erase(laptop);
  await reviewCard(phone, peru, 3);
  laptop.fetch = async (url, init) => {
    if (isCommit(url)) await phone.sync();
    return relay.fetch(url, init);
  };
  expect(await laptop.sync()).toBeUndefined();
  laptop.fetch = relay.fetch;
  laptop.clock.nowMs += 3_600_000;
  await converge(laptop, phone);
  expect((await cardOf(laptop, peru)).counts.right).toBe(1);
  expect(await inVault()).not.toContain(SECRET);
});

test('two devices that rewrite at once leave one whole vault', async () => {
  const other = await addCard(phone, 'Other', SECRET);
  await converge(phone, laptop);
  await Promise.all([erase(laptop), erase(phone, other)]);
  await Promise.all([laptop.sync(), phone.sync()]);
  for (const { clock } of [laptop, phone]) clock.nowMs += 3_600_000;
  const tablet = newDevice(relay);
  await tablet.tasks.join(await laptop.link());
  await converge(laptop, phone, tablet);
  expect(await questions(tablet)).toEqual(['Peru']);
  expect(await inVault()).not.toContain(SECRET);
});

test.each(
  [1, 2, 3, 4].flatMap((request) => [
    [request, 'before'],
    [request, 'after'],
  ]),
)('a rewrite that dies at request %i, %s the server has it, loses nothing', async (fatal, when) => {
  await erase(laptop);
  await reviewCard(laptop, peru, 3);
  let requests = 0;
  laptop.fetch = async (url, init) => {
    if (++requests < fatal) return relay.fetch(url, init);
    if (requests === fatal && when === 'after') await relay.fetch(url, init);
    throw new TypeError('Failed to fetch');
  };
  expect(await laptop.sync()).toBe('offline');
  laptop.fetch = relay.fetch;
  await reviewCard(phone, peru, 3);
  await converge(phone, laptop);
  expect((await cardOf(phone, peru)).counts.right).toBe(2);
  expect(await inVault()).not.toContain(SECRET);
});
