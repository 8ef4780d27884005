import { dayStartMs, studyDay } from '../../src/lib/collection/study-day';
import {
  answer,
  button,
  expect,
  field,
  goTo,
  question,
  storedReviews,
  test,
} from '../support/browser';
import { caged } from '../support/cage';
import { downloadBy, importFile, studyOnly } from '../support/importing';
import { hasShared, sharedPath } from '../support/shared';

const SPANISH = 'My Google Spanish Sentences';
const MORNING_MS = 5 * 3_600_000;

test.use({ hasTouch: true });
test.skip(!hasShared, 'The shared decks are not here.');

test('someone with years in Anki studies here for a month, and takes it all back', async ({
  page,
  browser,
  baseURL,
}) => {
  // Workers keep the real clock, so the day of the searches is the real one.
  const dayTwo = studyDay(Date.now());
  const rows = page.getByRole('list', { name: 'Your subjects' }).getByRole('listitem');
  const textbox = (name) => page.getByRole('textbox', { name, exact: true });
  const left = (count) => page.getByText(`${count} left`, { exact: true });
  // The news comes once, in whichever pause first follows enough history.
  let isToldOfTuning = false;
  page
    .getByText('has fitted its schedule')
    .waitFor({ timeout: 0 })
    .then(
      () => (isToldOfTuning = true),
      () => undefined,
    );

  async function openOn(day, path) {
    await page.clock.setSystemTime(dayStartMs(dayTwo + day - 2) + MORNING_MS);
    await page.goto(path);
  }

  async function reveal() {
    await expect(button(page, 'Submit')).toBeVisible();
    await page.keyboard.press('Space');
    await expect(button(page, 'Right')).toBeVisible();
  }

  async function rate(key) {
    await page.keyboard.press(key);
    await expect(answer(page)).toHaveCount(0);
  }

  async function fromMenu(name) {
    await button(page, 'Card menu').tap();
    await page.getByRole('dialog').getByRole('button', { name }).tap();
  }

  async function expectFound(on, search, found) {
    await on.getByRole('searchbox').fill(search);
    await expect(on.getByRole('status', { name: 'Cards found' })).toHaveText(found);
  }

  await test.step('Day 1: imports three packages, and sees what each deck has due', async () => {
    await page.addInitScript(() => {
      const { play } = HTMLMediaElement.prototype;
      window.plays = 0;
      HTMLMediaElement.prototype.play = function () {
        window.plays++;
        return play.call(this);
      };
    });
    await openOn(1, '/decks');
    expect(await importFile(page, sharedPath('decks/sat-vocab-math-history.colpkg'))).toContain(
      '1,590 cards, with 470 reviews',
    );
    await importFile(page, sharedPath('decks/spanish-audio.colpkg.apkg'));
    await importFile(page, sharedPath('decks/zhongwen-scripted.apkg'));
    await expect(rows).toHaveText([
      /^Barron.*200 due\s*2 new/s,
      /^Chinese.*0 due\s*6 new/s,
      /^Default.*17 due\s*20 new/s,
      /^Formulas.*16 due\s*20 new/s,
      /^My Google.*0 due\s*7 new/s,
    ]);
    await expect(page.getByText('1,269 more are waiting')).toBeVisible();
  });

  await test.step('Day 1: types nothing, hears a sound again and runs scripts', async () => {
    await goTo(page, 'Study');
    await expect(left(288)).toBeVisible();
    for (const key of '1234') {
      await reveal();
      await rate(key);
    }
    const own = (await storedReviews(page)).filter(({ atMs }) => atMs > dayStartMs(dayTwo - 1));
    expect(own.sort((a, b) => a.atMs - b.atMs).map(({ grade }) => grade)).toEqual([1, 2, 3, 4]);

    await studyOnly(page, SPANISH);
    await expect(question(page)).toContainText('all the best');
    await question(page).tap();
    await expect.poll(() => page.evaluate(() => window.plays)).toBe(1);
    await page.keyboard.press('r');
    await expect.poll(() => page.evaluate(() => window.plays)).toBe(2);
    await rate('4');

    await button(page, `Only ${SPANISH}`).tap();
    await studyOnly(page, 'Chinese');
    await button(page, 'Run scripts').tap();
    await caged(page).getByText('向量').first().tap();
    await expect(caged(page).getByText('xiàng liàng').first()).toBeVisible();
    await expect(page.getByTitle('Card', { exact: true })).not.toBeFocused();
    await rate('4');
  });

  await test.step('Day 2: flags, buries and edits from the card', async () => {
    await openOn(2, '/');
    await expect(page.getByText('Your recent work is only on this device')).toBeVisible();
    await button(page, 'Dismiss').tap();
    await expect(button(page, 'Card menu')).toBeVisible();
    await expect(button(page, 'Only Chinese')).toHaveCount(0);
    await studyOnly(page, SPANISH);
    await expect(left(6)).toBeVisible();
    await fromMenu('Flag');
    await expect(page.getByRole('img', { name: 'Red flag' })).toBeVisible();
    await reveal();
    await rate('4');
    await expect(left(5)).toBeVisible();
    await fromMenu('Bury until tomorrow');
    await expect(left(4)).toBeVisible();
    await fromMenu('Edit');
    await textbox('Text').tap();
    await page.keyboard.press('Control+End');
    await page.keyboard.type(' (politely)');
    await button(page, 'Save').tap();
    await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
    await goTo(page, 'Study');
    await expect(question(page)).toContainText('(politely)');
    await button(page, `Only ${SPANISH}`).tap();
  });

  await test.step('Day 2: adds a note of their own type, and studies a search', async () => {
    await goTo(page, 'Edit');
    await expect(page.getByRole('heading', { name: 'Edit this card' })).toBeVisible();
    await button(page, 'New card').tap();
    await field(page, 'Subject').fill('Default');
    await field(page, 'Note type').selectOption({ label: 'Vocabulary' });
    await textbox('Word').fill('zeugma');
    await textbox('Definition').tap();
    await button(page, 'Bold').tap();
    await page.keyboard.type('yoking');
    const buffer = await button(page, 'Save').screenshot();
    await page
      .getByLabel('Add a picture')
      .setInputFiles({ name: 'yoke.png', mimeType: 'image/png', buffer });
    await expect(textbox('Definition').locator('img')).toBeVisible();
    await button(page, 'Save').tap();
    await expect(page.getByRole('region', { name: 'Just saved' })).toContainText('zeugma');

    await expectFound(page, 'is:buried', '1 card');
    await expectFound(page, 'deck:SAT* is:due -tag:math', /^[1-9][\d,]+ cards$/);
    await expectFound(page, 'deck:SAT* is:due -tag:math word:gl*', /^[1-9] cards$/);
    const found = parseInt(await page.getByRole('status', { name: 'Cards found' }).innerText());
    await button(page, 'Study these').tap();
    for (let count = found; count > 0; count--) {
      await expect(left(count)).toBeVisible();
      await expect(question(page)).toHaveText(/^\s*gl/);
      await reveal();
      await rate('3');
    }
    await expect(question(page)).toHaveCount(0);
  });

  await test.step('Day 5: every deck is in the day’s work, on a fitted schedule', async () => {
    await openOn(5, '/decks');
    await expect(rows).toHaveText(Array(5).fill(/[1-9]\d* (?:due|new)/));
    await expect.poll(() => isToldOfTuning).toBe(true);
    const shares = (await rows.allInnerTexts()).join(' ').match(/\d+(?=\s+(?:due|new))/g);
    await goTo(page, 'Study');
    await expect(left(shares.reduce((sum, count) => sum + Number(count), 0))).toBeVisible();
    await goTo(page, 'Stats');
    await expect(page.getByText('Tuned by itself on')).toBeVisible();
  });

  await test.step('Day 30: the package has the month’s work', async () => {
    await openOn(30, '/decks');
    await page.getByLabel('Format').selectOption('Anki package');
    const exported = await downloadBy(page, 'Export');
    const reviews = (await storedReviews(page)).length;

    const elsewhere = await browser.newPage({ baseURL, serviceWorkers: 'block' });
    await elsewhere.goto('/decks');
    expect(await importFile(elsewhere, exported)).toContain(
      `1,604 cards, with ${reviews} reviews and 27 media files`,
    );
    await goTo(elsewhere, 'Edit');
    await expectFound(elsewhere, 'flag:1', '1 card');
    await expectFound(elsewhere, 'note:Zhongwen', '6 cards');
    await expectFound(elsewhere, 'note:Vocabulary yoking', '1 card');
    await elsewhere.close();
  });
});
