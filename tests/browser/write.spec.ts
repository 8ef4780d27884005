import { audit } from '../support/access';
import { ankiPackage } from '../support/anki-package';
import {
  answerBox,
  button,
  expect,
  field,
  goTo,
  question,
  storedFacts,
  test,
} from '../support/browser';
import { fileOf, importFile } from '../support/importing';
import { LAUNCH_OPTIONS } from '../support/launch';
import { resize } from '../support/screens';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const richField = (page, name) => page.getByRole('textbox', { name, exact: true });
const saved = (page) => expect(page.getByText('Saved.', { exact: true })).toBeVisible();

/** The latest text of one field of each note, in the order in which it was written. */
async function storedTexts(page, key) {
  const edits = (await storedFacts(page)).filter(
    (fact) => fact.field === `text:${key}` && fact.atMs > 0,
  );
  const latest = new Map(
    edits.sort((a, b) => a.atMs - b.atMs).map(({ about, value }) => [about, value]),
  );
  return [...latest.values()];
}

function paste(box, text) {
  return box.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

async function picture(page) {
  const encoded = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 600 });
    Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(100, 100, 600, 400);
    return canvas.toDataURL().split(',')[1];
  });
  return { name: 'map.png', mimeType: 'image/png', buffer: Buffer.from(encoded, 'base64') };
}

async function openNewCard(page) {
  await page.goto('/edit');
  await expect(field(page, 'Question')).toHaveValue('What is a linked list?');
  await button(page, 'New card').click();
}

test.use({
  contextOptions: { reducedMotion: 'reduce' },
  launchOptions: {
    ...LAUNCH_OPTIONS,
    args: [
      ...(LAUNCH_OPTIONS.args ?? []),
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
    ],
  },
});

test('15 cards are written with their text and Enter alone, then more are pasted and one is mended', async ({
  page,
}) => {
  await resize(page, { width: 390, height: 500 });
  await page.goto('/edit');
  await link(page, 'Add cards').click();
  await expect(page.getByRole('combobox', { name: 'Subject' })).toBeFocused();
  await page.evaluate(() => {
    window.strays = 0;
    addEventListener(
      'focusout',
      (event) => (window.strays += !event.relatedTarget?.matches('textarea')),
    );
  });
  const words = Array.from({ length: 15 }, (_, n) => `uno ${n}`);
  await page.keyboard.type(`Spanish\n${words.map((word, n) => `${word}\none ${n}\n`).join('')}`);
  await expect(field(page, 'Answer 15')).toBeInViewport();
  await expect(field(page, 'Question')).toBeInViewport();
  expect(await storedTexts(page, 'question')).toEqual(words);
  expect(await page.evaluate(() => window.strays)).toBe(0);

  await page.keyboard.type('Uno 3');
  await expect(page.getByText('already has this question')).toBeVisible();
  await field(page, 'Question').clear();
  await paste(
    field(page, 'Question'),
    'Sure! Here are your words:\n\n1. **el gato** - the cat\n2. **el perro** - the dgo\n3. **la casa** - the house\n\nGood luck with your test!',
  );
  await expect(page.getByText('Added 3 cards.')).toBeVisible();
  await expect(field(page, 'Question 17')).toHaveValue('el perro');
  await field(page, 'Answer 17').fill('the dog');
  await page.reload();
  await expect(field(page, 'Answer 17')).toHaveValue('the dog');
  await button(page, 'Swap all sides').click();
  await expect(field(page, 'Question 1')).toHaveValue('one 0');
  await button(page, 'Undo').click();
  await expect(field(page, 'Question 1')).toHaveValue('uno 0');
  await resize(page, { width: 320, height: 640 });
  await audit(page, 'Add cards');
  await goTo(page, 'Study');
  await expect(question(page)).toContainText('uno');
});

test('Done saves a row that Enter has not ended, and leads to the subject’s page', async ({
  page,
}) => {
  await page.goto('/edit?list=');
  await expect(page.getByRole('combobox', { name: 'Subject' })).toBeFocused();
  await page.keyboard.type('Spanish\nsol\nsun');
  await button(page, 'Done').click();
  await expect(page.getByRole('heading', { name: 'Spanish' })).toBeVisible();
  expect(await storedTexts(page, 'answer')).toEqual(['sun']);
});

