import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { installDebianPackages, onPath, programFile } from './programs.js';
import { attempt, root } from './run.js';

const DEBIAN = '/usr/lib/postgresql';
const FETCHED = join(root, 'node_modules', '.cache', 'postgresql');

/** @type {(folder: string) => boolean} */
const hasServer = (folder) => existsSync(join(folder, programFile('initdb')));

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
function debianFolders() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  return versions.sort((a, b) => Number(b) - Number(a)).map((name) => join(DEBIAN, name, 'bin'));
}

/** The folder of its programs: the setting OFFHAND_POSTGRES, the PATH, Debian's, a fetched copy. */
export function findPostgres() {
  const setting = process.env.OFFHAND_POSTGRES;
  if (setting && !hasServer(setting)) {
    throw new Error(`OFFHAND_POSTGRES names ${setting}, which has no initdb.`);
  }
  if (setting) return resolve(setting);
  const initdb = onPath(['initdb']);
  if (initdb) return dirname(realpathSync(initdb));
  return [...debianFolders(), join(FETCHED, 'bin')].find(hasServer);
}

/** Fetches one if none is installed. Gives nothing if that fails, except in CI, where it throws. */
export function getPostgres() {
  if (!findPostgres()) {
    console.log('No PostgreSQL was found in OFFHAND_POSTGRES or on the PATH.');
    if (!installDebianPackages(['postgresql']) && onPath(['micromamba'])) {
      console.log("Installing conda-forge's PostgreSQL…");
      const channel = ['--override-channels', '-c', 'conda-forge'];
      attempt('micromamba', ['create', '-y', '-p', FETCHED, ...channel, 'postgresql']);
    }
  }
  const folder = findPostgres();
  if (!folder && process.env.CI === 'true') {
    throw new Error('PostgreSQL could not be fetched. Install it, or set OFFHAND_POSTGRES.');
  }
  return folder;
}
