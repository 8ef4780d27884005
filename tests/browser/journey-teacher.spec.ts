import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { audit, AUDITED_PHONE } from '../support/access';
import { answer, button, expect, goTo, grade, question, test } from '../support/browser';
import { confirmImport, fileOf, importFile, pickFile } from '../support/importing';
import { PHONE, resize } from '../support/screens';
import { joinWith, startSyncing, syncNow } from '../support/sync';

const ROWS = {
  Hund: 'hʊnt,dog,Der Hund bellt.',
  Hand: 'hant,hand,Gib mir die Hand.',
  Haus: 'haʊs,house,Das Haus ist alt.',
  Baum: 'baʊm,tree,Der Baum ist hoch.',
  Brot: 'broːt,bread,"Ein Brot, bitte."',
  Buch: 'buːx,book,Das Buch ist neu.',
  Mund: 'mʊnt,mouth,Der Mund ist rot.',
  Wand: 'vant,wall,Die Wand ist weiß.',
  Maus: 'maʊs,mouse,Die Maus ist klein.',
};
const FIRST_WEEK = ['Hund', 'Hand', 'Haus', 'Baum', 'Brot', 'Buch'];
const WITHOUT_HAND = ['Hund', 'Mund', 'Wand', 'Haus', 'Baum', 'Brot', 'Buch'];
const LAST_WEEK = Object.keys(ROWS);
const sheet = (words) =>
  [
    'No.,Word,Reading,Meaning,Example',
    ...words.map((word, at) => `${at + 1},${word},${ROWS[word]}`),
  ].join('\r\n');
const FRENCH = sheet(FIRST_WEEK).replace('dog', 'chien').replace('house', 'maison');
const PRACTICE_TEST = `# Practice test

1. Which word means "mouth"?
   a) Hund
   b) Mund
   c) Mond

2. What does Hund mean?
   a) dog
   b) hand
   c) house

3. Der ___ ist hoch.
   a) Brot
   b) Buch
   c) Baum

## Answer key

1. b
2. a
3. c
`;

async function checkNow(page, change) {
  await button(page, 'Check now').click();
  await expect(page.locator('summary', { hasText: change })).toBeVisible();
}

async function sync(...pages) {
  for (const page of pages) {
    await goTo(page, 'Settings');
    await syncNow(page);
  }
}

async function studyFirst(page, words) {
  await button(page, 'Study these cards').click();
  await question(page).waitFor();
  for (const word of words) {
    expect((await question(page).innerText()).trim()).toBe(word);
    await grade(page, 'Right');
  }
}

/** The pupil has each word once, and has answered each as often as `seen` says. */
async function expectWords(page, seen) {
  await goTo(page, 'Edit');
  await button(page, 'Browse').click();
  const cards = page.getByRole('region', { name: 'Search results' }).getByRole('listitem');
  await expect(cards).toHaveCount(LAST_WEEK.length);
  for (const word of LAST_WEEK) {
    const card = cards.filter({ has: button(page, word) });
    await expect(card).toContainText(ROWS[word].split(',')[1]);
    await expect(card).toContainText(word in seen ? /Learning|Due/ : 'New');
  }
  await goTo(page, 'Study');
  for (const [word, times] of Object.entries(seen)) {
    await button(page, 'Subjects').click();
    await button(page.getByRole('navigation', { name: 'Subjects' }), word).click();
    await expect(question(page)).toHaveText(word);
    await button(page, 'Card stats').click();
    await expect(page.getByRole('dialog', { name: 'Card stats' })).toContainText(`Seen ${times}`);
    await page.keyboard.press('Escape');
  }
}

async function auditNarrow(page, name) {
  await resize(page, AUDITED_PHONE.viewport);
  await audit(page, name);
  await resize(page, PHONE);
}

test.use({ hasTouch: true, contextOptions: AUDITED_PHONE.contextOptions });

