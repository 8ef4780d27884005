import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(env?: Record<string, string>) => import('node:child_process').SpawnOptions} */
const inProject = (env) => ({
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, ...env },
  // npm and npx are batch files on Windows.
  shell: process.platform === 'win32',
});

/** @type {(command: string, args: string[]) => never} */
function fail(command, args) {
  console.error(`\nFailed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/**
 * Runs a command in the project's folder, and returns whether it succeeded.
 * @type {(command: string, args: string[], env?: Record<string, string>) => boolean}
 */
export function attempt(command, args, env) {
  return spawnSync(command, args, inProject(env)).status === 0;
}

/**
 * Runs a command, and ends the process if it fails.
 * @type {(command: string, args: string[], env?: Record<string, string>) => void}
 */
export function run(command, args, env) {
  if (!attempt(command, args, env)) fail(command, args);
}

/**
 * Like `run`, while the caller goes on with other work.
 * @type {(command: string, args: string[]) => Promise<void>}
 */
export async function runAlongside(command, args) {
  const [status] = await once(spawn(command, args, inProject()), 'exit');
  if (status !== 0) fail(command, args);
}
