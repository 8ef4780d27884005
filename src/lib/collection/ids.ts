import { sha256 } from '@noble/hashes/sha2.js';
import { idFromBytes } from './id-text';
import { canonicalJson } from './same-value';

const encoder = new TextEncoder();
/** An import hashes several short texts a card, and a new buffer costs more than the hash. */
const scratch = new Uint8Array(4096);

/** The id that every device gives to the same parts. */
export function hashId(...parts: unknown[]): string {
  const text = canonicalJson(parts);
  const { read, written } = encoder.encodeInto(text, scratch);
  const bytes = read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
  return idFromBytes(sha256(bytes));
}
