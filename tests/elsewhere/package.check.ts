import { execFile } from 'node:child_process';
import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { newDevice } from '../convergence/device';
import { ankiPackage } from '../support/anki-package';
import { liveCards } from '../support/decks';
import { serveApp } from '../support/serve';
import { addCard } from '../support/store';
import { scratchFolder } from './scratch';

/** Installs what is committed, not what is in the working folder. */
const GIT_URL = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;

// Vitest's NODE_ENV would make a development build.
const env = { ...process.env, NODE_ENV: undefined };
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env });
const install = (folder, ...args) =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--prefix', folder, ...args);

async function expectApp(origin) {
  const shell = await (await fetch(origin)).text();
  const worker = await (await fetch(`${origin}/sw.js`)).text();
  const files = worker.match(/_app\/immutable\/[^"'`]+\.(js|css|wasm)/g);
  expect(files).toContain(/_app\/immutable\/entry\/start[^"'`]+/.exec(shell)[0]);
  for (const file of files) {
    expect((await fetch(`${origin}/${file}`, { method: 'HEAD' })).status, file).toBe(200);
  }
}

async function expectSync(origin) {
  const [laptop, phone] = [newDevice({ fetch }), newDevice({ fetch })];
  await addCard(laptop, 'Peru', 'Lima');
  expect(await laptop.tasks.start(origin)).toBeUndefined();
  await laptop.sync();
  await phone.tasks.join(await laptop.link());
  await phone.sync();
  expect(await liveCards(phone)).toMatchObject([{ question: 'Peru', answer: 'Lima' }]);
}

async function expectWorking(folder, command) {
  const server = await serveApp(join(folder, 'data'), ['--open-signup'], {}, command);
  onTestFinished(() => server.stop());
  await expectApp(server.origin);
  await expectSync(server.origin);

  const decks = {
    'capitals.csv': 'question,answer\nPeru,Lima',
    'capitals.apkg': await ankiPackage({ notes: [{ fields: ['Peru', 'Lima'] }] }),
  };
  for (const [name, content] of Object.entries(decks)) {
    await writeFile(join(folder, name), content);
    const { stdout } = await run(folder, command, 'inspect', name, '--json');
    expect(JSON.parse(stdout).cards).toMatchObject([{ question: 'Peru', answer: 'Lima' }]);
  }
}

test('installed from a tarball, offhand serves, syncs and inspects', async () => {
  const [packed, folder] = [await scratchFolder(), await scratchFolder()];
  await run(root, 'npm', 'pack', '--pack-destination', packed);
  await install(folder, join(packed, ...(await readdir(packed))));
  await expectWorking(folder, join(folder, 'node_modules/.bin/offhand'));
});

test('installed globally from a git URL, offhand serves, syncs and inspects', async () => {
  const folder = await scratchFolder();
  await install(folder, '--global', '--install-links', GIT_URL);
  await expectWorking(folder, join(folder, 'bin/offhand'));
});

test('installed locally from a git URL, offhand serves, syncs and inspects', async () => {
  const folder = await scratchFolder();
  await install(folder, GIT_URL);
  await expectWorking(folder, join(folder, 'node_modules/.bin/offhand'));
});
