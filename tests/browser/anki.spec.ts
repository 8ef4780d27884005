import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { ankiPackage } from '../support/anki-package';
import {
  answer,
  button,
  expect,
  goTo,
  grade,
  question,
  storedFacts,
  storedReviews,
  test,
  untilOfflineReady,
} from '../support/browser';
import { caged } from '../support/cage';
import {
  confirmImport,
  downloadBy,
  fileOf,
  importFile,
  pickFile,
  preview,
  studyOnly,
} from '../support/importing';
import { hasShared, sharedPath } from '../support/shared';

const files = hasShared ? JSON.parse(readFileSync(sharedPath('decks/manifest.json'))).files : [];
const packages = files.filter(({ kind, truth }) => kind === 'anki-package' && truth.cards > 0);
const squeeze = (text) => text.replace(/\s+/g, ' ');

test.describe('real Anki packages', () => {
  test.skip(!hasShared, 'The shared decks are not here.');

  test('an empty package is refused with the cause', async ({ page }) => {
    await page.goto('/decks');
    await pickFile(page, sharedPath('decks/empty-latest.apkg'));
    await expect(page.getByRole('alert')).toContainText('has no cards');
  });

  for (const { name, truth } of packages) {
    test(`${name} arrives whole and can be studied`, async ({ page }) => {
      const cards = truth.cards - (truth.oddities.cloze_cards_without_their_deletion ?? 0);
      await page.goto('/decks');
      await pickFile(page, sharedPath('decks', name));
      await expect(preview(page)).toContainText(
        truth.media_files ? `${truth.media_files} media` : 'card',
      );
      expect(await confirmImport(page)).toContain(`Imported ${cards.toLocaleString('en')} card`);
      if (
        truth.features.includes('template-script') &&
        !truth.features.includes('image-occlusion')
      ) {
        await expect(page.getByText(/cards have scripts/)).toBeVisible();
      }
      expect(await storedReviews(page)).toHaveLength(truth.revlog_real_reviews);

      const rows = Papa.parse((await downloadBy(page, 'Export')).buffer.toString().trim()).data;
      for (const sample of truth.samples) {
        const isSample = ([front, back, subject]) =>
          subject === sample.deck &&
          squeeze(front).includes(sample.question_contains ?? '') &&
          squeeze(back).includes(sample.answer_contains ?? '');
        expect(rows.some(isSample), JSON.stringify(sample)).toBe(true);
      }

      await studyOnly(page, truth.decks_with_cards.first_five[0].split('::')[0]);
      await expect(question(page).locator('.card').or(button(page, 'Run scripts'))).toBeVisible();
      const isScripted = await button(page, 'Run scripts').isVisible();
      if (truth.features.includes('image-occlusion')) expect(isScripted).toBe(false);
      if (isScripted) await button(page, 'Run scripts').click();
      await expect(isScripted ? caged(page) : question(page).locator('.card')).toBeVisible();
      await button(page, 'Submit').click();
      await expect(answer(page).locator(isScripted ? 'iframe' : '.card')).toBeAttached();
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
});

test('with no network, a package is imported, studied, exported and imported again', async ({
  launchProfile,
  startServer,
}) => {
  const server = await startServer();
  const page = await (await launchProfile()).newPage();
  await page.goto(`${server.origin}/decks`);
  await untilOfflineReady(page);
  await server.stop();

  const notes = [{ fields: ['\\(x^2\\)', 'a square'] }];
  await importFile(page, fileOf('made.apkg', await ankiPackage({ notes })));
  await studyOnly(page, 'Made');
  await expect(question(page).locator('math')).toBeVisible();
  await grade(page, 'Right');

  await goTo(page, 'Decks');
  await page.getByLabel('Format').selectOption('Anki package');
  const exported = await downloadBy(page, 'Export');
  expect(exported.name).toBe('Offhand.apkg');
  const cardFacts = async () =>
    (await storedFacts(page)).filter(({ about }) => !/^deck/.test(about));
  const before = await cardFacts();
  expect(await importFile(page, exported)).toContain('Imported 0 cards');
  expect(await cardFacts()).toEqual(before);
});
