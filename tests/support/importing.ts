import { button, expect, goTo } from './browser';

export const importStatus = (page) => page.getByRole('status', { name: 'Import' });
export const preview = (page) => page.getByRole('region', { name: 'Preview' });

/** A file for `setInputFiles`, made of text or bytes. */
export const fileOf = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

export const pickFile = (page, file) => page.getByLabel('Import a file').setInputFiles(file);

/** Presses Import, and resolves to the status once it has ended. */
export async function confirmImport(page) {
  await button(page, 'Import').click();
  await expect(importStatus(page)).toContainText('Imported', { timeout: 100_000 });
  return importStatus(page).innerText();
}

/** On the Decks screen: imports a path or a `fileOf` with the preview's defaults. */
export async function importFile(page, file) {
  await pickFile(page, file);
  return confirmImport(page);
}

/** Presses a button, and resolves to the file that it saves, as a `fileOf`. */
export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const chunks = await (await download.createReadStream()).toArray();
  return fileOf(download.suggestedFilename(), Buffer.concat(chunks));
}

/** On a phone: goes to Study, and draws the round from one top-level subject. */
export async function studyOnly(page, subject) {
  await goTo(page, 'Study');
  await page
    .getByRole('button', { name: /^Subjects/ })
    .first()
    .click();
  const subjects = page.getByRole('navigation', { name: 'Subjects' });
  await subjects.getByRole('button', { name: subject, exact: true }).first().click();
  await page.keyboard.press('Escape');
  await expect(subjects).toBeHidden();
}
