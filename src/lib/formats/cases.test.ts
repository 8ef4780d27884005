import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspect } from './inspection';
import { readFile } from './read-file';

const fixture = (name) =>
  readFileSync(new URL(`../../../tests/fixtures/files/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json').toString());

test.each(Object.keys(expected))('%s gives its cards, with no doubt', async (name) => {
  const contents = await readFile(new Blob([fixture(name)]));
  expect((await inspect(contents, name)).cards).toMatchObject(expected[name].cards);
  expect(contents.reading.doubts).toEqual([]);
});
