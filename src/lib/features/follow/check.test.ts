import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { ankiPackage } from '../../../../tests/support/anki-package';
import { importFile, liveCards } from '../../../../tests/support/decks';
import { allFacts, cardOf, noteOf, reviewCard, testStore } from '../../../../tests/support/store';
import { row, text, workbook } from '../../../../tests/support/workbook';
import { ownEdits } from '../../collection/edits';
import { conflictsOf } from '../../collection/note';
import { MINUTE_MS } from '../../collection/study-day';
import { readFile } from '../../formats/read-file';
import { readTextDeck } from '../../formats/text/read-text';
import { changeCards } from '../edit/change-cards';
import { getConflicts } from '../edit/conflicts';
import { exportCsv } from '../export/export-cards';
import { applyImport } from '../import/import-deck';
import { planImport } from '../import/import-plan';
import { previewDeck } from '../import/import-preview';
import { checkDecks, decideRemoval } from './check';
import { download } from './download';
import { cardLabels, getFollowedDecks } from './followed-decks';
import { firstChoices, startFollowing } from './start';
import { unfollow } from './unfollow';

vi.mock('../../formats/text/read-text', { spy: true });

const [PERU, KENYA, NORWAY, NEPAL, CHILE] = [
  'Capital of Peru,Lima',
  'Capital of Kenya,Nairobi',
  'Capital of Norway,Oslo',
  'Capital of Nepal,Kathmandu',
  'Longest river of Chile,Loa',
];
const csv = (...rows) => ['Question,Answer', ...rows, ''].join('\n');
const FIRST = csv(PERU, KENYA, NORWAY, NEPAL);

let answer;
let requests = 0;
let address = '';
const host = createServer((_, response) => {
  requests++;
  answer(response);
});
const publish = (body, headers = {}, status = 200) =>
  void (answer = (response) => response.writeHead(status, headers).end(body));

