import { expect, test } from 'vitest';
import { OWN_COLUMNS } from './own-csv';
import { readTextDeck } from './read-text';

test.each([
  ['cloze', '{{c1::Peru}}', 'Lima'],
  ['basic', 'Deck?', `As here:\n\`\`\`\n${'Q: one\nA: two\n\n'.repeat(40)}\`\`\``],
])('an export of one %s card is never taken for another layout', (type, question, answer) => {
  const row = [question, answer, 'Test', '', 'QJh08veSNu1bD4KO/f', type, 'plain', '', ''];
  const file = `${OWN_COLUMNS.join()}\n${row.map((cell) => `"${cell}"`).join()}`;
  const { deck } = readTextDeck(new TextEncoder().encode(file));
  expect(deck.isOwnExport).toBe(true);
  expect(deck.notes.map(({ text }) => text)).toEqual([{ question, answer, extra: '' }]);
});
