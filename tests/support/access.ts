import axe from 'axe-core';
import { expect } from './browser';
import { findLayoutFaults, findMotion, findUnreachable } from './access-in-page';

const NARROWEST = { width: 320, height: 640 };

async function axeFindings(page) {
  // A script tag would be refused by the page's content security policy.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
    );
  });
}

const setTextSize = (page, size) =>
  page.evaluate((size) => (document.documentElement.style.fontSize = size), size);

/** Checks what is on the screen. A failure lets the walk go on, so one run lists them all. */
export async function audit(page, name) {
  const expectNone = (what, found) => expect.soft(found, `${name}: ${what}`).toEqual([]);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expectNone(`axe, ${colorScheme}`, await axeFindings(page));
  }
  expectNone('keyboard', await page.evaluate(findUnreachable));
  expectNone('reduced motion', await page.evaluate(findMotion));
  for (const size of ['200%', '100%']) {
    await setTextSize(page, size);
    expectNone(`layout with text at ${size}`, await page.evaluate(findLayoutFaults));
  }
}

export const AUDITED_PHONE = { viewport: NARROWEST, contextOptions: { reducedMotion: 'reduce' } };

/** Presses Tab until the control has the focus, and then Enter. */
export async function pressByKeyboard(page, control) {
  const element = await control.elementHandle();
  const hasFocus = () => element.evaluate((element) => element.matches(':focus'));
  for (let tabs = 0; tabs < 60 && !(await hasFocus()); tabs++) await page.keyboard.press('Tab');
  await expect(control).toBeFocused();
  await page.keyboard.press('Enter');
}
