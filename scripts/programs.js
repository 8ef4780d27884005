import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.js';

/** @type {(name: string, platform?: string) => string} */
export const programFile = (name, platform = process.platform) =>
  platform === 'win32' ? `${name}.exe` : name;

/** @type {(names: string[]) => string | undefined} */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, programFile(name))))
    .find(existsSync);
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
