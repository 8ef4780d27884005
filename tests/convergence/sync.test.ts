import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { blank, ownEdit } from '../../src/lib/collection/edits';
import { getMedia, putMedia } from '../../src/lib/storage/media';
import { countOutbox } from '../../src/lib/storage/outbox';
import { rememberInvite } from '../../src/lib/sync/invite';
import { addCard, allFacts, cardOf, noteOf, reviewCard } from '../support/store';
import { converge, linkDevices, newDevice } from './device';
import { SERVER, startRelay } from './relay';

let relay, laptop, phone, id;
beforeEach(async () => {
  relay = await startRelay();
  [laptop, phone] = [newDevice(relay), newDevice(relay)];
  id = await addCard(laptop, 'Capital of Peru', 'Lima', { subject: 'Geography' });
  await linkDevices(laptop, phone);
  await converge(laptop, phone);
});
afterEach(() => relay.stop());

const noise = (bytes) => new Uint8Array(randomBytes(bytes));
const longText = (bytes) => randomBytes(bytes).toString('base64');
const rightOn = async (device) => (await cardOf(device, id)).counts.right;
const stored = (table) => relay.db.selectFrom(table).selectAll().execute();
const lost = () => Promise.reject(new TypeError('Failed to fetch'));

/** A fact of about `bytes` bytes that does not compress. */
const bulky = (device, bytes) =>
  ownEdit(device.author, blank(`note:${device.author.newId()}`), 'extra', longText(bytes));

/** Only a file that a note uses travels. */
async function attach(device, bytes) {
  const hash = await putMedia(device.db, bytes);
  await device.write([ownEdit(device.author, await noteOf(device, id), `media:${hash}.png`, hash)]);
  return hash;
}

async function joinAnother() {
  const tablet = newDevice(relay);
  await tablet.tasks.join(await laptop.link());
  return tablet;
}

async function flipLastByte(table, row) {
  const data = Buffer.from(row.data);
  data[data.length - 1] ^= 1;
  const [column, value] = table === 'batches' ? ['id', row.id] : ['name', row.name];
  await relay.db.updateTable(table).set({ data }).where(column, '=', value).execute();
}

describe('traffic', () => {
  test('nothing new takes one request, and a review two with under 2 kB', async () => {
    await attach(laptop, noise(100));
    await converge(laptop, phone);
    phone.requests.length = 0;
    await phone.sync();
    expect(phone.requests.splice(0)).toHaveLength(1);
    await reviewCard(phone, id, 3);
    await phone.sync();
    expect(phone.requests.map(({ method }) => method ?? 'GET')).toEqual(['GET', 'POST']);
    expect(phone.requests[1].body.length).toBeLessThan(2000);
  });

  test('a push whose reply was lost is not stored again', async () => {
    await reviewCard(phone, id, 3);
    phone.fetch = (url, init) =>
      init.body ? relay.fetch(url, init).then(lost) : relay.fetch(url, init);
    expect(await phone.sync()).toBe('offline');
    const batches = await stored('batches');
    phone.fetch = relay.fetch;
    await converge(phone, laptop);
    expect(await stored('batches')).toHaveLength(batches.length);
  });

  test('a first sync shows progress, and resumes where it was cut off', async () => {
    await laptop.write([1, 2, 3].map(() => bulky(laptop, 600_000)));
    await laptop.sync();
    const tablet = await joinAnother();
    tablet.requests.length = 0;
    tablet.fetch = (url, init) => (tablet.requests.length > 2 ? lost() : relay.fetch(url, init));
    const shown = [];
    expect(await tablet.sync({ progress: (progress) => shown.push(progress) })).toBe('offline');
    expect(shown.at(-1)).toEqual({ stage: 'Receiving cards', done: 2, total: 4 });

    tablet.requests.length = 0;
    tablet.fetch = relay.fetch;
    expect(await tablet.sync()).toBeUndefined();
    expect(tablet.requests).toHaveLength(1);
    await converge(laptop, tablet);
  });

  test('a first sync makes long writes only while the learner watches it', async () => {
    await laptop.write(Array.from({ length: 1200 }, () => bulky(laptop, 3)));
    await laptop.sync();
    const tablet = await joinAnother();
    const { write } = tablet;
    const sizes = [];
    tablet.write = async (facts, options) => {
      const written = await write(facts, options);
      sizes.push(written.rows.length);
      tablet.isWatched = false;
      return written;
    };
    expect(await tablet.sync()).toBeUndefined();
    expect(sizes).toEqual([999, 100, 100, 2]);
  });

  test('media of any size arrives whole, after the facts, in few requests', async () => {
    const files = [0, 256 * 1024, 1_500_000, ...Array(150).fill(50)].map(noise);
    const hashes = await Promise.all(files.map((file) => attach(laptop, file)));
    await reviewCard(laptop, id, 3);
    await laptop.sync();
    phone.fetch = (url, init) => (url.includes('chunks') ? lost() : relay.fetch(url, init));
    expect(await phone.sync()).toBe('offline');
    expect(await rightOn(phone)).toBe(1);

    phone.requests.length = 0;
    phone.fetch = relay.fetch;
    await phone.sync();
    expect(phone.requests.length).toBeLessThan(8);
    for (const [index, hash] of hashes.entries()) {
      expect(Buffer.from(await getMedia(phone.db, hash)).equals(files[index])).toBe(true);
    }
  });

  test('media freed on one device stays away until a note names it again', async () => {
    const hash = await attach(laptop, noise(100));
    await converge(laptop, phone);
    await phone.db.media.delete(hash);
    await phone.sync();
    expect(await getMedia(phone.db, hash)).toBeUndefined();
    await laptop.write([ownEdit(laptop.author, await noteOf(laptop, id), 'media:map.png', hash)]);
    await converge(laptop, phone);
  });
});

