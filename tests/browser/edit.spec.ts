import { ankiPackage } from '../support/anki-package';
import { answer, button, expect, field, goTo, question, test } from '../support/browser';
import { confirmImport, fileOf, importFile } from '../support/importing';

const pictureIn = (page, name) => page.getByRole('textbox', { name }).locator('img');

async function save(page) {
  await button(page, 'Save').click();
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible();
}

test.beforeEach(async ({ page }) => {
  await page.goto('/edit');
  await expect(field(page, 'Question')).toHaveValue('What is a linked list?');
});

test('a draft survives a reload, and a saved card can be studied as typed', async ({ page }) => {
  await button(page, 'New card').click();
  await field(page, 'Subject').fill('Sums');
  await field(page, 'Question').fill('2*3*4 <b>$5</b>');
  await page.reload();
  await expect(field(page, 'Subject')).toHaveValue('Sums');
  await field(page, 'Answer').fill('24');
  await save(page);
  await goTo(page, 'Study');
  await expect(question(page)).toHaveText('2*3*4 <b>$5</b>');
});

test('going from a blank new card to Study works', async ({ page }) => {
  await button(page, 'New card').click();
  await goTo(page, 'Study');
  await expect(question(page)).toHaveText('What is a linked list?');
});

test('deleted starter cards stay deleted, and having no cards works', async ({ page }) => {
  await button(page, 'Delete card').click();
  await button(page, 'Undo').click();
  await expect(field(page, 'Question')).toHaveValue('What is a linked list?');
  for (const next of ['What is a stack?', '']) {
    await button(page, 'Delete card').click();
    await expect(page.getByText('Card deleted.')).toBeVisible();
    await expect(field(page, 'Question')).toHaveValue(next);
    await button(page, 'Dismiss').click();
  }
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'No cards yet' })).toBeVisible();
});

test('Markdown, a formula, a scaled picture and audio show in the preview and on the card', async ({
  page,
}) => {
  const photo = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3200, height: 800 });
    canvas.getContext('2d').fillRect(0, 0, 900, 500);
    return canvas.toDataURL('image/jpeg').split(',')[1];
  });
  await page.getByText('More options').click();
  await page.getByLabel('Markdown').check();
  await field(page, 'Answer').fill('`code` and $x^2$');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.locator('math')).toBeVisible();
  await page.getByLabel('Add audio').setInputFiles(fileOf('word.mp3', 'sound'));
  await expect(field(page, 'Answer')).toHaveValue(/\[sound:audio-\w+\.mp3\]/);
  await field(page, 'Question').fill('**Where?**');
  await page
    .getByLabel('Add a picture')
    .setInputFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer: Buffer.from(photo, 'base64') });
  await expect(preview.locator('img')).toHaveJSProperty('naturalWidth', 1600);

  await page.getByLabel('Add a picture').setInputFiles(fileOf('notes.pdf', 'no picture'));
  await expect(page.getByRole('alert')).toContainText('notes.pdf was not added');
  await save(page);
  await goTo(page, 'Study');
  await expect(question(page).locator('strong')).toHaveText('Where?');
  await expect(question(page).locator('img')).toHaveJSProperty('naturalHeight', 400);
  await button(page, 'Submit').click();
  await expect(answer(page).locator('code')).toHaveText('code');
});

test('a pasted picture goes into the field', async ({ page }) => {
  await field(page, 'Answer').focus();
  await field(page, 'Answer').evaluate(async (box) => {
    const canvas = new OffscreenCanvas(8, 8);
    canvas.getContext('2d');
    const clipboardData = new DataTransfer();
    clipboardData.items.add(
      new File([await canvas.convertToBlob()], 'a.png', { type: 'image/png' }),
    );
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(pictureIn(page, 'Answer')).toHaveJSProperty('naturalWidth', 8);
});

test('an imported note is edited field by field', async ({ page }) => {
  const deck = await ankiPackage({
    fields: ['Word', 'Meaning', 'Example'],
    front: '{{Word}}',
    back: '{{Meaning}}<br>{{Example}}',
    notes: [{ fields: ['gato', 'dog', 'El gato duerme.'] }],
  });
  await goTo(page, 'Decks');
  await importFile(page, fileOf('words.apkg', deck));
  await goTo(page, 'Edit');
  await button(page, 'Subjects').click();
  await button(page, 'Made').click();
  await button(page, 'gato').click();
  await field(page, 'Meaning').fill('cat');
  await save(page);
  await goTo(page, 'Study');
  await button(page, 'Submit').click();
  await expect(answer(page)).toContainText(/cat\s*El gato duerme/);
});

test('a dropped picture goes into the card, and a dropped deck to its preview', async ({
  page,
}) => {
  async function drop(name, type, content) {
    const dataTransfer = await page.evaluateHandle(
      ([name, type, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name, { type }));
        return transfer;
      },
      [name, type, content],
    );
    await expect(async () => {
      await page
        .getByRole('textbox', { name: 'Question' })
        .dispatchEvent('dragover', { dataTransfer });
      expect(await page.getByText('Drop the file').count()).toBe(1);
    }).toPass();
    await page.getByRole('textbox', { name: 'Question' }).dispatchEvent('drop', { dataTransfer });
  }
  await drop('a.svg', 'image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  await expect(pictureIn(page, 'Question')).toHaveAttribute('src', /svg/);
  await drop('pets.csv', 'text/csv', 'gato,cat');
  expect(await confirmImport(page)).toBe('Imported 1 card.');
  await goTo(page, 'Edit');
  await expect(pictureIn(page, 'Question')).toHaveAttribute('src', /svg/);
});
