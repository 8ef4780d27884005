import { join } from 'node:path';
import { ankiPackage } from '../support/anki-package';
import { answer, answerBox, button, expect, question, test } from '../support/browser';
import { caged, studyFile } from '../support/cage';
import { fileOf } from '../support/importing';
import { resize } from '../support/screens';

const SEEN = { useInnerText: true };

async function open(page, name, { hasScripts = false } = {}) {
  await page.goto('/decks');
  await studyFile(page, join(import.meta.dirname, '../fixtures/anki', `${name}.apkg`));
  if (!hasScripts) return question(page);
  await button(page, 'Run scripts').click();
  return caged(page);
}

async function submit(page, typed = '') {
  await answerBox(page).fill(typed);
  await button(page, 'Submit').click();
}

const result = (page) => page.locator('.result');

async function expectNoSuggestion(page) {
  await expect(button(page, 'Wrong')).toBeVisible();
  // The check arrives a moment after the answer.
  await page.waitForTimeout(500);
  await expect(result(page)).not.toContainText('Differs');
  await expect(button(page, 'Wrong')).not.toHaveAttribute('data-suggested');
}

test.describe('with scripts', () => {
  const scripted = (page, name) => open(page, name, { hasScripts: true });

  test('a choice made on the front is known to the back', async ({ page }) => {
    const card = await scripted(page, 'choices-by-script');
    await expect(card.locator('label')).toHaveText(['Swift', 'Kiwi', 'Heron']);
    await card.getByLabel('Kiwi').check();
    await submit(page, 'Kiwi');
    await expect(card).toContainText(/Kiwi\s+You chose well/, SEEN);
    await expectNoSuggestion(page);
  });

  for (const [name, asked, key] of [
    ['back-is-front-plus-script', 'What is a young goat called?', 'A kid'],
    ['back-uncovered-by-script', 'What is frozen rain called?', 'sleet'],
    ['cloze-drawn-by-script', 'A spider has ____ legs.', 'eight'],
    ['script-hides-answer', 'The ship dropped its ____', 'anchor'],
  ]) {
    test(`${name} hides its key, then shows it and checks against it`, async ({ page }) => {
      const card = await scripted(page, name);
      await expect(question(page)).toContainText(asked);
      await expect(card).toContainText(asked, SEEN);
      await expect(card).not.toContainText(key, SEEN);
      await expect(question(page)).not.toContainText(key);
      await submit(page, key);
      await expect(card).toContainText(key, SEEN);
      await expect(card).not.toContainText('{{c1', SEEN);
      await expect(result(page)).toContainText('Matches');
    });
  }

  test('a button calls its function, and the keys still grade', async ({ page }) => {
    const card = await scripted(page, 'button-calls-function');
    await submit(page);
    await card.getByRole('button', { name: 'Textbook' }).click();
    await expect(card.getByText('The cells are six-sided.')).toBeVisible();
    await expect(page.locator('iframe')).not.toBeFocused();
    await page.keyboard.press('3');
    await expect(answer(page)).toHaveCount(0);
  });

  test('a script among the media covers a part of a picture', async ({ page }) => {
    const card = await scripted(page, 'masks-by-media-script');
    await expect(card.locator('#pic > div')).toHaveCSS('width', '80px');
    await expect.poll(() => card.locator('img').evaluate((img) => img.naturalWidth)).not.toBe(0);
  });

  test('a script draws markup, and a wrong answer still differs', async ({ page }) => {
    const card = await scripted(page, 'markup-by-script');
    await expect(card.locator('b')).toHaveText('largest');
    await expect(card).not.toContainText('*', SEEN);
    await submit(page, 'Mars');
    await expect(result(page)).toContainText('Differs');
  });
});

test("a phone gets the note type's rules for phones", async ({ page }) => {
  const card = await open(page, 'mobile-class');
  await expect(card.locator('.word')).toHaveCSS('font-size', '32px');
  await expect(card.getByText('Press the space bar')).toBeHidden();
  await resize(page, { width: 1200, height: 800 });
  await expect(card.locator('.word')).toHaveCSS('font-size', '90px');
});

test('lists and code start at the left of a centred card', async ({ page }) => {
  const card = await open(page, 'list-and-code-alignment');
  await expect(card.locator('pre')).toHaveCSS('text-align', 'start');
  await expect(card.locator('li').first()).toHaveCSS('text-align', 'start');
});

test('the question of a tall front stays on the screen', async ({ page }) => {
  const card = await open(page, 'tall-front');
  await submit(page);
  await expect(answer(page).getByText('The Adriatic')).toBeInViewport();
  const [text, room] = [await card.getByText('Which sea').boundingBox(), await card.boundingBox()];
  expect(text.y).toBeGreaterThanOrEqual(room.y);
});

for (const [name, typed] of [
  ['reading-in-furigana', 'としょかん'],
  ['reading-in-furigana', 'library'],
  ['mhchem-key', 'NH3'],
]) {
  test(`${name} takes ${typed}`, async ({ page }) => {
    await open(page, name);
    await submit(page, typed);
    await expect(result(page)).toContainText('Matches');
  });
}

test('an answer that is in a picture is not called wrong', async ({ page }) => {
  await open(page, 'answer-is-in-picture');
  await submit(page, 'Mast');
  await expectNoSuggestion(page);
});

test('a choice that is marked by colour stands out in the dark', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'choice-marked-by-colour');
  await submit(page);
  const brightness = (text) =>
    answer(page)
      .locator('font', { hasText: text })
      .evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).color)));
  expect((await brightness('Mercury')) - (await brightness('Copper'))).toBeGreaterThan(70);
});

test('formulas that only MathJax reads are drawn', async ({ page }) => {
  const formulas = String.raw`\begin{align}a&amp;=b\end{align}
    \begin{equation}a=b\end{equation}
    \begin{gather}a\\b\end{gather}
    a=b\tag{1}
    \mbox{if }x
    \begin{eqnarray}a&amp;=&amp;b\end{eqnarray}
    \DeclareMathOperator{\rank}{rank}\rank A
    \rank B
    \bbox[yellow]{x}
    \text{50% of}`.split('\n');
  const fields = [formulas.map((tex) => `\\(${tex}\\)`).join('<br>'), 'b'];
  await page.goto('/decks');
  await studyFile(page, fileOf('made.apkg', await ankiPackage({ notes: [{ fields }] })));
  await expect(question(page).locator('.offhand-formula > svg')).toHaveCount(formulas.length);
  await expect(question(page).locator('code, [fill=red]')).toHaveCount(0);
});