describe('privacy', () => {
  test('no card text, subject name, media or key is in the database, the log or a request', async () => {
    const hash = await attach(laptop, new TextEncoder().encode('picture of a llama'));
    await converge(laptop, phone);
    const files = await readdir(relay.folder);
    const seen = Buffer.concat([
      ...(await Promise.all(files.map((name) => readFile(join(relay.folder, name))))),
      ...laptop.requests.map(({ body }) => Buffer.from(body ?? '')),
      Buffer.from(JSON.stringify([relay.logLines, laptop.requests.map((r) => [r.url, r.headers])])),
    ]);
    const { key } = await laptop.link();
    expect(seen.includes((await stored('batches'))[0].id)).toBe(true);
    for (const secret of [
      'Capital of Peru',
      'Geography',
      'llama',
      hash,
      key,
      key.replaceAll('-', ''),
    ]) {
      expect(seen.includes(secret), secret).toBe(false);
    }
  });

  test('a tampered batch is reported and not applied, and sending everything again mends it', async () => {
    await reviewCard(laptop, id, 3);
    await laptop.sync();
    await flipLastByte('batches', (await stored('batches')).at(-1));
    const later = await addCard(laptop, 'Capital of Chile');
    await laptop.sync();
    await phone.sync();
    expect((await phone.link()).damaged).toBe(1);
    expect(await rightOn(phone)).toBe(0);
    expect(await cardOf(phone, later)).toBeDefined();

    await laptop.tasks.startOver(null);
    await converge(laptop, phone);
    expect(await rightOn(phone)).toBe(1);
  });

  test('tampered media is reported and not stored', async () => {
    await attach(laptop, noise(100));
    await laptop.sync();
    await flipLastByte('chunks', (await stored('chunks'))[0]);
    await phone.sync();
    expect((await phone.link()).damaged).toBe(1);
    expect(await phone.db.media.count()).toBe(0);
  });

  test('a malformed fact from another device is reported and not applied', async () => {
    await laptop.db.outbox.add({
      facts: [{ id: 'x', kind: 'review', v: 1, about: `card:${id}`, atMs: 1 }],
    });
    await reviewCard(laptop, id, 3);
    await laptop.sync();
    await converge(laptop, phone);
    expect((await phone.link()).damaged).toBe(1);
  });
});

describe('a server that loses data', () => {
  test('is refilled after a restore, even once its history has grown longer again', async () => {
    const copy = await relay.copy();
    await reviewCard(laptop, id, 3);
    await attach(laptop, noise(100));
    await laptop.sync();
    await relay.restore(copy);
    for (let n = 0; n < 3; n++) {
      await reviewCard(phone, id, 3);
      await phone.sync();
    }
    await converge(laptop, phone);
    const tablet = await joinAnother();
    await converge(laptop, tablet);
    expect(await rightOn(tablet)).toBe(4);
  });

  test('is refilled after a wipe, once a device has its new invite code', async () => {
    await relay.restore();
    relay.configure({ inviteCode: 'new' });
    expect(await laptop.sync()).toBe('invite-needed');
    await rememberInvite(laptop.db, SERVER, 'new');
    await laptop.sync();
    await converge(laptop, phone, await joinAnother());
  });

  test('is given back facts that a device had only begun to apply', async () => {
    const copy = await relay.copy();
    const review = await reviewCard(laptop, id, 3);
    await laptop.sync();
    const { write } = phone;
    phone.write = (...args) => write(...args).then(lost);
    await phone.sync();
    phone.write = write;
    await relay.restore(copy);
    const tablet = await joinAnother();
    await converge(phone, tablet);
    expect(await allFacts(tablet)).toContainEqual(review);
  });
});

