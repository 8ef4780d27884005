import { dayStartMs, studyDay } from '../../src/lib/collection/study-day';
import { isoDate } from '../../src/lib/ui/dates';
import { answer, answerBox, button, expect, field, question, test } from '../support/browser';
import { PHONE, resize } from '../support/screens';

const pairs = (text) => text.split(/\s*;\s*/).map((pair) => pair.split('='));
const TYPED = pairs(`correr=to run; comer=to eat; el perro=the dog; la casa=the house;
  la biblioteca=the library; mañana=tomorrow; el niño=the boy; hermoso=beautiful;
  necesario=necessary; el lunes=Monday; veinte=twenty; la manzana=the aple; escribir=to write;
  el coche=the car; ¿cómo estás?=how are you?`);
const PASTED = pairs(`beber=to drink; dormir=to sleep; hablar=to speak, to talk; el gato=the cat;
  la ventana=the window; la escuela=the school; el desayuno=breakfast; rojo=red; grande=big / large;
  pequeño=small; siempre=always; la cocina=the kitchen; el vecino=the neighbour; leer=to read;
  el agua=the water; la lluvia=the rain; feliz=happy; el árbol=the tree; comprar=to buy;
  el año=the year`);
const REPLY = [
  'Sure! Here are 20 more Spanish words for your test:\n',
  ...PASTED.map(([word, meaning], at) => `${at + 1}. **${word}** – ${meaning}`),
  '\nGood luck on Friday! Let me know if you would like a quiz.',
].join('\n');
/** What is typed on Monday in place of the key, and what the check says to it. */
const FIRST_TRIES = {
  correr: ['run', /^Matches/],
  hablar: ['talk', /^Matches/],
  'la biblioteca': ['libary', /^Almost · spelling/],
  necesario: ['neccesary', /^Almost · spelling/],
  'el perro': ['dgo', /^Almost · spelling/],
};
const EVENING_MS = 14 * 3_600_000;

test.use({ hasTouch: true, isMobile: true, permissions: ['clipboard-read', 'clipboard-write'] });

