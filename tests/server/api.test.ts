import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CURSOR_HEADER, MAX_CHUNK_BYTES, MAX_REQUEST_BYTES } from '../../src/lib/wire/api';
import { advance, cursorText, START } from '../../src/lib/wire/cursor';
import { packParcels } from '../../src/lib/wire/parcels';
import { caller, newCredentials, newParcel, parcelsOf, refusalOf } from './caller';
import { useCommand } from './command';
import { skipsPostgres, startPostgres } from './postgres';

const command = useCommand();
let postgres;
beforeAll(async () => {
  if (!skipsPostgres) postgres = await startPostgres();
});
afterAll(() => postgres?.stop());

const namesOf = (parcels) => parcels.map(({ name }) => name);
const databases = {
  SQLite: async () => ['--data', await command.newFolder()],
  ...(!skipsPostgres && {
    PostgreSQL: async () => ['--database-url', await postgres.newDatabaseUrl()],
  }),
};
if (skipsPostgres) test.skip('on PostgreSQL, which was not found', () => {});

async function startVault({ origin, invite }) {
  const vault = caller(origin);
  expect((await vault.create({ invite })).status).toBe(201);
  return vault;
}

describe.each(Object.entries(databases))('on %s', (_, newDatabase) => {
  let database;
  let server;
  beforeAll(async () => {
    database = await newDatabase();
    server = await command.serve([...database, '--max-vault-mb', '3']);
  });
  afterAll(async () => expect(await server.stop()).toBe(0));

  test('a rewrite takes the history’s place only if that has not moved, and keeps the named chunks', async () => {
    const vault = await startVault(server);
    const [old, kept, dropped, packed] = [
      newParcel(),
      newParcel(),
      newParcel(),
      newParcel(2_500_000),
    ];
    await vault.push({ ...old, data: packed.data }, kept, dropped);
    const { name: rewrite } = newParcel();
    const body = packParcels([packed, { name: kept.name, data: new Uint8Array() }]);
    expect((await vault.call(`/rewrites/${rewrite}/1`, { method: 'PUT', body })).status).toBe(204);
    const to = cursorText(advance(START, packed.name));
    const commit = (from) =>
      vault.call(`/rewrites/${rewrite}?from=${cursorText(from)}&to=${to}`, { method: 'POST' });
    expect(await refusalOf(commit(START))).toBe('409 history-changed');
    expect(namesOf((await vault.pullAll()).batches)).toEqual([old.name]);

    const end = advance(START, old.name);
    expect([(await commit(end)).status, (await commit(end)).status]).toEqual([204, 204]);
    expect(namesOf((await vault.pullAll()).batches)).toEqual([packed.name]);
    expect(await refusalOf(vault.pull(end))).toBe('409 history-changed');
    expect(
      namesOf(await parcelsOf(await vault.call(`/chunks?names=${kept.name},${dropped.name}`))),
    ).toEqual([kept.name]);
  });

  test('the server says that it is ready', async () => {
    expect((await fetch(`${server.origin}/api/health`)).status).toBe(200);
  });

  test('starting a vault takes the invite code, and using it takes only the token', async () => {
    const vault = caller(server.origin);
    expect(await refusalOf(vault.create())).toBe('403 invite-needed');
    expect(await refusalOf(vault.create({ invite: 'guess' }))).toBe('403 invite-needed');
    expect(await refusalOf(vault.pull())).toBe('404 no-vault');
    expect((await vault.create({ invite: server.invite })).status).toBe(201);
    expect((await vault.create()).status).toBe(204);
    expect((await vault.pull()).status).toBe(200);
  });

  test('batches come back in order after a cursor, and a retry adds nothing', async () => {
    const vault = await startVault(server);
    const [first, second] = [newParcel(), newParcel()];
    const afterFirst = advance(START, first.name);
    await vault.push(first);
    await vault.push(second);
    expect((await vault.push(first)).headers.get(CURSOR_HEADER)).toBe(cursorText(afterFirst));
    expect((await vault.pullAll()).batches).toEqual([first, second]);
    expect((await vault.pullAll(afterFirst)).batches).toEqual([second]);
  });

  test('a long history comes a page at a time', async () => {
    const vault = await startVault(server);
    const batches = [newParcel(1_200_000), newParcel(600_000), newParcel(10), newParcel(600_000)];
    for (const batch of batches) await vault.push(batch);
    expect(await parcelsOf(await vault.pull())).toHaveLength(1);
    expect(namesOf((await vault.pullAll()).batches)).toEqual(namesOf(batches));
  });

  test('a cursor from another history is refused', async () => {
    const vault = await startVault(server);
    await vault.push(newParcel());
    const other = advance(START, newParcel().name);
    expect(await refusalOf(vault.pull(other))).toBe('409 history-changed');
    expect(await refusalOf(vault.pull({ ...other, count: 9 }))).toBe('409 history-changed');
  });

  test('a chunk never changes, and belongs to one vault', async () => {
    const [vault, other] = [await startVault(server), await startVault(server)];
    const chunk = newParcel();
    await vault.push(newParcel(), chunk);
    await vault.push(newParcel(), { ...newParcel(), name: chunk.name });
    const path = `/chunks?names=${chunk.name},${newParcel().name}`;
    expect(await parcelsOf(await vault.call(path))).toEqual([chunk]);
    expect(await parcelsOf(await other.call(path))).toEqual([]);
  });

  test("one vault's token opens no other vault", async () => {
    const [mine, theirs] = [await startVault(server), await startVault(server)];
    const batch = newParcel();
    await theirs.push(batch);
    const mixed = { id: theirs.credentials.id, token: mine.credentials.token };
    const wrong = caller(server.origin, mixed);
    const attempts = [
      wrong.pull(),
      wrong.push(newParcel()),
      wrong.create({ invite: server.invite }),
      wrong.call(`/chunks?names=${batch.name}`),
      wrong.call('', { method: 'DELETE' }),
    ];
    for (const attempt of attempts) expect(await refusalOf(attempt)).toBe('401 wrong-token');
    const replacing = caller(server.origin).create({ replaces: mixed });
    expect(await refusalOf(replacing)).toBe('403 invite-needed');
    expect((await theirs.pullAll()).batches).toEqual([batch]);
  });

  test('a deleted vault cannot be read, filled or started again', async () => {
    const vault = await startVault(server);
    expect((await vault.call('', { method: 'DELETE' })).status).toBe(204);
    const { invite } = server;
    for (const attempt of [vault.pull(), vault.push(newParcel()), vault.create({ invite })]) {
      expect(await refusalOf(attempt)).toBe('410 vault-deleted');
    }
  });

  test('a vault can be swapped for one new vault without the invite code', async () => {
    const old = await startVault(server);
    const replaces = old.credentials;
    const replies = await Promise.all(
      [1, 2, 3].map(() => caller(server.origin).create({ replaces })),
    );
    expect(replies.filter((reply) => reply.ok)).toHaveLength(1);
    expect(await refusalOf(old.pull())).toBe('410 vault-deleted');
  });

  test('a full vault refuses a push whole, and can still be read', async () => {
    const vault = await startVault(server);
    await vault.push(newParcel(2_500_000));
    const chunk = newParcel(900_000);
    expect(await refusalOf(vault.push(newParcel(), chunk))).toBe('507 vault-full');
    expect(await parcelsOf(await vault.call(`/chunks?names=${chunk.name}`))).toEqual([]);
    expect((await vault.pullAll()).batches).toHaveLength(1);
    expect((await vault.push(newParcel())).ok).toBe(true);
  });

  test('a request that is too large or malformed is refused and stores nothing', async () => {
    const vault = await startVault(server);
    const post = (body) => vault.call('/batches', { method: 'POST', body, duplex: 'half' });
    const huge = new Blob([new Uint8Array(MAX_REQUEST_BYTES + 1)]);
    expect(await refusalOf(post(huge))).toBe('413 too-large');
    expect(await refusalOf(post(huge.stream()))).toBe('413 too-large');
    const chunk = newParcel(MAX_CHUNK_BYTES + 1);
    expect(await refusalOf(vault.push(newParcel(), chunk))).toBe('413 too-large');
    const malformed = [
      post(''),
      post('this is long enough to be a parcel'),
      vault.call('/chunks?names=a'),
      vault.call('/batches', { headers: { [CURSOR_HEADER]: '-1' } }),
      vault.call('', { method: 'PUT', body: '{' }),
      caller(server.origin, { ...newCredentials(), id: 'mine' }).pull(),
    ];
    for (const attempt of malformed) expect(await refusalOf(attempt)).toBe('400 bad-request');
    expect((await vault.pullAll()).batches).toEqual([]);
  });

  test('two processes push to one vault at once, and a reader misses nothing', async () => {
    const second = await command.serve(database);
    expect(second.invite).toBe(server.invite);
    const vault = await startVault(server);
    const doors = [vault, caller(second.origin, vault.credentials)];
    const sent = Array.from({ length: 8 }, () => Array.from({ length: 15 }, () => newParcel()));
    let isPushing = true;
    const pushing = Promise.all(
      sent.map(async (batches, writer) => {
        for (const batch of batches) expect((await doors[writer % 2].push(batch)).ok).toBe(true);
      }),
    ).finally(() => (isPushing = false));

    const read = [];
    for (let turn = 0, cursor = START, isLast = false; !isLast; turn++) {
      isLast = !isPushing;
      const pulled = await doors[turn % 2].pullAll(cursor);
      read.push(...pulled.batches);
      cursor = pulled.cursor;
    }
    await pushing;
    await second.stop();
    expect(namesOf(read).sort()).toEqual(namesOf(sent.flat()).sort());
  });

  test('killing the server mid-push loses nothing that it confirmed', async () => {
    const own = await newDatabase();
    const doomed = await command.serve(own);
    const vault = await startVault(doomed);
    const confirmed = [];
    async function pushUntilKilled() {
      for (;;) {
        const batch = newParcel(5000);
        if ((await vault.push(batch)).ok) confirmed.push(batch);
        if (confirmed.length >= 30) void doomed.stop('SIGKILL');
      }
    }
    await Promise.allSettled([1, 2, 3, 4].map(pushUntilKilled));
    await doomed.exitCode;

    const next = await command.serve(own);
    const { batches } = await caller(next.origin, vault.credentials).pullAll();
    await next.stop();
    expect(confirmed.length).toBeGreaterThanOrEqual(30);
    expect(namesOf(batches)).toEqual(expect.arrayContaining(namesOf(confirmed)));
  });
});
