import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  button,
  expect,
  field,
  goTo,
  grade,
  storedFacts,
  storedReviews,
  test,
  untilOfflineReady,
} from '../support/browser';
import { confirmImport, importStatus, preview } from '../support/importing';
import { hasShared, sharedPath } from '../support/shared';
import { closeApp } from '../support/sync';

const status = (page) => page.getByRole('status', { name: 'Followed decks' });

async function publish(scratch, name, rows) {
  const folder = join(scratch, 'decks');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), rows.join('\n'));
  return folder;
}

/** A worker's clock cannot be moved on, so the last check is made to lie long ago. */
const dateChecksBack = (page) =>
  page.evaluate(async () => {
    const opening = indexedDB.open('offhand');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('device', 'readwrite');
    const range = IDBKeyRange.bound('followed:', 'followed;');
    transaction.objectStore('device').openCursor(range).onsuccess = ({ target: { result } }) =>
      result.update({ ...result.value, value: { ...result.value.value, checkedMs: 1 } });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  });

test('a followed deck is updated with the app closed, and keeps reviews and an edit', async ({
  scratch,
  startServer,
  launchProfile,
}) => {
  test.skip(!hasShared, 'The shared decks are absent.');
  const text = await readFile(sharedPath('decks/jlpt-n5.csv'), 'utf8');
  const [header, ...rows] = text.trim().split(/\r?\n/);
  const server = await startServer([
    '--decks',
    await publish(scratch, 'n5.csv', [header, ...rows]),
  ]);
  const phone = await launchProfile();
  const app = await phone.newPage();
  await app.goto(`${server.origin}/decks`);
  await button(app, 'Follow n5.csv').click();
  await button(app, 'Study these cards').click();
  for (let card = 0; card < 10; card++) await grade(app, 'Right');
  await goTo(app, 'Edit');
  await field(app, 'Answer').fill('My own words');
  const edited = await field(app, 'Question').inputValue();
  await button(app, 'Save').click();
  await expect(app.getByText('Saved.', { exact: true })).toBeVisible();
  await untilOfflineReady(app);

  const worker = await closeApp(phone, server.origin);
  const next = rows.slice(0, -1).map((row) => row.replace('to meet, to see', 'to meet someone'));
  await publish(scratch, 'n5.csv', [header, '鯨,くじら,whale,JLPT,whale1', ...next.reverse()]);
  await worker.firePeriodicSync();
  const changes = async () =>
    (await storedFacts(phone.serviceWorkers()[0])).filter((fact) => fact.field === 'lastChange');
  await expect.poll(changes).toHaveLength(2);
  await server.stop();

  const offline = await phone.newPage();
  await offline.goto(`${server.origin}/decks`);
  await offline.getByText('1 new, 1 changed, 1 removed').click();
  await expect(offline.getByRole('listitem').getByText('鯨')).toBeVisible();
  expect(await storedReviews(offline)).toHaveLength(10);
  await goTo(offline, 'Edit');
  await offline.getByRole('searchbox').fill('My own words');
  await button(offline.getByRole('region', { name: 'Search results' }), edited).click();
  await expect(field(offline, 'Answer')).toHaveValue('My own words');
});

test('a shared link asks first, and the screen tells of each check', async ({
  page,
  scratch,
  startServer,
}) => {
  const rows = ['Question,Answer', 'chat,cat', 'chien,dog', 'loup,wolf', 'ours,bear'];
  const host = await startServer(['--decks', await publish(scratch, 'mots.csv', rows)]);
  const address = `${host.origin}/published/mots.csv`;
  const asked = [];
  page.context().on('request', (request) => request.url() === address && asked.push(request));
  await page.goto(`/decks?follow=${encodeURIComponent(address)}`);
  await expect(page.getByText('This link shares a deck')).toBeVisible();
  expect(asked).toEqual([]);
  await button(page, 'Follow').click();
  const panel = page.getByRole('region', { name: 'Follow a deck' });
  await expect(preview(panel).getByRole('list', { name: 'Sample cards' })).toBeInViewport({
    ratio: 1,
  });
  await confirmImport(page);
  expect(await asked[0].allHeaders()).not.toHaveProperty('referer');

  await button(page, 'Check now').click();
  await expect(status(page)).toHaveText('Up to date');
  expect(await asked[1].allHeaders()).toHaveProperty('if-none-match');

  await publish(scratch, 'mots.csv', rows.slice(0, 2));
  await button(page, 'Check now').click();
  await expect(page.getByText('would remove 3 of the deck’s 4 cards')).toBeVisible();
  await button(page, 'Update and remove them').click();
  await expect(page.getByText('3 removed')).toBeVisible();

  await host.stop();
  await button(page, 'Check now').click();
  await expect(status(page)).toContainText('could not be reached');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.keyboard.press('Escape');
  await button(page, 'Unfollow').click();
  await button(page, 'Keep its cards').click();
  await expect(page.getByText('Unfollowed mots. You keep its cards.')).toBeVisible();
  await expect(button(page, 'Check now')).toBeHidden();
});

test('a deck is checked at launch and on reconnecting, and following it again offers its cards', async ({
  page,
  scratch,
  startServer,
}) => {
  const rows = ['Question,Answer', 'chat,cat', 'chien,dog', 'loup,wolf'];
  const { origin } = await startServer(['--decks', await publish(scratch, 'mots.csv', rows)]);
  await page.goto(`${origin}/decks`);
  await button(page, 'Follow mots.csv').click();
  await expect(importStatus(page)).toHaveText('Imported 3 cards.');
  await expect(importStatus(page)).toBeFocused();

  await publish(scratch, 'mots.csv', [...rows, 'ours,bear']);
  await dateChecksBack(page);
  await page.reload();
  await expect(page.getByText('1 new')).toBeVisible();
  await expect(status(page)).toHaveText('Up to date');

  await dateChecksBack(page);
  await page.context().setOffline(true);
  await publish(scratch, 'mots.csv', rows);
  await page.context().setOffline(false);
  await expect(page.getByText('1 removed')).toBeVisible();

  await button(page, 'Unfollow').click();
  await button(page, 'Delete its cards').click();
  await button(page, 'Follow mots.csv').click();
  await expect(page.getByText('3 cards that you deleted stay in the trash')).toBeVisible();
  await button(page, 'Bring back').click();
  await expect(importStatus(page)).toHaveText('Imported 3 cards.');
});
