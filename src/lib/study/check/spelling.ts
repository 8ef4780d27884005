import { lettersOf } from './answer-form';
import { areOpposites } from './vocabulary';

const VOWELS = 'aeiouyаеиоуыэюяαεηιουω';
/** Letters that are written for one another because they sound alike. */
const SOUND_ALIKE = [
  'ckq',
  'csz',
  'stc',
  'sx',
  'gj',
  'bp',
  'bv',
  'fvw',
  'dt',
  'mn',
  'lr',
  'gk',
  'uw',
];
const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const LONGEST_WORD = 45;

/** What each kind of slip costs. The likelier it is from someone who knows the word, the less. */
const COST = { doubling: 0.3, sound: 0.5, swap: 0.6, weakLetter: 0.6, nextKey: 0.8, other: 1 };

function areNeighbours(one: string, other: string): boolean {
  const [row, otherRow] = [one, other].map((letter) =>
    KEYBOARD.findIndex((keys) => keys.includes(letter)),
  ) as [number, number];
  if (row < 0 || otherRow < 0 || Math.abs(row - otherRow) > 1) return false;
  const across = (letter: string, at: number): number =>
    (KEYBOARD[at]?.indexOf(letter) ?? 0) + at / 2;
  return Math.abs(across(one, row) - across(other, otherRow)) <= 1;
}

function changeCost(one: string, other: string): number {
  if (one === other) return 0;
  const hasBoth = (letters: string): boolean => letters.includes(one) && letters.includes(other);
  if (hasBoth(VOWELS) || SOUND_ALIKE.some(hasBoth)) return COST.sound;
  return areNeighbours(one, other) ? COST.nextKey : COST.other;
}

function gapCosts(word: string[]): number[] {
  return word.map((letter, at) => {
    if (letter === word[at - 1]) return COST.doubling;
    return `${VOWELS}h'`.includes(letter) ? COST.weakLetter : COST.other;
  });
}

/** The Damerau-Levenshtein distance, with the costs above. */
function distance(key: string[], typed: string[]): number {
  const [dropped, added] = [gapCosts(key), gapCosts(typed)];
  const width = typed.length + 1;
  const table = new Float64Array((key.length + 1) * width);
  const cell = (row: number, column: number): number =>
    row < 0 || column < 0 ? Infinity : (table[row * width + column] ?? 0);
  for (let row = 0; row <= key.length; row++) {
    for (let column = row === 0 ? 1 : 0; column < width; column++) {
      const [wanted = '', given = ''] = [key[row - 1], typed[column - 1]];
      const isSwap = wanted === typed[column - 2] && given === key[row - 2];
      table[row * width + column] = Math.min(
        cell(row - 1, column) + (dropped[row - 1] ?? 0),
        cell(row, column - 1) + (added[column - 1] ?? 0),
        cell(row - 1, column - 1) + changeCost(wanted, given),
        isSwap ? cell(row - 2, column - 2) + COST.swap : Infinity,
      );
    }
  }
  return cell(key.length, typed.length);
}

/** A short word has many neighbours that are other words, so it has little room for a slip. */
function mostCost(key: string[], typed: string[], isName: boolean): number {
  const longerBy = typed.length - key.length;
  if (key.length <= 3) return longerBy === 1 || longerBy === -1 ? COST.other : COST.swap;
  if (key.length === 4) return longerBy === 0 ? COST.nextKey : 1.2;
  // A name with a syllable more is another name.
  if (isName && Math.abs(longerBy) > 1) return key.length / 5;
  return Math.min(3, key.length / 4 + 0.2);
}

/** Whether `typedWord` could be a try at `keyWord`. Both are in lower case, without accents. */
export function isMisspelling(keyWord: string, typedWord: string, isName = false): boolean {
  if (Math.abs(keyWord.length - typedWord.length) > 4 || keyWord.length > LONGEST_WORD)
    return false;
  if (/[^\p{L}\p{M}']|\p{sc=Han}/u.test(keyWord + typedWord)) return false;
  const [key, typed] = [lettersOf(keyWord), lettersOf(typedWord)];
  if (Math.min(key.length, typed.length) < 2) return false;
  const strangers = typed.filter((letter) => !key.includes(letter)).length;
  if (strangers > 3) return false;
  // In a word this short, another letter makes another word.
  if (key.length <= 3 && key.length === typed.length && strangers > 0) return false;
  const cost = distance(key, typed);
  return cost <= mostCost(key, typed, isName) + 1e-9 && !areOpposites(keyWord, typedWord);
}

/** Takes out the regular differences between British and American spelling. */
export function withoutDialect(form: string): string {
  return form
    .replace(/(?<=\w{3})our(?=s?\b|ite|able|ful|ed|hood)/g, 'or')
    .replace(/(?<=\w{3}[iy])z(?=e|ing|ation)/g, 's')
    .replace(/(?<=\w[tbv])re(?=s?\b)/g, 'er')
    .replace(/(?<=\w)[ao]e(?=\w{3})/g, 'e')
    .replace(/ogue\b/g, 'og')
    .replace(/(?<=\w{2}e)ll(?=ed|ing|er)/g, 'l');
}
