import { beforeAll, describe, expect, test } from 'vitest';
import { ankiPackage } from '../../../../tests/support/anki-package';
import { importFile } from '../../../../tests/support/decks';
import { addCard, cardOf, noteOf, reviewCard, testStore } from '../../../../tests/support/store';
import { ownEdit } from '../../collection/edits';
import { importedEdits } from '../../collection/imported-edits';
import { BOTH_WAYS, CLOZE } from '../../collection/note';
import { starterFacts } from '../../collection/starter';
import { DAY_MS, studyDay } from '../../collection/study-day';
import { rebuild } from '../../storage/rederive';
import { changeCards, takeSteps } from '../edit/change-cards';
import { subjectAt } from '../edit/change-subject';
import { setStartersAside } from '../round/starter-cards';
import { RESULTS_PER_PAGE } from './query';
import { CardSearch } from './search';

async function found(store, query) {
  const { cards } = await new CardSearch(store.db, store.author.nowMs).search({
    text: '',
    ...query,
  });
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
  expect(await found(store, { text: '.+' })).toEqual([]);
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
  const cardSearch = new CardSearch(store.db, store.author.nowMs);
  expect((await cardSearch.search({ text: '' })).cards).toHaveLength(RESULTS_PER_PAGE);
  const last = await cardSearch.search({ text: '' }, 7);
  expect([last.total, last.page, last.cards.length]).toEqual([RESULTS_PER_PAGE + 3, 1, 3]);
});

test('first results are the first page, with a total only if there are no more', async () => {
  const store = testStore();
  for (let n = 0; n < 120; n++) await addCard(store, n === 110 ? 'word' : `a word ${n}`);
  const cardSearch = new CardSearch(store.db, store.author.nowMs);
  const whole = await cardSearch.search({ text: 'word' });
  expect([whole.total, whole.cards[0].label]).toEqual([120, 'word']);
  expect(await cardSearch.firstResults({ text: 'word' })).toEqual({ ...whole, total: undefined });
  expect(await cardSearch.firstResults({ text: '119' })).toMatchObject({ total: 1 });
});

describe('searching as Anki’s manual describes', () => {
  const store = testStore();

  beforeAll(async () => {
    const add = (question, answer, subject, tags = [], typeId = 'basic') =>
      addCard(store, question, answer, { subject, tags, typeId });
    const dog = await add('dog', 'a pet', 'French', ['animal::mammal']);
    const cats = await add('raining cats and dogs', 'at 9:00', 'French::Vocab', ['idiom']);
    await reviewCard(store, dog, 4);
    await reviewCard(store, cats, 4);
    store.clock.nowMs += 40 * DAY_MS;
    await reviewCard(store, cats, 1);
    const dig = await add('dig', '', 'SAT words', ['math']);
    const mouse = await add('mouse', 'f(x) guilt-free', 'SAT words', [], BOTH_WAYS);
    await changeCards(store, [dig], { kind: 'flag', flag: 2 });
    await changeCards(store, [dig], { kind: 'suspend' });
    await changeCards(store, [mouse], { kind: 'bury', day: studyDay(store.clock.nowMs) });
  });

  const [DOG, CATS, DIG, MOUSE, BACK] = [
    'dog',
    'raining cats and dogs',
    'dig',
    'mouse',
    'f(x) guilt-free',
  ];
  test.each([
    ['dog cat', [CATS]],
    ['dog AND cat', [CATS]],
    ['dig or cat', [CATS, DIG]],
    ['dog (cat or pet)', [DOG, CATS]],
    ['dog cat or dig', [CATS, DIG]],
    ['-(dog or mouse)', [DIG]],
    ['"and dogs"', [CATS]],
    ['“dogs and”', []],
    ['-"a pet" dog', [CATS]],
    ['d_g', [DOG, CATS, DIG]],
    ['r*g', [CATS]],
    ['d\\*g', []],
    ['w:dog', [DOG]],
    ['re:^d.g$', [DOG, DIG]],
    ['9:00', [CATS]],
    ['f(x)', [MOUSE, BACK]],
    ['"-free"', [MOUSE, BACK]],
    ['question:dog', [DOG]],
    ['front:*dog*', [DOG, CATS]],
    ['"answer:a pet"', [DOG]],
    ['answer:', [DIG]],
    ['answer:_* -mouse', [DOG, CATS]],
    ['qu*:dig', [DIG]],
    ['tag:animal', [DOG]],
    ['tag:ani', []],
    ['tag:ani*', [DOG]],
    ['tag:none', [MOUSE, BACK]],
    ['deck:french', [DOG, CATS]],
    ['deck:wor* card:1', [DIG, MOUSE]],
    ['deck:ords*', []],
    ['deck:french -deck:french::*', [DOG]],
    ['deck:"sat words" card:1', [DIG, MOUSE]],
    ['deck:SAT* -tag:math', [MOUSE, BACK]],
    ['card:reverse', [BACK]],
    ['note:both*', [MOUSE, BACK]],
    ['flag:2', [DIG]],
    ['is:new', [DIG, MOUSE, BACK]],
    ['is:learn is:review', [CATS]],
    ['-is:learn is:review', [DOG]],
    ['is:due', [DOG, CATS]],
    ['is:suspended', [DIG]],
    ['is:buried', [MOUSE]],
    ['added:1', [DIG, MOUSE, BACK]],
    ['added:41 -edited:40', [DOG, CATS]],
    ['rated:1', [CATS]],
    ['rated:1:4', []],
    ['rated:41:4', [DOG, CATS]],
    ['prop:ivl>=2', [DOG]],
    ['prop:due<0', [DOG]],
    ['prop:due=0', [CATS]],
    ['prop:lapses>0', [CATS]],
    ['prop:reps!=0 prop:reps<2', [DOG]],
  ])('%s', async (text, labels) => {
    const { cards, problem } = await new CardSearch(store.db, store.author.nowMs).search({ text });
    expect([problem, cards.map(({ label }) => label).sort()]).toEqual([
      undefined,
      labels.toSorted(),
    ]);
  });

  test.each([
    ['dog (cat', 'The bracket at character 5 is not closed.'],
    ['dog) cat', 'The bracket at character 4 closes nothing.'],
    ['a "dog', 'The quote at character 3 is not closed.'],
    ['dog or', 'The “or” at character 5'],
    ['dog is:late', '“is:late” at character 5'],
    ['prop:ivl>soon', '“prop:ivl>soon” at character 1'],
    ['re:[', 'The regular expression at character 1'],
    ['('.repeat(9999), 'nested too deep'],
  ])('a search that cannot be read says where: %#', async (text, message) => {
    const { problem } = await new CardSearch(store.db, store.author.nowMs).search({ text });
    expect(problem).toContain(message);
  });

  test('a subject that does not exist is pointed out', async () => {
    const { advice } = await new CardSearch(store.db).search({ text: 'deck:words is:new' });
    expect(advice).toContain('deck:"*words*"');
    expect(await found(store, { text: 'deck:"*words*" card:1' })).toEqual([DIG, MOUSE]);
  });

  test('results have their answer and tags, and can be sorted', async () => {
    const { cards } = await new CardSearch(store.db, store.author.nowMs).search({ text: 'pet' });
    expect(cards).toMatchObject([{ answer: 'a pet', tags: ['animal::mammal'] }]);
    expect(await found(store, { sort: 'question' })).toEqual([DIG, DOG, BACK, MOUSE, CATS]);
    expect(await found(store, { sort: 'newest' })).toEqual([BACK, MOUSE, DIG, CATS, DOG]);
    expect((await found(store, { sort: 'lapses' }))[0]).toBe(CATS);
  });

  test('cards stay in the order in which they were written after everything is derived again', async () => {
    await rebuild(store);
    expect(await found(store, {})).toEqual([DOG, CATS, DIG, MOUSE, BACK]);
    expect(await found(store, { text: 'is:due' })).toEqual([DOG, CATS]);
  });
});

