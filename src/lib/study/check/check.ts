import type { CheckResult } from '../../collection/fact';
import { stripAccents } from '../../collection/fold';
import type { FormulaKey } from '../../content/card';
import { markCoverage, markDifference } from './answer-diff';
import { lettersOf, matchForm, wordsOf } from './answer-form';
import { formulaForm } from './formula-form';
import type { Check } from './result';

/** From this many words on, nobody is expected to repeat a key word for word. */
const LONG_KEY_WORDS = 8;
const LONGEST_LIST_ITEM_WORDS = 4;
const SHORTEST_WORD_WITH_SLIP = 5;
/** Bounds the work on a key that is a whole article. */
const LONGEST_LISTED_KEY = 2000;
const MOST_OPTIONAL_PARTS = 4;
const MOST_LINES_OF_NO_LIST = 3;

const OUTSIDE_BRACKETS = '(?![^()[\\]]*[)\\]])';
const ALTERNATIVES = new RegExp(`(?:[;；؛]|(?<!\\d) / | / (?!\\d))${OUTSIDE_BRACKETS}`);
const LIST_ITEMS = new RegExp(`(?:[\\n、，،]|,(?!\\d))${OUTSIDE_BRACKETS}`);
const OPTIONAL_PART = /(?<=^|\s)[([]([^()[\]]*\p{L}[^()[\]]*)[)\]](?=$|[\s,;.!?])|（([^（）]*)）/u;

const split = (text: string, at: RegExp): string[] =>
  text.split(at).flatMap((part) => part.trim() || []);

/** `(to) swim` is also `to swim` and `swim`. */
function spellings(text: string, partsLeft = MOST_OPTIONAL_PARTS): string[] {
  const part = OPTIONAL_PART.exec(text);
  if (!part || partsLeft === 0) return [text];
  const before = text.slice(0, part.index);
  const endings = spellings(text.slice(part.index + part[0].length), partsLeft - 1);
  return [part[0], part[1] ?? part[2], ''].flatMap((kept) =>
    endings.map((ending) => before + kept + ending),
  );
}

const formsOf = (text: string): string[] => spellings(text).flatMap((one) => matchForm(one) || []);

/** One letter added, dropped or changed, or two swapped. */
function isOneSlip(keyWord: string, typedWord: string): boolean {
  const [key, typed] = [lettersOf(keyWord), lettersOf(typedWord)];
  if (key.filter((letter) => /\p{L}/u.test(letter)).length < SHORTEST_WORD_WITH_SLIP) return false;
  while (key.length > 0 && key[0] === typed[0]) [key, typed].forEach((word) => word.shift());
  while (key.length > 0 && key.at(-1) === typed.at(-1)) [key, typed].forEach((word) => word.pop());
  if (/[^\p{L}\p{M}'-]/u.test(key.join('') + typed.join(''))) return false;
  const isSwap = key.length === 2 && key.reverse().join('') === typed.join('');
  return isSwap || (key.length <= 1 && typed.length <= 1);
}

function isNear(keyForm: string, typedForm: string): boolean {
  const [key, typed] = [stripAccents(keyForm), stripAccents(typedForm)];
  const runTogether = (text: string): string => text.replace(/(?<=\p{L})[ '.-](?=\p{L})/gu, '');
  if (runTogether(key) === runTogether(typed)) return true;
  const [keyWords, typedWords] = [key.split(' '), typed.split(' ')];
  const slips = keyWords
    .map((word, index) => [word, typedWords[index] ?? ''] as const)
    .filter(([keyWord, typedWord]) => keyWord !== typedWord);
  return (
    keyWords.length === typedWords.length &&
    slips.length === 1 &&
    slips.every((slip) => isOneSlip(...slip))
  );
}

function isLong(alternative: string): boolean {
  const needed = spellings(alternative).at(-1) ?? '';
  const isList = split(needed, LIST_ITEMS).every(
    (item) => wordsOf(item).length <= LONGEST_LIST_ITEM_WORDS,
  );
  return wordsOf(needed).length >= LONG_KEY_WORDS && !isList;
}

function resultOf(key: string, typed: string): CheckResult {
  const form = matchForm(typed);
  if (key.length > LONGEST_LISTED_KEY) return form === matchForm(key) ? 'matches' : 'covers';

  const whole = formsOf(key);
  if (whole.includes(form)) return 'matches';
  const alternatives = split(key, ALTERNATIVES);
  if (alternatives.some(isLong))
    return whole.some((one) => isNear(one, form)) ? 'almost' : 'covers';

  const accepted = [...whole, ...alternatives.flatMap(formsOf)];
  const typedItems = split(typed, ALTERNATIVES).flatMap((part) => split(part, LIST_ITEMS));
  const typedForms = typedItems.map(matchForm);
  const allTyped = (fits: (typedForm: string) => boolean): boolean =>
    fits(form) || (typedForms.length > 0 && typedForms.every(fits));
  if (allTyped((one) => accepted.includes(one))) return 'matches';

  const items = alternatives.flatMap((part) => split(part, LIST_ITEMS)).flatMap(formsOf);
  const near = [...accepted, ...items];
  return allTyped((one) => near.some((keyForm) => isNear(keyForm, one))) ? 'almost' : 'differs';
}

/**
 * A back often adds an example to its answer, so typing any one of its `fields` is enough. If the
 * answer is long and its first line is short, typing that line is enough too.
 */
function partsOf(key: string, fields: readonly string[], isLongKey: boolean): string[] {
  if (!isLongKey) return [...fields];
  const lines = fields.map((field) => split(field, /\n/));
  const [first = ''] = split(key, /\n/);
  const brief = lines.filter(({ length }) => length <= MOST_LINES_OF_NO_LIST).flat();
  return [...fields, ...brief, ...(isLong(first) ? [] : [first])];
}

/** Gives nothing if the key has words beside its formula, so the rules for text must decide. */
function checkFormula(
  tex: string,
  { line, isAlone }: FormulaKey,
  typed: string,
): Check | undefined {
  const [forms, form] = [[tex, line].map(formulaForm), formulaForm(typed)];
  if (forms.includes(form)) return { result: 'matches' };
  if (!isAlone || isLong(line)) return undefined;
  const isCaseOnly = forms.some((one) => one.toLowerCase() === form.toLowerCase());
  return { result: isCaseOnly ? 'almost' : 'differs', ...markDifference(line, typed) };
}

/** There is no check if nothing was typed, or if the card asks for no text. */
export function checkAnswer(
  key: string,
  typed: string,
  fields: readonly string[] = [],
  formula?: FormulaKey,
): Check | undefined {
  if (key.trim() === '' || typed.trim() === '') return undefined;
  const asFormula = formula && checkFormula(key, formula, typed);
  if (asFormula) return asFormula;
  const result = resultOf(key, typed);
  const parts = partsOf(key, fields, result === 'covers');
  const results = parts.map((part) => resultOf(part, typed));
  if (result === 'matches' || results.includes('matches')) return { result: 'matches' };
  const near = parts[results.indexOf('almost')];
  if (near) return { result: 'almost', ...markDifference(near, typed) };
  if (result === 'covers') return { result, ...markCoverage(key, typed) };
  return { result, ...markDifference(key, typed) };
}
