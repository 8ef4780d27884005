import { concatBytes } from '@noble/hashes/utils.js';
import type { Fact } from '../collection/fact';
import { mediaNamedBy } from '../collection/note';
import { partsOf } from '../storage/fact-parts';
import type { OutboxRow } from '../storage/database';
import { countOutbox, readOutbox, rewriteOutbox } from '../storage/outbox';
import { setUnusedMedia, updateLink } from '../storage/sync-link';
import { MAX_REQUEST_BYTES } from '../wire/api';
import { advance, sameCursor, type Cursor } from '../wire/cursor';
import type { Bytes, Parcel } from '../wire/parcels';
import { encodeBatch } from './batch';
import { utf8 } from './cipher';
import { isFailure, SyncError } from './failure';
import { inAdvance, type SyncRun } from './run';

export const FACTS_PER_BATCH = 5000;
/** In characters, each of which may take three bytes. */
const LONGEST_PART = 256 * 1024;
const SHORTEST_PART = 4 * 1024;
/** Under the 1 MB to which proxies often limit a request. */
export const USUAL_REQUEST_BYTES = 900_000;

/** Another device pushed first. Pulling brings its batches, and confirms ours. */
export class Overtaken extends SyncError {
  constructor() {
    super('history-changed');
  }
}

/** Pushes a batch and moves the cursor past it, saving that together with what `confirm` writes. */
export async function pushBatch(
  run: SyncRun,
  encoded: Bytes,
  chunks: Parcel[],
  confirm: (cursor: Cursor) => Promise<unknown>,
): Promise<void> {
  const { store, cipher, link } = run;
  // The cursor is in the id: a retry keeps its id, and a later resend gets a new one.
  const id = await cipher.nameFor(concatBytes(utf8(`batch ${link.cursor.hash}`), encoded));
  const cursor = await run.remote.push(await cipher.seal(id, encoded), chunks);
  // If another batch came first, a restored server could later lose ours without our noticing.
  if (!sameCursor(cursor, advance(link.cursor, id))) throw new Overtaken();
  run.link = await updateLink(store.db, link, { cursor, reach: cursor }, () => confirm(cursor));
}

interface Load {
  rows: OutboxRow[];
  facts: Fact[];
  encoded: Bytes;
}

async function nextLoad({ store }: SyncRun, afterSeq: number): Promise<Load | undefined> {
  const rows = await readOutbox(store.db, afterSeq, FACTS_PER_BATCH);
  const facts = rows.flatMap((row) => row.facts);
  return rows.length > 0
    ? { rows, facts, encoded: await encodeBatch({ facts, media: [] }) }
    : undefined;
}

/** `whole` are the facts that the vault has once it has this batch. */
type Post = (encoded: Bytes, whole: Fact[]) => Promise<void>;
type Sent = 'all' | 'some';

async function sendInParts(fact: Fact, post: Post, length = LONGEST_PART): Promise<Sent> {
  const parts = partsOf(fact, length);
  try {
    for (const [index, part] of parts.entries()) {
      await post(
        await encodeBatch({ facts: [part], media: [] }),
        index === parts.length - 1 ? [fact] : [],
      );
    }
    return 'all';
  } catch (error) {
    if (!isFailure(error, 'too-large')) throw error;
    return length > SHORTEST_PART ? sendInParts(fact, post, length / 4) : 'some';
  }
}

/** Posts facts as one batch, or in halves if that is too large, or a single fact in parts. */
export async function sendFacts(facts: Fact[], post: Post, ready?: Bytes): Promise<Sent> {
  const encoded = ready ?? (await encodeBatch({ facts, media: [] }));
  const isLarge = encoded.length > USUAL_REQUEST_BYTES;
  try {
    // A large fact is tried whole first, since a device on format 1 cannot put parts together.
    if (!isLarge || (facts.length === 1 && encoded.length < MAX_REQUEST_BYTES)) {
      await post(encoded, facts);
      return 'all';
    }
  } catch (error) {
    // A proxy may refuse a large request by hanging up, which looks like being offline.
    if (!isFailure(error, 'too-large') && !(isLarge && isFailure(error, 'offline'))) throw error;
  }
  const [only] = facts;
  if (facts.length < 2) return only ? sendInParts(only, post) : 'some';
  const half = Math.ceil(facts.length / 2);
  const first = await sendFacts(facts.slice(0, half), post);
  const second = await sendFacts(facts.slice(half), post);
  return first === 'all' ? second : first;
}

function send(run: SyncRun, { rows, facts, encoded }: Load): Promise<Sent> {
  const { db } = run.store;
  async function confirm(whole: Fact[]): Promise<void> {
    const sent = new Set(whole);
    for (const row of rows) row.facts = row.facts.filter((fact) => !sent.has(fact));
    await rewriteOutbox(db, rows);
    if (whole.some((fact) => mediaNamedBy(fact).length > 0)) await setUnusedMedia(db);
  }
  return sendFacts(
    facts,
    (bytes, whole) => pushBatch(run, bytes, [], () => confirm(whole)),
    encoded,
  );
}

/** Pushes the outbox, compressing each batch while the last is on its way. */
export async function pushFacts(run: SyncRun): Promise<Sent> {
  const total = await countOutbox(run.store.db);
  let sent: Sent = 'all';
  let done = 0;
  for (let load = await nextLoad(run, 0); load;) {
    run.progress({ stage: 'Sending cards', done: Math.min(done, total), total });
    const next = inAdvance(nextLoad(run, load.rows.at(-1)?.seq ?? 0));
    if ((await send(run, load)) === 'some') sent = 'some';
    done += load.rows.length;
    load = await next;
  }
  return sent;
}
