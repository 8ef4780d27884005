import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { API_PATH } from '../../src/lib/wire/api';
import { packParcels } from '../../src/lib/wire/parcels';
import { caller, newParcel, refusalOf } from './caller';
import { useCommand } from './command';

const command = useCommand();

describe('the app', () => {
  const script = 'console.log("Offhand");\n'.repeat(100);
  let server;
  let appDir;
  const get = (path, headers = {}) => fetch(server.origin + path, { headers });

  beforeAll(async () => {
    appDir = join(await command.newFolder(), 'build');
    const files = {
      'index.html': 'root page',
      'edit/index.html': 'edit page',
      '_app/immutable/start.js': script,
      'sw.js': 'first worker',
      '../private.txt': 'private',
    };
    for (const [name, text] of Object.entries(files)) {
      await mkdir(dirname(join(appDir, name)), { recursive: true });
      await writeFile(join(appDir, name), text);
    }
    server = await command.serve([], { OFFHAND_APP_DIR: appDir, OFFHAND_OPEN_SIGNUP: 'false' });
  });

  test('each route gets the page that was built for its depth', async () => {
    expect(await (await get('/')).text()).toBe('root page');
    expect(await (await get('/edit')).text()).toBe('root page');
    expect(await (await get('/edit/')).text()).toBe('edit page');
  });

  test.each(['/_app/immutable/gone.js', '/nowhere', '/..%2Fprivate.txt', '/%00', '/api/v2/x'])(
    '%s is not found',
    async (path) => expect((await get(path)).status).toBe(404),
  );

  test('a person at an unknown address is led to the app', async () => {
    const response = await get('/nowhere', { Accept: 'text/html' });
    expect(response.status).toBe(404);
    expect(await response.text()).toContain('<a href="/">Go to your cards</a>');
  });

  test.each(['br', 'gzip'])('hashed files are kept for good, and sent as %s', async (encoding) => {
    const reply = await get('/_app/immutable/start.js', { 'Accept-Encoding': encoding });
    expect(reply.headers.get('Content-Encoding')).toBe(encoding);
    expect(reply.headers.get('Content-Type')).toContain('javascript');
    expect(reply.headers.get('Cache-Control')).toContain('immutable');
    expect(await reply.text()).toBe(script);
  });

  test('other files are checked on each use, and sent again once they change', async () => {
    const first = await get('/sw.js');
    expect(first.headers.get('Cache-Control')).toBe('no-cache');
    const known = { 'If-None-Match': first.headers.get('ETag') };
    expect((await get('/sw.js', known)).status).toBe(304);
    await writeFile(join(appDir, 'sw.js'), 'second worker');
    expect(await (await get('/sw.js', known)).text()).toBe('second worker');
  });

  test.each(['/', '/nowhere', '/api/health'])('%s has the security headers', async (path) => {
    const { headers } = await get(path);
    expect(headers.get('Content-Security-Policy')).toBe("frame-ancestors 'none'");
    expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
  });

  test('an app hosted elsewhere may call the API and read its refusals', async () => {
    const vault = caller(server.origin);
    const preflight = await vault.call('/batches', { method: 'OPTIONS' });
    expect(preflight.headers.get('Access-Control-Allow-Headers')).toContain('Authorization');
    const { headers } = await vault.pull();
    expect(headers.get('Access-Control-Allow-Origin')).toBe('*');
    expect(headers.get('Access-Control-Expose-Headers')).toContain('Retry-After');
  });

  test('each request is logged, with no token or invite code', async () => {
    const vault = caller(server.origin);
    expect(server.invite).toBeDefined();
    await vault.create({ invite: server.invite });
    await expect.poll(() => server.output).toMatch(/PUT \/api\/v1\/vaults\/\w+ 201 \d+ms/);
    const lines = server.output.slice(server.output.indexOf('\n'));
    expect(lines).not.toContain(vault.credentials.token);
    expect(lines).not.toContain(server.invite);
  });

  test('a port that is in use is named', async () => {
    const { port } = new URL(server.origin);
    const second = command.run(['--port', port]);
    expect(await second.exitCode).toBe(1);
    expect(second.errors).toContain(`Port ${port} is in use`);
  });
});

test('behind a proxy, each vault and each address has its own rate limit', async () => {
  const server = await command.serve(['--rate-limit', '3', '--proxies', '1', '--open-signup']);
  const [busy, quiet, unknown] = [1, 2, 3].map(() => caller(server.origin));
  await busy.create();
  await quiet.create();
  for (let n = 0; n < 3; n++) expect((await busy.pull()).ok).toBe(true);
  const refused = await busy.pull();
  expect(refused.status).toBe(429);
  expect(Number(refused.headers.get('Retry-After'))).toBeGreaterThan(0);
  expect((await quiet.pull()).ok).toBe(true);

  const from = (chain) => unknown.call('/batches', { headers: { 'X-Forwarded-For': chain } });
  for (const claim of 'abc') expect(await refusalOf(from(`${claim}, one`))).toBe('404 no-vault');
  expect(await refusalOf(from('d, one'))).toBe('429 too-many-requests');
  expect(await refusalOf(from('two'))).toBe('404 no-vault');
  await server.stop();
});

test('a push that is under way when the server is told to stop is still confirmed', async () => {
  const server = await command.serve([], { OFFHAND_OPEN_SIGNUP: '1' });
  const vault = caller(server.origin);
  await vault.create();
  const { id, token } = vault.credentials;
  const push = request(`${server.origin}${API_PATH}/vaults/${id}/batches`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${token}`, Expect: '100-continue' },
  });
  await once(push, 'continue');
  const exitCode = server.stop();
  await expect.poll(() => vault.pull().catch(() => 'closed')).toBe('closed');
  const [reply] = await once(push.end(packParcels([newParcel()])), 'response');
  expect(reply.statusCode).toBe(204);
  expect(await exitCode).toBe(0);
});

test('the command gives its version and its options', async () => {
  const runs = [command.run(['--version']), command.run(['--help'])];
  expect(await Promise.all(runs.map((run) => run.exitCode))).toEqual([0, 0]);
  expect(runs[0].output.trim()).toBe(version);
  expect(runs[1].output).toContain('--database-url');
});

test.each([
  [['--port', 'http'], 'Give a whole number'],
  [['--tls-cert', 'cert.pem'], 'needs both --tls-cert and --tls-key'],
  [['--database-url', 'mysql://me:secret@localhost/db'], 'must begin with postgres://'],
])('%j is refused with the way out', async (args, advice) => {
  const run = command.run(args);
  expect(await run.exitCode).toBe(1);
  expect(run.errors).toContain(advice);
  expect(run.errors).not.toContain('secret');
});
