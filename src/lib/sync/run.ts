import type { Progress, TaskContext } from '../collection/task-context';
import type { Store } from '../storage/store';
import type { Link } from '../storage/sync-link';
import { cipherFor, type Cipher } from './cipher';
import type { RandomBytes } from './key';
import { remoteVault, type Remote } from './remote';

/** What sync needs from outside. `wiring.ts` has the real ones. */
export interface SyncParts {
  store: Store;
  fetch: typeof fetch;
  randomBytes: RandomBytes;
  /** Runs `work` once no other tab or worker of this device is syncing. */
  alone<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T>;
  /** Whether the learner is on the screen that shows sync, where no review can be kept waiting. */
  isWatched(): Promise<boolean>;
}

export interface OpenVault {
  cipher: Cipher;
  remote: Remote;
}

type Stage =
  | 'Receiving cards'
  | 'Sending cards'
  | 'Receiving media'
  | 'Sending media'
  | 'Checking media'
  | 'Packing the synced copy';

/** One sync under way. `link` is replaced each time that it is saved. */
export interface SyncRun extends OpenVault, Pick<SyncParts, 'store' | 'isWatched'> {
  link: Link;
  progress(progress: Progress & { stage: Stage }): void;
}

export async function openVault(
  { store, fetch, randomBytes }: SyncParts,
  { server, key }: Pick<Link, 'server' | 'key'>,
  signal?: AbortSignal,
): Promise<OpenVault> {
  const cipher = await cipherFor(key, randomBytes);
  const network = { fetch, nowMs: store.author.nowMs, signal };
  return { cipher, remote: remoteVault(network, server, cipher.credentials) };
}

export async function startRun(
  parts: SyncParts,
  link: Link,
  { signal, progress = () => {} }: Partial<TaskContext>,
): Promise<SyncRun> {
  const { store, isWatched } = parts;
  return { ...(await openVault(parts, link, signal)), store, isWatched, link, progress };
}

/** Starts work early without an unhandled rejection if nobody gets as far as awaiting it. */
export function inAdvance<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}
