import {
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  storedFacts,
  test,
} from '../support/browser';
import { downloadBy, fileOf, importFile } from '../support/importing';
import { DESKTOP, resize } from '../support/screens';
import { startSyncing } from '../support/sync';

const WORDS = Array.from({ length: 60 }, (_, n) => `palabra ${n},word ${n},Spanish::Words,`);
const DECK = ['question,answer,subject,tags', 'Café,coffee,French,drink', ...WORDS].join('\n');

const searchBox = (page) => page.getByRole('searchbox', { name: 'Search cards' });
const found = (page) => page.getByRole('status', { name: 'Cards found' });
const dialog = (page) => page.getByRole('dialog');

async function openEditWithDeck(page) {
  await page.goto('/decks');
  await importFile(page, fileOf('words.csv', DECK));
  await goTo(page, 'Edit');
}

async function saveAnswer(page, text) {
  await field(page, 'Answer').fill(text);
  await button(page, 'Save').click();
  await expect(page.getByText('Not saved yet')).toHaveCount(0);
}

test('a search leads to a card and Back to the results, and an earlier version is restored', async ({
  page,
}) => {
  await openEditWithDeck(page);
  await searchBox(page).fill('DRINK cafe');
  await expect(found(page)).toHaveText('1 card');
  await button(page, 'Café').click();
  await expect(field(page, 'Answer')).toHaveValue('coffee');
  await saveAnswer(page, 'tea');
  await button(page, 'Earlier versions').click();
  await button(dialog(page), 'Restore').click();
  await expect(field(page, 'Answer')).toHaveValue('coffee');
  await button(page, 'Earlier versions').click();
  await expect(dialog(page)).toContainText('tea');
  await page.keyboard.press('Escape');
  await saveAnswer(page, 'espresso');

  await page.goBack();
  await expect(searchBox(page)).toHaveValue('DRINK cafe');
  await expect(button(page, 'Café')).toBeVisible();
  await searchBox(page).fill('nothing like it');
  await expect(found(page)).toHaveText('No cards found');
  await searchBox(page).fill('espresso');
  await expect(found(page)).toHaveText('1 card');
  await searchBox(page).fill('');
  await expect(field(page, 'Question')).toHaveValue('Café');
});

test('all the cards that match are tagged, moved, deleted and restored', async ({ page }) => {
  await openEditWithDeck(page);
  await searchBox(page).fill('palabra');
  await button(page, 'Next').click();
  await expect(button(page, 'palabra 59')).toBeVisible();
  await button(page, 'Select all 60').click();
  await button(page, 'Tag').click();
  await field(page, 'Tags').fill('noun');
  await button(page, 'Add').click();
  await expect(page.getByText('Tagged 60 cards.')).toBeVisible();

  await field(page, 'Tag').selectOption('noun');
  await field(page, 'Select palabra 1').check();
  await button(page, 'Move').click();
  await field(page, 'To the subject').fill('Hard');
  await page.keyboard.press('Enter');
  await field(page, 'Subject').selectOption('Hard');
  await expect(found(page)).toHaveText('1 card');
  await button(page, 'Undo').click();
  await expect(found(page)).toHaveText('60 cards');

  await button(page, 'Select all 60').click();
  await button(page, 'Delete').click();
  await expect(found(page)).toHaveText('No cards found');
  await field(page, 'State').selectOption('Trash');
  await button(page, 'palabra 0').click();
  await button(page, 'Restore').click();
  await expect(page.getByText('This card is in the trash.')).toHaveCount(0);
  await page.goBack();
  await field(page, 'Select palabra 1').check();
  await button(page, 'Erase for good').click();
  await button(page, 'Erase 1 card').click();
  await button(page, 'Select all 58').click();
  await button(page, 'Restore').click();
  await expect(page.getByText('Restored 58 cards.')).toBeVisible();
});

test('subjects that are ticked beside the results narrow them', async ({ page }) => {
  await resize(page, DESKTOP);
  await openEditWithDeck(page);
  await button(page, 'Browse').click();
  await expect(found(page)).toHaveText('61 cards');
  await button(page, 'French').click();
  await expect(found(page)).toHaveText('1 card');
  await button(page, 'Spanish').click();
  await expect(button(page, 'Select all 61')).toBeVisible();
  await expect(field(page, 'Subject').locator('option:checked')).toHaveText('2 subjects');
  await field(page, 'Subject').selectOption('Any');
  await expect(found(page)).toHaveText('61 cards');
  await button(page, 'Done').click();
  await button(page, 'Browse').click();
  await expect(found(page)).toHaveText('61 cards');
  await button(page, 'Done').click();
  await searchBox(page).fill('palabra 7');
  await expect(button(page, 'palabra 7')).toBeVisible();
});

