import { afterAll, beforeAll, expect, test } from 'vitest';
import { blank, chooseVersion, ownEdit, ownEdits } from '../../src/lib/collection/edits';
import { conflictsOf, readNote } from '../../src/lib/collection/note';
import { noteTypeValues } from '../../src/lib/collection/note-type';
import { DAY_MS } from '../../src/lib/collection/study-day';
import { aboutNoteType } from '../../src/lib/collection/target';
import { getConflictedRows } from '../../src/lib/storage/notes';
import { getThing } from '../../src/lib/storage/things';
import { addCard, allFacts, cardOf, noteOf, reviewCard } from '../support/store';
import { converge, linkDevices, newDevice } from './device';
import { startRelay } from './relay';

let relay;
beforeAll(async () => {
  relay = await startRelay();
});
afterAll(() => relay.stop());

/** A laptop and a phone that are in step, and the one card that they have. */
async function pair() {
  const [laptop, phone] = [newDevice(relay), newDevice(relay)];
  const id = await addCard(laptop, 'Peru', 'Lima');
  await linkDevices(laptop, phone);
  await converge(laptop, phone);
  return { laptop, phone, id };
}

async function setAnswer(device, id, text) {
  await device.write([ownEdit(device.author, await noteOf(device, id), 'text:answer', text)]);
}

const answerOn = async (device, id) => readNote(await noteOf(device, id)).text.answer;

test('an empty device that joins a full collection gets all of it', async () => {
  const { phone, id } = await pair();
  expect(await cardOf(phone, id)).toMatchObject({ label: 'Peru', status: 'active' });
});

test('two full collections join, and both end with everything', async () => {
  const [laptop, phone] = [newDevice(relay), newDevice(relay)];
  const [peru, chile] = [await addCard(laptop, 'Peru'), await addCard(phone, 'Chile')];
  await reviewCard(phone, chile, 3);
  await linkDevices(laptop, phone);
  await converge(laptop, phone);
  expect(await cardOf(phone, peru)).toMatchObject({ label: 'Peru' });
  expect(await cardOf(laptop, chile)).toMatchObject({ label: 'Chile', counts: { right: 1 } });
});

test('a card failed on one device and passed on another counts both, with one due date', async () => {
  const { laptop, phone, id } = await pair();
  await reviewCard(laptop, id, 1);
  await reviewCard(phone, id, 3);
  await converge(laptop, phone);
  const card = await cardOf(phone, id);
  expect(card.counts).toMatchObject({ right: 1, wrong: 1 });
  expect(card.schedule).toEqual((await cardOf(laptop, id)).schedule);
});

test('an edit on one device and a review on another both hold', async () => {
  const { laptop, phone, id } = await pair();
  await setAnswer(laptop, id, 'Lima, on the coast');
  await reviewCard(phone, id, 3);
  await converge(laptop, phone);
  expect(await answerOn(phone, id)).toBe('Lima, on the coast');
  expect((await cardOf(laptop, id)).counts.right).toBe(1);
});

test('an answer edited on two devices is a conflict on both, until one chooses', async () => {
  const { laptop, phone, id } = await pair();
  await setAnswer(laptop, id, 'Cusco');
  phone.clock.nowMs += 1000;
  await setAnswer(phone, id, 'Arequipa');
  await converge(laptop, phone);
  for (const device of [laptop, phone]) {
    expect(await answerOn(device, id)).toBe('Arequipa');
    expect(await getConflictedRows(device.db, 10)).toHaveLength(1);
  }
  const note = await noteOf(laptop, id);
  await laptop.write([chooseVersion(laptop.author, note, conflictsOf(note)[0].others[0])]);
  await converge(laptop, phone);
  expect(await answerOn(phone, id)).toBe('Cusco');
  expect(await getConflictedRows(phone.db, 10)).toEqual([]);
});

test('a change to a note type syncs like any other edit', async () => {
  const { laptop, phone, id } = await pair();
  const about = aboutNoteType('place');
  const fields = ['question', 'answer'].map((key) => ({ key, name: key, rtl: false }));
  const template = { key: 'f', name: 'Card', front: '{{question}}', back: '{{answer}}' };
  const type = {
    name: 'Place',
    kind: 'standard',
    css: '',
    fields,
    templates: [template],
    media: {},
  };
  await laptop.write([
    ...ownEdits(laptop.author, blank(about), noteTypeValues(type)),
    ownEdit(laptop.author, await noteOf(laptop, id), 'type', 'place'),
  ]);
  await converge(laptop, phone);
  const templates = [{ ...template, front: 'Capital of {{question}}' }];
  await phone.write(ownEdits(phone.author, await getThing(phone.db, about), { templates }));
  await converge(laptop, phone);
  expect((await cardOf(laptop, id)).label).toBe('Capital of Peru');
});

test.each([
  ['a day slow', -DAY_MS],
  ['a year fast', 365 * DAY_MS],
])('with a clock %s, sync goes on and later corrections take effect', async (_, offsetMs) => {
  const { laptop, phone, id } = await pair();
  phone.clock.nowMs += offsetMs;
  for (const [device, text] of [
    [phone, 'Lime'],
    [laptop, 'Lma'],
    [phone, 'Lima!'],
  ]) {
    await setAnswer(device, id, text);
    await converge(laptop, phone);
    expect(await answerOn(laptop, id)).toBe(text);
    expect(await getConflictedRows(laptop.db, 10)).toEqual([]);
  }
});

test('facts of unknown kinds are passed on whole', async () => {
  const { laptop, phone } = await pair();
  const unknown = { id: 'x', kind: 'goal', v: 3, about: 'goal:1', atMs: 1, aim: { days: 9 } };
  await laptop.write([unknown]);
  await converge(laptop, phone);
  expect(await allFacts(phone)).toContainEqual(unknown);
});
