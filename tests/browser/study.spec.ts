import {
  answer,
  answerBox,
  button,
  expect,
  goTo,
  grade,
  question,
  storedFacts,
  storedReviews,
  test,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { DESKTOP, resize } from '../support/screens';

const FIRST = 'What is a linked list?';
const SECOND = 'What is a stack?';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await expect(question(page)).toHaveText(FIRST);
});

async function centreOf(control) {
  const { x, y, width, height } = await control.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the next card’s key is never in the page', async ({ page }) => {
  await page.evaluate(() => {
    window.texts = [];
    const observer = new MutationObserver(() => window.texts.push(document.body.textContent));
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await grade(page, 'Right');
  await expect(question(page)).toHaveText(SECOND);
  const texts = (await page.evaluate(() => window.texts)).join();
  expect(texts).toContain('A chain of nodes');
  expect(texts).not.toContain('the last item in');
});

test('a double click or a held key grades once', async ({ page }) => {
  await button(page, 'Submit').click();
  await page.mouse.click(...(await centreOf(button(page, 'Wrong'))), { clickCount: 2, delay: 40 });
  await expect(question(page)).toHaveText(SECOND);

  await button(page, 'Submit').click();
  await button(page, 'Right').focus();
  await page.keyboard.down('Enter');
  await expect(question(page)).toHaveText(FIRST);
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Enter');
  await expect(answer(page)).toHaveCount(0);
  expect((await storedReviews(page)).map((review) => review.grade).sort()).toEqual([1, 3]);
});

test('a round can be skipped, undone and finished by keyboard alone', async ({ page }) => {
  await page.keyboard.press('Alt+ArrowDown');
  await expect(question(page)).toHaveText(SECOND);
  await page.keyboard.press('Control+z');
  await expect(question(page)).toHaveText(FIRST);
  for (const text of [FIRST, SECOND]) {
    await expect(question(page)).toHaveText(text);
    await page.keyboard.press('Enter');
    await page.keyboard.press('4');
  }
  await expect(page.getByRole('heading', { name: 'All done for now' })).toBeFocused();
  await expect(page.getByText('The next card is due')).toBeVisible();
  await button(page, 'Practise more').click();
  await button(page, 'Card stats').click();
  await expect(page.getByRole('dialog', { name: 'Card stats' })).toContainText(
    /Seen 1.*Skipped 0/s,
  );
});

test('the mode, the subjects and the daily limit are remembered', async ({ page }) => {
  await goTo(page, 'Settings');
  await page.getByLabel('New cards a day').fill('0');
  await page.keyboard.press('Tab');
  await expect
    .poll(() => storedFacts(page))
    .toContainEqual(expect.objectContaining({ field: 'newPerDay' }));
  await goTo(page, 'Study');
  await expect(button(page, 'Learn 2 more new cards')).toBeVisible();
  await page.getByRole('radio', { name: 'All cards' }).check();
  await button(page, 'Subjects').click();
  await button(page, 'Stack').click();
  await page.reload();
  await expect(page.getByRole('radio', { name: 'All cards' })).toBeChecked();
  await expect(question(page)).toHaveText(SECOND);
});

test('a setting adds Hard and Easy', async ({ page }) => {
  await goTo(page, 'Settings');
  await page.getByLabel('Add Hard and Easy').check();
  await goTo(page, 'Study');
  await grade(page, 'Easy');
  await grade(page, 'Hard');
  expect((await storedReviews(page)).map((review) => review.grade).sort()).toEqual([2, 4]);
});

test('a subject with thousands of questions renders only those in view', async ({ page }) => {
  await resize(page, DESKTOP);
  await goTo(page, 'Decks');
  const rows = Array.from({ length: 2000 }, (_, index) => `word ${2000 - index},meaning,Many`);
  await importFile(page, fileOf('many.csv', `question,answer,subject\n${rows.join('\n')}`));
  await goTo(page, 'Study');
  await button(page, 'Many').click();
  const list = page.getByRole('list', { name: 'Cards in Many' });
  await expect(list.getByRole('button').first()).toHaveText('word 1');
  await list.evaluate(({ parentElement: box }) => (box.scrollTop = box.scrollHeight));
  await button(page, 'word 1999').click();
  await expect(question(page)).toHaveText('word 1999');
  expect(await list.getByRole('button').count()).toBeLessThan(100);
});

test('the list beside a card does not give its answer away', async ({ page }) => {
  await resize(page, DESKTOP);
  await goTo(page, 'Decks');
  const rows = ['{{c1::Lima}} is in {{c2::Peru}},,Places', 'Where is Oslo?,Norway,Places'];
  await importFile(page, fileOf('places.csv', `question,answer,subject\n${rows.join('\n')}`));
  await goTo(page, 'Study');
  await button(page, 'Places').click();
  const list = page.getByRole('list', { name: 'Cards in Places' });
  await button(list, 'Where is Oslo?').click();
  await expect(list).toContainText('Lima');
  await list.getByRole('button', { name: 'is in Peru' }).click();
  await expect(question(page)).toContainText('is in Peru');
  await expect(list).toContainText('Hidden');
  await expect(list).not.toContainText('Lima');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('a double tap grades once', async ({ page }) => {
    await button(page, 'Card stats').tap();
    await expect(page.getByRole('dialog', { name: 'Card stats' })).toHaveText('Not seen yet');
    const session = await page.context().newCDPSession(page);
    const [x, y] = await centreOf(button(page, 'Skip'));
    const startSeconds = Date.now() / 1000;
    async function tap(afterSeconds) {
      const timestamp = startSeconds + afterSeconds;
      const touch = (event) => session.send('Input.dispatchTouchEvent', { timestamp, ...event });
      await Promise.all([
        touch({ type: 'touchStart', touchPoints: [{ x, y }] }),
        touch({ type: 'touchEnd', touchPoints: [] }),
      ]);
    }
    await tap(0);
    // The second tap lands on the next card's Skip.
    await expect(question(page)).toHaveText(SECOND);
    await tap(0.15);
    await button(page, 'Submit').click();
    await expect(answer(page)).toContainText('the last item in');
    expect(await storedReviews(page)).toHaveLength(1);
  });

  test('Enter breaks the line when the key has several', async ({ page }) => {
    await answerBox(page).tap();
    await page.keyboard.type('nodes\nlinks');
    await expect(answerBox(page)).toHaveValue('nodes\nlinks');
  });

  test('the box stays where it first shows, though the banner comes later', async ({ page }) => {
    await page.addInitScript(() => {
      localStorage.removeItem('offhand:launch');
      window.boxTops = new Set();
      const record = () => {
        const box = document.querySelector('textarea');
        if (box) window.boxTops.add(Math.round(box.getBoundingClientRect().top));
      };
      new MutationObserver(record).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    await expect(page.getByRole('link', { name: 'Import a deck' })).toBeVisible();
    expect(await page.evaluate(() => [...window.boxTops])).toHaveLength(1);
  });

  test('the question and Submit stay above a keyboard that covers the page', async ({ page }) => {
    await answerBox(page).tap();
    // As on iOS, where only the visual viewport shrinks.
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 400 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    for (const part of [page.getByText(FIRST), answerBox(page), button(page, 'Submit')]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
      const { y, height } = await part.boundingBox();
      expect(y + height).toBeLessThanOrEqual(400);
    }
  });
});
