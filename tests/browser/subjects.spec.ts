import { DAY_MS, studyDay } from '../../src/lib/collection/study-day';
import { isoDate } from '../../src/lib/ui/dates';
import { audit, AUDITED_PHONE } from '../support/access';
import {
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  storedRows,
  test,
  untilOfflineReady,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { closeApp } from '../support/sync';

const subjects = (page) => page.getByRole('list', { name: 'Your subjects' });
const subjectLink = (page, name) => subjects(page).getByRole('link', { name, exact: true });

async function importSubjects(page, counts) {
  const rows = Object.entries(counts).flatMap(([subject, count]) =>
    Array.from({ length: count }, (_, row) => `${subject} word ${row},meaning ${row},${subject}`),
  );
  await page.goto('/decks');
  await importFile(page, fileOf('Cards.csv', ['question,answer,subject', ...rows].join('\n')));
}

test('a subject’s own limit gives the round that its row promised, for the day alone', async ({
  page,
}) => {
  await importSubjects(page, { 'Spanish::Verbs': 30, Music: 30 });
  await expect(subjects(page).getByRole('link')).toHaveText(['Music', 'Spanish', 'Verbs']);
  await expect(subjectLink(page, 'Music')).toHaveAccessibleDescription(/0 due 10 new 0 of 30/);
  await subjectLink(page, 'Spanish').click();
  await expect(page.getByText('meaning 0')).toBeVisible();
  const limit = page.getByRole('spinbutton', { name: 'New cards a day' });
  await limit.fill('-1');
  await limit.blur();
  await expect(page.getByRole('alert')).toContainText('must be a whole number from 0 to 9999');
  await limit.fill('2');
  await expect(page.getByText('Today: 2 new cards.')).toBeVisible();

  await button(page, 'Study').click();
  for (const left of [2, 2, 2, 1]) {
    await expect(page.getByText(`${left} left`)).toBeVisible();
    await expect(question(page)).toContainText('Verbs');
    await grade(page, 'Right');
  }
  await expect(page.getByText('20 other cards are still to do today.')).toBeVisible();
  await expect(button(page, 'Only Spanish')).toBeVisible();

  await page.clock.setFixedTime(Date.now() + DAY_MS);
  await page.reload();
  await expect(page.getByText('22 left')).toBeVisible();
  await expect(button(page, 'Only Spanish')).toHaveCount(0);
});

test('a subject is renamed, deleted and brought back from its page', async ({ page }) => {
  await importSubjects(page, { Music: 3, Art: 2 });
  await subjectLink(page, 'Music').click();
  await button(page, 'Rename or move').click();
  await field(page, 'Name').fill('Songs');
  await page.getByLabel('Inside').selectOption('Art');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Songs');
  await button(page, 'Delete subject').click();
  await expect(subjects(page).getByRole('link')).toHaveText(['Art']);
  await button(page, 'Undo').click();
  await expect(subjects(page).getByRole('link')).toHaveText(['Art', 'Songs']);
});

test('a reminder is a calendar file, and a notification when the closed app is woken', async ({
  launchProfile,
  server: { origin },
}) => {
  const phone = await launchProfile();
  const app = await phone.newPage();
  const cdp = await phone.newCDPSession(phone.pages()[0]);
  const permissions = ['periodicBackgroundSync', 'notifications'];
  await cdp.send('Browser.grantPermissions', { origin, permissions });
  await app.goto(origin);
  await untilOfflineReady(app);
  await goTo(app, 'Settings');
  // The day's first minute, which has always passed.
  await field(app, 'Remind me at').fill('04:00');
  const saving = app.waitForEvent('download');
  await app.getByRole('link', { name: 'Add to my calendar' }).click();
  const file = (await (await (await saving).createReadStream()).toArray()).join('');
  expect(file).toContain(`T040000\r\nDURATION`);
  expect(file).toContain(`URL:${origin}/\r\n`);

  await app.getByLabel('Notify me when cards are left').check();
  // It is saved once the browser has answered the request for permission.
  await expect
    .poll(async () => JSON.stringify(await storedRows(app, ['device'])))
    .toContain('"time":"04:00"');
  await app.reload();
  await expect(app.getByLabel('Notify me when cards are left')).toBeChecked();
  const worker = await closeApp(phone, origin);
  // The permissions ended with the page that they were granted through.
  await phone.grantPermissions(['notifications'], { origin });
  await worker.firePeriodicSync();
  const shown = () =>
    phone.serviceWorkers()[0].evaluate(async () => {
      return (await self.registration.getNotifications()).map(({ body }) => body);
    });
  await expect.poll(shown).toEqual(['2 cards are left today.']);
});

test.describe('on the narrowest phone', () => {
  test.use(AUDITED_PHONE);

  test('an exam in both directions shows on Study, and each screen is accessible', async ({
    page,
  }) => {
    await importSubjects(page, { 'French::Food': 6, Music: 1 });
    await subjectLink(page, 'French').click();
    await page.getByRole('radio', { name: 'Both' }).check();
    await field(page, 'Exam date').fill(isoDate(studyDay(Date.now()) + 4));
    await expect(page.getByText('0 of 12 cards ready')).toBeVisible();
    await expect(page.getByText('Expected score')).toBeVisible();
    await audit(page, 'A subject’s page');
    await button(page, 'Study').click();
    await expect(page.getByRole('link', { name: /^Exam in 4 days/ })).toContainText(
      '0 of 12 ready · 12 today',
    );
    await expect(page.getByText('12 left')).toBeVisible();
    await audit(page, 'Study, with an exam and a selection');
    await button(page, 'Only French').click();
    await expect(button(page, 'Only French')).toHaveCount(0);
    await goTo(page, 'Decks');
    await expect(subjectLink(page, 'French')).toHaveAccessibleDescription(/Exam in 4 days/);
    await audit(page, 'Your subjects');
  });
});
