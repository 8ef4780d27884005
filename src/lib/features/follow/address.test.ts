import { expect, test } from 'vitest';
import { dataAddress, nameFromAddress } from './address';
import { download } from './download';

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

test.each([
  [
    'https://gist.github.com/ada/0a1b2c#file-words-csv',
    'https://gist.githubusercontent.com/ada/0a1b2c/raw',
  ],
  [
    'https://gitlab.com/school/year1/-/blob/main/de/words.csv?ref_type=heads',
    'https://gitlab.com/api/v4/projects/school%2Fyear1/repository/files/de%2Fwords.csv/raw?ref=main',
  ],
  [
    'https://www.dropbox.com/scl/fi/abc/words.csv?rlkey=xyz&st=1&dl=0',
    'https://dl.dropboxusercontent.com/scl/fi/abc/words.csv?rlkey=xyz',
  ],
])('the page %s leads to its data, which leads to itself', (page, data) => {
  expect([dataAddress(page), dataAddress(data)]).toEqual([data, data]);
});

test('a Git LFS pointer on GitHub leads to the file', async () => {
  const bodies = {
    'https://raw.githubusercontent.com/a/b/main/c.csv':
      'version https://git-lfs.github.com/spec/v1\noid sha256:0\n',
    'https://media.githubusercontent.com/media/a/b/main/c.csv': 'Peru,Lima',
  };
  const network = { fetch: async (address) => new Response(bodies[address]), isOnline: () => true };
  expect(await (await download(network, Object.keys(bodies)[0])).file.text()).toBe('Peru,Lima');
});
