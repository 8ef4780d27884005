import { matchForm } from './answer-form';
import { commaItemsOf, isCode } from './key-parts';
import { withToneMarks } from './readings';
import { isCommonWord } from './vocabulary';

const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const CONTRACTIONS: [RegExp, string][] = [
  [/\bcan't|\bcannot/g, 'can not'],
  [/\bwon't/g, 'will not'],
  [/n't\b/g, ' not'],
  [/\b(it|he|she|that|there|what|where|who|how)'s\b/g, '$1 is'],
  [/\bi'm\b/g, 'i am'],
  [/'re\b/g, ' are'],
  [/'ve\b/g, ' have'],
  [/'ll\b/g, ' will'],
];

/** One spelling for all the ways of writing an answer that no teacher would tell apart. */
export function sameForm(text: string): string {
  const form = matchForm(text)
    .replace(/(?<=\p{L}) & (?=\p{L}{2})/gu, ' and ')
    .replaceAll('œ', 'oe')
    .replaceAll('æ', 'ae')
    .replaceAll('ё', 'е')
    .replace(/(?<=[аеиоуыэюяіїє])\u0301/g, '')
    .replace(/(?<![\p{L}.])\p{L}(?:\.\p{L})+(?![\p{L}(])/gu, (initials) =>
      initials.replaceAll('.', ''),
    )
    .replace(/(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])/g, (number) => number.replaceAll(',', ''))
    .replace(/(?<![\p{L}\d.])\.(?=\d)/gu, '0.')
    .replace(/(?<=\d) (?=\p{L})/gu, '')
    // The space before a command's flag stays.
    .replace(/ (?=[^\p{L}\p{N}-]|-[ \d])|(?<=[^\p{L}\p{M}\p{N}]) (?!--?\p{L})/gu, '')
    .replace(/(?<=\w\()[^()"']{1,40}(?=\))/g, (inside) =>
      inside.replace(/(?<=\b[a-z]) | (?=[a-z]\b)/g, ''),
    );
  if (!form.includes("'") && !form.includes('cannot')) return form;
  return CONTRACTIONS.reduce((long, [short, spelled]) => long.replace(short, spelled), form);
}

const withCarets = (text: string): string => text.replace(/(?<=[\p{L})])(?=[⁰¹²³⁴-⁹⁻])/gu, '^');

/** The forms that an answer must have one of. They add what a keyboard or a list allows. */
export function keyForms(key: string): string[] {
  const texts = new Set([key, withCarets(key)]);
  const items = commaItemsOf(key);
  const last = items.pop()?.replace(/^and /, '');
  if (items.length > 0 && last) {
    const start = items.join(', ');
    texts.add(`${start}, ${last.replace(' and ', ', ')}`).add(`${start} and ${last}`);
  }
  const forms = [...texts].map(sameForm);
  const standIns = forms.map((form) => form.replace(/[äöüøå]/g, (one) => DIGRAPHS[one] ?? one));
  return [...new Set([...forms, ...standIns])].filter((form) => form !== '');
}

export function typedForms(typed: string): string[] {
  const form = matchForm(typed);
  const pinyin = withToneMarks(form);
  // Numbered pinyin is often typed a syllable at a time.
  const marked = pinyin === form || /\d/.test(pinyin) ? [] : [pinyin, pinyin.replaceAll(' ', '')];
  return [...new Set([typed, withCarets(typed), ...marked])].map(sameForm);
}

/** After these, `A` is a note or a blood group, and `a` changes the sense. */
const NOT_A_NOUN = /^(?:major|minor|sharp|flat|positive|negative|few|little|lot|bit|while)$/;

/** Whether the two differ only in that one begins with an English article or `to`. */
export function differsByArticle(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (!long.endsWith(short) || !/^(?:the|an?|to) $/.test(long.slice(0, -short.length)))
    return false;
  const [next = ''] = short.split(' ');
  const isVerb = long.startsWith('to') && /^(?:be|do|have)$/.test(next);
  return (
    /^[a-z]{2}[ -~]*$/.test(short) && !NOT_A_NOUN.test(short) && (isVerb || !isCommonWord(next))
  );
}

/** The symbols of two letters that are also a compound's formula in capitals, as Co and CO are. */
const TWIN_SYMBOL = /^(?:Co|Cs|Cf|Cn|Hf|Ho|Hs|Nb|Nh|Ni|Np|Os|Pb|Po|Pu|Sb|Sc|Si|Sn|Bi|Yb|Cu)$/;
const CHEMICAL = /^(?=.*[a-z])(?:[A-Z][a-z]?\d*){2,}$/;
const GENOTYPE = /^(?:([a-z])\1)+$/i;

function caseMatters(key: string, typed: string, before: string): boolean {
  if (/(?:^|\s)--?$/.test(before) || CHEMICAL.test(key) || /^[a-z]{2,}[A-Z]/.test(key)) return true;
  if (GENOTYPE.test(key) && !/^[IX]+$/.test(key)) return true;
  if (/\d ?$/.test(before)) {
    // Milli or mega, and bit or byte.
    const isMega = /^m(?:[a-z]|hz|pa|ev)?$/i.test(key) && key[0] !== typed[0];
    if (isMega || (/^[kmgt]b$/i.test(key) && key[1] !== typed[1])) return true;
  }
  const inCapitals = [key, typed].some((one) => one === one.toUpperCase());
  return inCapitals && [key, typed].some((one) => TWIN_SYMBOL.test(one));
}

/** Of two texts that match but for letter case: whether the case changes what is meant. */
export function differsByCase(key: string, typed: string): boolean {
  const [keyText, typedText] = [key.normalize('NFKC'), typed.normalize('NFKC')];
  // Mg is an element, and mg a unit.
  const isSymbol = keyText.length === 2 && keyText !== typedText;
  if (isSymbol && /^(?:[mc][glm]|pa)$/i.test(typedText)) return true;
  const typedWords: string[] = typedText.match(/[a-z][a-z\d]*/gi) ?? [];
  const isProgram = isCode(key) && /\w{2}\(|=/.test(key);
  return [...keyText.matchAll(/[a-z][a-z\d]*/gi)].some(({ 0: word, index }) => {
    const at = typedWords.findIndex((one) => one.toLowerCase() === word.toLowerCase());
    const [other = word] = at < 0 ? [] : typedWords.splice(at, 1);
    return (
      other !== word &&
      (isProgram || caseMatters(word, other, keyText.slice(Math.max(0, index - 3), index)))
    );
  });
}
