import type { TaskContext } from '../collection/task-context';
import { joinParts } from '../storage/fact-parts';
import { removeErasedMedia } from '../storage/used-media';
import { queueMore } from '../storage/outbox';
import type { Store } from '../storage/store';
import { getLink, replaceLink, updateLink, type Link } from '../storage/sync-link';
import { START } from '../wire/cursor';
import { cipherFor } from './cipher';
import { isFailure, SyncError } from './failure';
import { getInvite } from './invite';
import { pullMedia, pushMedia } from './media';
import { packIfWorthwhile } from './pack';
import { pull } from './pull';
import { Overtaken, pushFacts } from './push';
import { startRun, type SyncRun, type SyncParts } from './run';

/** A server whose history changes more often than this within one sync is left for later. */
const MOST_RESTARTS = 3;

export type Vault = Pick<Link, 'server' | 'key' | 'oldKey' | 'isMending'>;

/** A link on which the device will pull from the start, and push whatever the vault lacks. */
export function freshLink({ author }: Store, { server, key, oldKey, isMending }: Vault): Link {
  const start = { cursor: START, reach: START, queuedThrough: '', damaged: 0 };
  return {
    v: 1,
    id: author.newId(),
    linkedAtMs: author.nowMs(),
    server,
    key,
    oldKey,
    isMending,
    ...start,
  };
}

async function send(run: SyncRun): Promise<void> {
  const sent = await pushFacts(run);
  await pullMedia(run);
  await packIfWorthwhile(run);
  await pushMedia(run);
  if (sent === 'some') throw new SyncError('too-large');
}

async function exchange(run: SyncRun): Promise<void> {
  const { db, author } = run.store;
  await joinParts(run.store);
  while (run.link.queuedThrough !== undefined) run.link = await queueMore(db, run.link);
  await pull(run);
  await removeErasedMedia(db);
  try {
    await send(run);
  } catch (error) {
    if (!isFailure(error, 'vault-full')) throw error;
    // A vault that refuses more must not keep this device from what the vault has.
    await pullMedia(run);
    if (!(await packIfWorthwhile(run, true))) throw error;
    await send(run);
  }
  await updateLink(db, run.link, { syncedAtMs: author.nowMs(), rest: undefined });
}

/** Deals with a server that was restored or wiped, or has yet to hear of a new key. */
async function recover(parts: SyncParts, run: SyncRun, error: unknown): Promise<void> {
  const { store, link } = run;
  if (isFailure(error, 'no-vault')) {
    const old = link.oldKey ? await cipherFor(link.oldKey, parts.randomBytes) : undefined;
    const invite = await getInvite(store.db, link.server);
    await run.remote.create({ invite, replaces: old?.credentials });
    if (link.reach.count === 0) return;
  } else if (!isFailure(error, 'history-changed')) throw error;
  const fresh = freshLink(store, link);
  await updateLink(store.db, link, {}, () => replaceLink(store.db, fresh));
  run.link = fresh;
}

/** Runs `work` again whenever the vault has moved on under it. */
export async function withRecovery(
  parts: SyncParts,
  run: SyncRun,
  work: () => Promise<void>,
): Promise<void> {
  for (let restarts = 0; ;) {
    const before = run.link.cursor.count;
    try {
      return await work();
    } catch (error) {
      const isOvertaken = error instanceof Overtaken;
      if (isOvertaken && run.link.cursor.count > before) continue;
      if (restarts++ === MOST_RESTARTS) throw error;
      if (!isOvertaken) await recover(parts, run, error);
    }
  }
}

/** Obeys the server's Retry-After, unless the clock was set back, which would prolong the wait. */
function refuseIfResting({ rest }: Link, nowMs: number): void {
  if (!rest || nowMs < rest.fromMs) return;
  const leftMs = rest.fromMs + rest.forMs - nowMs;
  if (leftMs > 0) throw new SyncError('too-many-requests', leftMs, rest.message);
}

/** Does one sync, if the device is linked to a vault. Cut off anywhere, the next one resumes. */
export function sync(parts: SyncParts, context: Partial<TaskContext> = {}): Promise<void> {
  const { db, author } = parts.store;
  return parts.alone(async () => {
    const link = await getLink(db);
    if (!link) return;
    refuseIfResting(link, author.nowMs());
    const run = await startRun(parts, link, context);
    try {
      await withRecovery(parts, run, () => exchange(run));
    } catch (error) {
      if (error instanceof SyncError && error.retryAfterMs) {
        const rest = { fromMs: author.nowMs(), forMs: error.retryAfterMs, message: error.message };
        await updateLink(db, run.link, { rest });
      }
      throw error;
    }
  }, context.signal);
}
