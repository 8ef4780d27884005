import { DeckError } from '../deck';
import { decodeAs, guessCodePage } from './code-pages';

export interface Decoded {
  /** With no byte-order mark, and every line ended by `\n`. */
  text: string;
  /** Present if the file does not settle it. */
  encoding?: string;
  doubt?: string;
}

const WAY_OUT =
  'Offhand reads Anki packages, CSV, text, spreadsheets (.xlsx, .ods), JSON and Markdown.';

const OTHER_FILES: [start: RegExp, message: string][] = [
  [/^%PDF-/, 'This is a PDF. Copy its cards and paste them instead.'],
  [/^\{\\rtf/, 'This is a rich text file. Save it as plain text and import that.'],
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'This is an old or password-protected Office file. Save it as .xlsx or CSV.',
  ],
  [/^SQLite format 3/, 'This is a database. In Anki, choose File, Export, and import that file.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, `This is a picture, not a deck. ${WAY_OUT}`],
];

export function unifyLines(text: string): string {
  return text.replace(/\r+\n|[\r\u0085\u2028\u2029]/g, '\n');
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(index * 4, isLittleEndian);
    return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
  }).join('');
}

/** Without a mark, UTF-16 shows in the zero bytes beside its separators and line ends. */
function wideEncoding(start: string): string | undefined {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const units = start.match(/[^]{2}/g) ?? [];
  const little = units.filter((unit) => /^[\t\n\r -~]\0/.test(unit)).length;
  const big = units.filter((unit) => /^\0[\t\n\r -~]/.test(unit)).length;
  const zeros = Math.max(little, big);
  // With a line end and a separator, even the shortest file would have two.
  if (zeros * 20 <= units.length || (zeros === 1 && start.includes('\n'))) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

const countOf = (text: string, pattern: RegExp): number =>
  text.length - text.replace(pattern, '').length;

/** UTF-8 into which an older editor has put a few letters of its own. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const length = Math.clz32(~(lead << 24));
    if (length > 1 && !utf8.decode(bytes.subarray(at, at + length)).includes('\ufffd')) {
      at += length - 1;
    } else {
      parts.push(
        utf8.decode(bytes.subarray(from, at)),
        decodeAs('windows-1252', bytes.subarray(at, at + 1)),
      );
      from = at + 1;
    }
  }
  return parts.join('') + utf8.decode(bytes.subarray(from));
}

/** Once a byte is lost or added, the halves of every later letter are out of step. A line end then becomes this, which is no letter. */
const SHIFTED_LINE_END = '\u0a00';

function decodeWide(encoding: string, bytes: Uint8Array): Decoded {
  const text = decodeAs(encoding, bytes);
  const at = text.indexOf(SHIFTED_LINE_END);
  if (at < 0) return { text };
  const line = countOf(text.slice(0, at), /\n/g) + 1;
  return {
    text,
    doubt: `The file is damaged, and its letters are wrong from line ${line} on. Save or copy it again.`,
  };
}

function decodeBytes(bytes: Uint8Array, start: string, chosen: string | undefined): Decoded {
  if (start.startsWith('\xff\xfe\0\0')) return { text: decodeUtf32(bytes, true) };
  if (start.startsWith('\0\0\xfe\xff')) return { text: decodeUtf32(bytes, false) };
  const wide = wideEncoding(start);
  if (wide) return decodeWide(wide, bytes);

  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return { text };
  if (chosen) return { text: decodeAs(chosen, bytes), encoding: chosen };
  const damaged = countOf(text, /\ufffd/g);
  const isMarked = start.startsWith('\xef\xbb\xbf');
  const isValid = new TextEncoder().encode(text).length === bytes.length - (isMarked ? 3 : 0);
  const line = countOf(text.slice(0, text.indexOf('\ufffd')), /\n/g) + 1;
  if (isValid) {
    return {
      text,
      doubt: `Some letters are damaged and show as \ufffd, the first on line ${line}.`,
    };
  }
  // Chinese and Thai code pages often make valid UTF-8 by chance, but seldom an accented Latin letter.
  const isMostlyUtf8 =
    countOf(text, /[\u00a0-\u017f]/g) >= damaged || countOf(text, /[\u0080-\ufffc]/g) > damaged * 3;
  if (isMarked || isMostlyUtf8) {
    const doubt = `The file mixes two encodings. Check the accented letters, from line ${line} on.`;
    return { text: decodeMixed(bytes), encoding: 'utf-8', doubt };
  }
  const { encoding, name } = guessCodePage(bytes);
  const doubt = `The file does not say which alphabet it uses, and was read as ${name}. If letters look wrong, choose another encoding.`;
  return { text: decodeAs(encoding, bytes), encoding, doubt };
}

/** What UTF-8's commonest letters and quotes become where a program opens it as Western European. */
const GARBLED = /Ã[¡-ª¬-º¼-¿ŸÂ]|â€[™œ\u009d“”¦˜]|Å[‚›¼ºž¡™¾]|Ä[…™‡]|[ÐÑ][°-¿€][ÐÑ]/;

/** Such a file is valid, and only its author's earlier copy has the letters. */
function garbledDoubt(text: string): string | undefined {
  const { index, 0: signs } = GARBLED.exec(text) ?? {};
  if (index === undefined) return undefined;
  const line = countOf(text.slice(0, index), /\n/g) + 1;
  return `Some letters seem garbled in the file itself, such as “${signs}” on line ${line}. It was once opened in the wrong encoding and saved.`;
}

/** `chosen` applies only to a file that is not Unicode, so a stored choice outlives a re-saved file. */
export function decodeText(bytes: Uint8Array, chosen?: string): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, 2048));
  const other = OTHER_FILES.find(([pattern]) => pattern.test(start));
  if (other) throw new DeckError(other[1]);

  const decoded = decodeBytes(bytes, start, chosen);
  // eslint-disable-next-line no-control-regex -- DOS ends a file with 0x1A, and some tools pad with zeros
  const padding = /[\0\x1a\ufeff]/g;
  const text = unifyLines(decoded.text.replace(padding, ''));
  const sample = decoded.text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex -- control characters are what marks a binary file
  if (countOf(sample, /[\0-\x08\x0e-\x19]/g) > 2 + sample.length / 50) {
    throw new DeckError(`This file is not a deck, or it is damaged. ${WAY_OUT}`);
  }
  const doubt = decoded.doubt ?? garbledDoubt(text);
  return { ...decoded, text, ...(doubt && { doubt }) };
}
