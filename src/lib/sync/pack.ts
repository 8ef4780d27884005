import type { Fact } from '../collection/fact';
import { DAY_MS, MINUTE_MS } from '../collection/study-day';
import { getDeviceValue, setDeviceValue } from '../storage/device';
import { getErased, updateErased } from '../storage/erasing';
import { nextFacts } from '../storage/outbox';
import {
  getPartsInVault,
  replaceMediaNews,
  updateLink,
  type MediaPart,
} from '../storage/sync-link';
import { usedMedia } from '../storage/used-media';
import { MAX_KEPT_CHUNKS } from '../wire/api';
import { advance, START, type Cursor } from '../wire/cursor';
import type { Bytes } from '../wire/parcels';
import { encodeBatch } from './batch';
import { utf8 } from './cipher';
import { isFailure, SyncError } from './failure';
import { chunkName, damagedFiles } from './media';
import { FACTS_PER_BATCH, sendFacts } from './push';
import type { SyncRun } from './run';

/** A batch costs a joining device about as much as this many notes do, so more of them are waste. */
const NOTES_PER_BATCH = 4;
const FEWEST_BATCHES = 1000;
/** A device on format 1 sends erased text back after each rewrite, which must not start another. */
const BETWEEN_ERASED_MS = 7 * DAY_MS;
const RETRY_MS = { overtaken: 10 * MINUTE_MS, refused: DAY_MS };

const PACKING = 'packing';

interface Packing {
  /** The count of own erasures that the vault is free of. */
  erasures: number;
  atMs?: number;
  /** No use looking again until the vault has this many batches. */
  batches?: number;
  /** After a failure, only another erasure starts a try before this has passed. */
  wait?: { fromMs: number; forMs: number; erasures: number };
}

/** Sends the whole collection beside the vault's history, and gives the cursor that it will end at. */
async function stage(run: SyncRun, rewrite: string, kept: readonly MediaPart[]): Promise<Cursor> {
  const { store, cipher, remote } = run;
  let cursor = START;
  async function post(encoded: Bytes, chunks: string[] = []): Promise<void> {
    const id = await cipher.nameFor(utf8(`packed ${rewrite} ${cursor.count}`));
    await remote.stage(rewrite, cursor.count + 1, await cipher.seal(id, encoded), chunks);
    cursor = advance(cursor, id);
  }
  const total = await store.db.notes.count();
  let [facts, done] = [[] as Fact[], 0];
  for (let after: string | undefined = ''; after !== undefined;) {
    run.progress({ stage: 'Packing the synced copy', done, total });
    const next = await nextFacts(store.db, after);
    [facts, after, done] = [facts.concat(next.facts), next.through, done + next.notes];
    if (facts.length < FACTS_PER_BATCH && after !== undefined) continue;
    if ((await sendFacts(facts.splice(0), (encoded) => post(encoded))) === 'some')
      throw new SyncError('too-large');
  }
  for (let start = 0; start < kept.length; start += MAX_KEPT_CHUNKS) {
    const media = kept.slice(start, start + MAX_KEPT_CHUNKS);
    await post(
      await encodeBatch({ facts: [], media }),
      await Promise.all(media.map((part) => chunkName(run, part))),
    );
  }
  return cursor;
}

/**
 * Replaces the vault's history with the collection as it stands. The server swaps the two in one
 * step, and only if nothing was pushed meanwhile. Other devices, and this one if it dies before it
 * has saved its link, then find that the history has changed, and compare all that they hold with it.
 */
async function pack(run: SyncRun, damaged: ReadonlySet<string>): Promise<void> {
  const { db, author } = run.store;
  const lastSeq = (await db.outbox.toCollection().lastKey()) ?? 0;
  const used = (await usedMedia(db)).all;
  const parts = (await getPartsInVault(db)).filter(
    ({ hash }) => used.has(hash) && !damaged.has(hash),
  );
  const kept = [...new Map(parts.map((part) => [`${part.hash} ${part.index}`, part])).values()];
  const rewrite = await run.cipher.nameFor(utf8(`rewrite ${run.link.id} ${author.newId()}`));
  const cursor = await stage(run, rewrite, kept);
  await run.remote.commit(rewrite, run.link.cursor, cursor);
  const changes = { cursor, reach: cursor, damaged: 0, cannotPack: undefined };
  run.link = await updateLink(db, run.link, changes, async () => {
    await db.outbox.where('seq').belowOrEqual(lastSeq).delete();
    await replaceMediaNews(db, cursor, kept);
  });
}

async function hasTooManyBatches(
  { store: { db }, link }: SyncRun,
  last: Packing,
): Promise<boolean> {
  if (link.cursor.count < (last.batches ?? FEWEST_BATCHES)) return false;
  const batches = Math.max(FEWEST_BATCHES, Math.ceil((await db.notes.count()) / NOTES_PER_BATCH));
  if (link.cursor.count < batches) await setDeviceValue(db, PACKING, { ...last, batches });
  return link.cursor.count >= batches;
}

/** Packs the vault if that is worth it, and says whether it did. The device must have pulled all of it. */
export async function packIfWorthwhile(run: SyncRun, isFull = false): Promise<boolean> {
  const { db, author } = run.store;
  const nowMs = author.nowMs();
  const last = (await getDeviceValue<Packing>(db, PACKING)) ?? { erasures: 0 };
  const { own: erasures, isInVault } = await getErased(db);
  const { wait } = last;
  const isWaiting = wait?.erasures === erasures && Math.abs(nowMs - wait.fromMs) < wait.forMs;
  const damaged = run.link.isMending ? await damagedFiles(run) : new Set<string>();
  const isAskedFor = run.link.isMending && run.link.damaged + damaged.size > 0;
  const sinceMs = Math.abs(nowMs - (last.atMs ?? -Infinity));
  // A batch that cannot be read here may yet be read, so only the learner's word discards it.
  const isOfUse = async (): Promise<boolean> =>
    run.link.damaged === 0 &&
    ((isFull && sinceMs > DAY_MS) ||
      (isInVault && sinceMs > BETWEEN_ERASED_MS) ||
      hasTooManyBatches(run, last));
  const isWanted = isAskedFor || (!isWaiting && (erasures > last.erasures || (await isOfUse())));
  if (isWanted) {
    try {
      await pack(run, damaged);
    } catch (error) {
      const isOvertaken = isFailure(error, 'history-changed');
      const isUnknown = isFailure(error, 'unknown-route');
      if (
        !isOvertaken &&
        !isUnknown &&
        !isFailure(error, 'vault-full') &&
        !isFailure(error, 'too-large')
      )
        throw error;
      const forMs = isOvertaken ? RETRY_MS.overtaken : RETRY_MS.refused;
      await setDeviceValue(db, PACKING, { ...last, wait: { fromMs: nowMs, forMs, erasures } });
      const cannotPack = isUnknown && erasures > last.erasures;
      run.link = await updateLink(db, run.link, {
        cannotPack,
        isMending: run.link.isMending && isOvertaken,
      });
      return false;
    }
    await setDeviceValue(db, PACKING, { erasures, atMs: nowMs });
    await updateErased(db, () => ({ isInVault: false }));
  }
  if (run.link.isMending) run.link = await updateLink(db, run.link, { isMending: undefined });
  return isWanted;
}
