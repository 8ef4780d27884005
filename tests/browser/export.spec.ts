import { expect, goTo, grade, storedFacts, test } from '../support/browser';
import { downloadBy, fileOf, importFile } from '../support/importing';

const DECK = fileOf('deck.csv', 'question,answer,subject\nsum,=1+1,Maths\ncat,gato,Es::Pets');

test('an exported subject has no formula, and importing it again adds nothing', async ({
  page,
}) => {
  await page.goto('/decks');
  await importFile(page, DECK);
  await page.getByLabel('Which cards').selectOption('Maths');
  const file = await downloadBy(page, 'Export');
  expect(file.name).toBe('Maths.csv');
  expect(file.buffer.toString()).toContain(`"sum","'=1+1","Maths"`);
  expect(await importFile(page, file)).toBe('Imported 0 cards. 1 card was here already.');
});

test('a backup restored into an empty browser gives an identical collection', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto('/');
  await grade(page, 'Right');
  await goTo(page, 'Decks');
  await importFile(page, DECK);
  // The starter card that was never answered is set aside a moment after the import.
  await expect
    .poll(() => storedFacts(page))
    .toContainEqual(expect.objectContaining({ about: 'note:starter-stack', field: 'removed' }));
  const backup = await downloadBy(page, 'Back up everything');
  await expect(page.getByRole('status', { name: 'Backup' })).toContainText(backup.name);

  const empty = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  await empty.goto('/decks');
  expect(await importFile(empty, backup)).toContain('Imported 2 cards, with 1 review.');
  expect(await storedFacts(empty)).toEqual(await storedFacts(page));
  await empty.close();
});
