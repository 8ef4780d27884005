import { join } from 'node:path';
import { ankiPackage } from '../support/anki-package';
import {
  answer,
  answerBox,
  button,
  expect,
  goTo,
  grade,
  question,
  storedReviews,
  test,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { copyApp, staticHost } from '../support/static-host';

const savedCopy = (page) => page.evaluate(() => localStorage.getItem('offhand:launch'));
const untilSaved = (page, text) => expect.poll(() => savedCopy(page)).toContain(text);

/** Opens the app with its modules held back, until the result is called. */
async function launchSlowly(page) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/immutable/**/*.js', (route) => held.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  return async () => {
    release();
    await expect(page.locator('.launch-copy, .opening')).toHaveCount(0);
  };
}

test('the question shows before any module, and what is typed and pressed meanwhile is kept', async ({
  page,
}) => {
  await page.goto('/decks');
  await importFile(page, fileOf('a.csv', 'Peru,Lima\nChile,Santiago'));
  await goTo(page, 'Study');
  await untilSaved(page, 'Peru');
  let load = await launchSlowly(page);
  await expect(question(page)).toHaveText('Peru');
  await answerBox(page).fill('Lima');
  await button(page, 'Submit').click();
  await load();
  await expect(page.getByRole('status', { name: 'Check' })).toContainText('Matches');
  await button(page, 'Right').click();

  await untilSaved(page, 'Chile');
  load = await launchSlowly(page);
  await expect(question(page)).toHaveText('Chile');
  await expect(answer(page)).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(answer(page)).toHaveText('Santiago');
  await page.keyboard.press('1');
  await load();
  await expect
    .poll(async () => (await storedReviews(page)).map(({ grade }) => grade).sort())
    .toEqual([1, 3]);
});

test('an Anki card is painted from its copy too', async ({ page }) => {
  await page.goto('/decks');
  const file = await ankiPackage({
    notes: [{ fields: ['<b>Peru</b>', 'Lima'] }],
    css: 'b { color: rgb(0, 90, 0) }',
  });
  await importFile(page, fileOf('a.apkg', file));
  await goTo(page, 'Study');
  await untilSaved(page, 'Peru');
  const load = await launchSlowly(page);
  await expect(question(page).locator('b')).toHaveCSS('color', 'rgb(0, 90, 0)');
  await load();
  await expect(question(page).locator('b')).toBeVisible();
});

test('a stale copy gives way, and takes no answer to another card', async ({ page }) => {
  await page.goto('/');
  await untilSaved(page, 'linked list');
  const stale = await savedCopy(page);
  await grade(page, 'Right');
  await page.addInitScript((copy) => localStorage.setItem('offhand:launch', copy), stale);
  const load = await launchSlowly(page);
  await answerBox(page).fill('a chain of nodes');
  await load();
  await expect(question(page)).toHaveText('What is a stack?');
  await expect(answerBox(page)).toHaveValue('');
});

test('a deleted card leaves the copy', async ({ page }) => {
  await page.goto('/');
  await untilSaved(page, 'linked list');
  await goTo(page, 'Edit');
  await button(page, 'Delete card').click();
  await expect.poll(() => savedCopy(page)).toBeNull();
});

test('the build opens on a host that adds no slash and drops names with an underscore', async ({
  page,
  scratch,
}) => {
  await copyApp(join(scratch, 'cards'));
  const host = await staticHost(scratch, { addsSlash: false, isJekyll: true });
  for (const path of ['/cards', '/cards/']) {
    await page.goto(host.origin + path);
    await expect(question(page)).toHaveText('What is a linked list?');
  }
  await page.goto(`${host.origin}/cards/decks?from=a-link`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Decks');
  await expect(page).toHaveURL(`${host.origin}/cards/decks?from=a-link`);
  await goTo(page, 'Study');
  await grade(page, 'Right');
  host.stop();
});

test('an old browser gets a message, and so does a script that is missing', async ({
  page,
  context,
}) => {
  const old = await context.newPage();
  await old.addInitScript(() => delete String.prototype.toWellFormed);
  await old.goto('/');
  await expect(old.getByRole('alert')).toContainText('too old');
  await page.route('**/entry/*.js', (route) => route.abort());
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('did not load');
});

test.describe('a first visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('can be studied offline before the rest has come, and Settings says when it has', async ({
    page,
    context,
    scratch,
  }) => {
    await copyApp(scratch);
    const host = await staticHost(scratch);
    host.withheld = /\.wasm$/;
    await page.goto(`${host.origin}/settings`);
    const status = page.getByRole('status', { name: 'Offline use' });
    await expect(status).toContainText('You can study offline');

    host.withheld = /./;
    const offline = await context.newPage();
    await offline.goto(host.origin);
    await grade(offline, 'Right', 'a chain of nodes');
    host.withheld = undefined;
    await expect(async () => {
      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expect(status).toContainText('Everything is on this device', { timeout: 2000 });
    }).toPass();
    host.stop();
  });
});
