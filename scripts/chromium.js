import { existsSync } from 'node:fs';
import { installDebianPackages, onPath } from './programs.js';
import { attempt } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The setting OFFHAND_CHROMIUM, then the PATH, then a copy that Playwright has downloaded. */
export async function findChromium() {
  const setting = process.env.OFFHAND_CHROMIUM;
  if (setting && !existsSync(setting)) {
    throw new Error(`OFFHAND_CHROMIUM names ${setting}, which does not exist.`);
  }
  const { chromium } = await import('@playwright/test');
  return setting || onPath(NAMES) || [chromium.executablePath()].find(existsSync);
}

export async function getChromium() {
  if (!(await findChromium())) {
    console.log('No Chromium was found in OFFHAND_CHROMIUM or on the PATH, so one is fetched.');
    if (!installDebianPackages(['chromium'])) {
      console.log("Downloading Playwright's Chromium…");
      attempt('npx', ['playwright', 'install', '--no-shell', 'chromium']);
    }
  }
  const path = await findChromium();
  if (!path) throw new Error('Chromium could not be fetched. Install it, or set OFFHAND_CHROMIUM.');
  return path;
}
