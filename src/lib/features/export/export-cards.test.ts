import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { importFile, liveCards } from '../../../../tests/support/decks';
import { addCard, noteOf, snapshot, testStore } from '../../../../tests/support/store';
import { ownEdits } from '../../collection/edits';
import { conflictsOf } from '../../collection/note';
import { rederiveStale } from '../../storage/rederive';
import { editThing } from '../../storage/settings';
import { getSubjectTree } from '../../storage/things';
import { exportCsv } from './export-cards';

const csvOf = async (store, subjectKey) => (await exportCsv(store, subjectKey)).file.text();
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

async function shown(store) {
  return (await liveCards(store)).map(({ id, question, answer, subject, tags }) => ({
    id,
    question,
    answer,
    subject,
    tags,
  }));
}

const PIECES = [
  ...'=+-@\'", ;\t\n#|a猫%',
  '::',
  '**',
  '<b>',
  '{{c1::x}}',
  '{{c2::y}}',
  '\nQ: ',
  '\n?\n',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((parts) => parts.join(''));
const note = fc.record({
  question: text.map((start) => `${start}q`),
  answer: text,
  typeId: fc.constantFrom('basic', 'both-ways', 'cloze'),
  format: fc.constantFrom('plain', 'markdown'),
  subject: fc.constantFrom('=Maths', 'A::B, c', "'quoted"),
  tags: fc.subarray(['-x', 'two words', '100%20']),
});

test('exported cards come back the same, and no cell is a formula', async () => {
  const property = fc.asyncProperty(
    fc.array(note, { minLength: 1, maxLength: 4 }),
    async (notes) => {
      const [store, empty] = [testStore(), testStore()];
      await addCard(store, 'first');
      for (const { question, answer, ...rest } of notes)
        await addCard(store, question, answer, rest);
      const csv = await csvOf(store);
      for (const cell of rowsOf(csv).flatMap(Object.values))
        expect(cell).not.toMatch(/^\s*[=+\-@]|^\t/);

      await importFile(empty, csv);
      expect(await shown(empty)).toEqual(await shown(store));
      const before = (await snapshot(store)).notes;
      expect((await importFile(store, csv)).added.count).toBe(0);
      expect((await snapshot(store)).notes).toEqual(before);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

test('a subject is exported with those inside it', async () => {
  const store = testStore();
  for (const subject of ['Es', 'Es::Verbs', 'Fr']) await addCard(store, subject, 'x', { subject });
  expect(rowsOf(await csvOf(store, 'es')).map((row) => row.subject)).toEqual(['Es', 'Es::Verbs']);
});

test('an old export neither undoes a later edit nor makes a conflict', async () => {
  const store = testStore();
  const id = await addCard(store, 'cat', 'gato');
  const csv = await csvOf(store);
  await store.write(ownEdits(store.author, await noteOf(store, id), { 'text:answer': 'el gato' }));
  await importFile(store, csv);
  expect(await shown(store)).toMatchObject([{ answer: 'el gato' }]);
  expect(conflictsOf(await noteOf(store, id))).toEqual([]);
});

test('what is changed or added in a spreadsheet arrives', async () => {
  const store = testStore();
  const id = await addCard(store, 'cat', 'gato');
  await importFile(store, `${(await csvOf(store)).replace('gato', 'minino')}dog,perro,Pets`);
  expect(await shown(store)).toMatchObject([
    { id, answer: 'minino' },
    { question: 'dog', subject: 'Pets' },
  ]);
  expect(conflictsOf(await noteOf(store, id))).toEqual([]);
});

test.each(['reversed', 'both'])(
  'a subject asked in the direction “%s” is not changed by its own export',
  async (direction) => {
    const store = testStore();
    await addCard(store, 'cat', 'gato');
    const { about } = (await getSubjectTree(store.db)).byKey.get('test').stored[0];
    await editThing(store, about, { direction });
    await rederiveStale(store);
    const { notes } = await snapshot(store);
    expect(await importFile(store, await csvOf(store))).toMatchObject({
      added: { count: 0 },
      updated: { count: 0 },
    });
    expect((await snapshot(store)).notes).toEqual(notes);
  },
);
