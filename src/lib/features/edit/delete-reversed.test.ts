import { expect, test } from 'vitest';
import { addCard, testStore } from '../../../../tests/support/store';
import { splitCardId } from '../../collection/target';
import { getNoteRow } from '../../storage/notes';
import { rederiveStale } from '../../storage/rederive';
import { getSubjectTree } from '../../storage/things';
import { isLive } from '../../study/card';
import { changeCards, takeSteps } from './change-cards';
import { deleteNote } from './editing';
import { changeOptions } from './subject-options';

async function pairAsked(direction) {
  const store = testStore();
  const { noteId } = splitCardId(await addCard(store, 'perro', 'dog'));
  async function liveWhen(direction) {
    await changeOptions(store, (await getSubjectTree(store.db)).roots[0], { direction });
    await rederiveStale(store);
    return (await getNoteRow(store.db, noteId)).cards.filter(isLive).map(({ label }) => label);
  }
  await liveWhen(direction);
  return { store, noteId, reverse: [`${noteId}/r`], liveWhen };
}

test('a card deleted while Reversed stays deleted in every direction, until Undo', async () => {
  const { store, reverse, liveWhen } = await pairAsked('reversed');
  const { undo } = await changeCards(store, reverse, { kind: 'delete' });
  for (const direction of ['written', 'both', 'reversed']) {
    expect(await liveWhen(direction)).toEqual([]);
  }
  await takeSteps(store, undo);
  expect(await liveWhen('both')).toEqual(['perro', 'dog']);
});

test('a note deleted in the editor while Reversed can be restored from the trash', async () => {
  const { store, noteId, reverse, liveWhen } = await pairAsked('reversed');
  await deleteNote(store, noteId);
  await changeCards(store, reverse, { kind: 'restore' });
  expect(await liveWhen('both')).toEqual(['perro', 'dog']);
});

test('with Both, deleting the reverse keeps the card as written', async () => {
  const { store, reverse, liveWhen } = await pairAsked('both');
  await changeCards(store, reverse, { kind: 'delete' });
  expect(await liveWhen('written')).toEqual(['perro']);
});