describe('refusals', () => {
  test('a full vault keeps changes waiting, still gives news, and takes them once it has room', async () => {
    await attach(laptop, noise(100));
    await reviewCard(laptop, id, 3);
    await laptop.sync();
    relay.configure({ maxVaultBytes: 10 });
    await reviewCard(phone, id, 3);
    expect(await phone.sync()).toBe('vault-full');
    expect([
      await rightOn(phone),
      await countOutbox(phone.db),
      await phone.db.media.count(),
    ]).toEqual([2, 1, 1]);
    relay.configure({});
    await converge(phone, laptop);
  });

  test('batches shrink to fit a proxy, and one change too large goes in parts', async () => {
    laptop.fetch = async (url, init) =>
      init.body?.length > 20_000 ? new Response('No', { status: 413 }) : relay.fetch(url, init);
    const small = [1, 2, 3, 4].map(() => bulky(laptop, 9000));
    await laptop.write([bulky(laptop, 50_000), ...small]);
    expect(await laptop.sync()).toBeUndefined();
    await converge(laptop, phone);
  });

  test('no request is made until Retry-After has passed', async () => {
    relay.configure({ requestsPerMinute: 1, nowMs: phone.author.nowMs });
    await phone.sync();
    expect(await phone.tasks.sync(null)).toMatchObject({ retryAfterMs: 60_000 });
    phone.requests.length = 0;
    phone.clock.nowMs += 59_000;
    expect(await phone.sync()).toBe('too-many-requests');
    expect(phone.requests).toEqual([]);
    phone.clock.nowMs += 1000;
    expect(await phone.sync()).toBeUndefined();
  });

  test.each([200, 404, 405, 501])(
    'a host that answers %i with a page is no server',
    async (status) => {
      const tablet = newDevice({ fetch: async () => new Response('<html>', { status }) });
      expect((await tablet.tasks.start(SERVER)).code).toBe('not-a-server');
      expect((await tablet.tasks.join(await laptop.link())).code).toBe('not-a-server');
      expect(await tablet.link()).toBeUndefined();
    },
  );

  test('a key that the server does not know is refused, and starts no vault', async () => {
    await relay.restore();
    expect((await newDevice(relay).tasks.join(await laptop.link())).code).toBe('no-vault');
    expect(await stored('vaults')).toEqual([]);
  });
});

describe('leaving', () => {
  test('deleting the vault empties the server for good, and every device keeps its cards', async () => {
    await attach(phone, noise(100));
    await reviewCard(phone, id, 3);
    await phone.sync();
    expect(await laptop.tasks.deleteVault(null)).toBeUndefined();
    expect(await laptop.link()).toBeUndefined();
    expect(await phone.sync()).toBe('vault-deleted');
    expect([...(await stored('batches')), ...(await stored('chunks'))]).toEqual([]);
    expect([await rightOn(laptop), await rightOn(phone)]).toEqual([1, 1]);
  });

  test("a new key shuts out a lost phone, keeps the phone's last work and needs no invite", async () => {
    relay.configure({ inviteCode: 'unknown to the laptop' });
    await reviewCard(phone, id, 3);
    await attach(phone, noise(100));
    await phone.sync();
    expect(await laptop.tasks.moveToNewKey(null)).toBeUndefined();
    expect(await laptop.sync()).toBeUndefined();
    expect(await phone.sync()).toBe('vault-deleted');
    const tablet = await joinAnother();
    await converge(laptop, tablet);
    expect([await rightOn(tablet), await tablet.db.media.count()]).toEqual([1, 1]);
  });

  test('offline, the key stays as it is and the vault stays linked', async () => {
    const link = await laptop.link();
    laptop.fetch = lost;
    expect((await laptop.tasks.moveToNewKey(null)).code).toBe('offline');
    expect((await laptop.tasks.deleteVault(null)).code).toBe('offline');
    expect(await laptop.link()).toEqual(link);
  });
});
