import { button, expect, goTo, grade, question, storedReviews, test } from '../support/browser';
import { downloadBy, fileOf, importFile, pickFile } from '../support/importing';

/** `OFFHAND_KILLS=50` makes the long run. */
const KILLS = Number(process.env.OFFHAND_KILLS ?? 2);
const ROWS = 5000;

function table(count) {
  const rows = Array.from({ length: count }, (_, row) => `word ${row},meaning ${row}`);
  return fileOf('words.csv', `question,answer\n${rows.join('\n')}`);
}

/** Starts the browser on a profile, with a way to end all of its processes without warning. */
async function start(launchProfile, url, profile = 'profile') {
  const context = await launchProfile(profile, { serviceWorkers: 'block' });
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const page = await context.newPage();
  await page.goto(url);
  async function kill() {
    const closed = context.waitForEvent('close');
    // Playwright starts the browser as the leader of its own process group.
    process.kill(-processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
    await closed;
  }
  return { page, kill };
}

/** The cards that the kept totals count, and the notes that are stored. */
function counts(page) {
  return page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await settled(indexedDB.open('offhand'));
    const tables = db.transaction(['notes', 'totals']);
    const totals = await settled(tables.objectStore('totals').getAll());
    const notes = await settled(tables.objectStore('notes').count());
    db.close();
    return { notes, cards: totals.reduce((sum, { cards }) => sum + cards, 0) };
  });
}

const untilSomeHaveArrived = (page) =>
  expect.poll(async () => (await counts(page)).notes, { intervals: [10] }).toBeGreaterThan(2);

test('killing the browser during a round loses no review that it had moved on from', async ({
  launchProfile,
  server,
}) => {
  test.setTimeout(60_000 + KILLS * 30_000);
  let browser = await start(launchProfile, `${server.origin}/decks`);
  await importFile(browser.page, table(200));
  await goTo(browser.page, 'Study');
  await browser.page.getByRole('radio', { name: 'All cards' }).check();
  await browser.page.context().close();

  let [stored, confirmed, seed] = [0, 0, 1];
  for (let kill = 0; kill <= KILLS; kill++) {
    browser = await start(launchProfile, server.origin);
    await expect(question(browser.page)).toBeVisible();
    const now = (await storedReviews(browser.page)).length;
    // The one being saved at the kill may have been committed too.
    expect([confirmed, confirmed + 1]).toContain(now - stored);
    [stored, confirmed] = [now, 1];
    if (kill === KILLS) break;

    await grade(browser.page, 'Right');
    const studying = (async () => {
      for (;;) await grade(browser.page, 'Right').then(() => confirmed++);
    })().catch(() => undefined);
    seed = (seed * 48271) % 2147483647;
    await new Promise((resolve) => setTimeout(resolve, seed % 1000));
    await browser.kill();
    await studying;
  }
  console.log(`${KILLS} kills, ${stored} reviews stored, none lost.`);
});

test('killed during an import, a restore and a sync, each completes when run again', async ({
  launchProfile,
  server,
}) => {
  test.setTimeout(300_000);
  const all = { notes: ROWS + 2, cards: ROWS + 2 };

  async function killDuring(profile, path, begin) {
    const { page, kill } = await start(launchProfile, server.origin, profile);
    // A starter card that was never studied would step aside for the deck.
    for (let starter = 0; starter < 2; starter++) await grade(page, 'Right');
    await goTo(page, path);
    await begin(page);
    await untilSomeHaveArrived(page);
    await kill();
    const again = (await start(launchProfile, server.origin, profile)).page;
    await expect(question(again)).toBeVisible();
    const { notes, cards } = await counts(again);
    expect(cards).toBe(notes);
    expect((await storedReviews(again)).length).toBeGreaterThanOrEqual(2);
    await goTo(again, path);
    return again;
  }
  const importing = (file) => async (page) => {
    await pickFile(page, file);
    await button(page, 'Import').click();
  };

  const imported = await killDuring('importer', 'Decks', importing(table(ROWS)));
  await importFile(imported, table(ROWS));
  expect(await counts(imported)).toEqual(all);
  const backup = await downloadBy(imported, 'Back up everything');

  const restored = await killDuring('restorer', 'Decks', importing(backup));
  await importFile(restored, backup);
  expect(await counts(restored)).toEqual(all);
  expect(await storedReviews(restored)).toHaveLength(4);
  await restored.context().close();

  await goTo(imported, 'Settings');
  await button(imported, 'Start syncing').click();
  await expect(imported.getByRole('status', { name: 'Sync' })).toContainText('Synced');
  const key = await imported.getByRole('textbox', { name: 'Sync key' }).inputValue();
  const joined = await killDuring('joiner', 'Settings', async (page) => {
    await page.getByRole('textbox', { name: 'Key from your other device' }).fill(key);
    await button(page, 'Join').click();
  });
  await expect.poll(() => counts(joined), { timeout: 60_000 }).toEqual(all);
  await expect.poll(async () => (await storedReviews(joined)).length).toBe(4);
});
