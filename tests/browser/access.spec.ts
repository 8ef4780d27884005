import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { studyDay } from '../../src/lib/collection/study-day';
import { backUp } from '../../src/lib/storage/transfer/backups';
import { audit, AUDITED_PHONE, pressByKeyboard } from '../support/access';
import {
  answer,
  answerBox,
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  test,
} from '../support/browser';
import * as decks from '../support/decks';
import { confirmImport, fileOf, importFile, pickFile, preview } from '../support/importing';
import { learnerRuns, reviewFacts } from '../support/learner';
import { DESKTOP } from '../support/screens';
import { testStore } from '../support/store';
import { keyBox, otherKeyBox, startSyncing } from '../support/sync';

const LONG_WORD = 'Donaudampfschifffahrtsgesellschaftskapitän';
const SCREENS = ['Edit', 'Decks', 'Stats', 'Settings', 'Study'];

const dialog = (page) => page.getByRole('dialog');

test.use(AUDITED_PHONE);
test.slow();

async function auditDialog(page, opener, focusAfter = button(page, opener)) {
  await button(page, opener).click();
  await expect(dialog(page)).toBeVisible();
  await expect(dialog(page).getByRole('progressbar')).toHaveCount(0);
  await audit(page, `the dialog behind ${opener}`);
  await page.keyboard.press('Escape');
  await expect(focusAfter).toBeFocused();
}

/** Cards with long names, and enough of them overdue to make a backlog. */
async function neglectedBackup() {
  const store = testStore();
  const runs = learnerRuns({ cards: 110, days: 20, firstDay: studyDay(Date.now()) - 200 });
  const rows = runs.map((_, index) => `${LONG_WORD} ${index},captain,${LONG_WORD}`);
  await decks.importFile(store, ['question,answer,subject', ...rows].join('\n'));
  const cards = await decks.liveCards(store);
  await store.write(cards.flatMap(({ id }, index) => reviewFacts(id, runs[index])));
  return fileOf('backup.zip', await (await backUp(store)).arrayBuffer());
}

test('every learner can study, import and change settings', async ({ page, server }) => {
  await page.goto('/');
  await expect(question(page)).toBeVisible();
  await audit(page, 'a question');
  await page.keyboard.press('?');
  await expect(dialog(page)).toBeVisible();
  await audit(page, 'the keyboard shortcuts');
  await page.keyboard.press('Escape');
  await answerBox(page).fill('a chain of nodes');
  await button(page, 'Submit').click();
  await expect(answer(page)).toBeVisible();
  await audit(page, 'an answer');
  await button(page, 'Right').click();
  await expect(question(page)).toContainText('stack');
  await grade(page, 'Right');
  await expect(page.getByRole('region', { name: 'This round' })).toBeVisible();
  await audit(page, 'the end of a round');

  await goTo(page, 'Decks');
  await pickFile(page, fileOf(`${LONG_WORD}.csv`, `question,answer\n${LONG_WORD},captain\nodd,`));
  await preview(page).getByText('Change how it is read').click();
  await audit(page, 'a preview');
  await confirmImport(page);
  await audit(page, 'Decks');

  await goTo(page, 'Settings');
  await page.getByText('Use another server').click();
  await audit(page, 'Settings');
  await auditDialog(page, 'Free space');
  await auditDialog(page, 'Erase everything on this device');
  await startSyncing(page);
  await page.getByText('Lost a device').click();
  await audit(page, 'Settings, with sync on');
  await auditDialog(page, 'Move to a new key');
  const key = await keyBox(page).inputValue();
  await button(page, 'Stop syncing').click();
  await button(dialog(page), 'Stop syncing').click();
  await otherKeyBox(page).fill(`${server.origin}/settings#key=${key}`);
  await auditDialog(page, 'Join', page.getByRole('heading', { name: /^Sync with/ }));
});

test('every learner can edit, browse and read their progress', async ({ page }) => {
  await page.goto('/decks');
  await importFile(page, await neglectedBackup());
  await goTo(page, 'Study');
  await expect(button(page, 'Spread them out')).toBeVisible();
  await audit(page, 'a backlog');
  for (const opener of ['Spread them out', 'Subjects', 'Card stats'])
    await auditDialog(page, opener);

  await goTo(page, 'Stats');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 52 weeks');
  await page.getByText('Show the numbers').first().click();
  await audit(page, 'Stats');

  await goTo(page, 'Edit');
  await field(page, 'Answer').fill('a **captain**');
  await button(page, 'Save').click();
  await page.getByText('More options').click();
  await auditDialog(page, 'Earlier versions');
  await audit(page, 'Edit');
  const taken = await field(page, 'Question').inputValue();
  await button(page, 'New card').click();
  await expect(field(page, 'Question')).toHaveValue('');
  await field(page, 'Question').fill(taken);
  await field(page, 'Answer').fill('a twin');
  await auditDialog(page, 'Save');
  await button(page, 'Discard').click();

  await page.getByRole('searchbox', { name: 'Search cards' }).fill('Donau 77');
  await page.getByRole('button', { name: /^Select all/ }).click();
  await audit(page, 'the results of a search');
  for (const opener of ['Move', 'Edit subjects']) await auditDialog(page, opener);

  await page.setViewportSize(DESKTOP);
  await goTo(page, 'Study');
  await expect(question(page)).toBeVisible();
  await audit(page, 'Study, with the sidebar');
});

test('every learner can follow a deck', async ({ page, scratch, startServer }) => {
  const [folder, name] = [join(scratch, 'decks'), `${LONG_WORD}.csv`];
  const rows = ['question,answer', 'chat,cat', 'chien,dog', 'loup,wolf', 'ours,bear'];
  await mkdir(folder);
  await writeFile(join(folder, name), rows.join('\n'));
  await page.goto(`${(await startServer(['--decks', folder])).origin}/decks`);
  await expect(button(page, `Follow ${name}`)).toBeVisible();
  await button(page, 'Follow').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await audit(page, 'a published deck, and an alert');
  await button(page, `Follow ${name}`).click();
  await expect(button(page, 'Study these cards')).toBeVisible();
  await writeFile(join(folder, name), rows.slice(0, 2).join('\n'));
  await button(page, 'Check now').click();
  await expect(button(page, 'Update and remove them')).toBeVisible();
  await audit(page, 'a followed deck');
  for (const opener of ['Share', 'Unfollow']) await auditDialog(page, opener);
});

test('the keyboard alone answers a card and reaches every screen', async ({ page }) => {
  await page.goto('/');
  for (const name of ['Submit', 'Right']) await pressByKeyboard(page, button(page, name));
  await expect(question(page)).toContainText('stack');
  for (const name of SCREENS) {
    await pressByKeyboard(page, page.getByRole('link', { name, exact: true }));
    await expect(page).toHaveTitle(`${name} · Offhand`);
  }
});

test('Back closes a drawer or dialog, and otherwise leaves the screen at once', async ({
  page,
}) => {
  await page.goto('/decks');
  await goTo(page, 'Study');
  await answerBox(page).fill('half an answer');
  for (const opener of ['Subjects', 'Card stats']) {
    await button(page, opener).click();
    await expect(dialog(page)).toBeVisible();
    await page.goBack();
    await expect(dialog(page)).toHaveCount(0);
    await expect(answerBox(page)).toHaveValue('half an answer');
  }
  for (const opener of ['Subjects', 'Card stats']) {
    await button(page, opener).click();
    await expect(dialog(page)).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await page.goBack();
  await expect(page).toHaveTitle('Decks · Offhand');
});
