import { audit } from '../support/access';
import { ankiPackage } from '../support/anki-package';
import {
  answer,
  answerBox,
  button,
  expect,
  goTo,
  question,
  storedFacts,
  storedReviews,
  test,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { resize } from '../support/screens';

const WORDS = { dog: 'der Hund', door: 'die Tür', run: 'laufen' };

const check = (page) => page.getByRole('status', { name: 'Check' });
const score = (page) => page.getByRole('region', { name: 'Score' });

async function study(page, file) {
  await page.goto('/decks');
  await importFile(page, file);
  await goTo(page, 'Study');
}

async function studyWords(page) {
  const rows = Object.entries(WORDS).map((row) => `${row},German`);
  await study(page, fileOf('words.csv', `question,answer,subject\n${rows.join('\n')}`));
  await expect(question(page)).toHaveText('dog');
}

async function subjectId(page) {
  const facts = await storedFacts(page);
  return facts
    .find(({ field, value }) => field === 'name' && value === 'German')
    .about.replace('subject:', '');
}

async function fromMenu(page, name) {
  await button(page, 'Card menu').click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

test('with typing off, Space and the digits do what they do in Anki', async ({ page }) => {
  await studyWords(page);
  await fromMenu(page, 'Turn typing off');
  await expect(answerBox(page)).toHaveCount(0);
  for (const [text, key] of [
    ['dog', 'Space'],
    ['door', '2'],
    ['run', '4'],
  ]) {
    await expect(question(page)).toHaveText(text);
    await expect(button(page, 'Show answer')).toBeVisible();
    await page.keyboard.press('Space');
    await expect(answer(page)).toHaveText(WORDS[text]);
    await page.keyboard.press(key);
  }
  await expect
    .poll(async () => (await storedReviews(page)).map(({ grade }) => grade).sort())
    .toEqual([2, 3, 4]);
});

test('the card menu flags, buries, suspends and edits, and Undo takes each change back', async ({
  page,
}) => {
  await studyWords(page);
  await fromMenu(page, 'Flag');
  await expect(page.getByRole('img', { name: 'Red flag' })).toBeVisible();
  await button(page, 'Card menu').click();
  await expect(button(page, 'Suspend')).toBeVisible();
  await audit(page, 'Card menu');
  await button(page, 'Bury until tomorrow').click();
  await expect(question(page)).toHaveText('door');
  await fromMenu(page, 'Suspend');
  await expect(question(page)).toHaveText('run');
  for (const text of ['door', 'dog']) {
    await button(page, 'Undo').click();
    await expect(question(page)).toHaveText(text);
  }
  await button(page, 'Undo').click();
  await expect(page.getByRole('img', { name: 'Red flag' })).toHaveCount(0);

  await answerBox(page).fill('Hund');
  await page.keyboard.press('Enter');
  await fromMenu(page, 'Edit');
  await expect(page).toHaveURL(/edit/);
  await page.goBack();
  await expect(check(page)).toContainText('the article is missing');
  await expect(answer(page)).toHaveText('der Hund');
});

test('a cloze fills in place, and a tall question stays in view', async ({ page }) => {
  const deck = [
    { question: '{{c1::Lima}} is the capital of Peru', answer: '' },
    { question: `Tall${'\nline'.repeat(60)}`, answer: `Long${'\nmore'.repeat(60)}` },
  ];
  await study(page, fileOf('cards.json', JSON.stringify(deck)));
  await expect(question(page)).toContainText('[...]');
  const before = await button(page, 'Submit').boundingBox();
  await page.getByText('is the capital').click();
  await expect(answer(page).getByText('Lima is the capital of Peru')).toBeVisible();
  await expect(page.getByText('is the capital')).toHaveCount(1);
  expect(await button(page, 'Right').boundingBox()).toEqual(before);
  await button(page, 'Right').click();
  await expect(question(page)).toContainText('Tall');
  await button(page, 'Submit').click();
  for (const side of [question(page), answer(page)])
    await expect(side).toBeInViewport({ ratio: 1 });
  await audit(page, 'A tall card');
});

test('choices are tapped or typed', async ({ page }) => {
  const quiz = [
    { question: 'Which are noble gases?\nA. Neon\nB. Iron\nC. Argon', answer: 'Neon\nArgon' },
    { question: 'The capital of Peru?\nA. Lima\nB. Quito\nC. Cusco', answer: 'Lima' },
  ];
  await study(page, fileOf('quiz.json', JSON.stringify(quiz)));
  for (const name of ['Neon', 'Argon']) await page.getByRole('button', { name }).click();
  await button(page, 'Submit').click();
  await expect(check(page)).toContainText('Matches');
  await audit(page, 'Choices');
  await button(page, 'Right').click();
  const wrong = await page.getByRole('button', { name: 'Quito' }).innerText();
  await page.keyboard.type(`${wrong[0].toLowerCase()}\n`);
  await expect(check(page)).toContainText('Differs');
});

test('a sound that may not start by itself asks for a tap, and R plays it again', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.plays = 0;
    HTMLMediaElement.prototype.play = async () => {
      if (!window.mayPlay) throw new DOMException('', 'NotAllowedError');
      window.plays++;
    };
  });
  const sound = Buffer.from(
    'RIFF\x26\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x02\0\0\0\x80\x80',
    'latin1',
  );
  const notes = [{ fields: ['Listen [sound:s.wav]', 'silence'] }];
  await study(page, fileOf('made.apkg', await ankiPackage({ notes, media: { 's.wav': sound } })));
  await expect(button(page, 'Play sound')).toHaveAttribute('data-refused', 'Tap to play');
  await page.evaluate(() => (window.mayPlay = true));
  await page.keyboard.press('Space');
  await page.keyboard.press('r');
  await expect.poll(() => page.evaluate(() => window.plays)).toBe(1);
  await expect(answer(page)).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('the keyboard stays up, with the language’s letters and voice at hand', async ({ page }) => {
    await page.addInitScript(() => {
      speechSynthesis.getVoices = () => [];
      speechSynthesis.speak = ({ text, lang }) => (window.spoken = { text, lang });
    });
    await studyWords(page);
    await page.goto(`/decks?subject=${await subjectId(page)}`);
    await page.getByText('Languages', { exact: true }).click();
    await page.getByLabel('Language of the answers').selectOption('de');
    await expect
      .poll(() => storedFacts(page))
      .toContainEqual(expect.objectContaining({ field: 'answerLanguage' }));
    await goTo(page, 'Study');
    await resize(page, { width: 390, height: 500 });
    await answerBox(page).tap();
    await page.evaluate(() =>
      document.activeElement.addEventListener('blur', () => (window.wasBlurred = true)),
    );
    await page.keyboard.type('der Hunt');
    await button(page, 'Submit').tap();
    await expect(check(page)).toContainText('Almost');
    await button(page, 'Read aloud').tap();
    await expect
      .poll(() => page.evaluate(() => window.spoken))
      .toEqual({ text: 'der Hund', lang: 'de' });
    await button(page, 'Right').tap();
    await expect(question(page)).toHaveText('door');
    await page.keyboard.type('die T');
    await button(page, 'ü').tap();
    await page.keyboard.type('r\n');
    await expect(check(page)).toContainText('Matches');
    await expect(answerBox(page)).toHaveJSProperty('readOnly', false);
    expect(await page.evaluate(() => window.wasBlurred)).toBeUndefined();
  });
});

