import { DeckError } from './deck';

const MB = 1024 * 1024;
const GB = 1024 * MB;

/** Each is far above real use. `docs/decks.md` lists them. */
export const LIMITS = {
  cards: 500_000,
  /** Of a text that is read as Markdown. */
  lines: 2_000_000,
  yamlBytes: 10 * MB,
  packageBytes: 4 * GB,
  zipEntries: 500_000,
  /** All of a zip's files together. */
  unpackedBytes: 8 * GB,
  /** One file that is held in memory whole, such as Anki's database. */
  entryBytes: 1 * GB,
  mediaFileBytes: 256 * MB,
  /** A text deck, or one sheet of a workbook unpacked. */
  textBytes: 200 * MB,
  /** One side of a card in a text deck or a workbook, in characters. */
  sideLength: 1_000_000,
  subjectDepth: 50,
} as const;

/** A file that is past a limit, as opposed to a damaged one. */
export class LimitError extends DeckError {}

function sizeInWords(bytes: number): string {
  return bytes >= GB ? `${+(bytes / GB).toFixed(1)} GB` : `${+(bytes / MB).toFixed(1)} MB`;
}

/** `what` begins the message, as in "This file unpacks to". */
export function checkSize(bytes: number, limitBytes: number, what: string): void {
  if (bytes <= limitBytes) return;
  const limit = sizeInWords(limitBytes);
  throw new LimitError(`${what} more than the limit of ${limit}. Export it in smaller parts.`);
}

/** `things` is a plural, as in "cards". */
export function checkCount(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const most = `${limit.toLocaleString('en')} ${things}`;
  throw new LimitError(`This file has more than the limit of ${most}. Export it in smaller parts.`);
}