test('a subject is renamed, moved and deleted, and the deletion undone', async ({ page }) => {
  await openEditWithDeck(page);
  await button(page, 'Browse').click();
  await field(page, 'Subject').selectOption('Spanish');
  await button(page, 'Edit subjects').click();
  await field(page, 'Name').fill('Español');
  await expect(field(page, 'Inside')).not.toContainText('Spanish');
  await field(page, 'Inside').selectOption('French');
  await button(page, 'Save').click();
  await expect(page.getByRole('listitem').first()).toContainText('French › Español › Words');

  await button(page, 'Edit subjects').click();
  await button(page, 'Delete subject').click();
  await expect(found(page)).toHaveText('1 card');
  await expect(field(page, 'Subject')).not.toContainText('Español');
  await button(page, 'Undo').click();
  await expect(found(page)).toHaveText('61 cards');
});

test('while studying, a card is suspended, and one often missed is offered for rewording', async ({
  page,
}) => {
  async function suspend() {
    await button(page, 'Card menu').click();
    await button(page, 'Suspend').click();
  }
  await page.goto('/');
  await expect(question(page)).toContainText('linked list');
  await suspend();
  await expect(question(page)).toContainText('stack');
  await button(page, 'Undo').click();
  await expect(question(page)).toContainText('linked list');
  await suspend();
  await expect(question(page)).toContainText('stack');

  for (let time = 0; time < 4; time++) await grade(page, 'Wrong');
  await button(page, 'Submit').click();
  await expect(page.getByText('You have missed this card 4 times.')).toBeVisible();
  await page.getByRole('link', { name: 'Reword it' }).click();
  await expect(field(page, 'Question')).toHaveValue('What is a stack?');
});

test('the space of a deleted card’s sound is freed', async ({ page }) => {
  await page.goto('/edit');
  await page.getByText('More options').click();
  const sound = { ...fileOf('word.mp3', 'x'.repeat(5000)), mimeType: 'audio/mpeg' };
  await page.getByLabel('Add audio').setInputFiles(sound);
  await expect(page.getByRole('textbox', { name: 'Question' })).toContainText('mp3');
  await saveAnswer(page, 'A sound');
  await button(page, 'Delete card').click();
  await expect(page.getByText('Card deleted.')).toBeVisible();
  await goTo(page, 'Settings');
  await button(page, 'Free space').click();
  await expect(dialog(page)).toContainText('5 kB');
  await button(page, 'Remove 1 file').click();
  await button(page, 'Free space').click();
  await expect(dialog(page)).toContainText('nothing to free');
});

test('someone with days of study is reminded to back up, and Settings tells how safe it is', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('radio', { name: 'All cards' }).check();
  for (let time = 0; time < 20; time++) await grade(page, 'Right');
  await page.clock.install({ time: Date.now() + 5 * 86_400_000 });
  await page.reload();
  await expect(button(page, 'Make a backup')).toBeVisible();

  await goTo(page, 'Settings');
  const storage = page.getByRole('region', { name: 'Storage and backup' });
  await expect(storage).toContainText(/Space used: [\d.]+ [kM]B/);
  await expect(storage).toContainText('The browser may remove your cards');
  await expect(storage).toContainText('Last backup: never');
  await expect(storage).toContainText('only on this device');
  await downloadBy(page, 'Back up everything');
  await expect(storage).toContainText('Last backup: just now');
  await expect(storage).not.toContainText('only on this device');
  await button(page, 'Check my collection').click();
  await expect(page.getByRole('status', { name: 'Collection check' })).toContainText('Checked.');
});

test('erasing takes the cards, the drafts and the sync key, from every tab', async ({
  page,
  context,
}) => {
  await openEditWithDeck(page);
  await field(page, 'Answer').fill('a secret draft');
  const other = await context.newPage();
  await other.goto('/settings');
  await startSyncing(other);
  await button(other, 'Erase everything on this device').click();
  await expect(dialog(other)).toContainText('This cannot be undone.');
  expect((await downloadBy(other, 'Back up first')).name).toMatch(/^offhand-backup/);
  await button(other, 'Erase everything').click();

  await expect(question(other)).toContainText('What is a linked list?');
  await expect(field(page, 'Answer')).not.toHaveValue('a secret draft');
  expect(JSON.stringify(await storedFacts(page))).not.toContain('palabra');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('secret');
  await goTo(page, 'Settings');
  await expect(button(page, 'Start syncing')).toBeVisible();
});

test('an app installed on an iPhone offers the permission that its badge needs', async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'userAgent', { value: 'iPhone' });
    window.Notification = {
      permission: 'default',
      requestPermission: async () => (Notification.permission = 'granted'),
    };
    navigator.setAppBadge = async (count) => {
      if (Notification.permission === 'granted') window.badge = count;
    };
  });
  await page.goto('/settings');
  await expect(field(page, 'New cards a day')).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event('appinstalled')));
  await button(page, 'Show the count on the icon').click();
  await expect(page.getByText('Its icon shows how many cards are due.')).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.badge)).toBe(2);
});
