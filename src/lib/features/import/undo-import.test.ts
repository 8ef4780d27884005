import { expect, test } from 'vitest';
import { learnerOn } from '../../../../tests/release/learner';
import { today } from '../../../../tests/release/products';
import { importFile, liveCards } from '../../../../tests/support/decks';
import { noteOf, testStore } from '../../../../tests/support/store';
import { conflictsOf } from '../../collection/note';
import { readTextDeck } from '../../formats/text/read-text';
import { getFollowedDecks, wantEditionAgain } from '../follow/followed-decks';
import { previewDeck } from './import-preview';
import { getRecords } from './import-record';
import { findMergeOffers, keepDecksApart, mergeDecks } from './merge-decks';
import { undoImport } from './undo-import';
import { previewUpdate } from './update-preview';

const { check, edit, exchange, find, follow, review } = learnerOn(today);
const list = (...rows) => ['question,answer', ...rows].join('\n');
const PETS = ['cat,gato', 'dog,perro', 'horse,caballo', 'bird,pájaro'];
const WHOLE = { deckId: 'pets', removeMissing: true };
const sides = async (store) =>
  (await liveCards(store)).map((card) => `${card.question},${card.answer}`);

async function undoLast(store, kind = 'import') {
  store.clock.nowMs += 1000;
  return undoImport(store, (await getRecords(store.db, kind)).latest.deckId, kind);
}

test('the wrong file over a deck is taken back on another device, and later work stays', async () => {
  const [laptop, phone] = [testStore(), testStore()];
  await importFile(laptop, list(...PETS), WHOLE);
  await edit(laptop, (await find(laptop, 'cat')).id, { text: { answer: 'el gato' } });
  await importFile(
    laptop,
    list('cat,chat', 'dog,chien', 'pony,caballo', 'sun,soleil', 'moon,lune'),
    WHOLE,
  );
  await review(laptop, 'dog');
  await edit(laptop, (await find(laptop, 'moon')).id, { text: { answer: 'la lune' } });
  await exchange(laptop, phone);
  expect(await undoLast(phone)).toEqual({ removed: 1, restored: 4, kept: 1 });
  await exchange(laptop, phone);
  expect(await sides(laptop)).toEqual(['cat,el gato', ...PETS.slice(1), 'moon,la lune']);
  expect((await find(laptop, 'dog')).counts.right).toBe(1);
  expect(conflictsOf(await noteOf(laptop, (await find(laptop, 'cat')).id))).toEqual([]);
  expect((await getRecords(laptop.db, 'import')).latest).toBeUndefined();
});

test('an import that was taken back can be made again, and its cards have their reviews', async () => {
  const store = testStore();
  await importFile(store, list(...PETS));
  await review(store, 'dog');
  await undoLast(store);
  expect(await sides(store)).toEqual([]);
  store.clock.nowMs += 1000;
  await importFile(store, list(...PETS));
  expect([await sides(store), (await find(store, 'dog')).counts.right]).toEqual([PETS, 1]);
  await undoLast(store);
  expect(await sides(store)).toEqual([]);
});

test('an edition that was taken back is not applied again, and the next one is', async () => {
  const store = testStore();
  await follow(store, list(...PETS));
  const wrong = list('cat,chat', ...PETS.slice(1, 3));
  await check(store, wrong);
  await undoLast(store);
  await check(store, wrong);
  expect(await sides(store)).toEqual(PETS);
  await check(store, list(...PETS, 'fish,pez'));
  expect(await sides(store)).toEqual([...PETS, 'fish,pez']);
});

test('an edition that was taken back is applied again if the learner asks', async () => {
  const store = testStore();
  await follow(store, list(...PETS));
  await check(store, list(...PETS.slice(1)));
  const edition = list(...PETS, 'fish,pez');
  await check(store, edition);
  expect(await undoLast(store)).toEqual({ removed: 2, restored: 0, kept: 0 });
  const [deck] = await getFollowedDecks(store.db);
  expect(deck.isUndone).toBe(true);
  await wantEditionAgain(store, deck);
  await check(store, edition);
  expect(await sides(store)).toEqual([...PETS, 'fish,pez']);
  expect(await getFollowedDecks(store.db)).toMatchObject([{ isUndone: false }]);
});

test('taking back a file that went over a followed deck takes back no edition of the author’s', async () => {
  const store = testStore();
  await follow(store, list(...PETS));
  await check(store, list(...PETS, 'fish,pez'));
  const { deckId, isFromAuthor } = (await getRecords(store.db, 'import')).latest;
  expect(isFromAuthor).toBe(true);
  store.clock.nowMs += 1000;
  await importFile(store, list('cat,chat', 'dog,chien'), { deckId });
  expect((await getRecords(store.db, 'import')).latest.isFromAuthor).toBe(false);
  await undoLast(store);
  expect(await sides(store)).toEqual([...PETS, 'fish,pez']);
  expect(await getFollowedDecks(store.db)).toMatchObject([{ isUndone: false }]);
});

