import { expect, test } from 'vitest';
import { importFile } from '../../../../tests/support/decks';
import { testStore } from '../../../../tests/support/store';
import { findDuplicate, newDraft } from './editing';

test('a repeated question is found among hundreds that start alike', async () => {
  const store = testStore();
  const asking = (number) => `Which of the following statements is true of element ${number}?`;
  const rows = Array.from({ length: 200 }, (_, number) => `${asking(number)},a${number},Science`);
  await importFile(store, ['question,answer,subject', ...rows].join('\n'));
  const isRepeated = async (number) => {
    const draft = newDraft('draft', 'Science');
    draft.note.text = { question: asking(number), answer: '' };
    return (await findDuplicate(store, draft)) !== undefined;
  };
  expect(await Promise.all([0, 95, 150, 199, 200].map(isRepeated))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});
