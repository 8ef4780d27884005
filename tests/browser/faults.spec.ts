import { audit, AUDITED_PHONE } from '../support/access';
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
import { fileOf, importFile } from '../support/importing';
import { resize } from '../support/screens';

test.use(AUDITED_PHONE);

test('when storage is full the review is kept on screen, and saves once there is room', async ({
  launchProfile,
  server: { origin },
}) => {
  let context = await launchProfile('profile', { serviceWorkers: 'block' });
  let page = await context.newPage();
  await page.goto(origin);
  await grade(page, 'Right');
  // Chromium remembers how much room it had, so the limit is set in a new run of it.
  await context.close();
  context = await launchProfile('profile', { serviceWorkers: 'block' });
  page = await context.newPage();
  await resize(page, AUDITED_PHONE.viewport);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });

  await page.goto(origin);
  await answerBox(page).fill('last in, first out');
  await button(page, 'Submit').click();
  await button(page, 'Right').click();
  await expect(page.getByRole('alert')).toContainText(/not saved.*storage is full/);
  await expect(answerBox(page)).toHaveValue('last in, first out');
  await audit(page, 'a review that was not saved');

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Right').click();
  await expect(page.getByText('2 learning')).toBeVisible();
  expect(await storedReviews(page)).toHaveLength(2);
});

test('a lost database connection is reopened, and the review is saved once', async ({ page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.connection = this;
      return transaction.apply(this, args);
    };
  });
  await page.goto('/');
  await button(page, 'Submit').click();
  await page.evaluate(() => window.connection.close());
  await button(page, 'Right').click();
  await expect(question(page)).toHaveText('What is a stack?');
  expect(await storedReviews(page)).toHaveLength(1);
});

test('without IndexedDB, each screen names the cause and the way out', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await page.goto('/');
  for (const screen of ['Study', 'Edit', 'Decks', 'Stats', 'Settings']) {
    await goTo(page, screen);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(screen);
    await expect(page.getByRole('alert').last()).toContainText(
      /does not let Offhand store.*reload/,
    );
    if (screen === 'Study' || screen === 'Settings')
      await audit(page, `${screen}, with no storage`);
  }
});

test('two tabs study and edit at once, and every review and both texts are kept', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  const tabs = [page, other];
  await Promise.all(tabs.map((tab) => tab.goto('/')));
  for (const tab of tabs) await expect(question(tab)).toHaveText('What is a linked list?');
  await Promise.all([grade(page, 'Right'), grade(other, 'Wrong')]);
  expect(await storedReviews(page)).toHaveLength(2);

  for (const tab of tabs) await goTo(tab, 'Edit');
  for (const tab of tabs) await expect(field(tab, 'Question')).toHaveValue('What is a stack?');
  await field(page, 'Answer').fill('A pile');
  await field(other, 'Answer').fill('A heap of plates');
  for (const tab of tabs) {
    await button(tab, 'Save').click();
    await expect(tab.getByText('Saved.', { exact: true })).toBeVisible();
  }
  for (const tab of tabs) {
    await expect(tab.getByRole('group', { name: 'Conflict' })).toContainText(/plates.*A pile/s);
  }
  await audit(other, 'a conflict in the editor');
  await goTo(other, 'Settings');
  await expect(other.getByRole('group', { name: 'Conflict' })).toBeVisible();
  await audit(other, 'conflicts in Settings');
});

test('after another tab opens a newer schema, this one writes nothing and says why', async ({
  page,
  context,
}) => {
  await page.goto('/');
  await grade(page, 'Right');
  await answerBox(page).fill('a pile');
  const other = await context.newPage();
  await other.goto('/manifest.webmanifest');
  await other.evaluate(
    () => new Promise((resolve) => (indexedDB.open('offhand', 990).onsuccess = () => resolve())),
  );
  await button(page, 'Submit').click();
  await button(page, 'Right').click();
  await expect(page.getByRole('alert')).toContainText(/newer version.*Reload/);
  await expect(answerBox(page)).toHaveValue('a pile');
  await audit(page, 'a newer schema');
  expect(await storedReviews(other)).toHaveLength(1);
});

test('a stored card that cannot be rendered is skipped, and the round goes on', async ({
  page,
}) => {
  await page.goto('/decks');
  await importFile(page, fileOf('a.csv', 'Cuba,Havana\nChile,Santiago\nPeru,Lima'));
  await page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await settled(indexedDB.open('offhand'));
    const notes = db.transaction('notes', 'readwrite').objectStore('notes');
    const row = (await settled(notes.getAll())).find(({ cards }) => cards[0].label === 'Cuba');
    const edit = row.facts.find(({ field }) => field === 'text:answer');
    row.facts.push({ ...edit, id: 'damage', field: 'type', value: 'no such type' });
    await settled(notes.put(row));
  });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('This card cannot be shown');
  await audit(page, 'a card that cannot be shown');
  await button(page, 'Skip').click();
  await expect(question(page)).toHaveText('Chile');
  await grade(page, 'Right');
  await expect(question(page)).toHaveText('Peru');
});