test('a test survives a reload, is scored, and goes over its misses', async ({ page }) => {
  await studyWords(page);
  await page.goto(`/?test=${await subjectId(page)}`);
  await expect(page.getByLabel('Number of questions')).toHaveValue('3');
  await audit(page, 'Test set-up');
  await button(page, 'Start test').click();
  const typed = { dog: 'Hund', door: 'das Fenster', run: 'laufen' };
  for (const number of [1, 2, 3]) {
    await expect(page.getByText(`Question ${number} of 3`)).toBeVisible();
    await page.reload();
    const asked = await question(page).innerText();
    await answerBox(page).fill(typed[asked]);
    await page.keyboard.press('Enter');
    if (asked === 'dog') await button(page, 'Right').click();
  }
  await expect(score(page)).toHaveText(/^2 of 3.*door.*das Fenster.*die Tür/s);
  await audit(page, 'Score');
  await button(page, 'Go over the misses').click();
  for (const text of ['Tor', 'die Tür']) {
    await expect(answerBox(page)).toHaveValue('');
    await page.keyboard.type(`${text}\n\n`);
  }
  await expect(score(page)).toContainText('none is left');

  await button(page, 'New test').click();
  await page.getByRole('radio', { name: 'Choices' }).check();
  await button(page, 'Start test').click();
  await page
    .getByRole('button', { name: WORDS[await question(page).locator('p').innerText()] })
    .click();
  await expect(page.getByText('Last one: right')).toBeVisible();
  await goTo(page, 'Study');
  await expect(page.getByText('3 left')).toBeVisible();
});
