import { randomBytes } from 'node:crypto';
import { IDBFactory } from 'fake-indexeddb';
import { expect, onTestFinished } from 'vitest';
import { DAY_MS } from '../../src/lib/collection/study-day';
import { undoImport } from '../../src/lib/features/import/undo-import';
import { learnerOn } from './learner';
import { release, releaseTest, today } from './products';

const list = (...rows) => ['question,answer', ...rows].join('\n');
const NOUNS = ['Tisch,der', 'Katze,die', 'Buch,das', 'Hund,der'];
const idsOf = async (store) => (await today.allFacts(store)).map(({ id }) => id).sort();
const holds = async (store, text) => JSON.stringify(await today.allFacts(store)).includes(text);
const { find, questions, afterSync, review } = learnerOn(today);

/** A store on the release, and a way to update its app. */
function oldStore() {
  const indexedDB = new IDBFactory();
  const store = release.testStore({ indexedDB });
  function update() {
    store.db.close();
    return today.testStore({ indexedDB, author: store.author });
  }
  return { store, update };
}

async function pair(server = today) {
  const relay = await server.startRelay();
  onTestFinished(relay.stop);
  const { store, update } = oldStore();
  const [old, updated] = [release.newDevice(relay, store), today.newDevice(relay)];
  await today.linkDevices(old, updated);
  async function syncAll(...devices) {
    for (const device of [...devices, ...devices]) expect(await device.sync()).toBeUndefined();
  }
  return { relay, old, updated, syncAll, update: () => today.newDevice(relay, update()) };
}

async function eraseCard(device, id) {
  await today.changeCards(device, [id], { kind: 'delete' });
  await today.eraseNotes(device, [id]);
}

releaseTest(
  'a device on the release syncs both ways through a packed vault, and keeps all it is sent',
  async () => {
    const { relay, old, updated, syncAll } = await pair();
    const hash = await release.putMedia(old.db, new Uint8Array(randomBytes(300_000)));
    const peru = await release.addCard(old, 'Peru', 'Lima', { media: { 'a.png': hash } });
    await syncAll(old, updated);
    await today.importFile(updated, list(...NOUNS));
    await today.changeCards(updated, [peru], { kind: 'flag', flag: 1 });
    await release.reviewCard(old, peru, 3);
    const [first] = await relay.db.selectFrom('batches').select('id').execute();
    await eraseCard(updated, await today.addCard(updated, 'Password', 'hunter2'));
    await syncAll(updated, old);

    expect(await relay.db.selectFrom('batches').select('id').execute()).not.toContainEqual(first);
    expect(await idsOf(old)).toEqual(await idsOf(updated));
    expect(await learnerOn(release).questions(old)).toEqual(await questions(updated));
    await relay.restore();
    const newcomer = today.newDevice(relay);
    await syncAll(old);
    await newcomer.tasks.join(await old.link());
    await syncAll(newcomer);
    expect(await find(newcomer, 'Peru')).toMatchObject({ flag: 1, counts: { right: 1 } });
    expect(await today.mediaHashes(newcomer.db)).toEqual([hash]);
  },
);

releaseTest(
  'a device on the release keeps erased text until it is updated, and then clears the vault',
  async () => {
    const { relay, old, updated, syncAll, update } = await pair();
    const id = await release.addCard(old, 'Password', 'hunter2');
    await syncAll(old, updated);
    await eraseCard(updated, id);
    await syncAll(updated, old, updated);
    expect([await holds(old, 'hunter2'), await holds(updated, 'hunter2')]).toEqual([true, false]);

    const later = update();
    await afterSync(later);
    await syncAll(later);
    const reader = release.newDevice(relay);
    await reader.tasks.join(await later.link());
    await reader.sync();
    expect([await holds(later, 'hunter2'), await holds(reader, 'hunter2')]).toEqual([false, false]);
  },
);

