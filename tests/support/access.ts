import axe from 'axe-core';
import { findLayoutFaults, findMotion, findUnderInsets, findUnreachable } from './access-in-page';
import { expect } from './browser';
import { resize } from './screens';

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

/** Rich cards are drawn again for the new scheme, a frame or more after the page has changed. */
async function setColourScheme(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await page.waitForFunction(
    (drawn) =>
      [...document.querySelectorAll('main div')].every(
        ({ shadowRoot }) => !shadowRoot || shadowRoot.querySelector(drawn),
      ),
    `.offhand-html${colorScheme === 'dark' ? '.night-mode' : ':not(.night-mode)'}`,
  );
}

export const setTextSize = (page, size) =>
  page.evaluate((size) => (document.documentElement.style.fontSize = size), size);

/** Checks what is on the screen. A failure lets the walk go on, so one run lists them all. */
export async function audit(page, name) {
  const expectNone = (what, found) => expect.soft(found, `${name}: ${what}`).toEqual([]);
  for (const colorScheme of ['dark', 'light']) {
    await setColourScheme(page, colorScheme);
    expectNone(`axe, ${colorScheme}`, await axeFindings(page));
  }
  expectNone('keyboard', await page.evaluate(findUnreachable));
  expectNone('reduced motion', await page.evaluate(findMotion));
  for (const size of ['200%', '100%']) {
    await setTextSize(page, size);
    expectNone(`layout with text at ${size}`, await page.evaluate(findLayoutFaults));
  }
}

const NOTCHED = [
  { size: { width: 390, height: 844 }, insets: { top: 59, right: 0, bottom: 34, left: 0 } },
  { size: { width: 844, height: 390 }, insets: { top: 0, right: 59, bottom: 21, left: 59 } },
  { size: { width: 932, height: 430 }, insets: { top: 24, right: 59, bottom: 21, left: 59 } },
];

/** Checks what is on the screen on a notched phone, upright and on its side, and on a larger one. */
export async function auditSafeAreas(page, session, name) {
  for (const { size, insets } of NOTCHED) {
    await resize(page, size);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets });
    await expect
      .poll(() => page.evaluate(findUnderInsets, insets), {
        message: `${name}, ${size.width} wide`,
        timeout: 5000,
      })
      .toEqual([]);
  }
  await resize(page, NOTCHED[0].size);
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
