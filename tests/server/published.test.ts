import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { useCommand } from './command';

const command = useCommand();
let folder;
let server;
const get = (name, headers = {}) => fetch(`${server.origin}/published/${name}`, { headers });

beforeAll(async () => {
  folder = join(await command.newFolder(), 'decks');
  await mkdir(join(folder, 'inner'), { recursive: true });
  for (const name of [
    'mots 100%é.csv',
    '.hidden.csv',
    'key.pem',
    'inner/a.csv',
    '../private.csv',
  ]) {
    await writeFile(join(folder, name), 'chat,cat');
  }
  await symlink(join(folder, '../private.csv'), join(folder, 'link.csv'));
  server = await command.serve(['--decks', folder]);
});

test('the list has the folder’s own decks and nothing else', async () => {
  expect(await (await get('')).json()).toEqual({ version: 1, files: ['mots 100%é.csv'] });
});

test('any site may read a deck, which is sent again only once it has been saved', async () => {
  const name = encodeURIComponent('mots 100%é.csv');
  const first = await get(name);
  expect(await first.text()).toBe('chat,cat');
  expect(first.headers.get('Access-Control-Allow-Origin')).toBe('*');
  const known = { 'If-None-Match': first.headers.get('ETag') };
  expect((await get(name, known)).status).toBe(304);
  await writeFile(join(folder, 'mots 100%é.csv'), 'chat,CAT');
  expect(await (await get(name, known)).text()).toBe('chat,CAT');
});

test.each([
  '.hidden.csv',
  'key.pem',
  'link.csv',
  'inner/a.csv',
  'inner%2Fa.csv',
  '..%2Fprivate.csv',
])('%s is not served', async (name) => expect((await get(name)).status).toBe(404));

test('a folder that does not exist is refused at the start', async () => {
  await expect(command.serve(['--decks', join(folder, 'absent')])).rejects.toThrow(
    'Cannot read the folder',
  );
});
