import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { SyncError } from './failure';

export type RandomBytes = (length: number) => Uint8Array<ArrayBuffer>;

/** Crockford's base 32, which has no two signs that look alike. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const VERSION = '1';
/** Five bits each: 155 bits. */
const RANDOM_SIGNS = 31;
const CHECK_SIGNS = 4;

const signsOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => ALPHABET.charAt(byte & 31)).join('');

function withChecksum(body: string): string {
  const checksum = signsOf(sha256(utf8ToBytes(body)).subarray(0, CHECK_SIGNS));
  return (body + checksum).replace(/(.{4})(?!$)/g, '$1-');
}

export function newKey(randomBytes: RandomBytes): string {
  return withChecksum(VERSION + signsOf(randomBytes(RANDOM_SIGNS)));
}

/** The key as it was made, from what a person typed or pasted. */
export function readKey(typed: string): string {
  const signs = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[IL]/g, '1')
    .replaceAll('O', '0');
  const key = withChecksum(signs.slice(0, 1 + RANDOM_SIGNS));
  const isWhole = signs.length === 1 + RANDOM_SIGNS + CHECK_SIGNS;
  if (!isWhole || key.replaceAll('-', '') !== signs) throw new SyncError('bad-key');
  if (!key.startsWith(VERSION)) throw new SyncError('newer-format');
  return key;
}