test('a result shows a formula in its answer as a line of text', async () => {
  const store = testStore();
  await addCard(store, 'Ratio', '\\(\\pi\\)', { format: 'html' });
  await addCard(store, 'Price', '$5 or $6');
  const { cards } = await new CardSearch(store.db).search({ text: '' });
  expect(cards.map(({ answer }) => answer)).toEqual(['π', '$5 or $6']);
});

test('a due date that is set is found, and can be undone', async () => {
  const store = testStore();
  const day = studyDay(store.clock.nowMs) + 3;
  const { undo } = await changeCards(store, [await addCard(store, 'Peru')], { kind: 'due', day });
  expect(await found(store, { text: 'prop:due=3' })).toEqual(['Peru']);
  await takeSteps(store, undo);
  expect(await found(store, { text: 'is:new' })).toEqual(['Peru']);
});

test('a card that its author removed is found, and stays restored through later editions', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru');
  const edition = async (removed) => {
    const dated = { atMs: ++store.clock.nowMs, sourceMs: 0 };
    await store.write(importedEdits(dated, await noteOf(store, id), { removed }));
  };
  await edition(true);
  expect(await found(store, { state: 'removed' })).toEqual(['Peru']);
  await changeCards(store, [id], { kind: 'restore' });
  await edition(false);
  await edition(true);
  expect(await found(store, {})).toEqual(['Peru']);
});

test('a note that yields no card is found by what it says', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru', 'Lima');
  await store.write([ownEdit(store.author, await noteOf(store, id), 'text:question', '')]);
  expect(await found(store, { text: 'lima', state: 'cardless' })).toEqual(['Lima']);
});

test('the starter cards that stepped aside are not listed as removed', async () => {
  const store = testStore();
  await store.write(starterFacts());
  await addCard(store, 'Peru');
  await setStartersAside(store);
  expect((await cardOf(store, 'starter-stack/f')).status).toBe('removed');
  expect(await found(store, { state: 'removed' })).toEqual([]);
});

test('a card from Anki was added when it was made there', async () => {
  const store = testStore();
  const made = (daysAgo) => ({
    fields: [`${daysAgo} days old`, 'back'],
    cards: [{ id: store.clock.nowMs - daysAgo * DAY_MS }],
  });
  await importFile(store, await ankiPackage({ notes: [made(2), made(30)] }));
  expect(await found(store, { text: 'added:7' })).toEqual(['2 days old']);
});