test('taking back the first edition of a followed deck stops following it', async () => {
  const store = testStore();
  await follow(store, list(...PETS));
  await undoLast(store);
  expect([await sides(store), await getFollowedDecks(store.db)]).toEqual([[], []]);
});

test('the preview lists a reworded row beside its card, and the learner can part them', async () => {
  const store = testStore();
  await importFile(store, list(...PETS), { deckId: 'pets' });
  await review(store, 'horse');
  const edition = list(...PETS).replace('horse', 'pony');
  const { reworded } = await previewUpdate(
    store.db,
    readTextDeck(Buffer.from(edition)).deck,
    'pets',
  );
  expect(reworded.first).toMatchObject([
    { before: { question: 'horse' }, after: { question: 'pony' } },
  ]);
  await importFile(store, edition, { deckId: 'pets', parted: [reworded.first[0].rowId] });
  await importFile(store, edition, { deckId: 'pets' });
  expect([
    (await find(store, 'horse')).counts.right,
    (await find(store, 'pony')).counts.right,
  ]).toEqual([1, 0]);
});

test('the preview names the deck that an edition would update with its sides swapped', async () => {
  const store = testStore();
  const swapped = { columns: { question: 1, answer: 0 } };
  const preview = (text, choices = {}) =>
    previewDeck(store.db, readTextDeck(Buffer.from(text), choices), 'Next', choices);
  await importFile(store, list(...PETS.map((row) => row.split(',').reverse().join())));
  const edition = list(...PETS, 'fish,pez');
  const { known, swappedOf } = await preview(edition, swapped);
  expect([known.isLikely, swappedOf]).toEqual([true, undefined]);
  expect((await preview(edition)).swappedOf).toBe(known.name);
  expect((await preview(list('sun,sol', 'moon,luna'))).swappedOf).toBeUndefined();
});

async function twoEditions() {
  const [laptop, phone] = [testStore(), testStore()];
  await importFile(laptop, list(...PETS), { name: 'Old' });
  phone.clock.nowMs += 60_000;
  await importFile(phone, list(...PETS, 'fish,pez'), { name: 'New' });
  await review(laptop, 'dog');
  await review(phone, 'dog', 1);
  await exchange(laptop, phone);
  return [laptop, phone];
}

test('a merge is undone, each card with its own history, and can be made again', async () => {
  const [laptop, phone] = await twoEditions();
  const before = await liveCards(phone);
  for (let time = 0; time < 2; time++) {
    phone.clock.nowMs += 1000;
    await mergeDecks(phone, (await findMergeOffers(phone.db))[0]);
    await exchange(laptop, phone);
    expect((await liveCards(laptop)).map(({ subject }) => subject)).toEqual(Array(5).fill('Old'));
    await undoLast(phone, 'merge');
    await exchange(laptop, phone);
    expect(await liveCards(laptop)).toEqual(before);
  }
});

test('imports from before a merge can be taken back only once the merge is', async () => {
  const [, phone] = await twoEditions();
  const before = await getRecords(phone.db, 'import');
  expect([before.latest.cards, before.earlier[0].cards]).toEqual([5, 4]);
  phone.clock.nowMs += 1000;
  await mergeDecks(phone, (await findMergeOffers(phone.db))[0]);
  expect(await getRecords(phone.db, 'import')).toEqual({ earlier: [] });
  await undoLast(phone, 'merge');
  expect(await getRecords(phone.db, 'import')).toEqual(before);
});

test('an edition that came after a merge can be taken back', async () => {
  const [, phone] = await twoEditions();
  phone.clock.nowMs += 1000;
  await mergeDecks(phone, (await findMergeOffers(phone.db))[0]);
  phone.clock.nowMs += 1000;
  await importFile(phone, list(...PETS, 'fish,pez', 'cow,vaca'));
  await undoLast(phone);
  expect((await sides(phone)).sort()).toEqual([...PETS, 'fish,pez'].sort());
});

test('a merge keeps a card whose double the learner had deleted', async () => {
  const [, phone] = await twoEditions();
  await today.deleteNote(phone, (await find(phone, 'cat')).id.split('/')[0]);
  await mergeDecks(phone, (await findMergeOffers(phone.db))[0]);
  expect((await sides(phone)).sort()).toEqual([...PETS, 'fish,pez'].sort());
});

test('no merge is offered of lists with other answers, or of decks kept apart', async () => {
  const [laptop, french] = [(await twoEditions())[0], testStore()];
  await keepDecksApart(laptop, (await findMergeOffers(laptop.db))[0]);
  await importFile(french, list('cat,chat', 'dog,chien', 'horse,cheval', 'bird,oiseau'));
  await exchange(laptop, french);
  expect(await findMergeOffers(laptop.db)).toEqual([]);
});