releaseTest(
  'a device on the release keeps a fact that came in parts, and shows it once updated',
  async () => {
    const { relay, old, updated, syncAll, update } = await pair();
    updated.fetch = async (url, init) =>
      init.body?.length > 20_000 ? new Response('', { status: 413 }) : relay.fetch(url, init);
    const answer = randomBytes(40_000).toString('hex');
    await today.addCard(updated, 'Long', answer);
    await syncAll(updated, old);
    const later = update();
    await syncAll(later);
    expect((await find(later, 'Long')).answer).toBe(answer);
  },
);

releaseTest('sync goes on through the release’s server, which cannot rewrite a vault', async () => {
  const { old, updated, syncAll } = await pair(release);
  await eraseCard(updated, await today.addCard(updated, 'Password'));
  await today.addCard(updated, 'Peru');
  await syncAll(updated, old);
  expect([await learnerOn(release).questions(old), (await updated.link()).cannotPack]).toEqual([
    ['Peru'],
    true,
  ]);
});

releaseTest('a device on the release sees an import taken back', async () => {
  const { old, updated, syncAll } = await pair();
  await today.importFile(updated, list(...NOUNS), { deckId: 'nouns' });
  await today.importFile(updated, list('Tisch,table', 'Sonne,sun'), {
    deckId: 'nouns',
    removeMissing: true,
  });
  await undoImport(updated, 'nouns', 'import');
  await syncAll(updated, old);
  expect((await release.liveCards(old)).map((card) => `${card.question},${card.answer}`)).toEqual(
    NOUNS,
  );
});

releaseTest(
  'two words that the release fused are parted by the update, each with its own reviews',
  async () => {
    const { store, update } = oldStore();
    const before = learnerOn(release);
    await release.importFile(store, list(...NOUNS));
    await release.importFile(store, list(...NOUNS, 'Mund,der'));
    for (const word of ['Hund', 'Mund', 'Mund']) await before.review(store, word);
    store.clock.nowMs += DAY_MS;
    await release.importFile(store, list(...NOUNS));
    await before.review(store, 'Hund', 1);
    expect(await before.questions(store)).not.toContain('Mund');

    const updated = update();
    await afterSync(updated);
    expect((await find(updated, 'Hund')).counts).toMatchObject({ right: 1, wrong: 1 });
    expect((await find(updated, 'Mund')).counts).toMatchObject({ right: 2, wrong: 0 });
    await today.importFile(updated, list(...NOUNS, 'Mund,der'));
    expect(await questions(updated)).toEqual(['Buch', 'Hund', 'Katze', 'Mund', 'Tisch']);
  },
);

releaseTest(
  'an update that is cut off is completed, and gives what a check of the collection gives',
  async () => {
    const { store, update } = oldStore();
    await release.importFile(
      store,
      list(...Array.from({ length: 600 }, (_, at) => `q${at},a${at}`)),
    );
    await learnerOn(release).review(store, 'q7');
    const facts = await idsOf(store);
    const updated = update();
    const stop = new AbortController();
    await expect(
      today.rederiveStale(updated, { signal: stop.signal, progress: () => stop.abort() }),
    ).rejects.toThrow();
    expect(await idsOf(updated)).toEqual(facts);
    await review(updated, 'q599');
    await afterSync(updated);
    const migrated = await today.snapshot(updated);
    await today.rebuild(updated);
    expect(await today.snapshot(updated)).toEqual(migrated);
  },
);

releaseTest(
  'a backup of very long cards that the release wrote and refused is restored',
  async () => {
    const rows = Array.from({ length: 220 }, (_, at) => ({
      id: `n${at}`,
      facts: [
        release.ownEdit(
          release.testAuthor(),
          release.blank(`note:n${at}`),
          'long',
          'é",]'.repeat(240_000),
        ),
      ],
    }));
    const { store } = oldStore();
    await store.db.notes.bulkPut(rows.map((row) => ({ ...row, cards: [], keys: [] })));
    const file = await release.backUp(store);
    await expect(release.importFile(release.testStore(), file)).rejects.toThrow(/limit/);
    let notes = 0;
    for await (const groups of (await today.readFile(file, {})).backup.parts())
      notes += groups.length;
    expect(notes).toBe(220);
  },
);
