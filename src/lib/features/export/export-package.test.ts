import { readFileSync } from 'node:fs';
import { readAnkiPackage } from 'anki-reader';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ankiPackage } from '../../../../tests/support/anki-package';
import { importFile, liveCards } from '../../../../tests/support/decks';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { addCard, allFacts, noteOf, reviewCard, testStore } from '../../../../tests/support/store';
import { ownEdit } from '../../collection/edits';
import { openCard, readNote } from '../../collection/note';
import { DAY_MS } from '../../collection/study-day';
import { openDatabase } from '../../formats/anki/sqlite';
import { createZip, openZip } from '../../formats/zip';
import { getMedia, putMedia } from '../../storage/media';
import { exportPackage } from './export-package';

/** What a learner would notice of each card, and the note behind it. */
async function noticed(store) {
  const cards = (await liveCards(store)).map(async (card) => {
    const { id, subject, question, answer, status, counts, schedule } = card;
    const { format, text, tags, media } = readNote(await noteOf(store, id));
    const filled = Object.entries(text).filter(([, value]) => value !== '');
    const due = schedule.dueDay ?? Math.floor((schedule.dueAtMs ?? 0) / 1000);
    const note = { format, text: Object.fromEntries(filled), tags, media };
    return { id, subject, question, answer, status, counts, due, note };
  });
  return Promise.all(cards);
}

/** Exports everything, and checks that importing it changes nothing here and copies all elsewhere. */
async function roundTrip(store) {
  const { file } = await exportPackage(store);
  const cardFacts = async () => (await allFacts(store)).filter(({ about }) => !/^deck/.test(about));
  const before = await cardFacts();
  await importFile(store, file);
  expect(await cardFacts()).toEqual(before);

  const fresh = testStore();
  await importFile(fresh, file);
  expect(await noticed(fresh)).toEqual(await noticed(store));
  return { file, fresh };
}

async function suspend(store, cardId) {
  const card = openCard(await noteOf(store, cardId), cardId.split('/')[1]);
  await store.write([ownEdit(store.author, card, 'suspended', true)]);
}

test('exporting and importing gives the same cards, whatever was written and studied', async () => {
  const pieces = [
    'a',
    ' ',
    '\n',
    '<b>',
    '&amp;',
    '*x*',
    '$y$',
    '{{c2::z}}',
    'e\u0301',
    '\x1f',
    '"',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
  const note = fc.record({
    question: text.map((words) => `{{c1::q}}${words}`),
    answer: text,
    typeId: fc.constantFrom('basic', 'both-ways', 'cloze'),
    format: fc.constantFrom('plain', 'markdown'),
    subject: fc.constantFrom('Default', 'Top', 'Top::Sub', 'Ü::x::y'),
    tags: fc.subarray(['one', 'two words']),
    reviews: fc.array(fc.tuple(fc.constantFrom(1, 3, 3, 'skip'), fc.nat(3)), { maxLength: 5 }),
    isSuspended: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 4 }), async (all) => {
    const store = testStore();
    for (const { question, answer, reviews, isSuspended, ...options } of all) {
      const id = await addCard(store, question, answer, options);
      for (const [grade, days] of reviews) {
        store.clock.nowMs += days * DAY_MS + 1;
        await reviewCard(store, id, grade, 'all');
      }
      if (isSuspended) await suspend(store, id);
    }
    await roundTrip(store);
  });
  await fc.assert(property, { seed: 5, numRuns: 25 });
});

test('reviews made in one millisecond, or in the future, are not doubled', async () => {
  const store = testStore();
  const ids = [await addCard(store, 'a'), await addCard(store, 'b'), await addCard(store, 'c')];
  store.clock.nowMs += 400 * DAY_MS;
  for (const id of ids) await reviewCard(store, id, 3);
  store.clock.nowMs -= 400 * DAY_MS;
  await roundTrip(store);
});

test('two files of one name both travel, each with its own note', async () => {
  const store = testStore();
  for (const deck of ['first', 'second']) {
    const notes = [{ fields: [deck, '[sound:1.mp3] <img src="1.mp3">'] }];
    await importFile(store, await ankiPackage({ deck, notes, media: { '1.mp3': deck } }));
  }
  const media = { '1.mp3': await putMedia(store.db, new TextEncoder().encode('third')) };
  await addCard(store, 'third', '[sound:1.mp3]', { format: 'markdown', media });

  const { fresh } = await roundTrip(store);
  for (const { question, note } of await noticed(fresh)) {
    expect(new TextDecoder().decode(await getMedia(fresh.db, note.media['1.mp3']))).toBe(question);
  }
});

test.each([
  ['1 &lt; 2', 'plain', '1 < 2'],
  ['<b>bold</b>', 'html', 'bold'],
])('a note edited in Anki to %j comes back with that edit', async (html, format, question) => {
  const store = testStore();
  const id = await addCard(store, 'before');
  const zip = await openZip((await exportPackage(store)).file);
  const db = await openDatabase({}, await zip.get('collection.anki2').read());
  db.run("update notes set flds = replace(flds, 'before', ?)", [html]);
  const edited = createZip();
  await edited.add('collection.anki2', db.export());

  const fresh = testStore();
  await importFile(fresh, await edited.finish());
  expect(await noticed(fresh)).toMatchObject([{ id, question, note: { format } }]);
});

test('a reader that is not ours finds the decks, cards, reviews and media', async () => {
  const store = testStore();
  const media = { 'dot.png': await putMedia(store.db, Uint8Array.of(1, 2, 3)) };
  const options = { subject: 'Art::Dots', format: 'markdown', media, tags: ['seen'] };
  const id = await addCard(store, '**Which** dot? ![](dot.png)', '1 < 2', options);
  await reviewCard(store, id, 1);
  await suspend(store, id);

  const read = await readAnkiPackage((await exportPackage(store)).file);
  const decks = Object.values(read.collection.getDecks());
  const [card] = Object.values(decks.find((deck) => deck.getName() === 'Art::Dots').getCards());
  expect(card.getFields()).toMatchObject({
    Question: '<strong>Which</strong> dot? <img src="dot.png" alt="">',
    Answer: '1 &lt; 2',
  });
  expect(card.getQuestions()[0].getQuestionString()).toContain('<strong>Which</strong>');
  expect(card.getRawCard()).toMatchObject({ queue: -1, type: 1, reps: 1 });
  const database = read.collection.getRawCollection();
  expect(database.exec('select tags from notes')[0].values).toEqual([[' seen ']]);
  expect(database.exec('select ease from revlog')[0].values).toEqual([[1]]);
  expect(database.exec('pragma integrity_check')[0].values).toEqual([['ok']]);
  expect(Object.keys(read.media)).toEqual(['dot.png']);
});

test
  .skipIf(!hasShared)
  .each([
    'all-stock-types-occlusion.apkg',
    'ankidroid-templates.apkg',
    'category-theory-latex.apkg',
    'spanish-audio.colpkg.apkg',
  ])('%s is the same after it has been imported and exported', async (name) => {
  const store = testStore();
  await importFile(store, readFileSync(sharedPath('decks', name)));
  await roundTrip(store);
});
