import {
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  storedFacts,
  storedReviews,
  test,
  untilOfflineReady,
} from '../support/browser';
import { closeApp, joinWith, startSyncing, syncNow, syncStatus } from '../support/sync';

const registeredTags = (page, manager) =>
  page.evaluate(async (name) => (await navigator.serviceWorker.ready)[name].getTags(), manager);

test('reviews made offline reach the server after every tab is closed', async ({
  page,
  launchProfile,
  server,
}) => {
  await page.goto('/settings');
  const key = await startSyncing(page);
  const phone = await launchProfile();
  const app = await phone.newPage();
  await app.goto(`${server.origin}/settings`);
  await joinWith(app, key);
  await untilOfflineReady(app);

  await phone.setOffline(true);
  await expect(syncStatus(app)).toHaveText('Offline');
  expect(await registeredTags(app, 'sync')).toEqual([]);
  await goTo(app, 'Study');
  await grade(app, 'Right');
  await grade(app, 'Wrong');
  await expect.poll(() => registeredTags(app, 'sync')).toEqual(['offhand-sync']);
  await closeApp(phone, server.origin);
  await syncNow(page);
  expect(await storedReviews(page)).toEqual([]);

  await phone.setOffline(false);
  await expect.poll(() => syncNow(page).then(() => storedReviews(page))).toHaveLength(2);
  await goTo(page, 'Study');
  await button(page, 'Card stats').click();
  await expect(page.getByRole('dialog', { name: 'Card stats' })).toContainText('Seen 1');
});

test('a periodic event with the app closed brings a new subject, which is studied offline', async ({
  page,
  launchProfile,
  startServer,
}) => {
  const server = await startServer(['--open-signup']);
  await page.goto(`${server.origin}/settings`);
  const key = await startSyncing(page);
  const phone = await launchProfile();
  const app = await phone.newPage();
  const cdp = await phone.newCDPSession(phone.pages()[0]);
  await cdp.send('Browser.grantPermissions', {
    origin: server.origin,
    permissions: ['periodicBackgroundSync'],
  });
  await app.goto(`${server.origin}/settings`);
  await joinWith(app, key);
  await untilOfflineReady(app);
  await expect.poll(() => registeredTags(app, 'periodicSync')).toEqual(['offhand-refresh']);
  const worker = await closeApp(phone, server.origin);

  await goTo(page, 'Edit');
  await button(page, 'New card').click();
  await page.getByLabel('Subject', { exact: true }).fill('Rivers');
  await field(page, 'Question').fill('Which river runs through Cairo?');
  await field(page, 'Answer').fill('The Nile');
  await button(page, 'Save').click();
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
  await goTo(page, 'Settings');
  await syncNow(page);

  await worker.firePeriodicSync();
  const [serviceWorker] = phone.serviceWorkers();
  await expect
    .poll(() => storedFacts(serviceWorker))
    .toContainEqual(expect.objectContaining({ value: 'The Nile' }));
  await server.stop();

  const offline = await phone.newPage();
  await offline.goto(server.origin);
  await button(offline, 'Subjects').click();
  await offline.getByRole('button', { name: /^Rivers/ }).click();
  await button(offline, 'Which river runs through Cairo?').click();
  await expect(question(offline)).toContainText('Cairo');
  await grade(offline, 'Right', 'The Nile');
  expect(await storedReviews(offline)).toHaveLength(1);
});
