const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/**
 * A host can send half a file as if it were whole. The sign of it is a copy of the last edition
 * that stops in the middle of a line, and lacks the lines after that one.
 */
export function isCutOff(bytes: Uint8Array, last: Uint8Array): boolean {
  const lost = last.subarray(bytes.length);
  if (lost.length === 0 || isLineEnd(lost[0]) || isLineEnd(bytes.at(-1))) return false;
  const lostLines = lost.some((byte, at) => !isLineEnd(byte) && isLineEnd(lost[at - 1]));
  return lostLines && bytes.every((byte, at) => byte === last[at]);
}
