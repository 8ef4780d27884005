import { randomBytes } from 'node:crypto';
import { mkdtemp } from 'node:fs/promises';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { packParcels } from '../../src/lib/wire/parcels';
import { startPostgres } from '../server/postgres';
import { serveApp } from '../support/serve';
import { percentile, time } from './report';

const VAULTS = 1000;
const CONNECTIONS = 32;
const WARM_UP_MS = 3000;
const MEASURED_MS = 10_000;
/** About one review, compressed and encrypted. */
const BATCH_BYTES = 300;

const hex = (bytes) => randomBytes(bytes).toString('hex');

async function load(origin) {
  const agent = new Agent({ keepAlive: true });
  const call = (vault, method, path, body) =>
    new Promise((resolve, reject) => {
      const headers = { Authorization: `Bearer ${vault.token}` };
      if (method === 'GET' && vault.cursor) headers['Offhand-Cursor'] = vault.cursor;
      const url = `${origin}/api/v1/vaults/${vault.id}${path}`;
      const onReply = (reply) => {
        if (reply.statusCode >= 300) reject(new Error(`The server answered ${reply.statusCode}.`));
        if (method === 'GET') vault.cursor = reply.headers['offhand-cursor'];
        reply.resume().on('end', resolve);
      };
      request(url, { method, headers, agent }, onReply).on('error', reject).end(body);
    });

  const vaults = Array.from({ length: VAULTS }, () => ({ id: hex(16), token: hex(32) }));
  for (const vault of vaults) await call(vault, 'PUT', '', '{}');

  const latencies = [];
  const fromMs = performance.now() + WARM_UP_MS;
  let sent = 0;
  async function keepBusy() {
    for (let startMs; (startMs = performance.now()) < fromMs + MEASURED_MS;) {
      const vault = vaults[Math.floor(Math.random() * VAULTS)];
      const isPush = ++sent % 10 === 0;
      const body = isPush
        ? packParcels([{ name: hex(16), data: randomBytes(BATCH_BYTES) }])
        : undefined;
      await call(vault, isPush ? 'POST' : 'GET', '/batches', body);
      if (startMs >= fromMs) latencies.push(performance.now() - startMs);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepBusy));
  agent.destroy();
  const perSecond = Math.round((latencies.length * 1000) / MEASURED_MS);
  return { perSecond, slowMs: percentile(latencies, 0.99) };
}

export async function server({ folder }, report) {
  async function measure(args) {
    const started = await serveApp(await mkdtemp(join(folder, 'load-')), [
      '--open-signup',
      ...args,
    ]);
    const { perSecond, slowMs } = await load(started.origin).finally(() => started.stop());
    const figure = `${perSecond.toLocaleString('en')} requests a second; 99th percentile ${time(slowMs)}`;
    return { figure, isMet: perSecond >= 1000 && slowMs < 100 };
  }

  const sqlite = await measure([]);
  report.add('One server process, SQLite', sqlite.figure, '100 ms, at 1,000 or more', sqlite.isMet);
  const postgres = await startPostgres();
  const url = await postgres.newDatabaseUrl();
  const { figure } = await measure(['--database-url', url]).finally(() => postgres.stop());
  report.add('One server process, PostgreSQL', figure);
}
