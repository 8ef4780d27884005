import { expect, test } from 'vitest';
import { checkChoices, shownChoices } from './choices';

const card = (right = 0) => ({ id: 'card', counts: { right, wrong: 0, skipped: 0 } });
const choices = (texts, keepsOrder = true) => ({
  options: texts.map((text) => ({ text: text.replace('*', ''), isRight: text.includes('*') })),
  keepsOrder,
});

test.each([
  ['a, c', 'matches'],
  ['CA', 'matches'],
  ['neon and argon', 'matches'],
  ['A) neon; C) argon', 'matches'],
  ['c', 'almost'],
  ['a b c', 'differs'],
  ['Iron', 'differs'],
  ['gold', undefined],
])('of two right choices, %j is %s', (typed, result) => {
  const shown = shownChoices(choices(['neon*', 'iron', 'argon*']), card());
  expect(checkChoices(shown, typed)?.result).toBe(result);
});

test('choices that are letters are numbered', () => {
  const shown = shownChoices(choices(['C*', 'A', 'D']), card());
  expect(['c', '1', 'a'].map((typed) => checkChoices(shown, typed).result)).toEqual([
    'matches',
    'matches',
    'differs',
  ]);
});

test('the right choice moves from review to review, unless the order is kept', () => {
  const places = (keepsOrder) =>
    new Set(
      Array.from({ length: 30 }, (_, seen) =>
        shownChoices(choices(['one*', 'two', 'six'], keepsOrder), card(seen)).findIndex(
          (one) => one.isRight,
        ),
      ),
    );
  expect([places(false).size, places(true).size]).toEqual([3, 1]);
});
