import { getFreedMedia, setFreedMedia } from '../storage/freed-media';
import { getMedia, hashMedia, mediaHashes, putMedia } from '../storage/media';
import {
  addMediaNews,
  addWantedHashes,
  clearWantedHashes,
  getPartsInVault,
  getUnusedMedia,
  getWantedHashes,
  setUnusedMedia,
  updateLink,
} from '../storage/sync-link';
import type { MediaPart } from '../storage/sync-link';
import { usedMedia } from '../storage/used-media';
import { MAX_CHUNKS } from '../wire/api';
import type { Bytes } from '../wire/parcels';
import { encodeBatch } from './batch';
import { utf8 } from './cipher';
import { pushBatch, USUAL_REQUEST_BYTES } from './push';
import type { SyncRun } from './run';

/** Part of the vault's format: a chunk's name stands for these bytes of its file. */
const CHUNK_BYTES = 256 * 1024;

interface FileInVault {
  hash: string;
  size: number;
  indexes: Set<number>;
}

const chunkCount = (size: number): number => Math.max(1, Math.ceil(size / CHUNK_BYTES));

const isWhole = (file?: FileInVault): file is FileInVault =>
  file !== undefined && file.indexes.size === chunkCount(file.size);

const partsOf = (hash: string, size: number): MediaPart[] =>
  Array.from({ length: chunkCount(size) }, (_, index) => ({ hash, size, index }));

export const chunkName = ({ cipher }: SyncRun, { hash, index }: MediaPart): Promise<string> =>
  cipher.nameFor(utf8(`chunk ${hash} ${index}`));

async function filesInVault({ store }: SyncRun): Promise<Map<string, FileInVault>> {
  const files = new Map<string, FileInVault>();
  for (const { hash, size, index } of await getPartsInVault(store.db)) {
    const file = files.get(hash) ?? { hash, size, indexes: new Set() };
    files.set(hash, file);
    file.indexes.add(index);
  }
  return files;
}

/** Gathers chunks into requests, so that a thousand small sounds are not a thousand requests. */
async function* inRequests<Part extends MediaPart>(
  parts: AsyncIterable<Part> | Iterable<Part>,
): AsyncGenerator<Part[]> {
  let request: Part[] = [];
  let requestBytes = 0;
  for await (const part of parts) {
    const bytes = Math.min(CHUNK_BYTES, part.size - part.index * CHUNK_BYTES);
    if (request.length === MAX_CHUNKS || requestBytes + bytes > USUAL_REQUEST_BYTES) {
      yield request;
      request = [];
      requestBytes = 0;
    }
    request.push(part);
    requestBytes += bytes;
  }
  if (request.length > 0) yield request;
}

/** A file that no note uses, such as a discarded draft's, stays on the device. */
async function onlyUsed({ store: { db } }: SyncRun, hashes: string[]): Promise<string[]> {
  const unused = new Set(await getUnusedMedia(db));
  if (hashes.every((hash) => unused.has(hash))) return [];
  const used = (await usedMedia(db)).all;
  await setUnusedMedia(
    db,
    hashes.filter((hash) => !used.has(hash)),
  );
  return hashes.filter((hash) => used.has(hash));
}

async function* unsentParts(run: SyncRun): AsyncGenerator<MediaPart & { bytes: Bytes }> {
  const { db } = run.store;
  const inVault = await filesInVault(run);
  const hashes = await onlyUsed(
    run,
    (await mediaHashes(db)).filter((hash) => !isWhole(inVault.get(hash))),
  );
  for (const [done, hash] of hashes.entries()) {
    run.progress({ stage: 'Sending media', done, total: hashes.length });
    const file = await getMedia(db, hash);
    if (!file) continue;
    for (const part of partsOf(hash, file.byteLength)) {
      if (inVault.get(hash)?.indexes.has(part.index)) continue;
      const start = part.index * CHUNK_BYTES;
      yield { ...part, bytes: new Uint8Array(file).subarray(start, start + CHUNK_BYTES) };
    }
  }
}

/** Each request carries a batch that lists its chunks, so devices learn of them by pulling. */
export async function pushMedia(run: SyncRun): Promise<void> {
  for await (const parts of inRequests(unsentParts(run))) {
    const media = parts.map(({ hash, size, index }) => ({ hash, size, index }));
    const chunks = await Promise.all(
      parts.map(async (part) => run.cipher.seal(await chunkName(run, part), part.bytes)),
    );
    await pushBatch(run, await encodeBatch({ facts: [], media }), chunks, (cursor) =>
      addMediaNews(run.store.db, cursor, media),
    );
  }
}

/** Gives each file once its last chunk is in. A chunk that is missing or altered leaves a gap. */
async function* download(run: SyncRun, files: FileInVault[]): AsyncGenerator<[string, Bytes]> {
  let bytes = new Uint8Array();
  for await (const parts of inRequests(files.flatMap(({ hash, size }) => partsOf(hash, size)))) {
    const names = await Promise.all(parts.map((part) => chunkName(run, part)));
    const chunks = await run.remote.chunks(names);
    for (const [position, { hash, size, index }] of parts.entries()) {
      if (index === 0) bytes = new Uint8Array(size);
      const chunk = chunks.find(({ name }) => name === names[position]);
      bytes.set((chunk && (await run.cipher.open(chunk))) ?? [], index * CHUNK_BYTES);
      if (index === chunkCount(size) - 1) yield [hash, bytes];
    }
  }
}

/**
 * Fetches the files that pulled batches named. A file with chunks missing is skipped here; the
 * batch that carries its last chunk lists it again.
 */
export async function pullMedia(run: SyncRun): Promise<void> {
  const { store } = run;
  const wanted = new Set(await getWantedHashes(store.db));
  if (wanted.size === 0) return;
  for (const hash of await mediaHashes(store.db)) wanted.delete(hash);
  for (const hash of await getFreedMedia(store.db)) wanted.delete(hash);
  const inVault = await filesInVault(run);
  const used = wanted.size > 0 ? (await usedMedia(store.db)).all : wanted;
  const files = [...wanted]
    .filter((hash) => used.has(hash))
    .map((hash) => inVault.get(hash))
    .filter(isWhole);

  let { damaged } = run.link;
  let done = 0;
  for await (const [hash, bytes] of download(run, files)) {
    if ((await hashMedia(bytes)) === hash) await putMedia(store.db, bytes);
    else damaged++;
    run.progress({ stage: 'Receiving media', done: ++done, total: files.length });
  }
  run.link = await updateLink(store.db, run.link, { damaged }, () => clearWantedHashes(store.db));
  if (done > 0) store.announce({ things: false, outbox: false, stale: false });
}

/** Downloads the vault's copy of each file that this device could send again, and gives the damaged ones. */
export async function damagedFiles(run: SyncRun): Promise<Set<string>> {
  const inVault = await filesInVault(run);
  const files = (await mediaHashes(run.store.db)).map((hash) => inVault.get(hash)).filter(isWhole);
  const damaged = new Set<string>();
  let done = 0;
  for await (const [hash, bytes] of download(run, files)) {
    if ((await hashMedia(bytes)) !== hash) damaged.add(hash);
    run.progress({ stage: 'Checking media', done: ++done, total: files.length });
  }
  return damaged;
}

/** Fetches even the files that were freed here, for when the vault is about to go. */
export async function pullAllMedia(run: SyncRun): Promise<void> {
  const { db } = run.store;
  const freed = [...(await getFreedMedia(db))];
  if (freed.length > 0) await addWantedHashes(db, freed);
  await setFreedMedia(db, []);
  await pullMedia(run);
}
