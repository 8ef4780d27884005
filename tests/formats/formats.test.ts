import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readNote } from '../../src/lib/collection/note';
import { aboutNoteType } from '../../src/lib/collection/target';
import { getMedia } from '../../src/lib/storage/media';
import { rebuild, rederiveStale } from '../../src/lib/storage/rederive';
import { getSettings, getThings } from '../../src/lib/storage/things';
import { cipherFor, utf8 } from '../../src/lib/sync/cipher';
import { remoteVault } from '../../src/lib/sync/remote';
import { newDevice } from '../convergence/device';
import { SERVER, startRelay } from '../convergence/relay';
import { importFile, liveCards } from '../support/decks';
import { allFacts, noteOf, snapshot, testStore } from '../support/store';
import { loadDatabase } from './database-dump';

// When a format changes, add a folder with `npm run samples -- 2`, and keep this one readable.
const sample = (name, encoding) =>
  readFile(new URL(`samples/1/${name}`, import.meta.url), encoding);

async function openStored() {
  return testStore({ indexedDB: await loadDatabase(await sample('indexeddb.json', 'utf8')) });
}

async function restoreBackup() {
  const store = testStore();
  await importFile(store, await sample('backup.zip'));
  return store;
}

async function serveVault() {
  const relay = await startRelay(await sample('vault.sqlite'));
  onTestFinished(relay.stop);
  return relay;
}

async function joinVault(relay) {
  const device = newDevice(relay ?? (await serveVault()));
  await device.tasks.join({ server: SERVER, key: await sample('vault-key.txt', 'utf8') });
  expect(await device.sync()).toBeUndefined();
  return device;
}

const cardsOf = async (store) =>
  Object.fromEntries((await liveCards(store)).map((card) => [card.question, card]));

describe.for([
  ['stored collection', openStored],
  ['backup', restoreBackup],
  ['vault', joinVault],
])('a %s of version 1', ([, open]) => {
  test('gives every kind of fact its meaning', async () => {
    const store = await open();
    const kinds = new Set((await allFacts(store)).map(({ kind }) => kind));
    expect([...kinds].sort()).toEqual(['alias', 'due', 'edit', 'reset', 'review', 'undo']);
    const cards = await cardsOf(store);
    expect(Object.keys(cards)).toEqual(['Peru', 'house', 'dog', expect.stringMatching(/^Water/)]);
    expect(cards).toMatchObject({
      Peru: { tags: ['andes'], counts: { right: 1, wrong: 0 }, schedule: { dueDay: 20_500 } },
      house: { answer: 'casa', counts: { wrong: 1 } },
      dog: { counts: { right: 1 }, schedule: { kind: 'new' } },
    });
    expect(await getSettings(store.db)).toMatchObject({ newPerDay: 7 });
  });

  test('holds its subjects, note type and media', async () => {
    const store = await open();
    const { Peru } = await cardsOf(store);
    expect([Peru.subject, Peru.answer]).toEqual([
      'World::Capitals',
      expect.stringMatching(/^Lima/),
    ]);
    const [type] = await getThings(store.db, aboutNoteType(''));
    expect(type.fields.get('css')).toMatchObject([{ value: '.card { color: teal }' }]);
    const { media } = readNote(await noteOf(store, Peru.id));
    expect(new TextDecoder().decode(await getMedia(store.db, media['lima.mp3']))).toBe('a sound');
  });
});

test('a stored collection of version 1 opens with all that this version would derive', async () => {
  const store = await openStored();
  await rederiveStale(store);
  const opened = await snapshot(store);
  await rebuild(store);
  expect(await snapshot(store)).toEqual(opened);
});

test('a stored collection of version 1 goes on syncing, and sends what was waiting', async () => {
  const relay = await serveVault();
  expect(await newDevice(relay, await openStored()).sync()).toBeUndefined();
  expect((await cardsOf(await joinVault(relay))).dog.counts.skipped).toBe(1);
});

test('a batch of a newer version stops sync by name, and is never stepped over', async () => {
  const device = await joinVault();
  const { cursor, key } = await device.link();
  const cipher = await cipherFor(key, (length) => new Uint8Array(length));
  const remote = remoteVault({ fetch: device.fetch, nowMs: () => 0 }, SERVER, cipher.credentials);
  await remote.push(await cipher.seal('a'.repeat(32), gzipSync(utf8('{"v":2}'))), []);
  expect(await device.sync()).toBe('newer-format');
  expect(await device.link()).toMatchObject({ cursor, damaged: 0 });
});
