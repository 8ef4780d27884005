/** A protobuf message: each field number's values, which are numbers or bytes. */
export type Message = Map<number, (number | Uint8Array)[]>;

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

  function take(length: number | undefined): Uint8Array {
    if (length === undefined || at + length > bytes.length) throw new Error('A field is cut off.');
    at += length;
    return bytes.subarray(at - length, at);
  }

  while (at < bytes.length) {
    const tag = varint();
    const [field, kind] = [Math.floor(tag / 8), tag % 8];
    const value =
      kind === VARINT ? varint() : take(kind === BYTES ? varint() : FIXED_LENGTHS.get(kind));
    if (!message.get(field)?.push(value)) message.set(field, [value]);
  }
  return message;
}

export function numberIn(message: Message, field: number): number {
  return message.get(field)?.findLast((value) => typeof value === 'number') ?? 0;
}

export function bytesIn(message: Message, field: number): Uint8Array[] {
  return message.get(field)?.filter((value) => typeof value !== 'number') ?? [];
}

const decoder = new TextDecoder();

export function textIn(message: Message, field: number): string {
  return decoder.decode(bytesIn(message, field).at(-1));
}
