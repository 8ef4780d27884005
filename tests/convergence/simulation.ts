import { expect } from 'vitest';
import { isErasure, noteIdOf } from '../../src/lib/collection/aliases';
import type { Fact } from '../../src/lib/collection/fact';
import { starterFacts } from '../../src/lib/collection/starter';
import { DAY_MS, MINUTE_MS } from '../../src/lib/collection/study-day';
import { countOutbox } from '../../src/lib/storage/outbox';
import { rederiveStale } from '../../src/lib/storage/rederive';
import { replaceLink } from '../../src/lib/storage/sync-link';
import { freshLink } from '../../src/lib/sync/sync';
import { allFacts, testAuthor, testStore } from '../support/store';
import { actions } from './actions';
import { collectionOf, linkDevices, newDevice } from './device';
import { seededDice } from './dice';

const STEPS = 70;
const MOST_DEVICES = 5;
const CLOCK_ERRORS_MS = [0, 0, -DAY_MS, 365 * DAY_MS, -400 * DAY_MS];
const TIME_ZONES = ['UTC', 'America/Los_Angeles', 'Asia/Kathmandu', 'Pacific/Auckland'];

/** Once `writesLeft` runs out, every write fails and rolls its transaction back. */
function makeMortal(device) {
  device.writesLeft = Infinity;
  const mortal = (table) => ({
    ...table,
    mutate(request) {
      const written = table.mutate(request);
      if (--device.writesLeft < 0) request.trans.abort();
      return written;
    },
  });
  const create = (core) => ({ ...core, table: (name) => mortal(core.table(name)) });
  device.db.use({ stack: 'dbcore', create });
}

class World {
  devices = [];
  /** The ids of all facts whose write committed, on any device. */
  saved = new Map<string, Fact>();
  serverCopies = [undefined];
  /** Requests that the network will deliver again, later. */
  echoes = [];
  syncing = new Set();
  /** Backups that the learner has made. */
  backups = [];

  constructor(
    readonly relay,
    readonly dice,
  ) {}

  addDevice() {
    const store = testStore({ author: testAuthor(`device ${this.devices.length}`) });
    const device = newDevice(this.relay, store);
    makeMortal(device);
    device.timeZone = this.dice.pick(TIME_ZONES);
    device.clock.nowMs += this.dice.pick(CLOCK_ERRORS_MS);
    device.write = async (facts, options) => {
      const written = await store.write(facts, options);
      for (const fact of facts) this.saved.set(fact.id, fact);
      return written;
    };
    this.devices.push(device);
    return device;
  }

  async on(device, work) {
    const outer = process.env.TZ ?? '';
    process.env.TZ = device.timeZone;
    try {
      return await work();
    } finally {
      process.env.TZ = outer;
    }
  }

  /** While a request is on its way, the rest of the world goes on. */
  async faultyFetch(device, url, init) {
    const { dice, relay } = this;
    if (device.writesLeft < 0 || dice.oneIn(12)) throw new TypeError('The request was dropped.');
    if (dice.oneIn(6)) await this.step();
    if (dice.oneIn(10)) await relay.fetch(url, init);
    if (dice.oneIn(10)) this.echoes.push(() => relay.fetch(url, init));
    const reply = await relay.fetch(url, init);
    if (dice.oneIn(8)) await this.step();
    if (dice.oneIn(10)) throw new TypeError('The reply was dropped.');
    return reply;
  }

  async syncWithFaults(device) {
    this.syncing.add(device);
    device.fetch = (url, init) => this.faultyFetch(device, url, init);
    if (this.dice.oneIn(4)) device.writesLeft = this.dice.below(16);
    const failure = await device.tasks.sync(null);
    if (device.writesLeft >= 0) expect(failure?.code, failure?.message).not.toBe('unexpected');
    device.fetch = this.relay.fetch;
    device.writesLeft = Infinity;
    this.syncing.delete(device);
    if (this.dice.oneIn(2)) await rederiveStale(device);
  }

  async clone(device) {
    if (this.devices.length === MOST_DEVICES) return;
    const { db } = this.addDevice();
    for (const table of device.db.tables) await db.table(table.name).bulkPut(await table.toArray());
  }

  async stopAndRejoin(device) {
    const link = await device.link();
    await replaceLink(device.db);
    await this.dice.pick(actions)(device, this.dice, this);
    // The server may have been wiped, and then only a device that is still linked can refill it.
    await replaceLink(device.db, freshLink(device, link));
  }

  async step() {
    const { dice, relay } = this;
    const passedMs = dice.pick([0, MINUTE_MS, 10 * MINUTE_MS, DAY_MS]);
    for (const { clock } of this.devices) clock.nowMs += passedMs;
    const device = dice.pick(this.devices.filter(({ writesLeft }) => writesLeft === Infinity));
    if (!device) return;
    const events = [
      [52, () => dice.pick(actions)(device, dice, this)],
      [33, () => this.syncing.has(device) || this.syncWithFaults(device)],
      [4, async () => this.serverCopies.push(await relay.copy())],
      [3, () => relay.restore(dice.pick(this.serverCopies))],
      [3, () => this.echoes.shift()?.()],
      [2, () => this.clone(device)],
      [2, () => (device.clock.nowMs += dice.pick(CLOCK_ERRORS_MS))],
      [1, () => this.stopAndRejoin(device)],
    ];
    const event = dice.pick(events.flatMap(([weight, event]) => Array(weight).fill(event)));
    await this.on(device, event);
  }
}

/**
 * Lets devices work and sync through faults, then lets them sync in peace. They must end with one
 * collection that has every saved fact, and a new device must get the same from the server.
 */
export async function simulate(relay, seed: number) {
  await relay.restore();
  const world = new World(relay, seededDice(seed));
  const { devices, dice } = world;
  for (let count = 3 + dice.below(2); count > 0; count--)
    await world.addDevice().write(starterFacts());
  await linkDevices(...devices);
  for (let step = 0; step < STEPS; step++) await world.step();

  const syncInPeace = (device) =>
    world.on(device, async () => expect(await device.tasks.sync(null)).toBeUndefined());
  for (const device of [...devices, ...devices]) await syncInPeace(device);
  const newcomer = world.addDevice();
  await newcomer.tasks.join(await devices[0].link());
  await syncInPeace(newcomer);

  const expected = await world.on(newcomer, () => collectionOf(newcomer));
  const facts = await allFacts(newcomer);
  const present = new Set(facts.map(({ id }) => id));
  const erased = new Set(facts.filter(isErasure).map(noteIdOf));
  expect(
    [...world.saved.values()].filter(
      (fact) => !present.has(fact.id) && !erased.has(noteIdOf(fact)),
    ),
    'lost facts',
  ).toEqual([]);
  for (const device of devices) {
    expect(await world.on(device, () => collectionOf(device)), 'different collections').toEqual(
      expected,
    );
    expect([await countOutbox(device.db), (await device.link()).damaged]).toEqual([0, 0]);
    device.db.close();
  }
}
