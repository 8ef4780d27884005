import { foldCase } from '../../collection/fold';

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
/** Arabic and Hebrew are mostly written without their vowel marks. */
const OPTIONAL_MARKS = /[\u064b-\u0652\u0670]|\u0640|[\u0591-\u05bd\u05c1\u05c2\u05c7]/g;
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Myanmar}ー]';
const SPACE_IN_UNSPACED = new RegExp(`(?<=${UNSPACED}) (?=${UNSPACED})`, 'gu');

const hasSegmenter = (): boolean => typeof Intl.Segmenter === 'function';
const IS_ASCII = /^[ -~\n]*$/;
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;
/** Without a dictionary, each Han character and each run of one kana counts as a word. */
const PIECE = new RegExp(
  String.raw`(\p{sc=Han}|\p{sc=Hiragana}+|[\p{sc=Katakana}ー]+|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]|(?<=\p{L})['’](?=\p{L})|(?<=\d)[.,](?=\d))+|${UNSPACED}+)|[^]`,
  'gu',
);
const HAS_UNSPACED = new RegExp(UNSPACED, 'u');

// Making these loads the browser's language data, which most answers do not need.
let letters: Intl.Segmenter | undefined;
let words: Intl.Segmenter | undefined;

/** Letters as a reader sees them, each with its marks. */
export function lettersOf(text: string): string[] {
  if (IS_ASCII.test(text) || !hasSegmenter()) return text.match(LETTER) ?? [];
  letters ??= new Intl.Segmenter('und', { granularity: 'grapheme' });
  return Array.from(letters.segment(text), ({ segment }) => segment);
}

/** The whole text in pieces, also for scripts that put no spaces between words. */
export function piecesOf(text: string): { text: string; isWord: boolean }[] {
  if (!HAS_UNSPACED.test(text) || !hasSegmenter()) {
    return Array.from(text.matchAll(PIECE), ([text, word]) => ({ text, isWord: !!word }));
  }
  words ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(words.segment(text), (piece) => ({
    text: piece.segment,
    isWord: piece.isWordLike === true,
  }));
}

export function wordsOf(text: string): string[] {
  return piecesOf(text).flatMap((piece) => (piece.isWord ? [piece.text] : []));
}

/** Removes the differences that come from the keyboard and not from the learner. */
export function evenOut(text: string): string {
  // Without the caret, NFKC would turn 10² into 102. Without the space, 1½ into 11/2.
  const compatible = text
    .replace(/(?<=\d)(?=[⁰¹²³⁴-⁹⁻])/g, '^')
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
    .replaceAll('´', "'");
  return foldCase(compatible.normalize('NFKC'))
    .replaceAll('i\u0307', 'i')
    .replaceAll('\u2044', '/')
    .replace(INVISIBLE, '')
    .replace(OPTIONAL_MARKS, '')
    .replace(/[‘’‚‛ʼ′]/g, "'")
    .replace(/[“”„‟«»]/g, '"')
    .replace(/[‐‑‒–—−]/g, '-');
}

/** Keeps what carries meaning: `3.14`, `9:00`, `!=`, `5!`, `.5`, `C++`. */
function withoutPunctuation(word: string): string {
  if (/^(\d+|[nk])!$/.test(word)) return word;
  if (/^[?!:;."]+$/.test(word)) return '';
  if (!/[\p{L}\p{N}]/u.test(word)) return word;
  return word
    .replace(/^([¿¡"]|\.{3})+/, '')
    .replace(/(?<![.,;:!?"؟؛।॥။])[.,;:!?"؟؛।॥။]+$/, '')
    .replace(/^'(.+)'$/, '$1');
}

/** Two answers match when these are equal. */
export function matchForm(text: string): string {
  const even = evenOut(text).trim();
  const bare = even
    .replace(/[。、「」『』،]|(?<=\p{L})[,;](?=\p{L})|(?<=\P{ASCII})[?!]+/gu, ' ')
    .split(/\s+/)
    .map(withoutPunctuation)
    .filter((word) => word !== '')
    .join(' ')
    .replace(SPACE_IN_UNSPACED, '');
  return bare || even;
}