beforeAll(async () => {
  await once(host.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${host.address().port}/capitals.csv`;
});
afterAll(() => void host.close().closeAllConnections());

const network = { fetch, isOnline: () => true };
const readZip = async (file) => (await readFile(file)).reading.deck;
const deckOf = async (store) => (await getFollowedDecks(store.db))[0];
const rowsOf = async (store) =>
  (await liveCards(store)).map((card) => `${card.question},${card.answer}`).sort();
const idOf = async (store, word) =>
  (await liveCards(store)).find(({ question }) => question.includes(word)).id;

async function follow(body = FIRST, { store = testStore(), chosen = {}, headers = {} } = {}) {
  publish(body, headers);
  const fetched = await download(network, address);
  const choices = { ...(await firstChoices(store.db, address)), ...chosen };
  const { reading } = await readFile(fetched.file, choices);
  const { deckId } = await previewDeck(store.db, reading, 'Capitals', choices);
  const plan = await planImport(store, reading.deck, deckId);
  const result = await applyImport(store, plan, { ...choices, name: 'Capitals' });
  await startFollowing(store, address, fetched, { ...choices, deckId }, result);
  return store;
}

async function check(store, body?, parts = {}) {
  if (body !== undefined) publish(body);
  store.clock.nowMs += 1000;
  await checkDecks({ store, network, ...parts }, 'all');
  return deckOf(store);
}

async function sync(one, other) {
  await other.write(await allFacts(one), { fromServer: true });
  await one.write(await allFacts(other), { fromServer: true });
}

test('an edition adds, changes and removes cards, and a reworded card keeps its history', async () => {
  const store = await follow(csv('Captial of Peru,Lima', KENYA, NORWAY, NEPAL));
  const peru = await idOf(store, 'Peru');
  await reviewCard(store, peru, 3);
  const { lastChange } = await check(store, csv(CHILE, NORWAY, KENYA, PERU));
  expect(await rowsOf(store)).toEqual([KENYA, NORWAY, PERU, CHILE]);
  expect((await cardOf(store, await idOf(store, 'Peru'))).counts.right).toBe(1);
  const lists = [lastChange.added, lastChange.updated, lastChange.removed];
  const cards = await Promise.all(lists.map(({ first }) => cardLabels(store.db, first)));
  expect(cards.map((list) => list.map(({ label }) => label))).toEqual([
    ['Longest river of Chile'],
    ['Capital of Peru'],
    ['Capital of Nepal'],
  ]);
});

test('reordering changes no card, and what the author takes back is taken back here', async () => {
  const store = await follow();
  const nepal = await idOf(store, 'Nepal');
  await reviewCard(store, nepal, 3);
  const [rows, { lastChange }] = [await rowsOf(store), await deckOf(store)];
  expect((await check(store, csv(NEPAL, NORWAY, KENYA, PERU))).lastChange).toEqual(lastChange);
  await check(store, csv('Capital of Peru,Cusco', KENYA, NORWAY));
  expect((await cardOf(store, nepal)).status).toBe('removed');
  const restored = (await check(store, FIRST)).lastChange;
  expect([restored.added.first, restored.updated.count]).toEqual([[nepal], 1]);
  expect(restored.returned).toEqual({ count: 1, first: [nepal] });
  expect(await rowsOf(store)).toEqual(rows);
  expect(await cardOf(store, nepal)).toMatchObject({ status: 'active', counts: { right: 1 } });
});

test('the learner’s edit and deletion stay, and the author’s text is offered', async () => {
  const store = await follow();
  const peru = await idOf(store, 'Peru');
  await store.write(ownEdits(store.author, await noteOf(store, peru), { 'text:answer': 'Mine' }));
  await changeCards(store, [await idOf(store, 'Kenya')], { kind: 'delete' });
  await check(store, csv(`${PERU} city`, `${KENYA} city`, NORWAY, NEPAL));
  expect(await rowsOf(store)).toEqual([NEPAL, NORWAY, 'Capital of Peru,Mine']);
  expect(JSON.stringify(conflictsOf(await noteOf(store, peru)))).toContain('Lima city');
});

test('the preview’s choices hold for later editions', async () => {
  const chosen = { columns: { question: 1, answer: 0 }, subject: 'World' };
  const store = await follow(FIRST, { chosen });
  await check(store, FIRST + CHILE);
  expect((await liveCards(store)).at(-1)).toMatchObject({ question: 'Loa', subject: 'World' });
});

test.each([{}, { ETag: '"1"' }])(
  'an unchanged deck is neither parsed nor written (%o)',
  async (headers) => {
    const store = await follow(FIRST, { headers });
    vi.mocked(readTextDeck).mockClear();
    const write = vi.spyOn(store, 'write');
    expect((await check(store)).state).toMatchObject({
      checkedMs: store.clock.nowMs,
      failure: undefined,
    });
    expect(readTextDeck).not.toHaveBeenCalled();
    expect(write).not.toHaveBeenCalled();
  },
);

test('a launch asks the host only if ten minutes have passed', async () => {
  const store = await follow();
  const before = requests;
  await checkDecks({ store, network }, 'due');
  expect(requests).toBe(before);
  store.clock.nowMs += 10 * MINUTE_MS;
  await checkDecks({ store, network }, 'due');
  expect(requests).toBe(before + 1);
});

const failing = () => Promise.reject(new TypeError('Failed to fetch'));
const withoutCors = (to, init) => (init.mode === 'no-cors' ? fetch(to, init) : failing());
const hangUp = (response) =>
  response.writeHead(200, { 'Content-Length': 999 }).write(csv(PERU), () => response.destroy());

test.each([
  ['no network', () => ({ network: { fetch: failing, isOnline: () => false } })],
  ['could not be reached', () => ({ network: { ...network, fetch: failing } })],
  ['cross-origin', () => ({ network: { ...network, fetch: withoutCors } })],
  ['(404)', () => publish('Gone', {}, 404)],
  ['sign-in page', () => publish('<form>Name, password</form>', { 'Content-Type': 'text/html' })],
  ['empty', () => publish('')],
  ['No cards', () => publish(csv())],
  ['cut off', () => void (answer = hangUp)],
  ['cut off', () => publish(FIRST.slice(0, FIRST.indexOf('slo')))],
])('a bad fetch changes nothing and says “%s”', async (cause, spoil) => {
  const store = await follow();
  const facts = await allFacts(store);
  expect((await check(store, undefined, spoil())).state.failure.message).toContain(cause);
  expect(await allFacts(store)).toEqual(facts);
  expect((await check(store, FIRST)).state.failure).toBeUndefined();
});

test.each([
  ['remove', 2],
  ['keep', 5],
])('an update that lacks most cards waits for the word to %s them', async (word, cards) => {
  const store = await follow();
  const facts = await allFacts(store);
  await check(store, csv(PERU, CHILE));
  const { id, state } = await check(store);
  expect(state.waiting).toEqual({ for: 'learner', missing: 3, held: 4 });
  expect(await allFacts(store)).toEqual(facts);
  await decideRemoval({ store, network }, id, word);
  expect((await check(store)).state.waiting).toBeUndefined();
  expect(await rowsOf(store)).toHaveLength(cards);
});

test('a package that came with the app closed is applied at launch, with no network', async () => {
  const edition = (back) => ankiPackage({ notes: [{ guid: 'a', fields: ['Peru', back] }] });
  const store = await follow(await edition('Cusco'));
  await check(store, await edition('Lima'));
  expect(await rowsOf(store)).toEqual(['Peru,Cusco']);
  await checkDecks({ store, network: { ...network, fetch: failing }, readZip }, 'due');
  expect(await rowsOf(store)).toEqual(['Peru,Lima']);
});

test('a workbook is followed sheet by sheet', async () => {
  const sheet = (...rows) => rows.map((line) => row(...line.split(',').map(text))).join('');
  const edition = async (sheets) => Buffer.from(await workbook(sheets).arrayBuffer());
  const store = await follow(await edition({ Capitals: sheet('Captial of Peru,Lima', KENYA) }));
  await reviewCard(store, await idOf(store, 'Peru'), 3);
  await check(store, await edition({ Capitals: sheet(KENYA, PERU), Rivers: sheet(CHILE) }), {
    readZip,
  });
  expect(await liveCards(store)).toMatchObject([
    { question: 'Capital of Peru', subject: 'Capitals', counts: { right: 1 } },
    { question: 'Capital of Kenya' },
    { question: 'Longest river of Chile', subject: 'Rivers' },
  ]);
});

test('an older package that is published again takes back the newer one’s text', async () => {
  const store = await follow(
    await ankiPackage({ notes: [{ guid: 'a', fields: ['Peru', 'Lima'] }] }),
  );
  const older = await ankiPackage({ notes: [{ guid: 'a', fields: ['Peru', 'Cusco'] }] });
  async function readAsOlder(file) {
    const deck = await readZip(file);
    return { ...deck, notes: deck.notes.map((note) => ({ ...note, modifiedMs: 1 })) };
  }
  await check(store, older, { readZip: readAsOlder });
  expect(await rowsOf(store)).toEqual(['Peru,Cusco']);
});

test('a published export from Offhand is reverted and restored like any deck', async () => {
  const author = await follow();
  const exported = await (await exportCsv(author, undefined, {})).file.text();
  const store = await follow(exported);
  await check(store, exported.replace('Lima', 'Cusco').replace(/.*Nepal.*\s*/, ''));
  expect(await rowsOf(store)).toEqual([KENYA, NORWAY, 'Capital of Peru,Cusco']);
  await check(store, exported);
  expect(await rowsOf(store)).toEqual([KENYA, NEPAL, NORWAY, PERU]);
});

test('following a deck that was imported from a file adds no second copy', async () => {
  const store = testStore();
  await importFile(store, FIRST);
  await follow(csv(PERU, KENYA, NORWAY, CHILE), { store });
  await check(store);
  expect(await rowsOf(store)).toEqual([KENYA, NORWAY, PERU, CHILE]);
});

test.each([
  ['keep', 4],
  ['delete', 0],
])('unfollowing can %s the cards, and syncs', async (cards, left) => {
  const [store, other] = [await follow(), testStore()];
  await sync(store, other);
  await unfollow(other, (await deckOf(other)).id, cards);
  await sync(store, other);
  expect(await check(store, FIRST + CHILE)).toBeUndefined();
  expect(await rowsOf(store)).toHaveLength(left);
});

test('two devices that began with different editions end with the same cards', async () => {
  const one = await follow(csv('Captial of Peru,Lima', 'Capital of Kenya,Mombasa', NORWAY, CHILE));
  const other = await follow(FIRST);
  await sync(one, other);
  for (const store of [one, other]) await check(store);
  await sync(one, other);
  for (const store of [one, other]) {
    expect(await rowsOf(store)).toEqual([KENYA, NEPAL, NORWAY, PERU]);
    expect(await getConflicts(store.db, 10)).toEqual([]);
  }
});

test.each([
  ['questions', csv],
  [
    'ids',
    (...rows) =>
      ['Question,Answer,Id', ...rows.map((one) => `${one},${/of (\w+)/.exec(one)[1]}`)].join('\n'),
  ],
])(
  'a deck that one device updates and another follows afresh becomes one, by its %s',
  async (_, table) => {
    const one = testStore();
    await importFile(one, table(PERU, KENYA, NORWAY));
    await follow(table('Capital of Peru,Cusco', KENYA, NORWAY, CHILE), { store: one });
    const other = await follow(table(PERU, KENYA, NORWAY, NEPAL));
    await reviewCard(one, await idOf(one, 'Peru'), 3);
    await reviewCard(other, await idOf(other, 'Peru'), 1);
    await sync(one, other);
    expect(await getFollowedDecks(one.db)).toHaveLength(1);
    for (const store of [one, other]) await check(store);
    await sync(one, other);
    for (const store of [one, other]) {
      expect(await rowsOf(store)).toEqual([KENYA, NEPAL, NORWAY, PERU]);
      expect((await cardOf(store, await idOf(store, 'Peru'))).counts).toMatchObject({
        right: 1,
        wrong: 1,
      });
      expect(await getConflicts(store.db, 10)).toEqual([]);
      expect((await check(store, table(PERU, NORWAY, NEPAL, CHILE))).duplicates).toEqual([]);
      expect(await rowsOf(store)).toEqual([NEPAL, NORWAY, PERU, CHILE]);
    }
  },
);

test('an edition that came by sync gives way to the author’s, though that has not changed', async () => {
  const headers = { ETag: '"1"' };
  const [one, other] = [await follow(FIRST, { headers }), testStore()];
  await sync(one, other);
  await check(other, csv('Capital of Peru,Cusco', KENYA, NORWAY, CHILE));
  await sync(one, other);
  publish(FIRST, headers);
  await check(one);
  expect(await rowsOf(one)).toEqual([KENYA, NEPAL, NORWAY, PERU]);
});

test('a row that one device saw dropped, and the other did not, is back at the next launch', async () => {
  const [phone, laptop] = [await follow(), testStore()];
  await sync(phone, laptop);
  await check(phone, csv(PERU, KENYA, NORWAY));
  await check(laptop, FIRST + CHILE);
  await sync(phone, laptop);
  const before = requests;
  for (const store of [laptop, phone, laptop, phone]) {
    await checkDecks({ store, network }, 'due');
    expect(await rowsOf(store)).toEqual([KENYA, NEPAL, NORWAY, PERU, CHILE]);
    await sync(phone, laptop);
  }
  expect(requests - before).toBeLessThanOrEqual(2);
});
