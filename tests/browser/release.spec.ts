import { join } from 'node:path';
import { builtRelease, hasRelease } from '../../scripts/release.js';
import { ankiPackage } from '../support/anki-package';
import {
  button,
  expect,
  field,
  goTo,
  grade,
  question,
  storedFacts,
  test,
  untilOfflineReady,
} from '../support/browser';
import { downloadBy, fileOf, importFile } from '../support/importing';
import { serveApp } from '../support/serve';
import { joinWith, startSyncing, syncNow } from '../support/sync';

const idsOn = async (page) => (await storedFacts(page)).map(({ id }) => id).sort();
const holds = async (page, text) => JSON.stringify(await storedFacts(page)).includes(text);

test('what the release stored opens in today’s build, and a device still on it goes on syncing', async ({
  browser,
  launchProfile,
  scratch,
  startServer,
}) => {
  test.skip(!hasRelease(), 'needs the git history, to build the release');
  test.setTimeout(600_000);
  const releaseCommand = join(builtRelease(), 'dist/offhand.js');
  const data = join(scratch, 'data');
  const old = await serveApp(data, ['--open-signup'], {}, releaseCommand);

  const phone = await (await launchProfile()).newPage();
  await phone.goto(`${old.origin}/decks`);
  await importFile(phone, fileOf('words.csv', 'Peru,Lima\nPassword,hunter2'));
  const notes = [{ fields: ['Llama <img src="a.png">', 'llama'] }];
  await importFile(
    phone,
    fileOf('a.apkg', await ankiPackage({ notes, media: { 'a.png': 'a picture' } })),
  );
  await goTo(phone, 'Study');
  await grade(phone, 'Right');
  await goTo(phone, 'Decks');
  const backup = await downloadBy(phone, 'Back up everything');
  await goTo(phone, 'Settings');
  const key = await startSyncing(phone);
  const written = await idsOn(phone);
  await untilOfflineReady(phone);

  // The laptop never takes the update, which the server and the phone do.
  const laptop = await (await launchProfile('laptop')).newPage();
  await laptop.goto(`${old.origin}/settings`);
  await untilOfflineReady(laptop);
  await old.stop('SIGTERM');
  const server = await startServer(['--open-signup'], { OFFHAND_PORT: old.port });
  await joinWith(laptop, key);
  await phone.goto(server.origin);
  await Promise.all([phone.waitForEvent('load'), button(phone, 'Update').click()]);
  await expect(question(phone)).toBeVisible();
  expect(await idsOn(phone)).toEqual(expect.arrayContaining(written));

  const restored = await browser.newPage();
  await restored.goto(`${server.origin}/decks`);
  await importFile(restored, backup);
  expect(await idsOn(restored)).toEqual(expect.arrayContaining(written));

  await goTo(phone, 'Edit');
  const search = phone.getByRole('searchbox', { name: 'Search cards' });
  await search.fill('Password');
  await phone.getByRole('button', { name: /^Password/ }).click();
  await expect(field(phone, 'Answer')).toHaveValue('hunter2');
  await button(phone, 'Delete card').click();
  await expect(phone.getByText('Card deleted')).toBeVisible();
  await phone.goto(`${server.origin}/edit`);
  await search.fill('Password');
  await phone.getByRole('combobox', { name: 'State' }).selectOption({ label: 'Trash' });
  await phone.getByRole('checkbox', { name: /Password/ }).check();
  await button(phone, 'Erase for good').click();
  await button(phone, 'Erase 1 card').click();
  await expect.poll(() => holds(phone, 'hunter2')).toBe(false);
  await goTo(phone, 'Settings');
  await syncNow(phone);

  await goTo(laptop, 'Study');
  await grade(laptop, 'Wrong');
  await goTo(laptop, 'Settings');
  const reviewsOn = async (page) =>
    (await storedFacts(page)).filter(({ kind }) => kind === 'review').length;
  await expect(async () => {
    for (const page of [laptop, phone]) await syncNow(page);
    expect([await reviewsOn(laptop), await reviewsOn(phone)]).toEqual([2, 2]);
    expect(await idsOn(laptop)).toEqual(expect.arrayContaining(await idsOn(phone)));
  }).toPass();
  expect(await holds(phone, 'hunter2')).toBe(false);
});
