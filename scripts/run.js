import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command in the project's folder, and returns whether it succeeded.
 * @type {(command: string, args: string[], env?: Record<string, string>) => boolean}
 */
export function attempt(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    // npm and npx are batch files on Windows.
    shell: process.platform === 'win32',
  });
  return status === 0;
}

/**
 * Runs a command, and ends the process if it fails.
 * @type {(command: string, args: string[], env?: Record<string, string>) => void}
 */
export function run(command, args, env) {
  if (attempt(command, args, env)) return;
  console.error(`\nFailed: ${command} ${args.join(' ')}`);
  process.exit(1);
}
