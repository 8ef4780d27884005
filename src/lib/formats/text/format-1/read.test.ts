import { expect, test } from 'vitest';
import { pairs, read } from '../../../../../tests/support/reading';

test.each([
  ['labels', '# Birds\nLearn these by May.\n\nQ: Who hoots?\nA: The owl\n---\nQ: Who caws?'],
  ['double colons', '# Birds\nLearn these by May.\n\nWho hoots?::The owl\n\nQ: Who caws?::'],
])('a deck with %s that the first release followed shows its text on no card', (_, text) => {
  const { unused, unusedPart, doubts } = read(text, { rules: 1 });
  expect(pairs(text, { rules: 1 })).toEqual([['Who hoots?', 'The owl']]);
  expect(unused.map(({ text }) => text.replace('::', ''))).toEqual([
    '# Birds',
    'Learn these by May.',
    'Q: Who caws?',
  ]);
  expect(unusedPart).toBeGreaterThan(0.5);
  expect(doubts).toEqual([]);
});
