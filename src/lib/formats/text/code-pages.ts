/** How likely a letter is in one language, from 0 to 1. */
type Language = (letter: string) => number;

interface CodePage {
  encoding: string;
  name: string;
  script: 'latin' | 'alphabet' | 'wide';
  languages(): Language[];
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 reads windows-1252 as Latin-1 and loses its quotes and dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function latin(encoding: string, name: string, alphabets: string): CodePage {
  const language = (letters: string): Language => {
    return (letter) => (letters.includes(letter.toLowerCase()) ? 1 : 0.5);
  };
  return { encoding, name, script: 'latin', languages: () => alphabets.split(' ').map(language) };
}

function alphabet(encoding: string, name: string, commonest: string): CodePage {
  const language: Language = (letter) => {
    if (commonest.includes(letter)) return 1;
    return commonest.includes(letter.toLowerCase()) ? 0.7 : 0.55;
  };
  return { encoding, name, script: 'alphabet', languages: () => [language] };
}

/** These code pages keep their everyday characters in one block, between two lead bytes. */
function wide(encoding: string, name: string, leads: [number, number], own?: RegExp): CodePage {
  const languages = (): Language[] => {
    const firstTrail = encoding === 'big5' || encoding === 'shift_jis' ? 0x40 : 0xa1;
    const bytes: number[] = [];
    for (let lead = leads[0]; lead <= leads[1]; lead++) {
      for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
    }
    const everyday = new Set(decodeAs(encoding, new Uint8Array(bytes)));
    return [(letter) => (everyday.has(letter) ? 0.85 : 0.2) + (own?.test(letter) ? 0.75 : 0)];
  };
  return { encoding, name, script: 'wide', languages };
}

const WESTERN = 'áéíóúñüºª àâçéèêëîïôûùœ äöüßé áàâãçéêíóôõúºª àèéìòù åäöé æøåé áðéíóúýþæö';
const KANA = /[ぁ-ヿ]/;

/** Commonest first: the first has a head start, and of equally likely ones the earlier is taken. */
export const CODE_PAGES: readonly CodePage[] = [
  latin('windows-1252', 'Western European', WESTERN),
  latin(
    'windows-1250',
    'Central European',
    'ąćęłńóśźż áčďéěíňóřšťúůýžľô áéíóöőúüű ăâîşţäöüß čćđšž',
  ),
  latin('windows-1254', 'Turkish', 'çğıi̇öşüâ'),
  latin('windows-1257', 'Baltic', 'ąčęėįšųūž āčēģīķļņšūž'),
  latin('macintosh', 'Western European (Mac)', WESTERN),
  alphabet('windows-1251', 'Cyrillic', 'оеаинтсрвлкмдпуяыьі'),
  alphabet('koi8-r', 'Cyrillic (KOI8-R)', 'оеаинтсрвлкмдпуяыь'),
  alphabet('windows-1253', 'Greek', 'αοιετνσςηυρπκμλάέίόή'),
  alphabet('windows-1255', 'Hebrew', 'יוהלארתבמשנםעד'),
  alphabet('windows-1256', 'Arabic', 'اليمونرتبةعدهسك'),
  alphabet('windows-874', 'Thai', 'านรอกเงมยลวดทสตัี่้ิ'),
  wide('shift_jis', 'Japanese (Shift JIS)', [0x88, 0x98], KANA),
  wide('euc-kr', 'Korean', [0xb0, 0xc8]),
  wide('gb18030', 'Chinese, simplified', [0xb0, 0xd7]),
  wide('big5', 'Chinese, traditional', [0xa4, 0xc6]),
  wide('euc-jp', 'Japanese (EUC)', [0xb0, 0xcf], KANA),
];

const LETTER = /[\p{L}\p{M}]/u;
const ASCII_LETTER = /[a-z]/i;
const PUNCTUATION = /[\u00a0¡¿«»°£€§©®±×÷²³µ½·–—‘’“”„…•™、。，！？：；（）「」～〜]/;
const isAscii = (character: string): boolean => character < '\x80';

function likelihood(text: string, at: number, page: CodePage, language: Language): number {
  const [before, character, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
  const isInWord = LETTER.test(before) && LETTER.test(after);
  if (/[¿¡]/.test(character) && !LETTER.test(before) && LETTER.test(after)) return 1.2;
  if (isInWord && /^’(s|t|d|m|re|ll|ve)\b/.test(text.slice(at, at + 4))) return 1;
  if (PUNCTUATION.test(character)) {
    return isInWord && page.script !== 'wide' && !/[’–—\u00a0]/.test(character) ? 0.2 : 0.9;
  }
  if (!LETTER.test(character)) return character === '\ufffd' ? -2 : -0.5;
  if (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(character)) return 0;
  const touchesAscii = ASCII_LETTER.test(before) || ASCII_LETTER.test(after);
  // A sign such as `×` stands alone, and another code page may have a common letter in its place.
  const most = page.script === 'alphabet' && isAscii(before) && isAscii(after) ? 0.85 : Infinity;
  if (page.script !== 'latin') return touchesAscii ? 0.1 : Math.min(most, language(character));
  const isAmongAccents = !touchesAscii && !(isAscii(before) && isAscii(after));
  const weight = /\p{Lu}/u.test(character) ? 0.85 : 1;
  return isAmongAccents ? 0.3 : language(character) * weight;
}

function score(page: CodePage, sample: Uint8Array): number {
  const text = decodeAs(page.encoding, sample);
  const places = [...text.matchAll(/[\u0080-\uffff]/g)].map((match) => match.index);
  const totals = page
    .languages()
    .map((language) => places.reduce((sum, at) => sum + likelihood(text, at, page, language), 0));
  const headStart = page === CODE_PAGES[0] ? 0.05 : 0;
  return Math.max(...totals) / Math.max(places.length, 1) + headStart;
}

const SAMPLE_BYTES = 8000;

/**
 * Judges single words. Detectors built on running text in one language go wrong on a short list
 * of words in two.
 */
export function guessCodePage(bytes: Uint8Array): CodePage {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  return CODE_PAGES.map((page) => ({ page, score: score(page, sample) })).reduce((best, next) =>
    next.score > best.score ? next : best,
  ).page;
}
