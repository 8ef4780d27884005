import { stemmer } from 'stemmer';
import { stripAccents } from '../../collection/fold';
import { evenOut } from './answer-form';

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Words too common to show that something was remembered. */
const COMMON_WORDS = setOf(
  `a am an as at be by do he i if in is it me my of on or so to up us we also and are because been
  being but can could did does each for from had has have her him his how into its it's off our she
  should such than that the their them then there these they this those was were what when where
  which while who why will with would you your
  als auch auf aus bei das dass dem den der des die ein eine einem einen einer er es fur ich im ist
  mit oder sich sie sind und von werden wird zu zum zur
  al con de del el en la las lo los para por que se un una y
  au ce dans du est et il le les pour qui sur une`,
);

/** Of the languages most learned. With a noun they give its gender, so they are part of a key. */
const ARTICLES = setOf(
  `the a an to der die das den dem des ein eine einen le la les l un une du el los las una il lo gli
  i uno o os as um uma de het een en ett et ei`,
);

const NEGATIONS = setOf('not no never neither nor without cannot nicht kein keine nie pas non');

export const plainWord = (word: string): string => stripAccents(evenOut(word));
export const isCommonWord = (word: string): boolean => COMMON_WORDS.has(word);
export const isArticle = (word: string): boolean => ARTICLES.has(word);
export const isNegation = (word: string): boolean => NEGATIONS.has(word) || word.endsWith("n't");

export function isKeyWord(word: string): boolean {
  if (/^[a-z]?$|^[а-я]{1,2}$|^\p{sc=Hiragana}{1,2}$/u.test(word)) return false;
  return !COMMON_WORDS.has(word);
}

/** Lets `node` cover `nodes`, and `pointing` cover `pointer`. Numbers must be exact. */
export function stemOf(word: string): string {
  if (/\d/.test(word)) return word;
  // Porter's rules are for English. What follows them also serves its neighbours, roughly.
  return stemmer(word.replace(/'s$/, '').slice(0, 40))
    .replace(/(?<=.{4})(?:e[nmr]?|[aoi])$/, '')
    .slice(0, 9);
}

/** Beginnings that turn a word into its opposite, or into its neighbour in a series. */
const OPPOSED_STARTS = [
  'hyper hypo',
  'micro macro milli mega kilo',
  'inter intra extra',
  'endo exo ecto meso',
  'homo hetero',
  'pre post',
  'sub super supra',
  'mono di tri poly',
  'uni bi tri multi',
  'over under',
  'up down',
  'ana cata',
  'in ex',
  'im ex',
  'in de',
  'in out',
  'ab ad',
  'af ef',
  'as des',
  'pro eu',
  'con di',
].map((starts) => starts.split(' '));

const OPPOSITES = [
  'north south east west',
  'northern southern eastern western',
  'left right',
  'upper lower',
  'high low',
  'higher lower',
  'more less fewer',
  'before after',
  'above below',
  'true false',
  'positive negative',
  'anterior posterior',
  'superior inferior',
  'medial lateral',
  'major minor',
  'male female',
  'first last',
  'open closed',
  'bc ad',
].map(setOf);

export function areOpposites(one: string, other: string): boolean {
  if (one === other) return false;
  if (OPPOSITES.some((words) => words.has(one) && words.has(other))) return true;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  const start = long.endsWith(short) ? long.slice(0, -short.length) : '';
  if (short.length > 3 && /^(?:un|non|dis|anti|i[nmlr])$/.test(start)) return true;
  return OPPOSED_STARTS.some((starts) => {
    const own = starts.find((start) => one.startsWith(start) && one.length > start.length + 3);
    return !!own && starts.some((start) => other === start + one.slice(own.length));
  });
}