test('random typing, buttons, navigation and reloads lose no text', async ({ page }) => {
  let seed = 20260115;
  const pick = (choices) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
  const typed = [];
  async function type(name) {
    typed.push(`w${typed.length}x`);
    await field(page, name).press('Control+End');
    await page.keyboard.type(` ${typed.at(-1)}`);
  }
  const isList = () => page.url().includes('list=');
  const steps = [
    () => type('Question'),
    () => type('Answer'),
    () => type('Question').then(() => type('Answer')),
    () => (isList() ? field(page, 'Answer').press('Enter') : button(page, 'Save').click()),
    () => (isList() ? field(page, 'Question').press('Enter') : button(page, 'New card').click()),
    () => page.reload(),
    () => goTo(page, 'Study').then(() => goTo(page, 'Edit')),
    () => page.goto(isList() ? '/edit' : '/edit?list='),
  ];
  await page.goto('/edit');
  for (let step = 0; step < 40; step++) await pick(steps)();

  await page.goto('/edit?list=');
  await expect(page.getByText('Opening…')).toHaveCount(0);
  const texts = [...(await storedTexts(page, 'question')), ...(await storedTexts(page, 'answer'))];
  const kept = texts.join() + (await page.evaluate(() => localStorage.getItem('offhand:drafts')));
  expect(typed.length).toBeGreaterThan(12);
  expect(typed.filter((word) => !kept.includes(word))).toEqual([]);
});

test('a plain card is formatted as it looks', async ({ page }) => {
  await openNewCard(page);
  await page.keyboard.type('A big dog');
  await field(page, 'Question').evaluate((box) => box.setSelectionRange(2, 5));
  await button(page, 'Bold').click();
  await expect(richField(page, 'Question').locator('b')).toHaveText('big');
  await button(page, 'More formatting').click();
  await button(page, 'Colour').click();
  await button(page, 'Red').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nH');
  await button(page, 'Subscript').click();
  await page.keyboard.type('2');
  await button(page, 'Subscript').click();
  await page.keyboard.type('O ');
  for (const tex of ['y', 'x^2']) {
    await button(page, 'Formula').click();
    await page.keyboard.type(tex);
    await button(page, 'Put it in').click();
    await expect(richField(page, 'Question').locator('math')).toBeVisible();
    if (tex === 'y') await page.keyboard.press('Backspace');
  }
  await page.keyboard.type('!');
  await page.getByLabel('Add a picture').setInputFiles(await picture(page));
  await expect(richField(page, 'Question').locator('img')).toHaveJSProperty('naturalWidth', 800);

  await field(page, 'Answer').fill('one\ntwo');
  await page.keyboard.press('Control+a');
  await button(page, 'Bulleted list').click();
  await expect(richField(page, 'Answer').locator('li')).toHaveCount(2);
  await page.keyboard.press('Control+End');
  await button(page, 'Record sound').click();
  await button(page, 'Record').click();
  await expect(page.getByText('Recording…')).toBeVisible();
  await button(page, 'Stop').click();
  await button(page, 'Add to card').click();
  await expect(richField(page, 'Answer')).toContainText('[sound:');
  await resize(page, { width: 320, height: 640 });
  await audit(page, 'rich fields');
  await page.keyboard.press('Control+Enter');
  await saved(page);
  await expect(field(page, 'Question')).toBeFocused();
  expect((await storedTexts(page, 'question'))[0]).toMatch(
    /^A <b><span style="color: [^"]+">big<\/span><\/b> dog<br>H<sub>2<\/sub>O(?: |&nbsp;)\\\(x\^2\\\)!<img src="picture-\w+\.png">$/,
  );
  expect((await storedTexts(page, 'answer'))[0]).toMatch(
    /^<ul><li>one<\/li><li>two<\/li><\/ul>\[sound:audio-\w+\.\w+\]$/,
  );
});

