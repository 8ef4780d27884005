import { expect, test } from 'vitest';
import { addCard, cardOf, testStore } from '../../../../tests/support/store';
import { rederiveStale } from '../../storage/rederive';
import { getSubjectTree } from '../../storage/things';
import { changeOptions } from '../edit/subject-options';
import { firstCards } from './subject-cards';

test('a pair that is asked both ways is listed once, as it was written', async () => {
  const store = testStore();
  const ids = [];
  for (let word = 0; word < 30; word++) ids.push(await addCard(store, `z${word}`, `a${word}`));
  const { subjectId } = await cardOf(store, ids[0]);
  async function listed(direction) {
    await changeOptions(store, (await getSubjectTree(store.db)).roots[0], { direction });
    await rederiveStale(store);
    const cards = await firstCards(store, [subjectId], 2);
    return cards.map(({ question, answer, isBothWays }) => [question, answer, isBothWays].join());
  }
  expect(await listed('both')).toEqual(['z0,a0,true', 'z1,a1,true']);
  expect(await listed('reversed')).toEqual(['a0,z0,false', 'a1,z1,false']);
});
