import { expect, test } from 'vitest';
import { newKey, readKey } from './key';

const key = newKey((length) => Uint8Array.from({ length }, (_, index) => index * 7));

test('a key is read in any case, with any spacing, and with look-alike letters', () => {
  const typed = ` ${key.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'O').replaceAll('1', 'l')}\n`;
  expect(readKey(typed)).toBe(key);
  expect(readKey(key.replaceAll('-', '\u2013'))).toBe(key);
});

test('any one sign that is wrong, missing or doubled is caught', () => {
  const signs = key.replaceAll('-', '');
  for (const [at, sign] of [...signs].entries()) {
    for (const slip of [
      '',
      sign + sign,
      ...'0123456789ABCDEFGHJKMNPQRSTUVWXYZ'.replace(sign, ''),
    ]) {
      expect(() => readKey(signs.slice(0, at) + slip + signs.slice(at + 1))).toThrow('mistyped');
    }
  }
});
