import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.js';

/** The page, the workers and the command are bundled apart, and each leaves its packages here. */
const RECORDS = join(root, '.svelte-kit', 'shipped-packages');
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** A Vite plugin that records which packages end up in a bundle, as code or as a file. */
export function recordShippedPackages() {
  return {
    name: 'record-shipped-packages',
    generateBundle(_, bundle) {
      // Kit's server build only renders the empty shell, and is not shipped.
      if (this.environment?.config.build.outDir.endsWith('server')) return;
      const paths = Object.values(bundle).flatMap(
        (file) => file.moduleIds ?? file.originalFileNames,
      );
      mkdirSync(RECORDS, { recursive: true });
      for (const path of paths) {
        const [folder] = PACKAGE_FOLDER.exec(path.replaceAll('\\', '/')) ?? [];
        const inProject = folder?.slice(folder.indexOf('node_modules/'));
        if (inProject) writeFileSync(join(RECORDS, encodeURIComponent(inProject)), '');
      }
    },
  };
}

export const forgetShippedPackages = () => rmSync(RECORDS, { recursive: true, force: true });

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes the licence of each recorded package into one file that is served with the app. */
export function writeNotices(path = join(root, 'build', 'third-party-notices.txt')) {
  const notices = readdirSync(RECORDS)
    .map((name) => join(root, decodeURIComponent(name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .sort()
    .map(noticeOf);
  mkdirSync(dirname(path), { recursive: true });
  const heading = 'Offhand includes the following libraries, under their own licences.';
  writeFileSync(path, `${[heading, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
