import { expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../tests/support/reading';

const WORDS = 'fog kettle hinge puddle ladder wasp thimble gravel oar moss tusk reed'
  .split(' ')
  .map((word) => [word, `${[...word].reverse().join('')}o`]);
const across = (rows) => [0, 1].map((side) => rows.map((row) => row[side]).join()).join('\n');

test.each([
  ['Question', 'Answer'],
  ['English', 'Spanish'],
])('a table whose first column is %s and %s has a card in each other column', (...names) => {
  const text = across([names, ...WORDS.slice(0, 4)]);
  expect(pairs(text)).toEqual(WORDS.slice(0, 4));
  expect(remarksOn(text)).toBe('');
});

test('two long rows are turned too, and the preview says so', () => {
  expect(pairs(across(WORDS))).toEqual(WORDS);
  expect(remarksOn(across(WORDS))).toMatch(/each column was taken for a card/);
});

test('a column that gives no card is named as a column', () => {
  const text = across([['Front', 'Back'], ...WORDS.slice(0, 3), ['sieve', ''], WORDS[3]]);
  expect(read(text).deck.leftOut[0].where).toMatch(/^Column 5/);
});

test('one card below a long header is not turned', () => {
  const names = 'front back tags deck notes hint source level lesson image audio'.split(' ');
  expect(pairs(across(names.map((name, at) => [name, WORDS[at][0]])))).toEqual([['fog', 'kettle']]);
});

test('a deck that the first release followed is not turned', () => {
  expect(pairs(across(WORDS), { rules: 1 })).toHaveLength(2);
});

test('a row of questions has its answers in the row below', () => {
  const cards = WORDS.slice(0, 5).map(([word, answer]) => [`What is ${word}?`, answer]);
  expect(pairs(across(cards))).toEqual(cards);
});

test('a title above such a table is named', () => {
  const text = `My words\n${across([['Front', 'Back'], ...WORDS])}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(read(text).deck.leftOut).toMatchObject([{ where: 'Line 1 (“My words”)' }]);
});

test('a table that was turned can be turned back, and one that was not can be turned', () => {
  expect(pairs(across(WORDS), { isTurned: false })).toHaveLength(2);
  expect(read(across(WORDS), { isTurned: true }).doubts).toEqual([]);
  expect(read(across(WORDS.slice(0, 4))).used.isTurned).toBe(false);
  expect(pairs(across(WORDS.slice(0, 4)), { isTurned: true })).toEqual(WORDS.slice(0, 4));
});

test('an ordinary list is not offered to be turned', () => {
  const text = WORDS.join('\n');
  expect(read(text).used).not.toHaveProperty('isTurned');
  expect(pairs(text, { isTurned: true })).toEqual(WORDS);
});