test('someone from Anki mends a formatted field, adds a note of their type, and studies a search', async ({
  page,
}) => {
  const marked = '<STRONG class=x>el</STRONG> <tts v=1>gato</tts><!-- m --><br />negro&eacute;';
  const notes = [{ fields: [marked, '<i>cat</i >'] }];
  await page.goto('/decks');
  await importFile(
    page,
    fileOf(
      'a.apkg',
      await ankiPackage({
        fields: ['Word', 'Meaning'],
        front: '{{Word}}',
        back: '{{Meaning}}',
        notes,
      }),
    ),
  );
  await goTo(page, 'Edit');
  await richField(page, 'Word').locator('b').waitFor();
  await richField(page, 'Meaning').click();
  await richField(page, 'Word').press('Control+End');
  await page.keyboard.type(' oops');
  for (let time = 0; time < 5; time++) await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+End');
  await page.keyboard.type(' y grande');
  await button(page, 'Save').click();
  await saved(page);
  expect(await storedTexts(page, 'Word')).toEqual([`${marked} y grande`]);
  expect(await storedTexts(page, 'Meaning')).toEqual(['<i>cat</i >']);

  await button(page, 'New card').click();
  await field(page, 'Note type').selectOption({ index: 1 });
  await field(page, 'Word').press('Control+b');
  await expect(button(page, 'Bold')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.type('perro');
  await field(page, 'Meaning').fill('dog');
  await button(page, 'Save').click();
  await expect(page.getByRole('region', { name: 'Just saved' })).toContainText('perro');
  await page.getByRole('searchbox').fill('deck:M* is:new -word:*gato* (');
  await expect(page.getByRole('alert')).toContainText('character 29');
  await page.getByRole('searchbox').fill('deck:M* is:new');
  await button(page, 'Select all 2').click();
  await button(page, 'More').click();
  await button(page, 'Find and replace').click();
  await field(page, 'Find').fill('perro');
  await field(page, 'Replace with').fill('can');
  await expect(page.getByText('1 note will change.')).toBeVisible();
  await audit(page, 'Find and replace');
  await button(page, 'Replace all').click();
  await page.getByRole('searchbox').fill('deck:M* is:new -word:*gato*');
  await expect(page.getByRole('status', { name: 'Cards found' })).toHaveText('1 card');
  await button(page, 'Study these').click();
  await expect(question(page).locator('b')).toHaveText('can');
});

test('a note type is made, and a card changes to it', async ({ page }) => {
  await page.goto('/edit?type=');
  await button(page, 'Start from Basic').click();
  await field(page, 'Name').fill('Terms');
  await field(page, 'Name of field 1').fill('Term');
  await field(page, 'Front template').focus();
  await expect(field(page, 'Front template')).toHaveValue('{{Term}}');
  await field(page, 'Front template').fill('Define\n{{Trem}}');
  await expect(page.getByRole('alert')).toContainText('Forward, front, line 2');
  await page.reload();
  await field(page, 'Front template').fill('Define {{Term}}');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Define (Term)');
  await button(page, 'Add a card').click();
  await resize(page, { width: 320, height: 640 });
  await audit(page, 'a note type');
  await button(page, 'Save').click();
  await expect(page.getByText('Note type saved.')).toBeVisible();

  await goTo(page, 'Edit');
  await page.getByText('More options').click();
  await button(page, 'Change note type').click();
  await field(page, 'From Basic to').selectOption('Terms');
  await expect(page.getByText('1 new card will be added.')).toBeVisible();
  await audit(page, 'Change note type');
  await button(page, 'Change 1 note').click();
  await expect(field(page, 'Term')).toHaveValue('What is a linked list?');
  await link(page, 'Edit this note type').click();
  await button(page, 'Remove this card').click();
  await button(page, 'Save').click();
  await expect(page.getByText('1 card will be removed.')).toBeVisible();
  await button(page, 'Save changes').click();
  await button(page, 'Undo').click();
  await expect(button(page, 'Forward')).toBeVisible();
});

test('parts of a picture are hidden by pointer and keyboard, and a label is typed', async ({
  page,
}) => {
  await openNewCard(page);
  await page.getByText('More options').click();
  await page.getByLabel('Hide parts of a picture').check();
  await page.getByLabel('Choose a picture').setInputFiles(await picture(page));
  const image = page.getByAltText('What the masks cover');
  await expect(image).toHaveJSProperty('naturalWidth', 800);
  async function drag(...fractions) {
    await image.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await image.boundingBox();
    await page.mouse.move(x + fractions[0] * width, y + fractions[1] * height);
    await page.mouse.down();
    await page.mouse.move(x + fractions[2] * width, y + fractions[3] * height, { steps: 3 });
    await page.mouse.up();
  }
  await drag(0.1, 0.1, 0.3, 0.3);
  await drag(0.2, 0.2, 0.3, 0.2);
  await drag(0.4, 0.3, 0.5, 0.4);
  await field(page, 'Label to type').fill('Lima');
  await button(page, 'Draw ellipses').click();
  await button(page, 'Add a mask').click();
  await expect(button(page, 'Ellipse 2')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+ArrowRight');
  await button(page, 'Zoom in').click();
  await button(page, 'Zoom out').click();
  await audit(page, 'masks');
  await button(page, 'Save').click();
  await saved(page);
  const [masks] = await storedTexts(page, 'Occlusion');
  expect(masks.replace(/0\.\d+/g, (number) => String(+Number(number).toFixed(2)))).toMatch(
    /^\{\{c1::image-occlusion:rect:left=0.2:top=0.1:width=0.3:height=0.3:oi=1:label=Lima\}\}<br>\{\{c2::image-occlusion:ellipse:left=0.3\d:top=0.4\d:rx=0.13:/,
  );
  await goTo(page, 'Study');
  await answerBox(page).fill('lima');
  await button(page, 'Submit').click();
  await expect(page.getByRole('status', { name: 'Check' })).toContainText('Matches');
});
