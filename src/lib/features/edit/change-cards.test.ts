import { describe, expect, test } from 'vitest';
import { addCard, cardOf, noteOf, reviewCard, testStore } from '../../../../tests/support/store';
import { BOTH_WAYS, readNote } from '../../collection/note';
import { pathText } from '../../collection/subjects';
import { getSubjectTree } from '../../storage/things';
import { changeCards, takeSteps } from './change-cards';
import { placeSubject, subjectAt } from './change-subject';
import { deleteNote } from './editing';

async function mixedCards() {
  const store = testStore();
  const both = await addCard(store, 'gato', 'cat', { typeId: BOTH_WAYS, subject: 'Spanish' });
  const tagged = await addCard(store, 'chat', 'cat', { subject: 'French', tags: ['pet'] });
  await reviewCard(store, both, 4);
  await changeCards(store, [tagged], { kind: 'suspend' });
  const ids = [both, both.replace(/f$/, 'r'), tagged];
  const read = async (id) => ({
    ...(await cardOf(store, id)),
    tags: readNote(await noteOf(store, id)).tags,
  });
  return { store, ids, cards: () => Promise.all(ids.map(read)) };
}

test.each([
  [{ kind: 'move', subjectId: 'elsewhere' }, 3, { subjectId: 'elsewhere' }],
  [{ kind: 'tag', tags: ['pet', 'noun'] }, 3, { tags: ['noun', 'pet'] }],
  [{ kind: 'untag', tags: ['pet'] }, 1, { tags: [] }],
  [{ kind: 'suspend' }, 2, { status: 'suspended' }],
  [{ kind: 'unsuspend' }, 1, { status: 'active' }],
  [{ kind: 'reset' }, 1, { schedule: { kind: 'new' } }],
  [{ kind: 'delete' }, 3, { status: 'trashed' }],
])(
  '%j keeps the counts, changes nothing twice, and is undone exactly',
  async (change, count, now) => {
    const { store, ids, cards } = await mixedCards();
    const before = await cards();
    const { undo } = await changeCards(store, ids, change);
    expect(undo).toHaveLength(count);
    expect(await cards()).toMatchObject(before.map(({ counts }) => ({ counts, ...now })));
    expect((await changeCards(store, ids, change)).undo).toEqual([]);
    await takeSteps(store, undo);
    expect(await cards()).toEqual(before);
  },
);

test('one card of a deleted note can be restored without its sibling, and both together', async () => {
  const { store, ids, cards } = await mixedCards();
  const statuses = async () => (await cards()).slice(0, 2).map(({ status }) => status);
  await deleteNote(store, ids[0].split('/')[0]);
  await changeCards(store, [ids[1]], { kind: 'restore' });
  expect(await statuses()).toEqual(['trashed', 'active']);
  await deleteNote(store, ids[0].split('/')[0]);
  await changeCards(store, ids, { kind: 'restore' });
  expect(await statuses()).toEqual(['active', 'active']);
});

test('a cancelled change says so', async () => {
  const { store, ids } = await mixedCards();
  const changed = await changeCards(
    store,
    ids,
    { kind: 'delete' },
    { signal: AbortSignal.abort() },
  );
  expect(changed).toEqual({ undo: [], isStopped: true });
});

describe('a subject', () => {
  async function verbs() {
    const store = testStore();
    const id = await addCard(store, 'ser', 'to be', { subject: 'Spanish::Verbs' });
    const pathNow = async () =>
      pathText((await getSubjectTree(store.db)).byId.get((await cardOf(store, id)).subjectId).path);
    return { store, pathNow, spanish: await subjectAt(store, 'Spanish') };
  }

  test('is renamed and moved with all that it holds, and put back', async () => {
    const { store, pathNow, spanish } = await verbs();
    const parentId = await subjectAt(store, 'Languages');
    const undo = await placeSubject(store, spanish, { name: ' Español ', parentId });
    expect(await pathNow()).toBe('Languages::Español::Verbs');
    await undo();
    expect(await pathNow()).toBe('Spanish::Verbs');
  });

  test('joins one of the same name, and parts from it on undo', async () => {
    const { store, spanish } = await verbs();
    await subjectAt(store, 'Español');
    const undo = await placeSubject(store, spanish, { name: 'español' });
    expect((await getSubjectTree(store.db)).roots).toHaveLength(1);
    await undo();
    expect((await getSubjectTree(store.db)).roots).toHaveLength(2);
  });

  test('is refused an empty name, a path for a name, and a place inside itself', async () => {
    const { store, pathNow, spanish } = await verbs();
    const parentId = await subjectAt(store, 'Spanish::Verbs');
    await expect(placeSubject(store, spanish, { name: ' ' })).rejects.toThrow('empty');
    await expect(placeSubject(store, spanish, { name: 'a::b' })).rejects.toThrow('cannot hold');
    await expect(placeSubject(store, spanish, { name: 'a', parentId })).rejects.toThrow('itself');
    expect(await pathNow()).toBe('Spanish::Verbs');
  });
});
