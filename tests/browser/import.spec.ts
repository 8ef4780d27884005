import { readFileSync } from 'node:fs';
import { button, expect, question, storedFacts, test, untilOfflineReady } from '../support/browser';
import {
  confirmImport,
  fileOf,
  importFile,
  importStatus,
  pickFile,
  preview,
} from '../support/importing';
import { resize } from '../support/screens';
import { hasShared, sharedPath } from '../support/shared';

const PETS = 'cat,gato\ndog,perro';

test('pasted cards are imported with one press, and can be studied at once', async ({ page }) => {
  await page.goto('/decks');
  await page.getByRole('textbox', { name: 'Paste cards' }).fill(`${PETS}\nlonely`);
  expect(await confirmImport(page)).toBe('Imported 2 cards. Left out 1 row.');
  await expect(page.getByText('Line 3 (“lonely”): It has no answer.')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Paste cards' })).toHaveValue('');
  await button(page, 'Study these cards').click();
  await expect(question(page)).toContainText('cat');
});

test('a paste brings its cards into view on a phone', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await resize(page, { width: 390, height: 844 });
  await page.goto('/decks');
  await page.getByRole('textbox', { name: 'Paste cards' }).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), PETS);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.getByRole('list', { name: 'Sample cards' })).toBeInViewport({ ratio: 1 });
});

test('the roles given to a table’s columns are used again for its next edition', async ({
  page,
}) => {
  const rows = ['cat,gato,Katze', 'dog,perro,Hund', 'cow,vaca,Kuh'];
  await page.goto('/decks');
  await pickFile(page, fileOf('words.csv', rows.join('\n')));
  await page.getByLabel('Role of Column 3').selectOption('Question');
  expect(await confirmImport(page)).toBe('Imported 3 cards.');

  await pickFile(page, fileOf('other.csv', 'sun,sol,Sonne\nmoon,luna,Mond'));
  await expect(page.getByLabel('Role of Column 1')).toHaveValue('question');
  await pickFile(page, fileOf('next.csv', [...rows, 'hen,gallina,Huhn'].join('\n')));
  await expect(page.getByLabel('Role of Column 3')).toHaveValue('question');
  expect(await confirmImport(page)).toMatch(/^Imported 1 card\b/);
});

test('the preview follows the learner’s choices, and so does the import', async ({ page }) => {
  await page.goto('/decks');
  await pickFile(
    page,
    fileOf('words.csv', Buffer.from('caf\xe9;coffee;Kaffee\nth\xe9;tea;Tee', 'latin1')),
  );
  await expect(preview(page)).toContainText('was read as Western European');
  await expect(page.getByLabel('Subject', { exact: true })).toHaveValue('words');
  await page.getByLabel('Role of Column 3').selectOption('Answer');
  await button(page, 'Swap sides').click();
  await expect(page.getByRole('list', { name: 'Sample cards' })).toContainText(
    'Kaffee café coffee',
  );
  await page.getByLabel('The first row is a header').check();
  await page.getByLabel('Subject', { exact: true }).fill('Drinks');
  expect(await confirmImport(page)).toBe('Imported 1 card.');
  expect((await storedFacts(page)).map(({ value }) => value)).toEqual(
    expect.arrayContaining(['Tee', 'thé', 'Drinks']),
  );
});

test('a table with a card in each column is turned in the preview, and turned back', async ({
  page,
}) => {
  await page.goto('/decks');
  await pickFile(page, fileOf('across.csv', Buffer.from('fog,oar,moss\nniebla,remo,musgo')));
  await page.getByText('Change how it is read').click();
  const samples = page.getByRole('list', { name: 'Sample cards' });
  await page.getByLabel('Each column is a card').check();
  await expect(samples).toContainText('fog niebla');
  await page.getByLabel('Each column is a card').uncheck();
  await expect(samples).toContainText('fog oar');
  await page.getByLabel('Each column is a card').check();
  await expect(samples).toContainText('moss musgo');
  expect(await confirmImport(page)).toBe('Imported 3 cards.');
});

test('the preview names and shows a card that is unlike the rest', async ({ page }) => {
  const cards = Array.from({ length: 10 }, (_, at) => `### Why is ${at} so?\nIt is ${at}.`);
  const text = cards.with(2, `${cards[2]}\nAnd why is nothing else?\nNobody knows.`).join('\n\n');
  await page.goto('/decks');
  await pickFile(page, fileOf('why.md', Buffer.from(text)));
  await expect(preview(page)).toContainText(
    '1 card has a question within the answer: “Why is 2 so?”.',
  );
  await page.getByText('Cards that are unlike the rest').click();
  await expect(page.getByRole('list', { name: 'Unusual cards' })).toContainText('Nobody knows.');
  expect(await confirmImport(page)).toMatch(/^Imported 10 cards/);
});

test('a deck that came in before is updated, unless it is added as new', async ({ page }) => {
  await page.goto('/decks');
  await importFile(page, fileOf('pets.csv', PETS));
  const edition = fileOf('other name.txt', 'cat,gato\ndog,can\nfish,pez');
  expect(await importFile(page, edition)).toBe(
    'Imported 1 card. Updated 1 card. 1 card was here already.',
  );
  await pickFile(page, edition);
  await page.getByRole('radio', { name: 'Add as new' }).check();
  expect(await confirmImport(page)).toBe('Imported 3 cards.');
});

