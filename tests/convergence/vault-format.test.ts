import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { readNote } from '../../src/lib/collection/note';
import { getMedia } from '../../src/lib/storage/media';
import { cipherFor, utf8 } from '../../src/lib/sync/cipher';
import { remoteVault } from '../../src/lib/sync/remote';
import { noteOf } from '../support/store';
import { newDevice } from './device';
import { SERVER, startRelay } from './relay';

/** Opens only the generated sample beside this file. */
const SAMPLE_KEY = '1HNN-QA6B-PBNF-3C2T-7024-S36H-HJD9-A88E-VEHK';

async function joinSample() {
  const relay = await startRelay(await readFile(new URL('vault-1.sql', import.meta.url), 'utf8'));
  onTestFinished(relay.stop);
  const device = newDevice(relay);
  await device.tasks.join({ server: SERVER, key: SAMPLE_KEY });
  return device;
}

test('a vault that version 1 wrote is served and read', async () => {
  const device = await joinSample();
  expect(await device.sync()).toBeUndefined();
  const [card] = (await device.db.notes.toArray()).flatMap((row) => row.cards);
  expect(card).toMatchObject({ label: 'Peru', counts: { right: 1 } });
  const { media } = readNote(await noteOf(device, card.id));
  const file = await getMedia(device.db, media['lima.txt']);
  expect(new TextDecoder().decode(file)).toBe('a sample file');
});

test('a batch of a newer version stops sync by name, and is never stepped over', async () => {
  const device = await joinSample();
  await device.sync();
  const { cursor } = await device.link();
  const cipher = await cipherFor(SAMPLE_KEY, (length) => new Uint8Array(length));
  const remote = remoteVault({ fetch: device.fetch, nowMs: () => 0 }, SERVER, cipher.credentials);
  await remote.push(await cipher.seal('a'.repeat(32), gzipSync(utf8('{"v":2}'))), []);
  expect(await device.sync()).toBe('newer-format');
  expect(await device.link()).toMatchObject({ cursor, damaged: 0 });
});
