import { evenOut, wordsOf } from './answer-form';
import { unitOf, type Unit } from './units';
import { plainWord, stemOf } from './vocabulary';

export interface Amount {
  /** More than one if it can be read in several ways, as `1.000` can. */
  values: number[];
  unit?: Unit;
  isMonth?: boolean;
  /** How far the values that it stands for reach above it, as in `1960s`. */
  span?: number;
}

export interface Word {
  text: string;
  stem: string;
}

/** What a short text says, in words and in numbers however those were written. */
export interface Terms {
  words: Word[];
  amounts: Amount[];
}

const numbered = (names: string, first: number, step = 1): [string, number][] =>
  names.split(' ').map((name, at) => [name, first + at * step]);

const NUMBER_WORDS = new Map([
  ...numbered(
    'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
    0,
  ),
  ...numbered(
    'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth',
    1,
  ),
  ...numbered('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
  ...numbered('once twice', 1),
  ['half', 0.5],
  ['dozen', 12],
]);
const SCALES = new Map(
  Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 }),
);
const MONTHS = new Map([
  ...numbered(
    'january february march april may june july august september october november december',
    1,
  ),
  ...numbered('jan feb mar apr may jun jul aug sep oct nov dec', 1),
  ['sept', 9],
]);

const CURRENCIES: Record<string, string> = { $: 'usd', '€': 'eur', '£': 'gbp' };

const TOKEN =
  /(?<![\d/])\d{1,3} ?\/ ?\d{1,3}(?![\d/])|(?:(?<![\p{L}\d)]|\d )-)?(?:[1-9]\d{0,2}(?: \d{3})+\b|\d+(?:[.,]\d+)*|(?<![\p{L}\d])\.\d+)(?:(?:st|nd|rd|th|(?<=\d\d0)'?s)\b)?|%|° ?[cf]\b|[\p{L}\p{M}]+(?:'\p{L}+)?/gu;

function readNumeral(token: string): Amount {
  const [top, bottom] = token.split('/').map(parseFloat) as [number, number?];
  if (bottom) return { values: [top / bottom] };
  const digits = token.replace(/[ 'a-z]/g, '');
  const isGrouped = (mark: string): boolean =>
    new RegExp(`^-?[1-9]\\d{0,2}([${mark}]\\d{3})+([^\\d]|$)`).test(digits);
  const english = isGrouped(',') ? digits.replaceAll(',', '') : digits;
  const continental = (isGrouped('.') ? digits.replaceAll('.', '') : digits).replace(',', '.');
  // Nobody writes 1 as `1,000`.
  const readings = digits.endsWith(',000') ? [english] : [english, continental];
  const values = [...new Set(readings.map(Number))].filter(Number.isFinite);
  return { values, ...(token.endsWith('s') && { span: token.includes('00') ? 99 : 9 }) };
}

/** One letter alone is a numeral only after a word, as in `Elizabeth I`. */
function romanValue(token: string, isLast: boolean, isFirst: boolean): number | undefined {
  const [, tens, ones = ''] = /^(x{0,3})(ix|iv|v?i{0,3})$/.exec(token) ?? [];
  if (tens === undefined || (token.length === 1 && (isFirst || !isLast))) return undefined;
  return (
    tens.length * 10 + ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].indexOf(ones)
  );
}

/** Adds a number word to the number before it, if it goes on with that: `twenty` and `one`. */
function joined(total: number, word: string): number | undefined {
  const [scale, value] = [SCALES.get(word), NUMBER_WORDS.get(word)];
  if (scale) return total > scale ? total + (total % 1000) * (scale - 1) : total * scale;
  if (value === undefined || total < 20) return undefined;
  return total % (value < 10 ? 10 : 100) === 0 ? total + value : undefined;
}

export function termsOf(text: string): Terms {
  const even = evenOut(text)
    .replace(/(?<![\p{L}.])\p{L}(?:\. ?\p{L}(?!\p{L}))+/gu, (initials) =>
      initials.replace(/[. ]/g, ''),
    )
    .replace(/(?<=hundred|thousand) and |degrees? (?=[cf])/g, ' ')
    .replace(/\b(\d\d?)\.(\d\d?)\.(?=\d{2})/g, '$1 $2 ')
    .replace(/\b(\d\d)(\d\d) ?- ?(\d\d)\b(?!-)/g, '$1$2-$1$3')
    .replace(/:00\b/g, '')
    .replace(/([$€£]) ?([\d.,]+(?: [mb]illion)?)/g, '$2$1')
    .replace(/[$€£]/g, (sign) => ` ${CURRENCIES[sign]} `)
    .replace('km/h', 'kph')
    .replace('per cent', 'percent');
  const tokens = even.match(TOKEN) ?? [];
  const hasDigits = /\d/.test(even);
  const terms: Terms = { words: [], amounts: [] };
  let open: Amount | undefined;
  tokens.forEach((token, at) => {
    const unit = open && unitOf(token.replace(' ', ''));
    const canJoin = open && (SCALES.has(token) || !/\d/.test(tokens[at - 1] ?? ''));
    const sum = canJoin ? joined(open?.values[0] ?? 0, token) : undefined;
    if (open && sum !== undefined) return void (open.values = [sum]);
    if (open && unit) {
      open.unit = unit;
      return void (open = undefined);
    }
    const month = hasDigits ? MONTHS.get(token) : undefined;
    const value =
      NUMBER_WORDS.get(token) ??
      SCALES.get(token) ??
      romanValue(token, at === tokens.length - 1, at === 0);
    if (/\d/.test(token)) open = readNumeral(token);
    else open = value === undefined ? undefined : { values: [value] };
    if (open) terms.amounts.push(open);
    else if (month) terms.amounts.push({ values: [month], isMonth: true });
    else
      terms.words.push(
        ...wordsOf(token)
          .map(plainWord)
          .map((text) => ({ text, stem: stemOf(text) })),
      );
  });
  return terms;
}
