import { studyDay } from '../../src/lib/collection/study-day';
import { backUp } from '../../src/lib/features/export/backups';
import {
  button,
  expect,
  goTo,
  grade,
  question,
  storedFacts,
  test,
  untilOfflineReady,
} from '../support/browser';
import * as decks from '../support/decks';
import { fileOf, importFile } from '../support/importing';
import { learnerRuns, reviewFacts } from '../support/learner';
import { testStore } from '../support/store';

const section = (page, name) => page.getByRole('region', { name, exact: true });
const tuningStatus = (page) => page.getByRole('status', { name: 'Tuning' });

/** Restores 200 cards that were studied for 60 days, until `daysAgo`. Resolves to their runs. */
async function restoreHistory(page, daysAgo) {
  const store = testStore();
  const runs = learnerRuns({ cards: 200, days: 60, firstDay: studyDay(Date.now()) - 60 - daysAgo });
  const rows = runs.map((_, index) => `word ${index},meaning`);
  await decks.importFile(store, ['question,answer', ...rows].join('\n'), { subject: 'Words' });
  const cards = await decks.liveCards(store);
  await store.write(cards.flatMap(({ id }, index) => reviewFacts(id, runs[index])));
  await goTo(page, 'Decks');
  await importFile(page, fileOf('backup.zip', await (await backUp(store)).arrayBuffer()));
  return runs;
}

test('a round shows in its summary, Card stats, the badge and Stats', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.setAppBadge = async (count) => void (window.badge = count);
  });
  const badge = () => page.evaluate(() => window.badge);
  await page.goto('/');
  await expect.poll(badge).toBe(2);
  await button(page, 'Skip').click();
  await expect(question(page)).toContainText('stack');
  await button(page, 'Undo').click();
  await expect(question(page)).toContainText('linked list');
  await grade(page, 'Right');
  await grade(page, 'Wrong');
  await grade(page, 'Right');

  await button(page, 'Card stats').click();
  const cardStats = page.getByRole('dialog', { name: 'Card stats' });
  await expect(cardStats).toContainText(/Due in 1 minute\s*Chance of recalling it now 100%/);
  await expect(cardStats.getByRole('list', { name: 'Reviews' })).toHaveText(/^Wrong on \d+ \w+$/);
  await expect(cardStats.getByText(/Wrong \d/)).toHaveCount(1);
  await page.keyboard.press('Escape');
  await grade(page, 'Right');
  await grade(page, 'Right');
  await expect(page.getByText('Tomorrow: 1 card to review.')).toBeVisible();
  await expect(section(page, 'This round')).toContainText('4 right, 1 wrong and 0 skipped');
  await expect.poll(badge).toBe(0);

  await goTo(page, 'Stats');
  await expect(section(page, 'Today')).toContainText(/5 reviews in .*, with 2 new cards started/);
  await expect(section(page, 'Your year')).toContainText('Your streak is 1 day.');
  await expect(section(page, 'Your cards')).toContainText(/Known 2\s*Learning 0\s*New 0/);
  await page.getByRole('combobox', { name: 'Subject' }).selectOption('Stack');
  await expect(section(page, 'Your reviews')).toContainText('2 right, 1 wrong and 0 skipped');
  await button(page, 'Tune to my memory').click();
  await expect(tuningStatus(page)).toHaveText(/^Kept.*too little history/);
  await page.getByRole('link', { name: 'What is a stack?' }).click();
  await expect(page.getByRole('textbox', { name: 'Question' })).toHaveValue('What is a stack?');
});

