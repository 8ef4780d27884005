import { searchForm } from '../../collection/fold';
import type { FormulaKey } from '../../content/card';
import { isSameDate } from './amounts';
import { markCoverage, markDifference } from './answer-diff';
import { doubtAbout, read } from './doubts';
import { formulaForm, inOneOrder } from './formula-form';
import {
  alternativesOf,
  areSeparateNames,
  commaItemsOf,
  genderFormsOf,
  infinitivesOf,
  isLong,
  isProse,
  isStatement,
  linesOf,
  readingsOf,
  spellingsOf,
} from './key-parts';
import type { Check } from './result';
import { differsByArticle, differsByCase, keyForms, sameForm, typedForms } from './sameness';
import { termsOf } from './terms';
import type { Doubt } from './word-overlap';

/** A card as the check sees it. */
export interface Asked {
  key: string;
  question?: string;
  /** The parts of a back that holds more than its answer. Any one of them is enough. */
  fields?: readonly string[];
  formula?: FormulaKey;
  /** The language of the key, if its subject names one. */
  language?: string;
  /** The wordings that the learner has marked Right. */
  accepted?: readonly string[];
  /** The keys of other cards that ask the same question. */
  otherKeys?: readonly string[];
}

/** These bound the work on a whole article, whether it is the key or was pasted as the answer. */
const LONGEST_LISTED_KEY = 10_000;
const LONGEST_READ = 4000;
const LONGEST_SHORT_ANSWER = 1000;
const MOST_SLIPPED_LETTERS = 6;
const MOST_SYNONYMS = 8;
const MOST_LINES_OF_NO_LIST = 3;

/** The texts that are each a whole answer. A prose key has only itself, and a short first line. */
function answersOf({ key, fields = [], question = '' }: Asked): string[] {
  const parts = [key, ...fields];
  if (isProse(alternativesOf(key))) {
    const brief = fields.map(linesOf).filter(({ length }) => length <= MOST_LINES_OF_NO_LIST);
    parts.push(
      ...brief.flat(),
      ...linesOf(key)
        .slice(0, 1)
        .filter((line) => !isLong(line)),
    );
  }
  const answers = [...new Set(parts)].flatMap((part) => {
    const alternatives = alternativesOf(part);
    return isProse(alternatives) || alternatives.length < 2 ? [part] : [...alternatives, part];
  });
  // Two verbs for one word are its meanings. Asked for in a sentence, they may both be needed.
  if (/^\S+$/.test(question.trim())) answers.push(...answers.flatMap(infinitivesOf));
  answers.push(...answers.flatMap(genderFormsOf));
  const hasManyNames = alternativesOf(key).length > MOST_SYNONYMS;
  return answers.flatMap((answer) => {
    // Among so many names, brackets tell one thing from its namesakes, and are not optional.
    if (hasManyNames && /^\p{Lu}/u.test(answer)) return [answer];
    const { written, read } = readingsOf(answer) ?? {};
    // Where the question shows the characters, it is their reading that is asked for.
    if (written && read) return [answer, question.includes(written) ? read : written];
    // In `if (a < b)` the brackets are code.
    return /\([^()]*[=<>;][^()]*\)/.test(answer) ? [answer] : spellingsOf(answer);
  });
}

/** The one of `answers` that was typed, but for letter case. */
function findTyped(
  answers: string[],
  typed: string,
  { question = '', language = 'en' }: Asked,
): string | undefined {
  const forms = typedForms(typed);
  const keys = answers.map((text) => ({ text, forms: keyForms(text) }));
  const same = keys.filter((key) => key.forms.some((form) => forms.includes(form)));
  if (same.length > 0)
    return (same.find(({ text }) => !differsByCase(text, typed)) ?? same[0])?.text;

  const [form = ''] = forms;
  // `the house` as a question asks for an article, and so does a question that holds the noun.
  const isAskedFor =
    /^(?:the|an?) \S+$/i.test(question.trim()) || ` ${sameForm(question)} `.includes(` ${form} `);
  if (!language.startsWith('en') || isAskedFor) return undefined;
  return keys.find((key) => key.forms.some((one) => differsByArticle(one, form)))?.text;
}

function sureCheck(answers: string[], typed: string, asked: Asked): Check | undefined {
  const found = findTyped(answers, typed, asked);
  if (found !== undefined) {
    if (found.length > LONGEST_SHORT_ANSWER || !differsByCase(found, typed))
      return { result: 'matches' };
    return {
      result: 'almost',
      saw: 'letter case matters here',
      ...markDifference(found, typed, true),
    };
  }
  if (typed.length > LONGEST_SHORT_ANSWER) return undefined;
  const items = alternativesOf(typed).flatMap(commaItemsOf);
  if (items.length > 1 && items.every((item) => findTyped(answers, item, asked)))
    return { result: 'matches' };
  if (!/\d/.test(typed)) return undefined;
  const date = termsOf(typed);
  const isDate = (text: string): boolean => {
    const key = termsOf(text);
    const isBare = [...key.words, ...date.words].every(({ text }) => /^(?:the|of|on)$/.test(text));
    return isBare && isSameDate(key.amounts, date.amounts);
  };
  return date.amounts.some(({ isMonth }) => isMonth) && answers.some(isDate)
    ? { result: 'matches' }
    : undefined;
}

