import { ankiPackage } from './anki-package';
import { button, expect, question } from './browser';
import { fileOf, importFile } from './importing';

/** The page of the scripted card that is on the screen. */
export const caged = (page) =>
  page.frameLocator('iframe[title=Card]').locator('iframe:visible').contentFrame().locator('body');

/** Imports a path or a `fileOf`, and goes to its first card. */
export async function studyFile(page, file) {
  await importFile(page, file);
  await button(page, 'Study these cards').click();
  await expect(page.locator('.card .top').first()).toBeVisible();
  await expect(question(page)).not.toContainText('linked list');
}

/** Imports what `ankiPackage` makes of `made`, and lets its scripts run. */
export async function studyScripted(page, made, origin = '') {
  await page.goto(`${origin}/decks`);
  await studyFile(page, fileOf('made.apkg', await ankiPackage(made)));
  await button(page, 'Run scripts').click();
}
