/** A protobuf message: each field number's values, which are numbers or bytes. */
export type Message = Map<number, (number | bigint | Uint8Array)[]>;

const VARINT = 0;
const BYTES = 2;
const FIXED_LENGTHS = new Map([
  [1, 8],
  [5, 4],
]);

/** Throws if `bytes` is not a message. */
export function readMessage(bytes: Uint8Array): Message {
  const message: Message = new Map();
  let at = 0;

  function varint(): number {
    for (let value = 0, scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = bytes[at++];
      if (byte === undefined) break;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new Error('A number is cut off.');
  }

  function exactVarint(): number | bigint {
    const start = at;
    const value = varint();
    if (Number.isSafeInteger(value)) return value;
    const exact = bytes
      .subarray(start, at)
      .reduceRight((sum, byte) => sum * 128n + BigInt(byte & 127), 0n);
    return BigInt.asIntN(64, exact);
  }

  function take(length: number | undefined): Uint8Array {
    if (length === undefined || at + length > bytes.length) throw new Error('A field is cut off.');
    at += length;
    return bytes.subarray(at - length, at);
  }

  while (at < bytes.length) {
    const tag = varint();
    const [field, kind] = [Math.floor(tag / 8), tag % 8];
    const value =
      kind === VARINT ? exactVarint() : take(kind === BYTES ? varint() : FIXED_LENGTHS.get(kind));
    if (!message.get(field)?.push(value)) message.set(field, [value]);
  }
  return message;
}

export function numberIn(message: Message, field: number): number {
  return Number(exactIn(message, field));
}

export function exactIn(message: Message, field: number): number | bigint {
  return message.get(field)?.findLast((value) => typeof value !== 'object') ?? 0;
}

/** One float, or a packed list of them, to the seven figures that they hold. */
export function floatsIn(message: Message, field: number): number[] {
  return bytesIn(message, field).flatMap(({ buffer, byteOffset, length }) => {
    const view = new DataView(buffer, byteOffset, length);
    return Array.from({ length: length >> 2 }, (_, at) =>
      Number(view.getFloat32(at * 4, true).toPrecision(7)),
    );
  });
}

export function bytesIn(message: Message, field: number): Uint8Array[] {
  return message.get(field)?.filter((value) => typeof value === 'object') ?? [];
}

const decoder = new TextDecoder();

export function textIn(message: Message, field: number): string {
  return decoder.decode(bytesIn(message, field).at(-1));
}
