import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { buildCli } from '../../scripts/build-cli.js';

/** Builds the `offhand` command for one test file, and ends whatever that file started. */
export function useCommand(project?: string) {
  let buildDir = '';
  let scratchDir = '';
  const started: { stop(signal: NodeJS.Signals): Promise<unknown> }[] = [];

  beforeAll(async () => {
    // Inside the project, where the bundle finds its dependencies.
    await mkdir('.svelte-kit', { recursive: true });
    buildDir = await mkdtemp(resolve('.svelte-kit/command-'));
    scratchDir = await mkdtemp(join(tmpdir(), 'offhand-server-'));
    const builder =
      project && (await import(/* @vite-ignore */ join(project, 'scripts/build-cli.js')));
    await (builder?.buildCli ?? buildCli)(buildDir);
  });

  afterAll(async () => {
    await Promise.all(started.map((child) => child.stop('SIGKILL')));
    await rm(buildDir, { recursive: true });
    await rm(scratchDir, { recursive: true });
  });

  function run(args: string[], env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [join(buildDir, 'offhand.js'), ...args], {
      env: { OFFHAND_PORT: '0', OFFHAND_DATA: join(scratchDir, 'data'), ...env },
    });
    const running = {
      stdout: child.stdout,
      output: '',
      errors: '',
      exitCode: once(child, 'close').then(([code]) => code),
      stop(signal: NodeJS.Signals = 'SIGTERM') {
        child.kill(signal);
        return running.exitCode;
      },
    };
    child.stdout.on('data', (text) => (running.output += text));
    child.stderr.on('data', (text) => (running.errors += text));
    started.push(running);
    return running;
  }

  async function serve(args: string[] = [], env: Record<string, string> = {}) {
    const running = run(args, env);
    await Promise.race([once(running.stdout, 'data'), running.exitCode]);
    const address = /https?:\S+/.exec(running.output)?.[0];
    if (!address) throw new Error(`The server did not start: ${running.errors}`);
    const { origin, hash } = new URL(address);
    const invite = new URLSearchParams(hash.slice(1)).get('invite') ?? undefined;
    return Object.assign(running, { origin, invite });
  }

  return { run, serve, newFolder: () => mkdtemp(join(scratchDir, 'folder-')) };
}
