import * as v from 'valibot';
import type { Fact } from '../collection/fact';
import { isFact } from '../collection/validate';
import type { MediaPart } from '../storage/sync-link';
import type { Bytes } from '../wire/parcels';
import { SyncError } from './failure';

const BATCH_VERSION = 1;

/** What a batch holds once it is decrypted and unzipped. */
export interface Batch {
  facts: Fact[];
  /** The chunks that were stored with it. */
  media: MediaPart[];
}

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const versioned = v.object({ v: count });
const batchSchema = v.object({
  facts: v.array(v.unknown()),
  media: v.array(
    v.object({ hash: v.pipe(v.string(), v.hexadecimal()), size: count, index: count }),
  ),
});

export async function encodeBatch(batch: Batch): Promise<Bytes> {
  const json = new Blob([JSON.stringify({ v: BATCH_VERSION, ...batch })]);
  const zipped = json.stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(zipped).arrayBuffer());
}

/** Of a damaged batch that came from a holder of the key, the sound facts are still given. */
export async function decodeBatch(
  zipped: Bytes | undefined,
): Promise<Batch & { isSound: boolean }> {
  const stream = zipped && new Blob([zipped]).stream().pipeThrough(new DecompressionStream('gzip'));
  const json: unknown = await new Response(stream).json().catch(() => undefined);
  if (v.is(versioned, json) && json.v > BATCH_VERSION) throw new SyncError('newer-format');
  if (!v.is(batchSchema, json)) return { facts: [], media: [], isSound: false };
  const facts = json.facts.filter(isFact);
  return { facts, media: json.media, isSound: facts.length === json.facts.length };
}
