import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** A place in a vault's history: how many batches came before it, and a running hash of them. */
export interface Cursor {
  count: number;
  hash: string;
}

export const START: Cursor = { count: 0, hash: '0'.repeat(32) };

export function advance({ count, hash }: Cursor, batchId: string): Cursor {
  return { count: count + 1, hash: bytesToHex(sha256(utf8ToBytes(hash + batchId))).slice(0, 32) };
}

export const sameCursor = (a: Cursor, b: Cursor): boolean =>
  a.count === b.count && a.hash === b.hash;

export const cursorText = ({ count, hash }: Cursor): string => `${count}.${hash}`;

export function parseCursor(text: string): Cursor | undefined {
  const [, count, hash] = /^(\d{1,9})\.([0-9a-f]{32})$/.exec(text) ?? [];
  return hash ? { count: Number(count), hash } : undefined;
}
