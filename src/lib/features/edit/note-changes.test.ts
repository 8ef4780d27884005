import { expect, test } from 'vitest';
import { importFile, liveCards } from '../../../../tests/support/decks';
import {
  addCard,
  allFacts,
  cardOf,
  noteOf,
  reviewCard,
  testStore,
} from '../../../../tests/support/store';
import { BASIC, BOTH_WAYS, CLOZE, readNote } from '../../collection/note';
import { DAY_MS } from '../../collection/study-day';
import { labelOf, occlusionField, shapesOf, withLabel } from '../../content/occlusion';
import { putMedia } from '../../storage/media';
import { rederiveStale } from '../../storage/rederive';
import { exportPackage } from '../export/export-package';
import { changeCards, noteIdsOf } from './change-cards';
import { saveType, typeConsequences } from './change-type';
import { draftOf, newDraft, saveDraft } from './editing';
import { newMask } from './masks';
import { consequencesOf, rewriteOf } from './note-changes';
import { otherVersions, typeDraftOf } from './note-types';
import { OCCLUSION_TYPE } from './occlusion-type';
import { recast } from './recast';
import { rewriteNotes } from './rewrite-notes';
import { typeFaults } from './type-faults';
import { withFieldRenamed, withoutField } from './type-parts';

const WORDS = {
  id: 'words',
  name: 'Words',
  kind: 'standard',
  css: '',
  media: {},
  fields: ['Word', 'Meaning', 'Hint'].map((name) => ({ key: name[0], name, rtl: false })),
  templates: [
    { key: 'read', name: 'Read', front: '{{Word}}', back: '{{Meaning}}' },
    { key: 'say', name: 'Say', front: '{{Meaning}}', back: '{{Word}}' },
  ],
};

async function write(store, changes) {
  const draft = newDraft(store.author.newId(), 'Test');
  Object.assign(draft.note, { format: 'html', ...changes });
  return (await saveDraft(store, draft)).cardId;
}

async function withWords() {
  const store = testStore();
  await saveType(store, { type: WORDS, seenIds: [] });
  return {
    store,
    id: await write(store, { typeId: 'words', text: { W: 'gato', M: 'cat', H: 'pet' } }),
  };
}

async function changeType(store, change) {
  const draft = await typeDraftOf(store.db, 'words');
  draft.type = change(draft.type) ?? draft.type;
  store.clock.nowMs++;
  const consequences = await typeConsequences(store, draft);
  const undo = await saveType(store, draft);
  await rederiveStale(store);
  return { consequences, undo };
}

async function join(...stores) {
  const facts = (await Promise.all(stores.map(allFacts))).flat();
  for (const store of stores) await store.write(facts).then(() => rederiveStale(store));
}

const rewrite = (store, cardIds, change) =>
  rewriteNotes(store, { noteIds: noteIdsOf(cardIds), rewrite: rewriteOf(change) });
const sides = async (store) =>
  (await liveCards(store)).map((card) => `${card.question}=${card.answer}`);
const noteNow = async (store, id) => readNote(await noteOf(store, id));

test('a new template gives each note a card', async () => {
  const { store } = await withWords();
  const { consequences } = await changeType(store, ({ templates }) => {
    templates.push({ key: 'hint', name: 'Hint', front: '{{Hint}}', back: '{{Word}}' });
  });
  expect(consequences).toMatchObject({ cardsGained: 1, cardsLost: 0 });
  expect(await sides(store)).toEqual(['gato=cat', 'cat=gato', 'pet=gato']);
});

test('removing a template and a field is counted first, and undone with the history', async () => {
  const { store, id } = await withWords();
  await reviewCard(store, id, 3);
  const { consequences, undo } = await changeType(store, (type) =>
    withoutField({ ...type, templates: type.templates.slice(1) }, type.fields[2]),
  );
  expect(consequences).toMatchObject({ cardsLost: 1, textsLost: 1 });
  expect(await sides(store)).toEqual(['cat=gato']);
  await saveType(store, undo);
  await rederiveStale(store);
  expect(await cardOf(store, id)).toMatchObject({ status: 'active', counts: { right: 1 } });
  expect((await typeDraftOf(store.db, 'words')).type).toEqual(WORDS);
});

