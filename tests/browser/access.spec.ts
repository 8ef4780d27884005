import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { studyDay } from '../../src/lib/collection/study-day';
import { backUp } from '../../src/lib/features/export/backups';
import { isoDate } from '../../src/lib/ui/dates';
import {
  audit,
  AUDITED_PHONE,
  auditSafeAreas,
  pressByKeyboard,
  setTextSize,
} from '../support/access';
import { ankiPackage } from '../support/anki-package';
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
import { DESKTOP, resize } from '../support/screens';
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

/** With large text, and on a phone on its side, a banner leaves the question's first line in view. */
async function expectQuestionInView(page) {
  const isSeen = (region) => {
    const { x, y, width } = region.getBoundingClientRect();
    return [1, 40].every((down) =>
      region.contains(document.elementFromPoint(x + width / 2, y + down)),
    );
  };
  await setTextSize(page, '200%');
  await expect.poll(() => question(page).evaluate(isSeen)).toBe(true);
  await setTextSize(page, '100%');
  await resize(page, { width: 844, height: 390 });
  await expect.poll(() => question(page).evaluate(isSeen)).toBe(true);
  await resize(page, AUDITED_PHONE.viewport);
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
  await expectQuestionInView(page);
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
  for (let step = 0; step < 3; step++) await grade(page, 'Right');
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
  await expect(button(page, 'Card menu')).toBeVisible();
  await audit(page, 'a backlog');
  await expectQuestionInView(page);
  await answerBox(page).focus();
  await auditDialog(page, 'Subjects', answerBox(page));
  await auditDialog(page, 'Card stats');

  await goTo(page, 'Stats');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 52 weeks');
  await page.getByText('Show the numbers').first().click();
  await expect(button(page, 'Spread the backlog')).toBeVisible();
  await audit(page, 'Stats, with a backlog');
  await goTo(page, 'Decks');
  await page
    .getByRole('list', { name: 'Your subjects' })
    .getByRole('link', { name: LONG_WORD })
    .click();
  await field(page, 'Exam date').fill(isoDate(studyDay(Date.now()) + 2));
  await expect(page.getByText('Expected score')).toBeVisible();
  await audit(page, 'a subject, with an exam');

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
  await auditDialog(page, 'Save', field(page, 'Question'));
  await button(page, 'Discard').click();

  await page.getByRole('searchbox', { name: 'Search cards' }).fill('Donau 77');
  await page.getByRole('button', { name: /^Select all/ }).click();
  await audit(page, 'the results of a search');
  for (const opener of ['Move', 'Edit subjects']) await auditDialog(page, opener);

  await resize(page, DESKTOP);
  await audit(page, 'the results of a search, on a desktop');
  const landmarks = {
    Decks: button(page, 'Export'),
    Stats: button(page, 'Tune to my memory'),
    Settings: button(page, 'Free space'),
    Study: question(page),
    Edit: button(page, 'Save'),
  };
  for (const [screen, landmark] of Object.entries(landmarks)) {
    await goTo(page, screen);
    await expect(landmark).toBeVisible();
    await audit(page, `${screen}, on a desktop`);
  }
});

test('every learner can grade a rich card with four buttons, and edit it', async ({ page }) => {
  const back = `<table><tr><th>Word</th></tr><tr><td>${LONG_WORD}</td></tr></table>
    <pre>${LONG_WORD}</pre> \\[x^2\\] <a href="https://example.org">source</a> <img src="a.svg">`;
  const deck = await ankiPackage({
    fields: ['Front', 'Back', 'Clue'],
    front: '{{Front}}<br>{{hint:Clue}}',
    css: '.card { font-size: 20px; color: black; background: white } i { color: navy }',
    notes: [{ fields: [`<i>${LONG_WORD}</i> [sound:a.mp3]`, back, 'at sea'] }],
    media: {
      'a.mp3': 'sound',
      'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="90"/>',
    },
  });
  await page.goto('/settings');
  await page.getByLabel('Add Hard and Easy').check();
  await goTo(page, 'Decks');
  await importFile(page, fileOf('made.apkg', deck));
  await button(page, 'Study these cards').click();
  await expect(question(page)).toContainText('Clue');
  await button(page, 'Submit').click();
  await expect(answer(page).locator('math')).toBeVisible();
  await expect(button(page, 'Easy')).toBeVisible();
  await audit(page, 'a rich answer');
  await goTo(page, 'Edit');
  await expect(preview(page).locator('math')).toBeVisible();
  await audit(page, 'a rich card in the editor');
});

