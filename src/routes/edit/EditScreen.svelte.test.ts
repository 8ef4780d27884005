import { keepDraft, savedDrafts } from '$lib/app/drafts';
import { Editor } from '$lib/app/editor.svelte';
import { notices } from '$lib/app/notices.svelte';
import { StudyState } from '$lib/app/study-state.svelte';
import { ownEdit, ownEdits } from '$lib/collection/edits';
import { conflictsOf, readNote } from '$lib/collection/note';
import { draftOf } from '$lib/features/edit/editing';
import { cleanup, render, screen, waitFor } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { addCard, cardOf, noteOf, reviewCard, testStore } from '../../../tests/support/store';
import EditScreen from './EditScreen.svelte';

const field = (name) => screen.getByLabelText(name, { selector: 'input, textarea' });
const press = async (name) => user.click(await screen.findByRole('button', { name }));
const shows = (name, value) => waitFor(() => expect(field(name)).toHaveValue(value));
const textOf = async (store, id) => readNote(await noteOf(store, id)).text;

async function fill(name, text) {
  await user.clear(field(name));
  await user.paste(text);
}

async function save(name = 'Save') {
  notices.clear();
  await press(name);
  await waitFor(() => expect(notices.current?.text).toBe('Saved.'));
}

async function open() {
  const store = testStore();
  const id = await addCard(store, 'Peru', 'Cusco', { subject: 'Capitals' });
  await reviewCard(store, id, 'skip');
  const study = new StudyState(store);
  render(EditScreen, { study });
  await shows('Question', 'Peru');
  return {
    store,
    id,
    study,
    cards: async () => (await store.db.notes.toArray()).flatMap((row) => row.cards),
  };
}

test('it opens on the current card, and suggests the subjects', async () => {
  await open();
  expect([field('Subject').value, field('Answer').value]).toEqual(['Capitals', 'Cusco']);
  expect([...field('Subject').list.options].map(({ value }) => value)).toEqual(['Capitals']);
});

test('editing and moving a card keeps its counts', async () => {
  const { store, id } = await open();
  await fill('Question', 'Capital of Peru');
  await fill('Subject', 'Geography::Capitals');
  await save();
  expect(await cardOf(store, id)).toMatchObject({
    label: 'Capital of Peru',
    counts: { skipped: 1 },
  });
  await screen.findByRole('button', { name: 'Geography' });
});

test('six cards typed in a row are all kept, whether New card or Save ends them', async () => {
  const { cards } = await open();
  await press('New card');
  for (const [index, button] of [
    'New card',
    'Save',
    'New card',
    'New card',
    'Save',
    'Save',
  ].entries()) {
    expect(field('Question')).toHaveFocus();
    await user.paste(`Question ${index}`);
    await fill('Answer', `Answer ${index}`);
    await press(button);
    expect([field('Subject').value, field('Question').value]).toEqual(['Capitals', '']);
  }
  await screen.findByRole('button', { name: /Question 5\s*Answer 5/ });
  expect(await cards()).toHaveLength(7);
  expect(savedDrafts()).toEqual([]);
});

test('a multiple-choice card is written, with an explanation', async () => {
  const { store } = await open();
  await press('New card');
  await fill('Question', 'Which is a mammal?');
  await user.click(field('Multiple choice'));
  await fill('Choice A', 'Trout');
  await fill('Choice B', 'Otter');
  await fill('Extra', 'It has fur.');
  await press('Save');
  expect(await screen.findByRole('alert')).toHaveTextContent('tick the right one');
  await user.click(field('B is right'));
  await save();
  const row = (await store.db.notes.toArray()).find(({ cards }) => /mammal/.test(cards[0].label));
  expect(await textOf(store, row.cards[0].id)).toEqual({
    question: 'Which is a mammal?\nA. Trout\nB. Otter',
    answer: 'Otter',
    extra: 'It has fur.',
  });
});

test('an empty question is refused with a message', async () => {
  const { store, id } = await open();
  await fill('Question', '  ');
  await press('Save');
  expect(await screen.findByRole('alert')).toHaveTextContent('The question is empty');
  expect((await cardOf(store, id)).label).toBe('Peru');
});

test.each([
  ['Replace', 1, 'Lima'],
  ['Keep both', 2, 'Cusco'],
])('a new card with a question that the subject has offers: %s', async (choice, count, answer) => {
  const { store, id, cards } = await open();
  await press('New card');
  await fill('Question', 'peru ');
  await fill('Answer', 'Lima');
  await press('Save');
  await save(choice);
  expect(await cards()).toHaveLength(count);
  expect((await textOf(store, id)).answer).toBe(answer);
  expect((await cardOf(store, id)).counts.skipped).toBe(1);
});

