import { randomBytes } from 'node:crypto';
import { DAY_MS, studyDay } from '../../src/lib/collection/study-day';
import { getLink, updateLink } from '../../src/lib/storage/sync-link';
import { encodeBatch } from '../../src/lib/sync/batch';
import { cipherFor } from '../../src/lib/sync/cipher';
import { remoteVault } from '../../src/lib/sync/remote';
import { syncTasks } from '../../src/lib/sync/tasks';
import { SERVER, startRelay } from '../convergence/relay';
import { importFile, liveCards } from '../support/decks';
import { testStore } from '../support/store';
import { table } from './collections';

const [CARDS, REVIEWS_EACH] = [8700, 10];
const random = (length) => new Uint8Array(randomBytes(length));

function tasksOf(store, fetch) {
  return syncTasks({
    store,
    fetch,
    randomBytes: random,
    alone: (work) => work(),
    isWatched: async () => true,
  });
}

async function mustWork(outcome) {
  const failure = await outcome;
  if (failure) throw new Error(failure.message);
}

/** What a new device downloads, and how long it takes. */
async function join(relay, link) {
  let bytes = 0;
  const tasks = tasksOf(testStore(), async (url, init) => {
    const reply = await relay.fetch(url, init);
    bytes += (await reply.clone().arrayBuffer()).byteLength;
    return reply;
  });
  const startMs = performance.now();
  await mustWork(tasks.join(link));
  await mustWork(tasks.sync(null));
  return { bytes, ms: performance.now() - startMs };
}

/** In Node, with IndexedDB in memory and the server on SQLite in the same process. */
export async function packing(_, report) {
  const [relay, store] = [await startRelay(), testStore()];
  relay.configure({ requestsPerMinute: 1e9 });
  const tasks = tasksOf(store, relay.fetch);
  await importFile(store, table(CARDS));
  await mustWork(tasks.start(SERVER));
  await mustWork(tasks.sync(null));

  const link = await getLink(store.db);
  const cipher = await cipherFor(link.key, random);
  const remote = remoteVault({ fetch: relay.fetch, nowMs: () => 0 }, SERVER, cipher.credentials);
  const [reviews, last] = [[], new Map()];
  let { cursor } = link;
  const cards = await liveCards(store);
  for (let round = 0; round < REVIEWS_EACH; round++) {
    for (const [at, { id }] of cards.entries()) {
      const atMs = store.clock.nowMs + round * 9 * DAY_MS + at * 7919;
      const review = {
        ...{
          id: store.author.newId(),
          kind: 'review',
          v: 1,
          about: `card:${id}`,
          atMs,
          day: studyDay(atMs),
        },
        ...{
          saw: last.get(id) ?? [],
          grade: at % 7 ? 3 : 1,
          mode: 'due',
          durationMs: atMs % 9973,
          scheduler: 1,
        },
      };
      last.set(id, [review.id]);
      reviews.push(review);
      const batch = await encodeBatch({ facts: [review], media: [] });
      cursor = await remote.push(await cipher.seal(randomBytes(16).toString('hex'), batch), []);
    }
  }
  await store.write(reviews, { fromServer: true });
  await updateLink(store.db, link, { cursor, reach: cursor });
  await mustWork(tasks.sync(null));
  const packed = await join(relay, link);

  await mustWork(tasks.start(SERVER));
  await mustWork(tasks.sync(null));
  const whole = await join(relay, await getLink(store.db));
  await relay.stop();
  const what = 'Joining 87,000 reviews pushed one at a time, once packed';
  report.ratio(what, packed.ms, 'sent whole', whole.ms, 1.5);
  const [ours, theirs] = [packed, whole].map(({ bytes }) => `${(bytes / 1e6).toFixed(2)} MB`);
  const ratio = packed.bytes / whole.bytes;
  report.add(
    'The same, in bytes',
    `${ours}; sent whole ${theirs}; ${ratio.toFixed(2)}×`,
    '1.5×',
    ratio <= 1.5,
  );
}