test('nothing is put under a notch or the home bar', async ({ page, context }) => {
  const session = await context.newCDPSession(page);
  await page.goto('/');
  await goTo(page, 'Edit');
  await button(page, 'Delete card').click();
  await expect(page.getByText('Card deleted')).toBeVisible();
  await auditSafeAreas(page, session, 'a notice');
  await goTo(page, 'Study');
  await expect(question(page)).toBeVisible();
  await auditSafeAreas(page, session, 'a question');
  await button(page, 'Subjects').click();
  await expect(page.getByRole('dialog').getByRole('navigation')).toBeVisible();
  await auditSafeAreas(page, session, 'the drawer');
  // The widest of the phones has room for the sidebar, which takes the drawer's place for good.
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await goTo(page, 'Edit');
  await button(page, 'Browse').click();
  await page.getByRole('button', { name: /^Select all/ }).click();
  await auditSafeAreas(page, session, 'selected cards');
  await button(page, 'Edit subjects').click();
  await auditSafeAreas(page, session, 'a dialog');
  await page.keyboard.press('Escape');
  await goTo(page, 'Decks');
  await pickFile(page, fileOf('a.csv', 'Peru,Lima'));
  await expect(button(page, 'Import')).toBeVisible();
  await auditSafeAreas(page, session, 'a preview');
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

test('the keyboard alone writes a card, finds it, moves it and takes that back', async ({
  page,
}) => {
  await page.goto('/edit');
  await pressByKeyboard(page, button(page, 'New card'));
  await expect(field(page, 'Question')).toBeFocused();
  for (const country of ['Peru', 'Chile', 'Cuba']) {
    await page.keyboard.type(country);
    await page.keyboard.press('Control+Enter');
    await expect(page.getByRole('region', { name: 'Just saved' })).toContainText(country);
  }
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  await pressByKeyboard(page, button(page, 'Browse'));
  await pressByKeyboard(page, button(page, 'Select all 3'));
  await pressByKeyboard(page, button(page, 'Move'));
  await expect(field(page, 'To the subject')).toBeFocused();
  await page.keyboard.type('Elsewhere\n');
  await expect(page.getByText('Elsewhere', { exact: true }).filter({ visible: true })).toHaveCount(
    3,
  );
  await pressByKeyboard(page, button(page, 'Undo'));
  await expect(page.getByText('Undone.')).toBeVisible();
});

test('Back in Edit closes a dialog, then a card, then the search, then the screen', async ({
  page,
}) => {
  await page.goto('/decks');
  await goTo(page, 'Edit');
  await button(page, 'Browse').click();
  await button(page, 'What is a stack?').click();
  await expect(field(page, 'Question')).toHaveValue('What is a stack?');
  for (let time = 0; time < 2; time++) {
    await button(page, 'Subjects').click();
    await expect(dialog(page)).toBeVisible();
    await page.goBack();
    await expect(dialog(page)).toHaveCount(0);
    // The closed drawer's entry is still ahead, and must not spoil the next one's.
    if (time === 0) await page.goForward();
  }
  for (const next of [button(page, 'Select all 2'), button(page, 'Save'), button(page, 'Export')]) {
    await page.goBack();
    await expect(next).toBeVisible();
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

test('after a look at the subjects by mouse, Space shows the answer', async ({ page }) => {
  await page.goto('/');
  await expect(answerBox(page)).toBeFocused();
  await button(page, 'Subjects').click();
  await expect(dialog(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(answerBox(page)).toBeFocused();
  await page.keyboard.press('Space');
  await expect(answer(page)).toBeVisible();
});

test('after a look at the subjects by keyboard, the focus is back on their button', async ({
  page,
}) => {
  await page.goto('/');
  await expect(answerBox(page)).toBeFocused();
  await button(page, 'Subjects').press('Enter');
  await expect(dialog(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Subjects')).toBeFocused();
});
