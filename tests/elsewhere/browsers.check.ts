import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newDevice } from '../convergence/device';
import { ankiPackage } from '../support/anki-package';
import { liveCards } from '../support/decks';
import { serveApp } from '../support/serve';
import { openFirefox, openWebKit } from './drivers';
import { scratchFolder } from './scratch';

const CAPITALS = [
  ['Peru', 'Lima'],
  ['Kenya', 'Nairobi'],
];

const soon = (action) => vi.waitFor(action, { timeout: 60_000, interval: 250 });

function learnerIn(browser) {
  return {
    sees: (text) => expect.poll(() => browser.evaluate('document.body.innerText')).toMatch(text),
    press: (name) =>
      soon(() => browser.click(`//button[starts-with(normalize-space(), "${name}")]`)),
    goTo: (screen) => soon(() => browser.click(`//nav//a[normalize-space() = "${screen}"]`)),
  };
}

test.for([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])('%s loads, imports, studies offline, reloads and syncs', async ([, open]) => {
  const folder = await scratchFolder();
  const deck = join(folder, 'capitals.apkg');
  await writeFile(deck, await ankiPackage({ notes: CAPITALS.map((fields) => ({ fields })) }));
  let server = await serveApp(join(folder, 'data'), ['--open-signup']);
  onTestFinished(() => server.stop());
  const browser = await open();
  const { sees, press, goTo } = learnerIn(browser);

  await browser.goto(server.origin);
  await sees('What is a linked list?');
  await goTo('Decks');
  await soon(() => browser.pickFile('//input[@type="file"]', deck));
  await sees('Discard');
  await press('Import');
  await sees('Imported 2 cards');
  await expect
    .poll(() => browser.evaluate('navigator.serviceWorker.controller?.state'))
    .toBe('activated');

  await server.stop();
  await press('Study');
  await sees('2 left');
  await browser.type('//textarea', 'Lima');
  await press('Submit');
  await sees('Matches');
  await press('Right');
  await sees('1 left');
  await browser.reload();
  await sees('1 left');
  await goTo('Settings');
  await sees('Start syncing');

  server = await serveApp(join(folder, 'data'), ['--open-signup'], { OFFHAND_PORT: server.port });
  await press('Start syncing');
  await sees(/^Synced/m);
  const key = await browser.evaluate('document.querySelector("[readonly]").value');
  const other = newDevice({ fetch });
  await other.tasks.join({ server: server.origin, key });
  await other.sync();
  const peru = (await liveCards(other)).find(({ question }) => question === 'Peru');
  expect(peru).toMatchObject({ answer: 'Lima', counts: { right: 1 } });
});