test('deleting the last card leaves a blank one, and can be undone', async () => {
  const { store, id } = await open();
  notices.clear();
  await press('Delete card');
  await waitFor(() => expect(notices.current?.text).toBe('Card deleted.'));
  expect(field('Question')).toHaveValue('');
  expect((await cardOf(store, id)).status).toBe('trashed');
  await notices.current.action.run();
  await shows('Question', 'Peru');
  expect((await cardOf(store, id)).status).toBe('active');
});

test('a draft survives leaving the screen, until it is discarded', async () => {
  const { study } = await open();
  await press('New card');
  await fill('Question', 'Chile');
  cleanup();
  render(EditScreen, { study });
  await shows('Question', 'Chile');
  await press('Discard');
  await shows('Question', '');
  cleanup();
  render(EditScreen, { study });
  await shows('Question', 'Peru');
});

async function openConflict() {
  const opened = await open();
  const { store, id } = opened;
  await fill('Answer', 'Lima');
  await store.write([ownEdit(store.author, await noteOf(store, id), 'text:answer', 'Arequipa')]);
  store.clock.nowMs++;
  await save();
  return opened;
}

test('an edit that arrives while a draft is open is offered, not overwritten', async () => {
  const { store, id } = await openConflict();
  await screen.findByRole('button', { name: /^Lima.*on this device/ });
  await press(/^Arequipa(?!.*this device)/);
  await shows('Answer', 'Arequipa');
  expect(conflictsOf(await noteOf(store, id))).toEqual([]);
});

test('choosing a version keeps what has been typed since', async () => {
  await openConflict();
  await fill('Answer', 'Lima, on the coast');
  await press(/^Arequipa/);
  await waitFor(() => expect(screen.queryByRole('group', { name: /^Conflict/ })).toBeNull());
  expect(field('Answer')).toHaveValue('Lima, on the coast');
});

test('saving a card keeps another tab’s draft of it, and offers that', async () => {
  const { store, id } = await open();
  const other = await draftOf(store, id);
  other.note.text.answer = 'From the other tab';
  keepDraft(other);
  await fill('Question', 'Capital of Peru');
  await save();
  await press('Open it');
  await shows('Answer', 'From the other tab');
});

test('what is typed during a slow save is saved too, on going on to a new card', async () => {
  const { store, id } = await open();
  const { write } = store;
  let finish;
  const held = new Promise((resolve) => (finish = resolve));
  store.write = (...given) => held.then(() => write(...given));
  await fill('Answer', 'Lima');
  notices.clear();
  await press('Save');
  await fill('Answer', 'Lima, on the coast');
  await press('New card');
  finish();
  await waitFor(() => expect(savedDrafts()).toEqual([]));
  expect((await textOf(store, id)).answer).toBe('Lima, on the coast');
  expect(conflictsOf(await noteOf(store, id))).toEqual([]);
});

test('simple HTML is edited as text, and what was not typed in stays as it was', async () => {
  const { store, id } = await open();
  const values = { format: 'html', 'text:question': 'a<br />b &gt; c', 'text:answer': 'd' };
  await store.write(ownEdits(store.author, await noteOf(store, id), values));
  await shows('Question', 'a\nb > c');
  await fill('Answer', '<b>e</b>');
  await save();
  expect(await textOf(store, id)).toEqual({
    question: 'a<br />b &gt; c',
    answer: '&lt;b&gt;e&lt;/b&gt;',
  });
  await fill('Question', 'x < y\nz');
  await save();
  expect((await textOf(store, id)).question).toBe('x &lt; y<br>z');
});

test('a note can be asked both ways, and tagged', async () => {
  const { store, id, cards } = await open();
  await user.click(screen.getByText('More options'));
  await user.click(field('Both ways'));
  await user.type(field('Tags'), 'andes exam');
  await save();
  expect((await cards()).map(({ label }) => label)).toEqual(['Peru', 'Cusco']);
  expect(readNote(await noteOf(store, id)).tags).toEqual(['andes', 'exam']);
});

test('each hidden part of a cloze note is a card, and one with none is refused', async () => {
  const { cards } = await open();
  await press('New card');
  await user.click(screen.getByText('More options'));
  await user.click(field(/^Cloze/));
  await fill('Question', 'Lima is in Peru');
  await press('Save');
  expect(await screen.findByRole('alert')).toHaveTextContent('Nothing is hidden yet');
  for (const [start, end] of [
    [11, 15],
    [0, 5],
  ]) {
    field('Question').focus();
    field('Question').setSelectionRange(start, end);
    await press('Hide selection');
  }
  await save();
  const labels = (await cards()).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(['Lima is in [...]', '[...] is in Peru']));
});

test('a card that is still being opened does not replace what is typed meanwhile', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru', 'Cusco');
  const editor = new Editor(new StudyState(store));
  await editor.open(id);
  const opening = editor.open(id);
  editor.draft.note.text.answer = 'Lima';
  await opening;
  await editor.save();
  expect(await textOf(store, id)).toMatchObject({ answer: 'Lima' });
});
