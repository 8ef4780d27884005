import { expect, test } from 'vitest';
import { addCard, noteOf, testStore } from '../../../../tests/support/store';
import { openCard } from '../../collection/note';
import { richFaces } from '../../content/faces';
import { cardQueries } from '../../storage/card-queries';
import { getSubjectTree } from '../../storage/things';
import { acceptedWordings, forgetWording } from '../../study/check/accepted';
import { newReview, newUndo } from '../../study/schedule/review';
import { facesOf } from '../round/round-controller';
import { judgeFor } from './judge';

async function judged(store, cardId, typed) {
  const tree = await getSubjectTree(store.db);
  const found = await cardQueries(store.db).card(cardId);
  const shown = { ...found, faces: await facesOf(store.db, tree, found, richFaces) };
  return (await judgeFor(store.db, tree, shown, richFaces))(shown, typed);
}

test('a wording is learned until its review is undone or it is removed', async () => {
  const store = testStore();
  const id = await addCard(store, 'Hamlet’s author', 'William Shakespeare');
  const { card } = await cardQueries(store.db).card(id);
  const facts = async () => openCard(await noteOf(store, id), card.key);
  const result = async () => (await judged(store, id, 'shakespeare')).result;
  async function teach() {
    const accepted = (await judged(store, id, 'Shakespeare')).learnable;
    const answer = { grade: 3, mode: 'due', durationMs: 1, accepted };
    const review = newReview(store.author, card, await facts(), answer);
    await store.write([review]);
    return review;
  }

  const review = await teach();
  expect(await result()).toBe('matches');
  await store.write([newUndo(store.author, review)]);
  expect(await result()).toBe('almost');
  await teach();
  expect(acceptedWordings(await facts())).toEqual(['Shakespeare']);
  await store.write(forgetWording(store.author, await facts(), 'Shakespeare'));
  expect(await result()).toBe('almost');
  await teach();
  expect(await result()).toBe('matches');
});

test('the key of another card with the same question is Almost, in any subject', async () => {
  const store = testStore();
  const id = await addCard(store, 'to be', 'ser');
  await addCard(store, 'To be', 'estar', { subject: 'Other' });
  await addCard(store, 'to be able', 'poder');
  expect(await judged(store, id, 'estar')).toMatchObject({
    result: 'almost',
    saw: expect.stringContaining('another card'),
  });
  expect((await judged(store, id, 'poder')).result).toBe('differs');
});
