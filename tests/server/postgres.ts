import { execFile } from 'node:child_process';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { findPostgres } from '../../scripts/postgres.js';
import { programFile } from '../../scripts/programs.js';
import { freePort } from '../support/free-port';

const run = promisify(execFile);
const NOBODY = 65_534;

/** In CI a missing PostgreSQL is a failure, and elsewhere its tests are skipped. */
export const skipsPostgres = !findPostgres() && process.env.CI !== 'true';

/** Starts a PostgreSQL of its own, on loopback and in a temporary folder. */
export async function startPostgres(certify?: (folder: string) => { cert: string; key: string }) {
  const programs = findPostgres();
  if (!programs) throw new Error('No PostgreSQL was found. `npm test` fetches one.');
  const folder = await mkdtemp(join(tmpdir(), 'offhand-postgres-'));
  // PostgreSQL will not run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) await chown(folder, user.uid, user.gid);
  const call = (program: string, ...args: string[]) =>
    run(join(programs, programFile(program)), ['-D', 'data', ...args], { cwd: folder, ...user });

  const port = await freePort();
  try {
    await call('initdb', '-U', 'offhand', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  } catch (cause) {
    await rm(folder, { recursive: true });
    if (!user || (cause as NodeJS.ErrnoException).code !== 'EACCES') throw cause;
    throw new Error(
      `Under root, PostgreSQL runs as nobody, who may not run the programs in ${programs}. ` +
        'Set OFFHAND_POSTGRES to a copy that every user can read, or run this as another user.',
      { cause },
    );
  }
  let settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories=`;
  if (certify) {
    const { cert, key } = certify(folder);
    if (user) await chown(key, user.uid, user.gid);
    settings += ` -c ssl=on -c ssl_cert_file=${cert} -c ssl_key_file=${key}`;
  }
  await call('pg_ctl', '-l', 'log', '-o', settings, '-w', 'start');

  const urlOf = (name: string) => `postgres://offhand@127.0.0.1:${port}/${name}`;
  let databases = 0;
  return {
    async newDatabaseUrl() {
      const name = `test_${++databases}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`create database ${name}`);
      await client.end();
      return urlOf(name);
    },
    async stop() {
      await call('pg_ctl', '-m', 'immediate', '-w', 'stop');
      await rm(folder, { recursive: true });
    },
  };
}
