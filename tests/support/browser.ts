import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { PHONE } from './screens';
import { serveApp } from './serve';

export { expect };

export const test = base.extend({
  /** One server for all the tests of a worker. `page.goto('/')` goes to it. */
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here
    async ({}, use) => {
      const dataDir = await mkdtemp(join(tmpdir(), 'offhand-test-'));
      const server = await serveApp(dataDir, ['--open-signup']);
      await use(server);
      await server.stop();
      await rm(dataDir, { recursive: true });
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.origin),

  /** Precaching the app costs a second, so a test that needs the service worker asks for it. */
  serviceWorkers: 'block',

  /** An empty folder, removed after the test. */
  // eslint-disable-next-line no-empty-pattern -- as above
  scratch: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'offhand-test-'));
    await use(folder);
    await rm(folder, { recursive: true, maxRetries: 5 });
  },

  /** Starts a server that this test can stop, and start again on the same data. */
  startServer: async ({ scratch }, use) => {
    const started = [];
    await use(async (args = [], env = {}) => {
      started.push(await serveApp(join(scratch, 'data'), args, env));
      return started.at(-1);
    });
    await Promise.all(started.map((server) => server.stop()));
  },

  /** Starts a browser with service workers and a profile on disk; again, to restart it. */
  launchProfile: async ({ playwright, launchOptions, scratch }, use) => {
    const contexts = [];
    await use(async (name = 'profile', options = {}) => {
      const context = await playwright.chromium.launchPersistentContext(join(scratch, name), {
        ...launchOptions,
        viewport: PHONE,
        serviceWorkers: 'allow',
        ...options,
      });
      contexts.push(context);
      return context;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const question = (page) => page.getByRole('region', { name: 'Question' });
export const answer = (page) => page.getByRole('region', { name: 'Answer' });
export const answerBox = (page) => page.getByRole('textbox', { name: 'Your answer' });

/** A field by its label. The study screen has regions named Question and Answer too. */
export const field = (page, name) =>
  page.getByLabel(name, { exact: true }).and(page.locator('input, textarea, select'));

/** A control whose name is these words, or goes on after them with a comma. */
export const button = (page, name) =>
  page.getByRole('button', { name: new RegExp(`^${name.replace(/\W/g, '\\$&')}($|,)`) });

/** Resolves once the screen has taken over, so that a reload then stays on it. */
export async function goTo(page, screen) {
  await page.getByRole('link', { name: screen, exact: true }).click();
  await expect(page.locator('a[aria-current=page]')).toHaveText(screen);
}

/** Answers the card on the screen with 'Right' or 'Wrong', and waits until that is saved. */
export async function grade(page, name, typed = '') {
  if (typed) await answerBox(page).fill(typed);
  await button(page, 'Submit').click();
  await button(page, name).click();
  await expect(answer(page)).toHaveCount(0);
}

/** Resolves once the service worker has cached the app and controls the page. */
export async function untilOfflineReady(page) {
  // Caching every file takes a second on an idle machine, and can take a minute on a busy one.
  await page.waitForFunction(
    () => navigator.serviceWorker.controller?.state === 'activated',
    null,
    { timeout: 120_000 },
  );
}

/** Every row of some tables of the page's database. */
export function storedRows(page, names) {
  return page.evaluate(async (names) => {
    const settled = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const db = await settled(indexedDB.open('offhand'));
    const tables = db.transaction(names);
    const rows = await Promise.all(names.map((name) => settled(tables.objectStore(name).getAll())));
    db.close();
    return rows.flat();
  }, names);
}

export async function storedFacts(page) {
  return (await storedRows(page, ['notes', 'things'])).flatMap((row) => row.facts);
}

export async function storedReviews(page) {
  return (await storedFacts(page)).filter(({ kind }) => kind === 'review');
}
