// Takes an earlier release out of the git history, for the tests and the benchmark to run beside today's.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/** The release that wrote format 1. */
export const RELEASE = '19eeb16';
const FOLDER = join(root, '.release');

/** @type {(args: string[], env?: Record<string, string>) => void} */
const git = (args, env) =>
  void execFileSync('git', args, { cwd: root, stdio: 'pipe', env: { ...process.env, ...env } });

/** False in a shallow clone, or in a copy with no history. */
export function hasRelease() {
  try {
    git(['cat-file', '-e', `${RELEASE}^{tree}`]);
    return true;
  } catch {
    return false;
  }
}

/** Several test processes may ask at once, so a folder gets its name only when it is complete. */
function checkOut(name, paths, prepare) {
  const folder = join(FOLDER, name);
  if (existsSync(folder)) return folder;
  mkdirSync(FOLDER, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    git(['--work-tree', draft, 'checkout', RELEASE, '--', ...paths], {
      GIT_INDEX_FILE: join(draft, 'index'),
    });
    prepare?.(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** The folder of its source and its tests' helpers, to import from. */
export const releaseSource = () => checkOut('source', ['src', 'tests', 'scripts', 'package.json']);

/** The folder in which it was built, with `build` and `dist/offhand.js`. It uses today's packages. */
export const builtRelease = () =>
  checkOut('built', ['.'], (draft) => {
    symlinkSync(join(root, 'node_modules'), join(draft, 'node_modules'), 'junction');
    // Vite, which loads the benchmark, sets this to `development`.
    const env = { ...process.env, NODE_ENV: 'production' };
    execFileSync(process.execPath, ['scripts/build.js'], { cwd: draft, stdio: 'pipe', env });
  });