test('changes that two devices make to different parts of one type both hold', async () => {
  const [{ store }, other] = [await withWords(), testStore()];
  await join(store, other);
  await changeType(store, (type) => {
    type.templates[0].front = 'Read {{Word}}';
    return withFieldRenamed(type, type.fields[2], 'Clue');
  });
  await changeType(other, ({ templates, fields }) => {
    templates[1].back = '{{Word}} {{Hint}}';
    fields.push({ key: 'S', name: 'Sound', rtl: false });
  });
  await join(store, other);
  for (const device of [store, other]) {
    const { fields } = (await typeDraftOf(device.db, 'words')).type;
    expect(fields.map(({ name }) => name).sort()).toEqual(['Clue', 'Meaning', 'Sound', 'Word']);
    expect(await sides(device)).toEqual(['Read gato=cat', 'cat=gato pet']);
    expect(await otherVersions(device.db, 'words')).toEqual([]);
  }
});

test('a note written while another device adds a template gets that card too', async () => {
  const [{ store }, other] = [await withWords(), testStore()];
  await join(store, other);
  await changeType(store, ({ templates }) => {
    templates.push({ key: 'hint', name: 'Hint', front: '{{Hint}}', back: '{{Word}}' });
  });
  await write(other, { typeId: 'words', text: { W: 'sol', M: 'sun', H: 'star' } });
  await join(store, other);
  for (const device of [store, other]) expect(await sides(device)).toContain('star=sol');
});

test('of two changes to one template the later shows, and the other is offered', async () => {
  const [{ store }, other] = [await withWords(), testStore()];
  await join(store, other);
  other.clock.nowMs += DAY_MS;
  await changeType(store, ({ templates }) => void (templates[0].front = 'A {{Word}}'));
  await changeType(other, ({ templates }) => void (templates[0].front = 'B {{Word}}'));
  await join(store, other);
  expect((await sides(store))[0]).toBe('B gato=cat');
  expect(await otherVersions(store.db, 'words')).toEqual([
    { templateKey: 'read', side: 'front', text: 'A {{Word}}' },
  ]);
});

const TO_WORDS = {
  kind: 'retype',
  fromId: BOTH_WAYS,
  typeId: 'words',
  fields: { W: 'question', M: 'answer' },
  cards: { f: 'read', r: 'say' },
};

test('a note that changes type keeps each card’s history, also when that is undone', async () => {
  const { store } = await withWords();
  const id = await addCard(store, 'a < b', 'less', { typeId: BOTH_WAYS });
  const [noteId] = noteIdsOf([id]);
  for (const grade of [1, 3, 3]) await reviewCard(store, id, grade);
  await changeCards(store, [id], { kind: 'flag', flag: 3 });
  await changeCards(store, [`${noteId}/r`], { kind: 'delete' });
  const { counts, schedule } = await cardOf(store, id);
  const kept = { label: 'a < b', counts, flag: 3, schedule: { memory: schedule.memory } };
  const days = await store.db.days.toArray();

  const undo = await rewrite(store, [id], TO_WORDS);
  expect(await cardOf(store, `${noteId}/read`)).toMatchObject(kept);
  expect((await cardOf(store, `${noteId}/say`)).status).toBe('trashed');
  expect(await store.db.days.toArray()).toEqual(days);
  await rewriteNotes(store, undo);
  expect(await cardOf(store, id)).toMatchObject(kept);
  expect((await cardOf(store, `${noteId}/r`)).status).toBe('trashed');
  expect(await noteNow(store, id)).toMatchObject({ format: 'plain', text: { question: 'a < b' } });
});

test('two devices that make the same change of type count each review once', async () => {
  const [{ store }, other] = [await withWords(), testStore()];
  const id = await addCard(store, 'perro', 'dog', { typeId: BOTH_WAYS });
  await reviewCard(store, id, 3);
  await join(store, other);
  for (const device of [store, other]) await rewrite(device, [id], TO_WORDS);
  await join(store, other);
  expect((await cardOf(store, `${noteIdsOf([id])}/read`)).counts.right).toBe(1);
});

test('a review made elsewhere during a change of type counts for the card, also after Undo', async () => {
  const [{ store }, other] = [await withWords(), testStore()];
  const id = await addCard(store, 'perro', 'dog', { typeId: BOTH_WAYS });
  await reviewCard(store, id, 3);
  await join(store, other);
  const undo = await rewrite(store, [id], TO_WORDS);
  other.clock.nowMs += DAY_MS;
  await reviewCard(other, id, 1);
  await join(store, other);
  const counts = { right: 1, wrong: 1, skipped: 0 };
  expect((await cardOf(other, `${noteIdsOf([id])}/read`)).counts).toEqual(counts);
  await rewriteNotes(store, undo);
  expect((await cardOf(store, id)).counts).toEqual(counts);
});

