import { decompress } from 'fzstd';
import { checkSize } from '../limits';

const FRAME = 0xfd2fb528;
const SKIPPED_FRAME = 0x184d2a5;
const LARGEST_BLOCK = 128 * 1024;
const [RUN, COMPRESSED] = [1, 2];

/** The most memory that `bytes` can unpack to. It trusts no stated size, and unpacks nothing. */
function largestSize(bytes: Uint8Array): number {
  let at = 0;
  function read(length: number): number {
    if (at + length > bytes.length) throw new Error('The data is cut off.');
    at += length;
    return bytes.subarray(at - length, at).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  let total = 0;
  while (at < bytes.length) {
    const magic = read(4);
    if (magic >>> 4 === SKIPPED_FRAME) {
      const length = read(4);
      at += length;
      continue;
    }
    if (magic !== FRAME) throw new Error('This is not zstd data.');
    const flags = read(1);
    const isOneSegment = (flags >> 5) & 1;
    const windowSize = isOneSegment ? 0 : 2 ** (10 + (read(1) >> 3));
    read([0, 1, 2, 4][flags & 3] ?? 0);
    const statedSize = read(flags >> 6 ? 1 << (flags >> 6) : isOneSegment);
    let blocksSize = 0;
    for (let isLast = 0; !isLast;) {
      const header = read(3);
      const [kind, size] = [(header >> 1) & 3, header >> 3];
      isLast = header & 1;
      blocksSize += kind === COMPRESSED ? LARGEST_BLOCK : size;
      at += kind === RUN ? 1 : size;
    }
    at += flags & 4;
    total += Math.max(windowSize, statedSize, blocksSize);
  }
  return total;
}

export function isZstd(bytes: Uint8Array): boolean {
  return (
    bytes.length > 4 && new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) === FRAME
  );
}

/** Throws a `LimitError` that begins with `what` past the limit, and an `Error` if damaged. */
export function unzstd(
  bytes: Uint8Array,
  limitBytes: number,
  what: string,
): Uint8Array<ArrayBuffer> {
  checkSize(largestSize(bytes), limitBytes, what);
  const unpacked = decompress(bytes) as Uint8Array<ArrayBuffer>;
  // Callers store the buffer, which must then hold nothing else.
  return unpacked.byteLength === unpacked.buffer.byteLength ? unpacked : unpacked.slice();
}
