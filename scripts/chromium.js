import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @type {(names: string[]) => string | undefined} */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Installs Debian's packages if this is root on a system that has them.
 * @type {(packages: string[]) => boolean}
 */
export function installDebianPackages(packages) {
  if (process.getuid?.() !== 0 || !onPath(['apt-get'])) return false;
  console.log(`Installing Debian's ${packages.join(', ')}…`);
  attempt('apt-get', ['update']);
  const install = ['install', '-y', '--no-install-recommends', ...packages];
  return attempt('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' });
}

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
