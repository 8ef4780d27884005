import { expect, test } from 'vitest';
import { addCard, cardOf, noteOf, reviewCard, testStore } from '../../../../tests/support/store';
import { ownEdit } from '../../collection/edits';
import { BOTH_WAYS, CLOZE } from '../../collection/note';
import { changeCards } from '../edit/change-cards';
import { subjectAt } from '../edit/change-subject';
import { CardSearch, RESULTS_PER_PAGE } from './search';

async function found(store, query) {
  const { cards } = await new CardSearch(store.db).search({ text: '', ...query });
  return cards.map(({ label }) => label);
}

test('every word must be in the question, the answer or the tags, whatever its case and accents', async () => {
  const store = testStore();
  await addCard(store, 'Café crème', 'Milky coffee', { tags: ['Boissons'] });
  await addCard(store, 'Straße', 'street');
  await addCard(store, '猫が好き', 'I like cats (a.k.a. neko)');
  expect(await found(store, { text: ' COFFEE  cafe boisson' })).toEqual(['Café crème']);
  expect(await found(store, { text: 'STRASSE' })).toEqual(['Straße']);
  expect(await found(store, { text: 'stréet' })).toEqual(['Straße']);
  expect(await found(store, { text: '好き (a.' })).toEqual(['猫が好き']);
  expect(await found(store, { text: 'coffee street' })).toEqual([]);
  expect(await found(store, { text: '.*' })).toEqual([]);
});

test('the closest matches come first', async () => {
  const store = testStore();
  for (const question of ['location', 'catalog', 'cat']) await addCard(store, question);
  expect(await found(store, { text: 'cat' })).toEqual(['cat', 'catalog', 'location']);
});

test('a result never shows what the front hides', async () => {
  const store = testStore();
  await addCard(store, 'The capital is {{c1::Lima}}', '', { typeId: CLOZE });
  const labels = await found(store, { text: 'capital' });
  expect(labels).toHaveLength(1);
  expect(labels[0]).not.toContain('Lima');
});

test('a subject or a tag takes in those under it', async () => {
  const store = testStore();
  await addCard(store, 'ser', 'to be', { subject: 'Spanish::Verbs', tags: ['Verb::irregular'] });
  await addCard(store, 'gato', 'cat', { subject: 'Spanish', tags: ['verbatim'] });
  await addCard(store, 'être', 'to be', { subject: 'French', tags: ['verb'] });
  const subjectIds = [await subjectAt(store, 'Spanish')];
  expect(await found(store, { subjectIds })).toEqual(['ser', 'gato']);
  expect(await found(store, { tag: 'verb' })).toEqual(['ser', 'être']);
  expect(await found(store, { subjectIds, tag: 'verb', text: 'be' })).toEqual(['ser']);
});

test('each state finds its own cards, also among siblings', async () => {
  const store = testStore();
  const add = (question) => addCard(store, question);
  await reviewCard(store, await addCard(store, 'learning', 'new', { typeId: BOTH_WAYS }), 3);
  await reviewCard(store, await add('known'), 4);
  await changeCards(store, [await add('suspended')], { kind: 'suspend' });
  await changeCards(store, [await add('deleted')], { kind: 'delete' });
  const missed = await add('missed');
  for (let time = 0; time < 4; time++) await reviewCard(store, missed, 1);
  const note = await noteOf(store, await add('torn'));
  await store.write(['a', 'b'].map((text) => ownEdit(store.author, note, 'text:answer', text)));

  const expected = {
    new: ['new', 'torn'],
    learning: ['learning', 'missed'],
    known: ['known'],
    suspended: ['suspended'],
    missed: ['missed'],
    conflict: ['torn'],
    trash: ['deleted'],
  };
  for (const [state, labels] of Object.entries(expected)) {
    expect([state, await found(store, { state })]).toEqual([state, labels]);
  }
  expect(await found(store, { text: 'deleted' })).toEqual([]);

  for (let time = 0; time < 9; time++) await reviewCard(store, missed, 3);
  expect((await cardOf(store, missed)).counts.wrong).toBe(4);
  expect(await found(store, { state: 'missed' })).toEqual([]);
});

test('long results come in pages, and a page that has gone gives way to the last', async () => {
  const store = testStore();
  const blanks = Array.from({ length: RESULTS_PER_PAGE + 3 }, (_, n) => `{{c${n + 1}::${n}}}`);
  await addCard(store, blanks.join(' '), '', { typeId: CLOZE });
  const cardSearch = new CardSearch(store.db);
  expect((await cardSearch.search({ text: '' })).cards).toHaveLength(RESULTS_PER_PAGE);
  const last = await cardSearch.search({ text: '' }, 7);
  expect([last.total, last.page, last.cards.length]).toEqual([RESULTS_PER_PAGE + 3, 1, 3]);
});

test('first results are the first page, with a total only if there are no more', async () => {
  const store = testStore();
  for (let n = 0; n < 120; n++) await addCard(store, n === 110 ? 'word' : `a word ${n}`);
  const cardSearch = new CardSearch(store.db);
  const whole = await cardSearch.search({ text: 'word' });
  expect([whole.total, whole.cards[0].label]).toEqual([120, 'word']);
  expect(await cardSearch.firstResults({ text: 'word' })).toEqual({ ...whole, total: undefined });
  expect(await cardSearch.firstResults({ text: '119' })).toMatchObject({ total: 1 });
});
