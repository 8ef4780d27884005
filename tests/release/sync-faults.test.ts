import { randomBytes } from 'node:crypto';
import { expect, onTestFinished } from 'vitest';
import { DAY_MS } from '../../src/lib/collection/study-day';
import { learnerOn } from './learner';
import { mended } from './products';

const noise = (bytes) => randomBytes(bytes).toString('base64');

async function twoDevices(app) {
  const relay = await app.startRelay();
  onTestFinished(relay.stop);
  const [laptop, phone] = [app.newDevice(relay), app.newDevice(relay)];
  await app.linkDevices(laptop, phone);
  const stored = (table) => relay.db.selectFrom(table).selectAll().execute();
  async function joinAnother() {
    const tablet = app.newDevice(relay);
    await tablet.tasks.join(await laptop.link());
    await tablet.sync();
    return tablet;
  }
  return { relay, laptop, phone, stored, joinAnother };
}

async function addPicture(app, store) {
  const hash = await app.putMedia(store.db, new Uint8Array(randomBytes(100)));
  const id = await app.addCard(store, '![](llama.png)', 'llama', {
    format: 'markdown',
    media: { 'llama.png': hash },
  });
  return { hash, id };
}

mended('erasing makes room in a full vault', async (app) => {
  const { relay, laptop, phone } = await twoDevices(app);
  relay.configure({ maxVaultBytes: 50_000 });
  const id = await app.addCard(laptop, 'Peru');
  const bulky = [];
  do bulky.push(await app.addCard(laptop, 'Bulky', noise(9000)));
  while (!(await laptop.sync()));
  await app.reviewCard(laptop, id, 3);
  await app.changeCards(laptop, bulky, { kind: 'delete' });
  await app.eraseNotes(laptop, bulky);
  expect(await laptop.sync()).toBeUndefined();
  await phone.sync();
  expect(await app.liveCards(phone)).toMatchObject([{ question: 'Peru', counts: { right: 1 } }]);
});

for (const [how, refuse] of [
  ['refuses', async () => new Response('No', { status: 413 })],
  ['hangs up on', () => Promise.reject(new TypeError('Failed to fetch'))],
]) {
  mended(`a change travels in parts if a proxy ${how} more than 1 MB`, async (app) => {
    const { relay, laptop, phone } = await twoDevices(app);
    laptop.fetch = (url, init) => (init.body?.length > 1e6 ? refuse() : relay.fetch(url, init));
    const answer = noise(1_200_000);
    const id = await app.addCard(laptop, 'Long', answer);
    expect(await laptop.sync()).toBeUndefined();
    await phone.sync();
    expect(app.readNote(await app.noteOf(phone, id)).text.answer === answer).toBe(true);
    expect((await phone.db.things.toArray()).map(({ about }) => about)).toEqual([
      expect.stringMatching(/^subject:/),
    ]);
  });
}

for (const [table, key] of [
  ['chunks', 'name'],
  ['batches', 'id'],
]) {
  mended(`sending everything again mends damaged ${table}, and the report clears`, async (app) => {
    const { relay, laptop, phone, stored } = await twoDevices(app);
    const { hash, id } = await addPicture(app, laptop);
    await laptop.sync();
    const [row] = await stored(table);
    await relay.db
      .updateTable(table)
      .set({ data: randomBytes(60) })
      .where(key, '=', row[key])
      .execute();
    await phone.sync();
    expect((await phone.link()).damaged).toBe(1);
    await laptop.tasks.startOver(null);
    for (const device of [laptop, phone]) await device.sync();
    expect([(await phone.link()).damaged, await app.mediaHashes(phone.db)]).toEqual([0, [hash]]);
    expect(await app.cardOf(phone, id)).toBeDefined();
  });
}

mended('a freed picture is carried over to a new key', async (app) => {
  const { laptop, joinAnother } = await twoDevices(app);
  const { hash, id } = await addPicture(app, laptop);
  await app.changeCards(laptop, [id], { kind: 'delete' });
  await laptop.sync();
  await app.freeTrashMedia(laptop.db, []);
  await laptop.tasks.moveToNewKey(null);
  await laptop.sync();
  await app.changeCards(laptop, [id], { kind: 'restore' });
  await laptop.sync();
  expect(await app.mediaHashes((await joinAnother()).db)).toEqual([hash]);
});

mended('a picture that no note uses is not synced or backed up, and can be freed', async (app) => {
  const { laptop, stored } = await twoDevices(app);
  await app.putMedia(laptop.db, new Uint8Array(randomBytes(100)));
  await laptop.sync();
  expect(await stored('chunks')).toHaveLength(0);
  expect((await app.readFile(await app.backUp(laptop), {})).backup.summary.media).toBe(0);
  expect(await app.freeTrashMedia(laptop.db, [])).toBe(1);
});

mended('the backup reminder goes by the last sync that worked', async (app) => {
  const { laptop } = await twoDevices(app);
  const id = await app.addCard(laptop, 'Peru');
  await laptop.sync();
  for (let day = 0; day < 25; day++) {
    laptop.clock.nowMs += DAY_MS;
    await app.reviewCard(laptop, id, 3);
  }
  expect((await app.getSafety(laptop.db, laptop.clock.nowMs)).needsBackup).toBe(true);
  await laptop.sync();
  expect((await app.getSafety(laptop.db, laptop.clock.nowMs)).needsBackup).toBe(false);
});

mended('a transaction that the browser aborts with UnknownError is tried again', async (app) => {
  const store = app.testStore();
  let aborts = 1;
  const failingOnce = (table) => ({
    ...table,
    mutate(request) {
      const written = table.mutate(request);
      if (aborts-- > 0) request.trans._abort('UnknownError');
      return written;
    },
  });
  store.db.use({
    stack: 'dbcore',
    create: (core) => ({ ...core, table: (name) => failingOnce(core.table(name)) }),
  });
  await app.addCard(store, 'Peru').catch(() => {});
  expect(await learnerOn(app).questions(store)).toEqual(['Peru']);
});

mended('a vault of many small pushes is packed, and a join gets all of it', async (app) => {
  const { laptop, phone, stored, joinAnother } = await twoDevices(app);
  const id = await app.addCard(laptop, 'Peru');
  await addPicture(app, laptop);
  for (let count = 0; count < 1000; count++) {
    await laptop.write([app.ownEdit(laptop.author, app.blank(`goal:${count}`), 'done', true)]);
    await laptop.sync();
    if (count === 0) await phone.sync();
  }
  expect((await stored('batches')).length).toBeLessThan(10);
  await app.reviewCard(phone, id, 3);
  await app.converge(phone, laptop, await joinAnother());
});
