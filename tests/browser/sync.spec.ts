import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import Sqlite from 'libsql';
import { appFiles } from '../../src/server/app-files';
import { SQLITE_FILE } from '../../src/server/sqlite';
import {
  answerBox,
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  storedReviews,
  test,
} from '../support/browser';
import { BUILT_APP } from '../support/serve';
import { joinWith, keyBox, otherKeyBox, startSyncing, syncNow, syncStatus } from '../support/sync';

async function openOther(browser, address) {
  const other = await browser.newPage();
  await other.goto(address);
  return other;
}

async function setAnswer(page, text) {
  await goTo(page, 'Edit');
  await field(page, 'Answer').fill(text);
  await button(page, 'Save').click();
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  await goTo(page, 'Settings');
}

test('the printed link lets one start, a key joins, and reviews follow by themselves', async ({
  page,
  browser,
  startServer,
}) => {
  const server = await startServer();
  const sent = [];
  page.context().on('request', (request) => sent.push(request.url(), request.postData()));
  await page.goto(server.link);
  await goTo(page, 'Settings');
  const key = await startSyncing(page);
  await expect(page.getByText('This key is the only way in')).toBeVisible();
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();

  const phone = await openOther(browser, `${server.origin}/settings`);
  await otherKeyBox(phone).fill(key.replace(/.$/, (sign) => (sign === 'A' ? 'B' : 'A')));
  await button(phone, 'Join').click();
  await expect(phone.getByRole('alert')).toContainText('mistyped');
  await joinWith(phone, key.toLowerCase());
  await goTo(phone, 'Study');
  await answerBox(phone).fill('half an answer');
  const asked = await question(phone).textContent();

  await goTo(page, 'Study');
  await expect(question(page)).toHaveText(asked);
  const pushed = page
    .context()
    .waitForEvent('response', (reply) => reply.request().method() === 'POST');
  await grade(page, 'Right');
  await pushed;
  await phone.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(() => storedReviews(phone)).toHaveLength(1);
  await expect(question(phone)).toHaveText(asked);
  await expect(answerBox(phone)).toHaveValue('half an answer');
  expect(sent.join()).not.toContain(key);
  await phone.close();
});

test('a link names the server and asks first, and a conflict is settled with one tap', async ({
  page,
  browser,
  server,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/settings');
  await startSyncing(page);
  await button(page, 'Copy link').click();
  const phone = await openOther(browser, await page.evaluate(() => navigator.clipboard.readText()));
  await expect(phone.getByRole('dialog')).toContainText(server.origin);
  await expect(syncStatus(phone)).toHaveCount(0);
  await setAnswer(page, 'from the laptop');
  await button(phone, 'Cancel').click();
  await expect(phone).toHaveURL(`${server.origin}/settings`);
  await setAnswer(phone, 'from the phone');
  await syncNow(page);

  await otherKeyBox(phone).fill(await page.evaluate(() => navigator.clipboard.readText()));
  await button(phone, 'Join').click();
  await phone.getByRole('dialog').getByRole('button', { name: 'Join' }).click();
  await expect(syncStatus(phone)).toHaveText('Synced');
  await syncNow(page);
  const conflicts = (on) => on.getByRole('region', { name: 'Conflicts' });
  for (const on of [page, phone])
    await expect(conflicts(on)).toContainText(/from the phone.*from the laptop/s);
  await conflicts(phone)
    .getByRole('button', { name: /from the laptop/ })
    .click();
  await expect(conflicts(phone)).toContainText('None is left');
  await syncNow(phone);
  await syncNow(page);
  await expect(conflicts(page)).toHaveCount(0);
  await phone.close();
});

test('one can move to a new key, stop, and delete the vault, keeping the cards', async ({
  page,
  browser,
  server,
}) => {
  async function choose(on, name) {
    if (!(await button(on, name).isVisible())) await on.getByText('Lost a device').click();
    await button(on, name).click();
    await button(on.getByRole('dialog'), name).click();
    await expect(on.getByRole('dialog')).toHaveCount(0);
  }
  await page.goto('/');
  await grade(page, 'Right');
  await goTo(page, 'Settings');
  const oldKey = await startSyncing(page);
  const phone = await openOther(browser, `${server.origin}/settings`);
  await joinWith(phone, oldKey);

  await choose(page, 'Move to a new key');
  await expect(keyBox(page)).not.toHaveValue(oldKey);
  await expect(syncStatus(page)).toHaveText('Synced');
  await syncNow(phone, /moved to a new key/);
  const newKey = await keyBox(page).inputValue();
  await joinWith(phone, newKey);

  await choose(phone, 'Stop syncing');
  await choose(page, 'Delete the vault');
  await otherKeyBox(phone).fill(newKey);
  await button(phone, 'Join').click();
  await expect(phone.getByRole('alert')).toContainText('deleted');
  for (const on of [page, phone]) {
    await expect(button(on, 'Start syncing')).toBeVisible();
    expect(await storedReviews(on)).toHaveLength(1);
  }
  await phone.close();
});

test('the status says what waits while the server is down, and reports tampering', async ({
  page,
  browser,
  startServer,
  scratch,
}) => {
  const server = await startServer(['--invite-code', 'welcome']);
  await page.goto(server.origin);
  await expect(question(page)).toBeVisible();
  await goTo(page, 'Settings');
  await button(page, 'Start syncing').click();
  await page.getByLabel('Invite code').fill('welcome');
  await button(page, 'Use code').click();
  await expect(syncStatus(page)).toHaveText('Synced');
  await server.stop();
  await goTo(page, 'Study');
  await grade(page, 'Right');
  await goTo(page, 'Settings');
  await syncNow(page, 'Offline');
  await expect(page.getByText('1 change waiting')).toBeVisible();

  await startServer([], { OFFHAND_PORT: server.port });
  await syncNow(page);
  const file = new Sqlite(join(scratch, 'data', SQLITE_FILE));
  file.exec('create table sound as select data from batches where number = 2');
  file.exec('update batches set data = zeroblob(size_bytes) where number = 2');
  const phone = await openOther(browser, `${server.origin}/settings`);
  await otherKeyBox(phone).fill(await keyBox(page).inputValue());
  await button(phone, 'Join').click();
  await expect(phone.getByRole('alert')).toContainText('tampered');
  await expect(syncStatus(phone)).toContainText('could not be read');
  expect(await storedReviews(phone)).toEqual([]);

  file.exec('update batches set data = (select data from sound) where number = 2');
  file.close();
  await syncNow(phone);
  expect(await storedReviews(phone)).toHaveLength(1);
  await phone.close();
});

test('on a static host the app says that sync needs a server, and can use one elsewhere', async ({
  page,
  startServer,
}) => {
  const host = createServer(getRequestListener(new Hono().get('*', appFiles(BUILT_APP)).fetch));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/settings`);
    await expect(page.getByText('Sync needs a server')).toBeVisible();
    await button(page, 'Start syncing').click();
    await expect(page.getByRole('alert')).toContainText('Sync needs an Offhand server');
    await page.getByLabel('Sync server').fill((await startServer()).link);
    await startSyncing(page);
  } finally {
    host.close().closeAllConnections();
  }
});
