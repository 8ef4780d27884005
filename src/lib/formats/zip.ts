import {
  BlobReader,
  BlobWriter,
  Uint8ArrayReader,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import type { FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { DeckError } from './deck';
import { checkCount, checkSize, LIMITS } from './limits';

export interface ZipEntry {
  /** Unpacked. `read` holds the entry to it. */
  size: number;
  /** Rejects with a `DeckError` if the entry is damaged or larger than `limitBytes`. */
  read(limitBytes?: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** A zip's files by name. None is loaded until it is read. */
export type Zip = ReadonlyMap<string, ZipEntry>;

const WAY_OUT = 'Download or export it again.';

export async function openZip(file: Blob): Promise<Zip> {
  checkSize(file.size, LIMITS.packageBytes, 'This file is');
  const reader = new ZipReader(new BlobReader(file), { useWebWorkers: false });
  const entries = new Map<string, ZipEntry>();
  let count = 0;
  let unpackedBytes = 0;
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      checkCount(++count, LIMITS.zipEntries, 'files in it');
      if (entry.directory) continue;
      unpackedBytes += entry.uncompressedSize;
      checkSize(unpackedBytes, LIMITS.unpackedBytes, 'This file unpacks to');
      entries.set(entry.filename, {
        size: entry.uncompressedSize,
        read: (limitBytes = LIMITS.entryBytes) => readEntry(entry, limitBytes),
      });
    }
  } catch (cause) {
    if (cause instanceof DeckError) throw cause;
    throw new DeckError(`This file is damaged or cut off. ${WAY_OUT}`, { cause });
  }
  return entries;
}

async function readEntry(entry: FileEntry, limitBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  if (entry.encrypted) throw new DeckError('This file has a password. Save it without one.');
  checkSize(entry.uncompressedSize, limitBytes, `"${entry.filename}" in this file unpacks to`);
  const bytes = new Uint8Array(entry.uncompressedSize);
  let length = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk) {
      // This throws once an entry outgrows its stated size, so a false header cannot pass a limit.
      bytes.set(chunk, length);
      length += chunk.length;
    },
  });
  try {
    await entry.getData(sink, { checkSignature: true });
  } catch (cause) {
    throw new DeckError(`"${entry.filename}" in this file is damaged. ${WAY_OUT}`, { cause });
  }
  return bytes;
}

export interface ZipBuilder {
  /** Pass `compress: false` for media, which is compressed already. */
  add(name: string, content: Uint8Array | string, options?: { compress: boolean }): Promise<void>;
  finish(): Promise<Blob>;
}

/** Await each `add` before the next, and only one entry is in memory at a time. */
export function createZip(): ZipBuilder {
  const writer = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false });
  return {
    async add(name, content, { compress } = { compress: true }) {
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      await writer.add(name, new Uint8ArrayReader(bytes), compress ? {} : { level: 0 });
    },
    finish: () => writer.close(),
  };
}
