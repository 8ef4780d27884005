import { expect, test } from 'vitest';
import { dataAddress, nameFromAddress } from './address';

const SHEETS = 'https://docs.google.com/spreadsheets';

test.each([
  [
    'https://github.com/a/b/blob/main/x/n5.csv?plain=1#L3',
    'https://raw.githubusercontent.com/a/b/main/x/n5.csv',
  ],
  [`${SHEETS}/d/1a-B_c/edit?usp=sharing`, `${SHEETS}/d/1a-B_c/export?format=csv`],
  [`${SHEETS}/u/1/d/1a/edit#gid=42`, `${SHEETS}/d/1a/export?format=csv&gid=42`],
  [`${SHEETS}/d/e/2PACX/pubhtml?gid=7`, `${SHEETS}/d/e/2PACX/pub?output=csv&gid=7`],
  [`${SHEETS}/d/1a/export?format=xlsx`, `${SHEETS}/d/1a/export?format=xlsx`],
  [' example.org/a.csv?v=1#top ', 'https://example.org/a.csv?v=1'],
  [
    'https://example.org/decks?follow=https%3A%2F%2Fexample.com%2Fa.csv',
    'https://example.com/a.csv',
  ],
])('the data of %s is at %s', (typed, address) => {
  expect(dataAddress(typed)).toBe(address);
  expect(dataAddress(address)).toBe(address);
});

test.each(['', 'my words', 'file:///deck.csv', 'data:text/csv,a'])(
  '“%s” is not an address',
  (typed) => {
    expect(() => dataAddress(typed)).toThrow('not a web address');
  },
);

test('an address with a password is refused', () => {
  expect(() => dataAddress('https://me:secret@example.org/a.csv')).toThrow('no passwords');
});

test('a deck is named after its file', () => {
  expect(nameFromAddress('https://example.org/a/Caf%C3%A9%20words.csv?v=2')).toBe('Café words');
});
