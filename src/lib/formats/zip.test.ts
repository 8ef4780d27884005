import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createZip, openZip } from './zip';

/** A zip of a megabyte of zeros whose headers claim `size`. */
function claiming(size, names = ['a']) {
  const bytes = zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(1 << 20)])));
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < bytes.length - 28; at++) {
    if (view.getUint32(at, true) === 0x04034b50) view.setUint32(at + 22, size, true);
    if (view.getUint32(at, true) === 0x02014b50) view.setUint32(at + 24, size, true);
  }
  return new Blob([bytes]);
}

test('what is written to a zip is read back entry by entry', async () => {
  const builder = createZip();
  await builder.add('día.txt', 'hola');
  await builder.add('0', new Uint8Array([1, 2, 3]), { compress: false });
  const zip = await openZip(await builder.finish());
  expect(new TextDecoder().decode(await zip.get('día.txt').read())).toBe('hola');
  expect([...(await zip.get('0').read())]).toEqual([1, 2, 3]);
});

test('a zip that is cut off is refused with the cause', async () => {
  await expect(openZip(claiming(1 << 20).slice(0, 500))).rejects.toThrow('damaged or cut off');
});

test.each([10, 2 << 20])('an entry that falsely claims %i bytes is damaged', async (size) => {
  const zip = await openZip(claiming(size));
  await expect(zip.get('a').read()).rejects.toThrow('"a" in this file is damaged');
});

test('sizes past the limits are refused before anything is unpacked', async () => {
  await expect(openZip(claiming(4e9, ['a', 'b', 'c']))).rejects.toThrow('limit of 8 GB');
  const zip = await openZip(claiming(4e9));
  await expect(zip.get('a').read()).rejects.toThrow('limit of 1 GB');
});