test('a file that cannot be read gets its cause and changes nothing', async ({ page }) => {
  await page.goto('/decks');
  await importFile(page, fileOf('pets.csv', PETS));
  // The first cards of one's own set the starter cards aside, a moment later.
  const removals = async () => (await storedFacts(page)).filter(({ field }) => field === 'removed');
  await expect.poll(removals).not.toEqual([]);
  const before = await storedFacts(page);
  for (const [content, cause] of [
    ['%PDF-1.7', 'This is a PDF'],
    ['PK\x03\x04 cut off', 'damaged or cut off'],
    ['only\nquestions', 'No cards were found'],
  ]) {
    await pickFile(page, fileOf('deck.apkg', content));
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  expect(await storedFacts(page)).toEqual(before);
});

test('Cancel says what it kept, and Import then completes the deck', async ({ page }) => {
  const total = 5000;
  await page.goto('/decks');
  await pickFile(
    page,
    fileOf('big.csv', Array.from({ length: total }, (_, at) => `q${at},a${at}`).join('\n')),
  );
  await button(page, 'Import').click();
  await page.waitForFunction(() => {
    if (!(document.querySelector('progress')?.value > 0)) return false;
    [...document.querySelectorAll('button')].find((one) => one.textContent === 'Cancel').click();
    return true;
  });
  await expect(importStatus(page)).toContainText(/^Cancelled. Kept the \d,000 cards/);
  const kept = Number(/\d/.exec(await importStatus(page).innerText())[0]) * 1000;
  expect(await confirmImport(page)).toContain(
    `Imported ${(total - kept).toLocaleString('en')} cards.`,
  );
});

test('a file can be dropped on the screen', async ({ page }) => {
  await page.goto('/decks');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'pets.csv'));
    return transfer;
  }, PETS);
  await page
    .getByRole('heading', { name: 'Decks', exact: true })
    .dispatchEvent('drop', { dataTransfer });
  expect(await confirmImport(page)).toBe('Imported 2 cards.');
});

test('a file that the system opens with the app is previewed', async ({ page }) => {
  await page.addInitScript((text) => {
    const files = [{ getFile: async () => new File([text], 'pets.csv') }];
    Object.defineProperty(window, 'launchQueue', {
      value: { setConsumer: (consume) => consume({ files }) },
    });
  }, PETS);
  await page.goto('/decks');
  await expect(preview(page)).toContainText('gato');
});

test('a file from the share sheet is imported with no server', async ({
  startServer,
  launchProfile,
}) => {
  const server = await startServer();
  const page = await (await launchProfile()).newPage();
  await page.goto(server.origin);
  await untilOfflineReady(page);
  await server.stop();
  await page.evaluate(async (text) => {
    const { action, method, enctype, params } = (await (await fetch('manifest.webmanifest')).json())
      .share_target;
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'méxico.csv'));
    const form = Object.assign(document.createElement('form'), { action, method, enctype });
    form.append(
      Object.assign(document.createElement('input'), {
        type: 'file',
        name: params.files[0].name,
        files: transfer.files,
      }),
    );
    document.body.appendChild(form).submit();
  }, PETS);
  await expect(preview(page)).toContainText('méxico.csv');
  expect(await confirmImport(page)).toBe('Imported 2 cards.');
});

test('every shared text deck gives the cards of the manifest', async ({ page }) => {
  test.skip(!hasShared, 'The shared decks are not here.');
  const { files } = JSON.parse(readFileSync(sharedPath('decks/manifest.json'), 'utf8'));
  await page.goto('/decks');
  for (const { name, truth } of files.filter(({ kind }) => kind === 'text-deck')) {
    await pickFile(page, sharedPath('decks', name));
    // A formula is drawn, without the dollar signs round it.
    await expect(preview(page)).toContainText(truth.first.answer.replaceAll('$', ''));
    expect(await confirmImport(page), name).toContain(`Imported ${truth.cards} cards.`);
  }
  expect(await importFile(page, sharedPath('decks/jlpt-n5.csv'))).toBe(
    'Imported 0 cards. 718 cards were here already.',
  );
});

test('several files are imported with one press, and one that cannot be read is named', async ({
  page,
}) => {
  await page.goto('/decks');
  await pickFile(page, [
    fileOf('scan.pdf', '%PDF-1.7'),
    fileOf('pets.csv', PETS),
    fileOf('sky.md', 'Here are your cards:\n\n**Q:** What is `H2O`?\n**A:** Water'),
  ]);
  await button(page, 'sky.md 1 card').click();
  await expect(preview(page).locator('code')).toHaveText('H2O');
  await page.getByText(/% of the text is on no card/).click();
  await expect(preview(page)).toContainText('Here are your cards:');
  expect(await confirmImport(page)).toBe('Imported 3 cards.');
  await expect(page.getByText('scan.pdf was not imported. This is a PDF.')).toBeVisible();
});
