import { toRomaji } from 'wanakana';
import { stripAccents } from '../../collection/fold';

const TONES = ['\u0304', '\u0301', '\u030c', '\u0300'];
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** Pinyin puts the mark on `a` or `e`, on the `o` of `ou`, and otherwise on the last vowel. */
function withTone(syllable: string, tone: number): string {
  const spelled = syllable.replace(/u:|v/, 'ü');
  return spelled.replace(
    /[ae]|o(?=u)|[iouü](?![aeiouü])/,
    (vowel) => vowel + (TONES[tone - 1] ?? ''),
  );
}

/** `ni3 hao3` as `nǐ hǎo`. Other text comes back as it is. */
export function withToneMarks(form: string): string {
  if (!/^(?:[a-zü:]{1,12}[0-5][ ']?)+[a-zü]*$/.test(form)) return form;
  // Only the last syllable before a digit takes its tone.
  const syllable = /([aeiouüv:]+(?:ng?|r)?r?)([0-5])/g;
  return form
    .replace(syllable, (_, end: string, tone: string) => withTone(end, Number(tone)))
    .normalize('NFC');
}

const asHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

/** Without vowel length, and with the spellings on which the systems of romaji differ made one. */
function roughRomaji(text: string): string {
  return stripAccents(toRomaji(text))
    .replace(/[ '-]/g, '')
    .replace(/sh|sy/g, 's')
    .replace(/ch|ts|ty/g, 't')
    .replace(/j|zy/g, 'z')
    .replaceAll('fu', 'hu')
    .replace(/ou|([aeiou])\1/g, (long) => long.charAt(0));
}

/** How two writings of one Japanese or Chinese reading differ, if that is all that they do. */
export function readingDifference(key: string, typed: string): string | undefined {
  const [keyHasKana, typedHasKana] = [KANA.test(key), KANA.test(typed)];
  if (keyHasKana && typedHasKana) {
    if (asHiragana(key) === asHiragana(typed)) return 'the other kana';
    const short = (text: string): string => asHiragana(text).replace(/[っー]/g, '');
    return short(key) === short(typed) ? 'the length of a sound' : undefined;
  }
  if (!keyHasKana && !typedHasKana && !/[āīūēō]/.test(key)) return undefined;
  if (roughRomaji(key) !== roughRomaji(typed)) return undefined;
  if (keyHasKana === typedHasKana) return 'the length of a vowel';
  return keyHasKana ? 'romaji for kana' : 'kana for romaji';
}
