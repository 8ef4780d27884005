const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const OPENERS = [0x5b, 0x7b];
const CLOSERS = [0x5d, 0x7d];

/**
 * Cuts a JSON list into shorter lists of about `sliceBytes`, since a string cannot be much longer
 * than 500 MB. Text that is no list gives slices that do not parse.
 */
export function* slicesOfList(bytes: Uint8Array, sliceBytes: number): Generator<string> {
  const decoder = new TextDecoder();
  let [start, depth, isInString] = [0, 0, false];
  for (let at = 0; bytes.length - start > sliceBytes && at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (isInString) {
      if (byte === BACKSLASH) at++;
      else if (byte === QUOTE) isInString = false;
    } else if (byte === QUOTE) isInString = true;
    else if (OPENERS.includes(byte)) depth++;
    else if (CLOSERS.includes(byte)) depth--;
    else if (byte === COMMA && depth === 1 && at - start >= sliceBytes) {
      yield `${start > 0 ? '[' : ''}${decoder.decode(bytes.subarray(start, at))}]`;
      start = at + 1;
    }
  }
  yield (start > 0 ? '[' : '') + decoder.decode(bytes.subarray(start));
}