function partOfNames(key: string, typed: string): Check | undefined {
  const names = key.length > LONGEST_SHORT_ANSWER ? [] : alternativesOf(key);
  if (!areSeparateNames(names) || sameForm(typed) === sameForm(key)) return undefined;
  const { length } = alternativesOf(typed).flatMap(commaItemsOf);
  if (length >= names.length) return undefined;
  return { result: 'almost', saw: `${length} of ${names.length}`, learnable: typed };
}

function formulaCheck(
  tex: string,
  { line, isAlone }: FormulaKey,
  typed: string,
): Check | undefined {
  const [forms, form] = [[tex, line].map(formulaForm), formulaForm(typed)];
  if (forms.includes(form)) return { result: 'matches' };
  // With words beside the formula, the rules for text decide.
  if (!isAlone || isLong(line)) return undefined;
  if (forms.some((one) => one.toLowerCase() === form.toLowerCase())) {
    return {
      result: 'almost',
      saw: 'letter case matters here',
      ...markDifference(line, typed, true),
    };
  }
  const isReordered = forms.map(inOneOrder).includes(inOneOrder(form));
  const verdict = isReordered
    ? ({ result: 'almost', saw: 'another order' } as const)
    : ({ result: 'differs' } as const);
  return { ...verdict, learnable: typed, ...markDifference(line, typed) };
}

function doubtfulCheck(answers: string[], typed: string, { key, question = '' }: Asked): Check {
  const isLongKey = isProse(alternativesOf(key));
  const [given, asking] = [
    read(typed.slice(0, LONGEST_SHORT_ANSWER)),
    termsOf(question.slice(0, LONGEST_SHORT_ANSWER)),
  ];
  let best: (Doubt & { text: string }) | undefined;
  for (const text of new Set(answers.flatMap((one) => [one, readingsOf(one)?.read ?? one]))) {
    if (
      text.length > LONGEST_SHORT_ANSWER ||
      (answers.length > 2 && !isLongKey && alternativesOf(text).length > 1)
    )
      continue;
    // Of a long key, only a near copy is more than Covers.
    if (isLongKey && Math.abs(text.length - typed.length) > MOST_SLIPPED_LETTERS) continue;
    const wanted = read(text);
    const doubt: Doubt | undefined =
      wanted.form === given.form
        ? { saw: 'the reading', rank: 3 }
        : doubtAbout(wanted, given, asking);
    if (doubt && doubt.rank > (best?.rank ?? 0)) best = { ...doubt, text };
  }

  const learnable = best?.isSlip || typed.length > LONGEST_SHORT_ANSWER ? undefined : typed;
  if (best && (!isLongKey || best.rank === 3)) {
    return {
      result: 'almost',
      saw: best.saw,
      learnable,
      ...markDifference(best.text, typed),
    };
  }
  if (isLongKey || alternativesOf(key).every((one) => isStatement(one, question))) {
    const kept = typed.length > LONGEST_SHORT_ANSWER ? undefined : typed;
    const coverage = markCoverage(key, typed, question);
    // A phrase such as `how are you?` has no key word to cover.
    if (isLongKey || coverage.keyWords > 0)
      return { result: 'covers', learnable: kept, ...coverage };
  }
  return { result: 'differs', learnable, ...markDifference(key, typed) };
}

/** There is no check if nothing was typed, or if the card asks for no text. */
export function checkAnswer(asked: Asked, text: string): Check | undefined {
  const { key, formula, accepted = [], otherKeys = [] } = asked;
  if (key.trim() === '' || text.trim() === '') return undefined;
  if (text.trim() === key.trim()) return { result: 'matches' };
  const typed = text.trim().slice(0, LONGEST_READ);
  if (key.length > LONGEST_LISTED_KEY) {
    if (searchForm(text) === searchForm(key)) return { result: 'matches' };
    const coverage = markCoverage(key.trim().slice(0, LONGEST_READ), typed, '');
    coverage.key.push({
      text: key.trim().slice(coverage.key.map((run) => run.text).join('').length),
      isMarked: false,
    });
    return { result: 'covers', ...coverage };
  }

  const answers = answersOf(asked);
  const first = (formula && formulaCheck(key, formula, typed)) ?? sureCheck(answers, typed, asked);
  const part = first?.result === 'matches' ? partOfNames(key, typed) : undefined;
  if (first?.result === 'matches' && !part) return first;
  const isLearned = (wording: string): boolean =>
    sameForm(wording) === sameForm(typed) && !differsByCase(wording, typed);
  if (accepted.some(isLearned))
    return { result: 'matches', saw: 'you marked these words Right before' };

  const isOther = (key: string): boolean =>
    sureCheck(answersOf({ key }), typed, { key })?.result === 'matches';
  if (otherKeys.some(isOther)) {
    return {
      result: 'almost',
      saw: 'the answer to another card with the same question',
      learnable: typed,
    };
  }
  return part ?? first ?? doubtfulCheck(answers, typed, asked);
}