test('a beginner learns 35 words both ways for a test on Friday', async ({ page }) => {
  const monday = studyDay(Date.now()) + 1;
  const keys = new Map([...TYPED, ...PASTED].flatMap((pair) => [pair, pair.toReversed()]));
  const link = (name) => page.getByRole('link', { name });
  const exam = link(/^Spanish exam/);
  const score = page.getByRole('region', { name: 'Score' });
  const asked = async () => (await question(page).innerText()).trim();

  async function openOn(daysLater) {
    await page.clock.setSystemTime(dayStartMs(monday + daysLater) + EVENING_MS);
    await page.goto('/');
  }

  async function submit(typed) {
    await answerBox(page).fill(typed);
    await page.keyboard.press('Enter');
  }

  /** Answers the card, and gives its question. A card that the learner did not write fails here. */
  async function answerRight(tries = {}) {
    const word = await asked();
    expect(keys.has(word), `“${word}” is on the list`).toBe(true);
    const [typed, verdict] = tries[word] ?? [keys.get(word), /^Matches/];
    await submit(typed);
    await expect(page.getByRole('status', { name: 'Check' })).toHaveText(verdict, {
      useInnerText: true,
    });
    // A tap waits for the button to stand still, which over 200 answers is most of a minute.
    await button(page, 'Right').dispatchEvent('click');
    await page.waitForFunction(() => !document.querySelector('[aria-label=Answer]'));
    return word;
  }

  /** Studies until the round ends, and gives the number of cards that it names for tomorrow. */
  async function wholeRound(promised, tries) {
    await expect(exam).toContainText(`${promised} today`);
    await expect(page.getByText(`${promised} left`)).toBeVisible();
    const seen = new Set();
    while (await question(page).isVisible()) seen.add(await answerRight(tries));
    expect(seen.size).toBe(promised);
    await expect(exam).toContainText('done for today');
    const tomorrow = await page.locator('p', { hasText: 'Tomorrow:' }).innerText();
    return tomorrow.match(/\d+/g).reduce((sum, count) => sum + Number(count), 0);
  }

  let promised;
  await test.step('Monday: writes the words, names the day and studies', async () => {
    await openOn(0);
    await link('Write cards').tap();
    await expect(field(page, 'Subject')).toBeFocused();
    await resize(page, { ...PHONE, height: 500 });
    for (const text of ['Spanish', ...TYPED.flat()]) {
      await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
    }
    await page.evaluate((text) => navigator.clipboard.writeText(text), REPLY);
    await page.keyboard.press('ControlOrMeta+V');
    await expect(page.getByText('Added 20 cards')).toBeVisible();
    await resize(page, PHONE);
    await button(page, 'Done').tap();

    await expect(page.getByRole('heading', { name: '35 cards' })).toBeVisible();
    await field(page, 'Exam date').fill(isoDate(monday + 4));
    await page.getByRole('radio', { name: 'Both' }).tap();
    await expect(page.getByText('0 of 70 cards ready')).toBeVisible();
    await button(page, 'Study').tap();
    await expect(exam).toContainText('exam in 4 days');
    await expect(button(page, 'Only Spanish')).toHaveCount(0);
    promised = await wholeRound(35, FIRST_TRIES);
  });

  await test.step('Tuesday: looks over the list, and mends a typo', async () => {
    await openOn(1);
    await expect(exam).toHaveText(/in 3 days\s+35 of 70 ready/);
    await exam.tap();
    await button(page, 'Show more').tap();
    await expect(page.getByRole('term')).toHaveCount(35);
    await expect(button(page, 'Show more')).toHaveCount(0);
    await link('Edit the list').tap();
    await expect(field(page, 'Answer 12')).toHaveValue('the aple');
    await expect(page.locator('textarea:focus')).toHaveCount(0);
    await field(page, 'Answer 12').fill('the apple');
    await button(page, 'Done').tap();
    await button(page, 'Show more').tap();
    await expect(page.getByText('the apple')).toBeVisible();
    keys.set('la manzana', 'the apple').set('the apple', 'la manzana').delete('the aple');
    await button(page, 'Study').tap();
    promised = await wholeRound(promised);
  });

  await test.step('Wednesday and Thursday: the work is what the plan said', async () => {
    for (const day of [2, 3]) {
      const [ready] = /\d+ of 70 ready/.exec(await exam.innerText());
      await openOn(day);
      await expect(exam).toContainText(ready);
      promised = await wholeRound(promised);
    }
    await expect(exam).toHaveText(/tomorrow\s+70 of 70 ready/);
  });

  await test.step('Thursday night: takes a test, and goes over the misses', async () => {
    await link('Test me on Spanish').tap();
    await button(page, 'Start test').tap();
    for (let number = 1; number <= 35; number++) {
      await expect(page.getByText(`Question ${number} of 35`)).toBeVisible();
      await expect(answerBox(page)).toHaveValue('');
      await submit(number % 10 === 0 ? 'zzz' : keys.get(await asked()));
    }
    await expect(score).toHaveText(/^32 of 35/);
    await button(page, 'Go over the misses').tap();
    for (let miss = 0; miss < 3; miss++) await answerRight();
    await expect(score).toContainText('none is left');
    await link(/^Study$/).tap();
    await expect(page.getByRole('heading', { name: 'All done for now' })).toBeVisible();

    await link('Test me on Spanish').tap();
    await button(page, 'Start test').tap();
    await expect(page.getByText('Question 1 of 35')).toBeVisible();
  });

  await test.step('The week after: what is due, and nothing of the cramming', async () => {
    await openOn(7);
    await expect(page.getByText(/^\d+ left · \d+ due$/)).toBeVisible();
    await expect(page.getByRole('radio', { name: 'Due' })).toBeChecked();
    await expect(exam).toHaveCount(0);
    await expect(answer(page)).toHaveCount(0);
    await link(/^Decks$/).tap();
    await expect(page.getByRole('list', { name: 'Your subjects' }).getByRole('link')).toHaveText([
      'Spanish',
    ]);
    await link('Spanish').tap();
    await button(page, 'Test me').tap();
    await expect(button(page, 'Start test')).toBeVisible();
  });
});
