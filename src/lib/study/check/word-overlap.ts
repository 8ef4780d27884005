import type { AmountsCompared } from './amounts';
import { isMisspelling } from './spelling';
import type { Terms, Word } from './terms';
import { areOpposites, isKeyWord, isNegation } from './vocabulary';

/** A reason to leave an answer to the learner. */
export interface Doubt {
  saw: string;
  /** 3: the whole key, but for what `saw` says. 2: a part of it, or more. 1: something of it. */
  rank: 1 | 2 | 3;
  isSlip?: boolean;
}

interface Side {
  text: string;
  terms: Terms;
}

const SHORTEST_ROOT = 4;

/** One begins or ends the other, as with `hexagon` and `hexagonal`, or `ball` and `football`. */
function sharesRoot({ text: one }: Word, { text: other }: Word): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (/\p{sc=Han}/u.test(short)) return long.includes(short);
  if (short.length < SHORTEST_ROOT || areOpposites(one, other)) return false;
  const root = short.length > 6 ? short.slice(0, Math.max(6, short.length - 3)) : short;
  return long.startsWith(root) || long.endsWith(short);
}

const isSame = (one: Word, other: Word): boolean => one.stem === other.stem;

function isInflection(one: Word, other: Word): boolean {
  const [bare, otherBare] = [one, other].map(({ text }) => text.replace(/(?:e?s|ed|ing)$/, ''));
  return isSame(one, other) && (bare !== one.text || otherBare !== other.text);
}

function isAbbreviation(short: readonly Word[], long: readonly Word[]): boolean {
  const initialsOf = (words: readonly Word[]): string => words.map(({ text }) => text[0]).join('');
  const initials = [long, long.filter(({ text }) => isKeyWord(text))].map(initialsOf);
  return short.some(
    ({ text }) =>
      text.length > 1 && (short.length === 1 || isKeyWord(text)) && initials.includes(text),
  );
}

/** `not Paris`: a negation just before what is shared, which neither the key nor the question has. */
function isDenied(key: Terms, typed: Terms, question: Terms, shared: readonly Word[]): boolean {
  if ([...key.words, ...question.words].some(({ text }) => isNegation(text))) return false;
  const words = typed.words.filter(({ text }) => isKeyWord(text));
  const at = words.findIndex((word) => shared.some((one) => isSame(one, word)));
  return (
    at > 0 &&
    at <= 2 &&
    words.length <= key.words.length + 2 &&
    isNegation(words[at - 1]?.text ?? '')
  );
}

/** `vitamin D` for `vitamin A`, or `South Korea` for `North Korea`. */
function isContradicted(key: Terms, typed: Terms): boolean {
  const lacking = (one: Terms, other: Terms): string[] =>
    one.words
      .filter((word) => !other.words.some(({ text }) => text === word.text))
      .map(({ text }) => text);
  const [missing, added] = [lacking(key, typed), lacking(typed, key)];
  const areLetters = [missing, added].every(
    (words) => words.length === 1 && /^[a-z]$/.test(words[0] ?? ''),
  );
  const isSameOtherwise = missing.length === 1 && added.length === 1;
  return areLetters || (isSameOtherwise && areOpposites(missing[0] ?? '', added[0] ?? ''));
}

function amountDoubt(key: Terms, typed: Terms, { missing, added }: AmountsCompared): Doubt {
  if (missing.length > 0) {
    return {
      saw: key.amounts.some(({ isMonth }) => isMonth) ? 'part of the date' : 'part of the key',
      rank: 2,
    };
  }
  if (added.length > 0) return { saw: 'more than the key', rank: 2 };
  const units = (terms: Terms): number => terms.amounts.filter(({ unit }) => unit).length;
  return {
    saw: units(typed) < units(key) ? 'the unit is missing' : 'the same number, in another form',
    rank: 3,
  };
}

/** What the two have in common, apart from the words that the question gave away. */
export function compareWords(
  key: Side,
  typed: Side,
  question: Terms,
  amounts: AmountsCompared,
): Doubt | undefined {
  if (isContradicted(key.terms, typed.terms)) return undefined;
  const isGiven = (word: Word): boolean => question.words.some((one) => isSame(one, word));
  const [keyWords, typedWords] = [key, typed].map(({ terms }) => {
    const telling = terms.words.filter(({ text }) => isKeyWord(text));
    return telling.length + terms.amounts.length > 0 ? telling : terms.words;
  }) as [Word[], Word[]];
  const fresh = keyWords.filter((word) => !isGiven(word));
  // A question that names its answer among others gives nothing away.
  const wanted = fresh.length > 0 || key.terms.amounts.length > 0 ? fresh : keyWords;
  const offered = wanted === fresh ? typedWords.filter((word) => !isGiven(word)) : typedWords;

  const isName = /^\p{Lu}/u.test(key.text);
  const isSlip = (one: Word, other: Word): boolean =>
    Math.min(one.text.length, other.text.length) > 3 && isMisspelling(one.text, other.text, isName);
  const isAlike = (one: Word, other: Word): boolean =>
    isSame(one, other) || sharesRoot(one, other) || isSlip(one, other);
  const shared = wanted.filter((word) => offered.some((one) => isAlike(word, one)));

  if (shared.length + amounts.shared === 0) {
    if (isAbbreviation(typedWords, key.terms.words)) return { saw: 'an abbreviation', rank: 2 };
    if (isAbbreviation(keyWords, typed.terms.words)) return { saw: 'spelled out', rank: 2 };
    const surname = keyWords.at(-1)?.stem;
    if (
      isName &&
      keyWords.length > 1 &&
      typedWords.length <= keyWords.length &&
      typedWords.at(-1)?.stem === surname &&
      typedWords[0]?.text[0] === keyWords[0]?.text[0]
    ) {
      return { saw: 'only a word of the question', rank: 1 };
    }
    const joined = typed.terms.words.map(({ text }) => text).join('');
    const whole = key.terms.words.map(({ text }) => text).join('');
    const isInside =
      whole.length > 5 &&
      wanted.length > 0 &&
      key.terms.amounts.length === 0 &&
      joined.includes(whole);
    return isInside && !areOpposites(whole, joined)
      ? { saw: 'more than the key', rank: 1 }
      : undefined;
  }
  if (isDenied(key.terms, typed.terms, question, shared)) return undefined;

  const added = offered.filter((word) => !keyWords.some((one) => isAlike(one, word)));
  const hasSlip = shared.some(
    (word) =>
      !offered.some((one) => one.text === word.text) &&
      offered.some((one) => isSlip(word, one) && !isInflection(word, one)),
  );
  const doubt = (saw: string, rank: Doubt['rank']): Doubt => ({ saw, rank, isSlip: hasSlip });
  const lacksSome = shared.length < wanted.length || amounts.missing.length > 0;
  if (wanted.length + added.length === 0) return amountDoubt(key.terms, typed.terms, amounts);
  if (lacksSome && added.length > 0) {
    const [found, all] = [shared.length + amounts.shared, wanted.length + key.terms.amounts.length];
    return doubt(`${found} of ${all} key words`, 1);
  }
  if (lacksSome) return doubt('part of the key', 2);
  if (added.length + amounts.added.length > 0) return doubt('more than the key', 2);
  if (typed.terms.words.length < key.terms.words.length) return doubt('part of the key', 2);
  if (typed.terms.words.length > key.terms.words.length) return doubt('more than the key', 2);
  return doubt(hasSlip ? 'spelling' : 'the same words, in another form', 2);
}