test('every pupil ends with each of the teacher’s words once, with its own history', async ({
  page: anna,
  browser,
  scratch,
  startServer,
}) => {
  const folder = join(scratch, 'decks');
  await mkdir(folder);
  const publish = (words) => writeFile(join(folder, 'German.csv'), sheet(words));
  await publish(FIRST_WEEK);
  const { origin } = await startServer(['--decks', folder, '--open-signup']);
  const device = async () => (await browser.newContext()).newPage();
  const [teacher, laptop, phone] = [await device(), await device(), await device()];
  let link;

  async function followLink(page) {
    await page.goto(link);
    await expect(page.getByRole('list', { name: 'Your subjects' })).toBeVisible();
    await expect(page.getByText('This link shares a deck')).toBeInViewport();
    await expect(button(page, 'Follow')).toBeInViewport();
    await button(page, 'Follow').tap();
    return confirmImport(page);
  }

  await test.step('the teacher shares the list; one pupil follows it, one imports the file', async () => {
    await teacher.goto(`${origin}/decks`);
    await button(teacher, 'Follow German.csv').tap();
    await button(teacher, 'Share').tap();
    link = await teacher.getByRole('textbox', { name: 'Link' }).inputValue();
    await teacher.context().close();

    expect(await followLink(anna)).toBe('Imported 6 cards.');
    await studyFirst(anna, ['Hund', 'Hand']);
    await laptop.goto(`${origin}/decks`);
    await importFile(laptop, fileOf('German (1).csv', sheet(FIRST_WEEK)));
    await studyFirst(laptop, ['Hund', 'Hand']);
  });

  await test.step('look-alikes are added, and a word is dropped by mistake', async () => {
    await publish(WITHOUT_HAND);
    await goTo(anna, 'Decks');
    await expect(anna.getByText('Imported 6 cards.')).toHaveCount(0);
    await checkNow(anna, '2 new, 1 removed');
    await anna.getByText('2 new, 1 removed').tap();
    await anna.getByRole('link', { name: 'Hand' }).waitFor();
    await auditNarrow(anna, 'Last change');
    await anna.getByRole('link', { name: 'Hand' }).tap();
    await expect(button(anna, 'Restore')).toBeVisible();
    await goTo(anna, 'Decks');
  });

  await test.step('the laptop syncs with a phone that follows the link', async () => {
    expect(await followLink(phone)).toBe('Imported 7 cards.');
    await studyFirst(phone, ['Hund', 'Mund']);
    await goTo(laptop, 'Settings');
    await goTo(phone, 'Settings');
    await joinWith(phone, await startSyncing(laptop));
    await goTo(phone, 'Study');
    await expect(phone.getByText('5 cards of German are here twice.')).toBeVisible();
    await button(phone, 'See why').tap();
    await button(phone, 'Merge decks').tap();
    await expect(button(phone, 'Undo merge')).toBeVisible();
    await expect(button(phone, 'Undo import')).toHaveCount(0);
  });

  await test.step('the word is put back; a pupil takes the update back, and has it after all', async () => {
    await publish(LAST_WEEK);
    await checkNow(phone, '1 new');
    await sync(phone, laptop);
    await checkNow(anna, /^1 new, 1 back ·/);
    await button(anna, 'Undo import').tap();
    await expect(anna.getByText('Took out 2 cards')).toBeVisible();
    await expect(anna.getByText('You took back its last update')).toBeVisible();
    await auditNarrow(anna, 'Update taken back');
    await button(anna, 'Update after all').tap();
    await expect(anna.getByText('Last import: German, its author’s update')).toBeVisible();
    await expect(anna.getByText('Took out 2 cards')).toHaveCount(0);
  });

  await test.step('the wrong file goes over the deck, and is taken back after a reload', async () => {
    await pickFile(anna, fileOf('German.csv', 'Peru,Lima\nChile,Santiago'));
    await expect(anna.getByText('You have this subject already')).toBeVisible();
    await button(anna, 'Discard').tap();
    await pickFile(anna, fileOf('English.csv', 'dog,Hund\nhouse,Haus\ntree,Baum\nbook,Buch'));
    await expect(anna.getByText('These answers are the questions of “German”')).toBeInViewport();
    await button(anna, 'Swap sides').tap();
    await expect(anna.getByRole('radio', { name: 'Update, keeping my progress' })).toBeChecked();
    await button(anna, 'Discard').tap();
    await pickFile(anna, [fileOf('Test.md', PRACTICE_TEST), fileOf('Liste.csv', FRENCH)]);
    await expect(anna.getByRole('list', { name: 'Files' }).getByRole('button')).toHaveText([
      /3 cards$/,
      /6 cards, updates German$/,
    ]);
    await auditNarrow(anna, 'Several files');
    await button(anna, 'Discard').tap();
    await pickFile(anna, fileOf('German.csv', FRENCH));
    await expect(anna.getByText('2 rows reword a card that you have')).toBeInViewport();
    await anna.getByRole('checkbox', { name: 'no longer has (3)' }).check();
    expect(await confirmImport(anna)).toContain('Updated 2 cards. Removed 3 cards.');
    await anna.reload();
    await expect(anna.getByText('Last import: German, a file of 6 cards')).toBeVisible();
    await button(anna, 'Undo import').tap();
    await expect(anna.getByText('Put 5 cards back as before.')).toBeVisible();
    await expect(anna.locator('summary', { hasText: '2 back' })).toBeVisible();
    await expect(button(anna, 'Update after all')).toHaveCount(0);
  });

  await test.step('each has every word once', async () => {
    await expectWords(anna, { Hund: 1, Hand: 1 });
    await expectWords(laptop, { Hund: 2, Hand: 1, Mund: 1 });
  });

  await test.step('the practice test is answered with a tap', async () => {
    await goTo(phone, 'Decks');
    expect(await importFile(phone, fileOf('Test.md', PRACTICE_TEST))).toBe('Imported 3 cards.');
    await button(phone, 'Study these cards').tap();
    await phone.getByRole('button', { name: /Mund$/ }).tap();
    await expect(answer(phone)).toBeVisible();
    await expect(phone.getByRole('status', { name: 'Check' })).toHaveText(/^\s*Matches/);
  });
  await Promise.all([laptop, phone].map((page) => page.context().close()));
});
