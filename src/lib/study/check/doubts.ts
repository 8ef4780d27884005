import { stripAccents } from '../../collection/fold';
import { compareAmounts, isWithin } from './amounts';
import { matchForm } from './answer-form';
import { inOneOrder } from './formula-form';
import { isCode, itemsOf, statementsOf } from './key-parts';
import { readingDifference, withToneMarks } from './readings';
import { sameForm } from './sameness';
import { isMisspelling, withoutDialect } from './spelling';
import { termsOf, type Terms } from './terms';
import { unitOf } from './units';
import { isArticle } from './vocabulary';
import { compareWords, type Doubt } from './word-overlap';

/** A text with what the rules read from it, worked out once. */
export interface Reading {
  text: string;
  form: string;
  terms: Terms;
}

export const read = (text: string): Reading => ({
  text,
  form: sameForm(text),
  terms: termsOf(text),
});

const slip = (saw: string): Doubt => ({ saw, rank: 3, isSlip: true });
const near = (saw: string): Doubt => ({ saw, rank: 3 });

const runTogether = (form: string): string => form.replace(/(?<=\p{L})[ '.-](?=\p{L})/gu, '');
const isName = (text: string): boolean => /^\p{Lu}\p{Ll}/u.test(text);

/** The same words, written less well. */
function writingDoubt(key: Reading, typed: Reading): Doubt | undefined {
  const marked = withToneMarks(matchForm(typed.text));
  const [wanted, given] = [key.form, typed.form].map(stripAccents) as [string, string];
  if (wanted === given) return slip(/[ǎěǐǒǔǖ-ǜ]/.test(key.form) ? 'the tones' : 'the accents');
  if (runTogether(wanted) === runTogether(given)) return slip('spaces, hyphens or accents');
  if (wanted !== key.form && runTogether(stripAccents(marked)) === runTogether(wanted)) {
    return slip('the tones');
  }
  if (/^(?:yes|no|true|false)$/.test(wanted) && given === wanted[0]) return near('an abbreviation');
  const reading = readingDifference(key.form, typed.form);
  if (reading) return reading.includes('length') ? slip(reading) : near(reading);
  if (withoutDialect(wanted) === withoutDialect(given)) return near('British or American spelling');
  return undefined;
}

function spellingDoubt(key: Reading, typed: Reading): Doubt | undefined {
  const [wanted, given] = [key.form, typed.form].map(stripAccents) as [string, string];
  if (
    [wanted, given].includes(`${wanted.length < given.length ? wanted : given}s`) &&
    wanted.length > 2
  ) {
    return near('the ending');
  }
  const [keyWords, typedWords] = [wanted.split(/[ -]/), given.split(/[ -]/)];
  // A word that is left out or added, however short, is no slip.
  if (typedWords.every((word) => keyWords.includes(word))) return undefined;
  if (keyWords.every((word) => typedWords.includes(word))) return undefined;
  const isSlip =
    keyWords.length === typedWords.length
      ? keyWords.every(
          (word, at) =>
            word === typedWords[at] || isMisspelling(word, typedWords[at] ?? '', isName(key.text)),
        )
      : Math.abs(wanted.length - given.length) < 3 &&
        isMisspelling(runTogether(wanted), runTogether(given));
  return isSlip ? slip('spelling') : undefined;
}

function splitArticle({ form }: Reading): { article: string; rest: string } {
  const [, first = '', rest = ''] = /^(\p{L}+)[ '](.+)$/u.exec(form) ?? [];
  return isArticle(first) ? { article: first, rest } : { article: '', rest: form };
}

/** The article is another, and the word after it is right or is only written less well. */
function articleDoubt(key: Reading, typed: Reading): Doubt | undefined {
  const [wanted, given] = [splitArticle(key), splitArticle(typed)];
  if (wanted.article === given.article) return undefined;
  const fault = given.article ? 'the article differs' : 'the article is missing';
  const saw = wanted.article ? fault : 'an article is added';
  if (wanted.rest === given.rest) return near(saw);

  if (/[^\p{L}\p{M}]/u.test(wanted.rest + given.rest) || isName(key.text)) return undefined;
  const words = [read(wanted.rest), read(given.rest)] as const;
  const written = writingDoubt(...words) ?? spellingDoubt(...words);
  // Spelled well, the English word would have matched with or without its article.
  const isOptional = /^(?:the|an?|to)$/.test([wanted.article, given.article].join(''));
  return written && (isOptional ? written : { ...written, saw: `${written.saw}, and ${saw}` });
}

/** In code and in formulas every sign counts, so shared words show nothing. */
function codeDoubt(key: Reading, typed: Reading): Doubt | undefined {
  const bare = (text: string): string =>
    sameForm(text).replace(/["'`]/g, '"').replace(/[\s;]/g, '');
  const [wanted, given] = [bare(key.text), bare(typed.text)];
  if (wanted.replaceAll('"', '') === given.replaceAll('"', ''))
    return slip('quotes, spaces or semicolons');
  if (inOneOrder(wanted) === inOneOrder(given)) return near('another order');
  const statements = statementsOf(key.text).map(bare);
  const found = statementsOf(typed.text).filter((one) => statements.includes(bare(one))).length;
  if (found > 0)
    return { saw: `${Math.min(found, statements.length)} of ${statements.length}`, rank: 2 };
  const spaced = (text: string): string => ` ${matchForm(text)} `;
  if (spaced(typed.text).includes(spaced(key.text))) return { saw: 'more than the key', rank: 2 };
  if (spaced(key.text).startsWith(spaced(typed.text)) && /\p{L}{2}/u.test(given))
    return { saw: 'part of the key', rank: 2 };
  if (/^\p{L}+=/u.test(wanted) && wanted.endsWith(`=${given}`)) return near('only the value');
  if (/^\p{L}+=/u.test(given) && given.endsWith(`=${wanted}`)) return near('more than the key');
  const [keyParts, typedParts] = [key.form.split(/(\p{L}+)/u), typed.form.split(/(\p{L}+)/u)];
  const isSlip =
    keyParts.length === typedParts.length &&
    keyParts.every(
      (part, at) =>
        part === typedParts[at] || (part.length > 3 && isMisspelling(part, typedParts[at] ?? '')),
    );
  return isSlip ? slip('spelling') : undefined;
}

function listDoubt(key: Reading, typed: Reading): Doubt | undefined {
  const items = itemsOf(key.text).map(sameForm);
  if (items.length < 2 || key.terms.amounts.some(({ isMonth }) => isMonth)) return undefined;
  if (items.every(unitOf)) return undefined;
  const bare = (form: string): string => stripAccents(form).replace(/^(?:the|an?|to) /, '');
  const parts = itemsOf(typed.text.replaceAll(';', ','));
  const given = (parts.length > 1 ? parts : [typed.text, ...typed.text.split(' ')])
    .map(sameForm)
    .map(bare);
  const exact = items.map(bare).filter((item) => given.includes(item)).length;
  const unmet = given.filter((one) => !items.map(bare).includes(one));
  const found = items
    .map(bare)
    .filter((item) => given.includes(item) || unmet.some((one) => isMisspelling(item, one))).length;
  if (found === 0) return undefined;
  const isSlip = exact < found;
  if (found < items.length) return { saw: `${found} of ${items.length}`, rank: 2, isSlip };
  if (isSlip) return slip('spelling');
  return near(
    parts.length > items.length ? 'more than the key' : 'all of them, in another order or form',
  );
}

const ROUGH = /\b(?:about|around|roughly|approx\w*|nearly|almost|circa|ca|over|than)\b|[~≈]/;

function meaningDoubt(key: Reading, typed: Reading, question: Terms): Doubt | undefined {
  const [wanted, given] = [key.terms.amounts, typed.terms.amounts];
  const amounts = compareAmounts(wanted, given, question.amounts, ROUGH.test(key.form));
  if (amounts.missing.length > 0 && amounts.added.length > 0) {
    const isInRange = /\d ?(?:-|to|and) ?\d/.test(key.form) && isWithin(wanted, given);
    return isInRange ? { saw: 'within the range', rank: 1 } : undefined;
  }
  return compareWords(key, typed, question, amounts);
}

/** Why an answer that does not match a short key may still be right; nothing if it is wrong. */
export function doubtAbout(key: Reading, typed: Reading, question: Terms): Doubt | undefined {
  const written = writingDoubt(key, typed) ?? articleDoubt(key, typed);
  if (written) return written;
  const listed = listDoubt(key, typed);
  const longWords = key.text.match(/(?<![\\\p{L}])\p{L}{4,}/gu)?.length ?? 0;
  if (isCode(key.text)) {
    const doubt = codeDoubt(key, typed) ?? listed;
    if (doubt || longWords < 2 || isCode(typed.text)) return doubt;
  }
  // Part of a unit, such as km of km/h, is another unit.
  if (/^\p{L}+\/\p{L}+$/u.test(key.form) && key.form.split('/').every(unitOf)) {
    if (key.form.split('/').includes(typed.form)) return undefined;
  }
  const hasSameNumbers =
    key.terms.amounts.map(({ values }) => values).join() ===
    typed.terms.amounts.map(({ values }) => values).join();
  const isPlain = key.terms.amounts.length === 0 || typed.terms.amounts.length === 0;
  const hasUnit = key.terms.amounts.some(({ unit }) => unit);
  const spelled = (hasSameNumbers && !hasUnit) || isPlain ? spellingDoubt(key, typed) : undefined;
  return spelled ?? listed ?? meaningDoubt(key, typed, question);
}
