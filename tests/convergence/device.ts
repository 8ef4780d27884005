import { randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import { rederiveStale } from '../../src/lib/storage/rederive';
import { mediaHashes } from '../../src/lib/storage/media';
import { usedMedia } from '../../src/lib/storage/used-media';
import { getLink } from '../../src/lib/storage/sync-link';
import { syncTasks } from '../../src/lib/sync/tasks';
import { snapshot, testStore } from '../support/store';
import { SERVER } from './relay';

/** A store with the real sync code. A test can put its own `fetch` or `write` in the way. */
export function newDevice(relay, store = testStore()) {
  const device = { ...store, fetch: relay.fetch, requests: [], isWatched: true };
  const tasks = syncTasks({
    store: device,
    fetch(url, init) {
      device.requests.push({ url, ...init });
      return device.fetch(url, init);
    },
    randomBytes: (length) => new Uint8Array(randomBytes(length)),
    alone: (work) => work(),
    isWatched: async () => device.isWatched,
  });
  return Object.assign(device, {
    tasks,
    link: () => getLink(store.db),
    /** Resolves to the code of the failure, if there was one. */
    sync: async (context = {}) => (await tasks.sync(null, context))?.code,
  });
}

/** The first device starts a vault, and the others join it. None has synced yet. */
export async function linkDevices(first, ...others) {
  expect(await first.tasks.start(SERVER)).toBeUndefined();
  for (const other of others) expect(await other.tasks.join(await first.link())).toBeUndefined();
}

export async function collectionOf(device) {
  await rederiveStale(device);
  const used = (await usedMedia(device.db)).all;
  return {
    ...(await snapshot(device)),
    media: (await mediaHashes(device.db)).filter((hash) => used.has(hash)),
  };
}

/** Syncs each device twice, after which all must hold the same. */
export async function converge(...devices) {
  for (const device of [...devices, ...devices])
    expect(await device.tasks.sync(null)).toBeUndefined();
  const [first, ...others] = await Promise.all(devices.map(collectionOf));
  for (const other of others) expect(other).toEqual(first);
}