test('an imported history is charted, and tunes itself offline', async ({
  launchProfile,
  baseURL,
}) => {
  test.slow();
  const context = await launchProfile();
  const page = await context.newPage();
  await page.goto(baseURL);
  const runs = await restoreHistory(page, 0);
  await untilOfflineReady(page);
  await context.setOffline(true);

  await goTo(page, 'Stats');
  await page.getByRole('combobox', { name: 'Period' }).selectOption('Last 52 weeks');
  const wrong = runs.flat().filter(({ rating }) => rating === 1).length;
  const reviews = section(page, 'Your reviews');
  await expect(reviews).toContainText(
    `${(runs.flat().length - wrong).toLocaleString('en')} right, ${wrong.toLocaleString('en')} wrong`,
  );
  await reviews.getByText('Show the numbers').click();
  await expect(reviews.getByRole('row')).toHaveCount(6);
  const tests = runs.flatMap((run) => run.filter(({ day }, index) => day > run[index - 1]?.day));
  const share = tests.filter(({ rating }) => rating > 1).length / tests.length;
  await expect(section(page, 'How much you remember')).toContainText(
    `Remembered ${Math.round(share * 100)}% in the last 52 weeks, against a target of 90%`,
  );

  const comingUp = section(page, 'Coming up').getByText('due in the next 30 days');
  const usual = await comingUp.innerText();
  await expect(tuningStatus(page)).toHaveText(/^Tuned by itself/, { timeout: 100_000 });
  await expect(page.getByText('Offhand has fitted its schedule')).toBeVisible();
  await page.reload();
  await expect(comingUp).toHaveText(usual);
  await button(page, 'Undo tuning').click();
  await expect(tuningStatus(page)).toHaveText(/^Undone/);
  await expect(page.getByText('Offhand has fitted its schedule')).toHaveCount(0);
  await button(page, 'Tune to my memory').click();
  await expect(tuningStatus(page)).toHaveText(/^Tuned\./, { timeout: 100_000 });
  await expect(comingUp).toHaveText(usual);

  await button(page, 'Plan for an exam').click();
  await expect(page.getByRole('heading', { name: 'Ready by a date' })).toBeInViewport();
  await goTo(page, 'Settings');
  await page.goBack();
  await expect(section(page, 'Ready by a date')).toBeInViewport();
  await goTo(page, 'Settings');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeInViewport();
  await expect(page.getByText(/At 90%, about \d+ reviews a day/)).toBeVisible();
  await page.getByLabel('Target recall').fill('95');
  await expect(page.getByText(/At 95%, about \d+ reviews a day/)).toBeVisible();
});

test('a backlog over the limit waits, and is spread and put back', async ({ page }) => {
  await page.goto('/');
  await restoreHistory(page, 400);
  await goTo(page, 'Settings');
  await page.getByLabel('Reviews a day').fill('1');
  await goTo(page, 'Study');
  await expect(page.getByText('1 left')).toBeVisible();
  await grade(page, 'Right');
  await expect(page.getByText('199 more reviews are waiting')).toBeVisible();
  await button(page, 'Spread them out').click();
  await page.getByLabel('Days to spread over').fill('5');
  await expect(page.getByText('About 40 cards a day')).toBeVisible();
  await button(page, 'Spread the backlog').click();
  await button(page, 'Start studying').click();
  await button(page, 'Review 40 more cards').click();
  await expect(page.getByText('40 left')).toBeVisible();

  await page.goto('/stats');
  await expect(section(page, 'Coming up')).toContainText('today asks 40 cards to review');
  await button(page, 'Undo spreading').click();
  await expect(page.getByText('The cards have their earlier due dates again.')).toBeVisible();
  expect((await storedFacts(page)).filter(({ kind }) => kind === 'undo')).toHaveLength(159);
});

test('an exam date shows its plan, says when it is too near, and paces the round', async ({
  page,
}) => {
  const rows = Array.from({ length: 520 }, (_, row) => `case ${row},ruling,Law`);
  await page.goto('/decks');
  await importFile(page, fileOf('Law.csv', ['question,answer,subject', ...rows].join('\n')));
  await goTo(page, 'Stats');
  await page.getByRole('combobox', { name: 'Subject' }).selectOption('Law');
  const exam = section(page, 'Ready by a date');
  async function setDate(daysAhead) {
    const date = new Date(Date.UTC(1970, 0, 1 + studyDay(Date.now()) + daysAhead));
    await page.getByLabel('Exam date').fill(date.toISOString().slice(0, 10));
  }

  await setDate(-1);
  await expect(exam.getByRole('alert')).toContainText('Choose a date from today');
  await setDate(2);
  await expect(exam).toContainText('This date is too near');
  await setDate(17);
  await expect(exam).not.toContainText('too near');
  await expect(exam).toContainText('Today: 40 new cards.');
  await expect(exam).toContainText(/Expected score: 9\d%/);

  await page.goto('/');
  await expect(question(page)).toContainText('case 0');
  await expect(page.getByText('40 left')).toBeVisible();
  await goTo(page, 'Stats');
  await page.getByRole('combobox', { name: 'Exam in' }).selectOption('Law');
  await button(page, 'Remove the date').click();
  await expect(exam).toContainText('A test coming up?');
  await goTo(page, 'Study');
  await expect(page.getByText('20 left')).toBeVisible();
});
