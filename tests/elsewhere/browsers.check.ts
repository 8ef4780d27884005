import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newDevice } from '../convergence/device';
import { ankiPackage } from '../support/anki-package';
import { liveCards } from '../support/decks';
import { forbiddenScript } from '../support/forbidden-script';
import { freePort } from '../support/free-port';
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
  await sees('2 left · 1 learning · 1 new');
  await browser.reload();
  await sees('2 left · 1 learning · 1 new');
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

test.for([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])("%s runs a card's script offline, apart from the app", async ([, open]) => {
  const folder = await scratchFolder();
  const deck = join(folder, 'scripted.apkg');
  const listener = createServer((_, response) => response.end());
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => listener.close().closeAllConnections());
  const front = '{{Front}}<p id="out"></p><script src="_try.js"></script>';
  const back = '{{Front}}<p hidden>{{Back}}</p><script>$("p").prop("hidden", false)</script>';
  const media = { '_try.js': forbiddenScript(listener.address().port, await freePort()) };
  await writeFile(
    deck,
    await ankiPackage({ notes: [{ fields: CAPITALS[0] }], front, back, media }),
  );
  const server = await serveApp(join(folder, 'data'));
  onTestFinished(() => server.stop());
  const browser = await open();
  const { sees, press, goTo } = learnerIn(browser);

  await browser.goto(server.origin);
  await goTo('Decks');
  await soon(() => browser.pickFile('//input[@type="file"]', deck));
  await sees('Discard');
  await press('Import');
  await expect
    .poll(() => browser.evaluate('navigator.serviceWorker.controller?.state'))
    .toBe('activated');
  await server.stop();
  await press('Study');
  await press('Run scripts');
  await sees('Reached: nothing');
  await browser.type('//textarea', 'Lima');
  await press('Submit');
  await sees('Matches');
  expect(await browser.evaluate('document.querySelectorAll("iframe").length')).toBe(1);
});
