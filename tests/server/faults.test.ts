import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { hasRelease, releaseSource } from '../../scripts/release.js';
import { mended, today } from '../release/products';
import { caller, newParcel } from './caller';
import { useCommand } from './command';
import { skipsPostgres, startPostgres } from './postgres';

const commands = { today: useCommand(), release: hasRelease() && useCommand(releaseSource()) };
const commandOf = (app) => commands[app === today ? 'today' : 'release'];

mended('the server recovers from a file that was locked', async (app) => {
  const relay = await app.startRelay();
  // The release cannot even close the file afterwards.
  onTestFinished(() => relay.stop().catch(() => {}));
  await sql`pragma busy_timeout = 20`.execute(relay.db);
  const [first, second] = [app.newDevice(relay), app.newDevice(relay)];
  await app.linkDevices(first);
  await app.addCard(first, 'Peru');
  const other = new Sqlite(join(relay.folder, 'offhand.sqlite'));
  other.exec('begin immediate');
  expect((await second.tasks.start('http://127.0.0.1')).code).toBe('server-fault');
  other.exec('commit');
  other.close();
  expect(await first.sync()).toBeUndefined();
});

mended('a full disk is named in the log, and health fails until there is room', async (app) => {
  const relay = await app.startRelay();
  onTestFinished(relay.stop);
  const device = app.newDevice(relay);
  await app.linkDevices(device);
  await app.addCard(device, 'Long', Buffer.from(newParcel(50_000).data).toString('hex'));
  const health = async () => (await relay.fetch('/api/health')).status;
  await sql`pragma max_page_count = 1`.execute(relay.db);
  expect(await device.sync()).toBe('server-fault');
  expect([await health(), relay.logLines.join()]).toEqual([
    500,
    expect.stringContaining('disk is full'),
  ]);
  await sql`pragma max_page_count = 100000`.execute(relay.db);
  expect([await health(), await device.sync()]).toEqual([200, undefined]);
});

async function serveBeside(command, tables) {
  const data = await command.newFolder();
  const file = new Sqlite(join(data, 'offhand.sqlite'));
  file.exec(tables);
  file.close();
  return command.serve(['--data', data]).then(() => 'serves', String);
}

mended('another Kysely program’s tables are left alone, and a clash is named', async (app) => {
  const theirs = `create table kysely_migration (name text primary key, timestamp text not null);
    insert into kysely_migration values ('2020-theirs', '2020-01-01T00:00:00Z')`;
  expect(await serveBeside(commandOf(app), theirs)).toBe('serves');
  expect(await serveBeside(commandOf(app), 'create table batches (id text)')).toContain(
    'table "batches"',
  );
});

function selfSigned(folder) {
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = [
    'req',
    '-x509',
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:prime256v1',
    '-nodes',
  ];
  const names = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', [...request, ...names, '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  });
  return { cert, key };
}

mended('HTTPS sends HSTS only if asked to', async (app) => {
  const [{ get }, { readFileSync }] = [await import('node:https'), await import('node:fs')];
  const command = commandOf(app);
  const { cert, key } = selfSigned(await command.newFolder());
  async function headerWith(...flags) {
    const { origin } = await command.serve(['--tls-cert', cert, '--tls-key', key, ...flags]);
    const [reply] = await once(
      get(`${origin}/api/health`, { ca: readFileSync(cert), agent: false }),
      'response',
    );
    return reply.resume().headers['strict-transport-security'];
  }
  expect(await headerWith()).toBeUndefined();
  expect(await headerWith('--hsts')).toMatch(/^max-age=/);
});

describe.skipIf(skipsPostgres)('on PostgreSQL', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres(selfSigned);
  });
  afterAll(() => postgres?.stop());

  mended(
    'a self-signed certificate is refused with what to write, which then works',
    async (app) => {
      const url = `${await postgres.newDatabaseUrl()}?sslmode=require`;
      const outcome = (address) =>
        commandOf(app)
          .serve(['--database-url', address])
          .then(() => 'serves', String);
      expect(await outcome(url)).toContain('&uselibpqcompat=true');
      expect(await outcome(`${url}&uselibpqcompat=true`)).toBe('serves');
    },
  );

  mended(
    'connections that go silent are given up, and the server goes on and stops',
    async (app) => {
      const url = new URL(await postgres.newDatabaseUrl());
      const [port, sockets] = [Number(url.port), []];
      const between = createServer((near) => {
        const far = connect(port, '127.0.0.1');
        sockets.push(
          near.on('error', () => {}),
          far.on('error', () => {}),
        );
        near.pipe(far).pipe(near);
      });
      await once(between.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => void (sockets.forEach((socket) => socket.destroy()), between.close()));
      url.port = String(between.address().port);
      const server = await commandOf(app).serve([
        '--database-url',
        `${url}?query_timeout=2000`,
        '--open-signup',
      ]);
      const vault = caller(server.origin);
      await vault.create();
      const fallSilent = () => sockets.forEach((socket) => socket.unpipe().pause());
      fallSilent();
      expect((await vault.pull()).status).toBe(500);
      expect((await vault.push(newParcel())).status).toBe(204);
      fallSilent();
      expect(await server.stop()).toBe(0);
    },
  );
});