test('a change of type says how many cards and texts it drops', async () => {
  const { store, id } = await withWords();
  const fields = { question: 'W', answer: 'M' };
  const change = { kind: 'retype', fromId: 'words', typeId: BASIC, fields, cards: { read: 'f' } };
  expect(await consequencesOf(store, noteIdsOf([id]), change)).toMatchObject({
    cardsLost: 1,
    textsLost: 1,
  });
});

test('a card that is made a cloze keeps its history', async () => {
  const store = testStore();
  const id = await addCard(store, 'Lima is in Peru');
  await reviewCard(store, id, 3);
  const draft = await draftOf(store, id);
  Object.assign(draft.note, { typeId: CLOZE, text: { question: 'Lima is in {{c1::Peru}}' } });
  expect((await cardOf(store, (await saveDraft(store, draft)).cardId)).counts.right).toBe(1);
});

test('replacing leaves markup and files alone, and is undone', async () => {
  const store = testStore();
  const question = '<b class="cat">Cat</b> &amp; cat [sound:cat.mp3]';
  const id = await write(store, { text: { question, answer: 'cat' } });
  const change = { kind: 'replace', find: 'cat', replacement: '$1 <', fieldName: 'Question' };
  const undo = await rewrite(store, [id], change);
  expect((await noteNow(store, id)).text).toEqual({
    question: '<b class="cat">$1 &lt;</b> &amp; $1 &lt; [sound:cat.mp3]',
    answer: 'cat',
  });
  await rewriteNotes(store, undo);
  expect((await noteNow(store, id)).text.question).toBe(question);
});

test('swapping sides passes over a card that would be left with no question', async () => {
  const store = testStore();
  await rewrite(store, [await addCard(store, 'gato', 'cat'), await addCard(store, 'why', '')], {
    kind: 'swap',
  });
  expect(await sides(store)).toEqual(['cat=gato', 'why=']);
});

test('a saved note keeps only the files that it uses', async () => {
  const store = testStore();
  const media = { 'a b.png': '1', 'unused.png': '2' };
  const id = await write(store, { text: { question: 'x <img src="a%20b.png">' }, media });
  expect((await noteNow(store, id)).media).toEqual({ 'a b.png': '1' });
  const draft = await draftOf(store, id);
  draft.note.text.question = 'x';
  await saveDraft(store, draft);
  expect((await noteNow(store, id)).media).toEqual({});
});

test.each([
  ['{{Word}}\n{{Wrod}}', 'Read, front, line 2: There is no field “Wrod”.'],
  ['{{#Hint}}{{Word}}', 'line 1: {{/Hint}} is missing'],
  ['{{#Hint}}\n\n{{/Word}}', 'line 3: {{/Word}} should be {{/Hint}}.'],
  ['{{Word}', '{{ is not closed'],
  ['Hello', 'The front needs a field'],
])('a fault in a template is placed: %j', (front, message) => {
  const templates = [{ ...WORDS.templates[0], front }];
  expect(typeFaults({ ...WORDS, templates })[0].message).toContain(message);
  expect(typeFaults(WORDS)).toEqual([]);
});

test('a note type and an occlusion made here survive export and import', async () => {
  const { store } = await withWords();
  await recast(store, undefined, OCCLUSION_TYPE.id);
  const box = { left: 0.1, top: 0.2, width: 0.3, height: 0.4 };
  const label = 'a::b <{c}}> \\';
  const Occlusion = occlusionField([
    withLabel(newMask('rect', 1, box, true), label),
    newMask('ellipse', 2, box, true),
  ]);
  expect(Occlusion).toContain(
    '{{c2::image-occlusion:ellipse:left=0.1:top=0.2:rx=0.15:ry=0.2:oi=1}}',
  );
  const media = { 'p.png': await putMedia(store.db, new Uint8Array([1, 2, 3])) };
  await write(store, {
    typeId: OCCLUSION_TYPE.id,
    text: { Occlusion, Image: '<img src="p.png">' },
    media,
  });

  const other = testStore();
  await importFile(other, (await exportPackage(store)).file);
  expect((await sides(other)).sort()).toEqual((await sides(store)).sort());
  const masked = (await liveCards(other)).filter(({ key }) => /^c\d/.test(key));
  const note = await noteNow(other, masked[0].id);
  expect([masked.length, note.media]).toEqual([2, media]);
  expect(shapesOf(note.text.Occlusion).map(labelOf)).toEqual([label, '']);
});
