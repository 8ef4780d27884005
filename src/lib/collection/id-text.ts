/** No sign that a spreadsheet would take for the start of a formula. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~';
export const ID_LENGTH = 16;

/** Six bits of each of the first 16 bytes: a 96-bit id. */
export function idFromBytes(bytes: Uint8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < ID_LENGTH; at++) codes.push(ALPHABET.charCodeAt((bytes[at] ?? 0) & 63));
  return String.fromCharCode(...codes);
}
