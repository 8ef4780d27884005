import { join } from 'node:path';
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
  untilOfflineReady,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { hasShared, sharedPath } from '../support/shared';
import { copyApp, deployNewBuild, staticHost } from '../support/static-host';

const SCREENS = { edit: 'Edit', decks: 'Decks', stats: 'Stats', settings: 'Settings' };
const DAY_MS = 24 * 3600_000;

test.use({ serviceWorkers: 'allow' });

test('a real deck is studied with no server, across restarts, and comes due later', async ({
  launchProfile,
  startServer,
}) => {
  test.skip(!hasShared, 'needs the shared decks');
  const server = await startServer();
  const noonMs = new Date().setHours(12, 0, 0, 0) + DAY_MS;
  let context;
  async function restart(path, atMs) {
    await context?.close();
    context = await launchProfile();
    const page = await context.newPage();
    await page.clock.setFixedTime(atMs);
    await page.goto(server.origin + path);
    return page;
  }

  let page = await restart('/decks', noonMs);
  expect(await importFile(page, sharedPath('decks/jlpt-n5.csv'))).toContain('Imported 718 cards');
  await untilOfflineReady(page);
  await server.stop();

  page = await restart('/', noonMs);
  const studied = new Set();
  // A new card has two learning steps to pass.
  for (let review = 0; review < 40; review++) {
    studied.add(await question(page).innerText());
    await grade(page, 'Right');
  }
  await expect(question(page)).toHaveCount(0);
  expect(studied.size).toBe(20);

  page = await restart('/', noonMs + 5 * DAY_MS);
  await expect(page.getByText('40 left')).toBeVisible();
  expect(await storedReviews(page)).toHaveLength(40);
  const dueLater = [];
  for (let card = 0; card < 20; card++) {
    dueLater.push(await question(page).innerText());
    await grade(page, 'Right');
  }
  expect(dueLater.sort()).toEqual([...studied].sort());
});

test('under a sub-path of a plain host, every screen works offline after one visit', async ({
  page,
  context,
  scratch,
}) => {
  await copyApp(join(scratch, 'my/cards'));
  const host = await staticHost(scratch);
  const root = `${host.origin}/my/cards/`;
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));

  await page.goto(`${root}settings`);
  await expect(page).toHaveURL(`${root}settings`);
  await button(page, 'Start syncing').click();
  await expect(page.getByText(/needs a server/i).first()).toBeVisible();
  await untilOfflineReady(page);
  host.stop();

  for (const [path, name] of Object.entries(SCREENS)) {
    await page.goto(root + path + (path === 'stats' ? '/' : ''));
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
  for (const path of ['no/such/screen', 'index.html']) {
    await page.goto(root + path);
    await expect(question(page)).toBeVisible();
  }
  await goTo(page, 'Decks');
  expect(await importFile(page, fileOf('a.csv', 'Peru,Lima'))).toContain('Imported 1 card');
  await goTo(page, 'Study');
  await page.reload();
  await grade(page, 'Right');
  expect(requests.filter((url) => !url.startsWith(root) && !url.includes('/api/'))).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(host.origin))).toEqual([]);
});

test('the app can be installed, and asks to keep its storage', async ({
  launchProfile,
  server,
}) => {
  const context = await launchProfile();
  const page = await context.newPage();
  await page.addInitScript(() => {
    navigator.storage.persist = async () => (window.askedToPersist = true);
  });
  await page.goto(`${server.origin}/settings`);
  await page.waitForFunction(() => window.askedToPersist);
  const session = await context.newCDPSession(page);
  expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });

  const { icons } = await (await page.request.get(`${server.origin}/manifest.webmanifest`)).json();
  expect(icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const { src, sizes } of icons) {
    const png = await (await page.request.get(`${server.origin}/${src}`)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }

  await page.evaluate(() => {
    const prompt = async () => (window.wasPrompted = true);
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await button(page, 'Install').click();
  expect(await page.evaluate(() => window.wasPrompted)).toBe(true);
});

test.describe('on an iPhone', () => {
  test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0)', serviceWorkers: 'block' });

  test('Settings says how to add the app to the home screen', async ({ page }) => {
    await page.goto('/settings');
    await expect(page.getByText('Add to Home Screen')).toBeVisible();
  });
});

test('a new build waits for a pause, and an old tab still opens its screens', async ({
  page,
  context,
  scratch,
}) => {
  await copyApp(scratch);
  const host = await staticHost(scratch);
  await page.goto(`${host.origin}/decks`);
  await importFile(page, fileOf('b.csv', 'cat,gato\ndog,perro'));
  await goTo(page, 'Study');
  await untilOfflineReady(page);
  await answerBox(page).fill('half an answer');

  await deployNewBuild(scratch);
  const other = await context.newPage();
  await other.goto(host.origin);
  await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([other.waitForEvent('load'), button(other, 'Update').click()]);
  expect(await other.content()).toContain('immutable/next/');
  await expect(question(other)).toBeVisible();
  host.stop();

  await expect(answerBox(page)).toHaveValue('half an answer');
  await expect(button(page, 'Update')).toHaveCount(0);
  await goTo(page, 'Decks');
  expect(await importFile(page, fileOf('a.csv', 'Peru,Lima'))).toContain('Imported 1 card');
  await goTo(page, 'Study');
  await expect(answerBox(page)).toHaveValue('half an answer');
  await grade(page, 'Right');
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(question(page)).toHaveText(/dog|Peru/);
  await expect(answer(page)).toHaveCount(0);
  expect(await page.content()).toContain('immutable/next/');
});
