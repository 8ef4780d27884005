import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idFromBytes } from './id-text';
import { hashId } from './ids';
import { canonicalJson } from './same-value';

test('an id takes six bits of each of the first 16 bytes', () => {
  const bytes = Uint8Array.from({ length: 32 }, (_, at) => [0, 26, 52, 63, 64, 255][at % 6]);
  expect(idFromBytes(bytes)).toBe('Aa0~A~Aa0~A~Aa0~');
});

test('a hashed id is the SHA-256 of the parts’ UTF-8, whatever their length and letters', () => {
  const text = fc
    .tuple(fc.string({ unit: 'binary' }), fc.nat(400))
    .map(([one, times]) => one.repeat(times));
  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.jsonValue())), (parts) => {
      const digest = createHash('sha256').update(canonicalJson(parts)).digest();
      expect(hashId(...parts)).toBe(idFromBytes(digest));
    }),
    { seed: 1 },
  );
});
