import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const INSTALL_STAMP = join(root, 'node_modules', '.offhand-installed');
const BUILD_STAMP = join(root, 'node_modules', '.offhand-built');
const BUILD_INPUTS = ['src', 'static', 'scripts', 'svelte.config.js', 'vite.config.ts'];
const PACKAGE_FILES = ['package.json', 'package-lock.json'];

/** @type {(path: string) => string[]} */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => filesUnder(join(path, name)));
}

/** @type {(paths: string[]) => string} */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort()) {
    if (!file.endsWith('.test.ts')) hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** @type {(file: string) => string | false} */
const stampOf = (file) => existsSync(file) && readFileSync(file, 'utf8');

export function markInstalled() {
  writeFileSync(INSTALL_STAMP, fingerprint(PACKAGE_FILES));
}

export function installIfMissing() {
  if (stampOf(INSTALL_STAMP) === fingerprint(PACKAGE_FILES)) return;
  console.log('Installing the packages that Offhand needs…');
  // The flags hold even when npm runs this for a global install, and the last one keeps
  // `prepare` from starting itself again.
  run('npm', ['ci', '--global=false', '--prefix', '.', '--include=dev', '--ignore-scripts']);
  markInstalled();
}

export function buildIfStale() {
  const wanted = fingerprint([...BUILD_INPUTS, ...PACKAGE_FILES]);
  const outputs = ['build/index.html', 'dist/offhand.js'].map((file) => join(root, file));
  if (stampOf(BUILD_STAMP) === wanted && outputs.every((file) => existsSync(file))) return;
  console.log('Building Offhand…');
  run('node', ['scripts/build.js']);
  writeFileSync(BUILD_STAMP, wanted);
}
