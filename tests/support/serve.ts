import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

const BUILT_COMMAND = resolve(import.meta.dirname, '../../dist/offhand.js');
export const BUILT_APP = resolve(import.meta.dirname, '../../build');

/** Runs the built `offhand serve` on loopback, on a free port unless `env` names one. */
export async function serveApp(
  dataDir: string,
  args: string[] = [],
  env = {},
  command = BUILT_COMMAND,
) {
  const child = spawn(process.execPath, [command, 'serve', ...args], {
    env: { OFFHAND_PORT: '0', OFFHAND_DATA: dataDir, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const [output] = await Promise.race([once(child.stdout, 'data'), closed]);
  child.stdout.resume();
  const link = /https?:\S+/.exec(String(output))?.[0];
  if (!link) throw new Error('The server did not start.');
  const { origin, port } = new URL(link);
  return {
    /** As printed, with the invite code. */
    link,
    origin,
    port,
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      await closed;
    },
  };
}
