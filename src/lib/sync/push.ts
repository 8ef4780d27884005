import { concatBytes } from '@noble/hashes/utils.js';
import type { Fact } from '../collection/fact';
import type { OutboxRow } from '../storage/database';
import { countOutbox, readOutbox, rewriteOutbox } from '../storage/outbox';
import { updateLink } from '../storage/sync-link';
import { MAX_REQUEST_BYTES } from '../wire/api';
import { advance, sameCursor, type Cursor } from '../wire/cursor';
import type { Bytes, Parcel } from '../wire/parcels';
import { encodeBatch } from './batch';
import { utf8 } from './cipher';
import { isFailure, SyncError } from './failure';
import { inAdvance, type SyncRun } from './run';

const FACTS_PER_BATCH = 5000;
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
  if (encoded.length > MAX_REQUEST_BYTES) throw new SyncError('too-large');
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

async function loadOf(rows: OutboxRow[], facts: Fact[]): Promise<Load> {
  return { rows, facts, encoded: await encodeBatch({ facts, media: [] }) };
}

async function nextLoad({ store }: SyncRun, afterSeq: number): Promise<Load | undefined> {
  const rows = await readOutbox(store.db, afterSeq, FACTS_PER_BATCH);
  const facts = rows.flatMap((row) => row.facts);
  return rows.length > 0 ? loadOf(rows, facts) : undefined;
}

/** Sends a load, in halves if it is too large. A fact that is too large alone stays behind. */
async function send(run: SyncRun, { rows, facts, encoded }: Load): Promise<'all' | 'some'> {
  const confirm = (): Promise<void> => {
    const sent = new Set(facts);
    for (const row of rows) row.facts = row.facts.filter((fact) => !sent.has(fact));
    return rewriteOutbox(run.store.db, rows);
  };
  try {
    if (encoded.length <= USUAL_REQUEST_BYTES || facts.length === 1) {
      await pushBatch(run, encoded, [], confirm);
      return 'all';
    }
  } catch (error) {
    if (!isFailure(error, 'too-large')) throw error;
    if (facts.length === 1) return 'some';
  }
  const half = Math.ceil(facts.length / 2);
  const first = await send(run, await loadOf(rows, facts.slice(0, half)));
  const second = await send(run, await loadOf(rows, facts.slice(half)));
  return first === 'all' ? second : first;
}

/** Pushes the outbox, compressing each batch while the last is on its way. */
export async function pushFacts(run: SyncRun): Promise<'all' | 'some'> {
  const total = await countOutbox(run.store.db);
  let sent: 'all' | 'some' = 'all';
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
