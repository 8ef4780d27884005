import { sha256 } from '@noble/hashes/sha2.js';
import { compareText } from './fact';

/** No sign that a spreadsheet would take for the start of a formula. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~';
export const ID_LENGTH = 16;

const encoder = new TextEncoder();
/** An import hashes several short texts a card, and a new buffer costs more than the hash. */
const scratch = new Uint8Array(4096);

/** Six bits of each of the first 16 bytes: a 96-bit id. */
export function idFromBytes(bytes: Uint8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < ID_LENGTH; at++) codes.push(ALPHABET.charCodeAt((bytes[at] ?? 0) & 63));
  return String.fromCharCode(...codes);
}

/** JSON in which equal values have equal text, whatever the order of their keys. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, member]) => `${JSON.stringify(key)}:${canonicalJson(member)}`);
  return `{${members.join(',')}}`;
}

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && canonicalJson(a) === canonicalJson(b));
}

/** The id that every device gives to the same parts. */
export function hashId(...parts: unknown[]): string {
  const text = canonicalJson(parts);
  const { read, written } = encoder.encodeInto(text, scratch);
  const bytes = read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
  return idFromBytes(sha256(bytes));
}
