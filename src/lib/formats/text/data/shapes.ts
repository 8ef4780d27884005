import { groupBy } from '../../../collection/group-by';
import { isLanguage, looseMeaningOf } from '../column-names';
import { share } from '../share';
import { isFlat, isObject, isScalar, type Data } from './values';

/* Gives the records that cards are in other shapes. */

const CLUES = /^(clues|hints|dicas|pistas|indices|indizi|hinweise)$/i;

const isWorded = (value: unknown): boolean => typeof value === 'string' && /\p{L}/u.test(value);

/** In a guessing game, a list of clues is all that is asked. */
function withCluesAsked(record: Data): Data {
  const names = Object.keys(record);
  const key = names.find((name) => CLUES.test(name));
  if (!key) return record;
  const { [key]: clues, ...rest } = record;
  const meanings = names.map((name) => looseMeaningOf(name));
  const texts = Object.values(rest).filter(isWorded);
  const isGuessed = meanings.includes('answer') && !meanings.includes('question');
  if (!Array.isArray(clues) || !isGuessed || texts.length > 1) return record;
  const textOf = (clue: unknown): string =>
    isObject(clue) ? Object.values(clue).filter(isWorded).join(' ') : String(clue);
  return { question: clues.map(textOf).join('\n'), ...rest };
}

/** `["Which swims?", ["Otter", "Bat"], 0]` is a question, its choices and the right one. */
export function asRecord(member: unknown): unknown {
  const [numbered, other] = (isObject(member) && byNumber(member)) || [];
  if (numbered && !other) return numbered;
  if (isObject(member)) return withCluesAsked(member);
  const [question, options, answer, ...rest] = Array.isArray(member) ? (member as unknown[]) : [];
  const isTest =
    typeof question === 'string' &&
    Array.isArray(options) &&
    isFlat(options) &&
    (/^\d$/.test(String(answer)) || options.includes(answer));
  // `["fog", ["niebla", "bruma"]]` is a word and its meanings.
  const hasMeanings =
    typeof question === 'string' &&
    Array.isArray(options) &&
    isFlat(options) &&
    options.length < 13;
  if (hasMeanings && answer === undefined)
    return [question, options.map((one) => String(one).trim()).join('\n')];
  return isTest && rest.length === 0 ? { question, options, answer } : member;
}

/** One list of questions beside one of their answers, as a record for each. */
function zip(value: Data, fewest = 4): Data[] | undefined {
  if (Object.keys(value).length > 10) return undefined;
  // A table's columns may be written with the rows' numbers as keys.
  const lists = Object.entries(value).flatMap(([key, list]): [string, unknown[]][] =>
    Array.isArray(list) || (isObject(list) && '0' in list && '1' in list)
      ? [[key, Object.values(list)]]
      : [],
  );
  const { length } = lists[0]?.[1] ?? [];
  const own = lists.filter(([, list]) => list.length === length);
  const meanings = own.filter(([, list]) => isFlat(list)).map(([key]) => looseMeaningOf(key));
  const areSides =
    (meanings.includes('question') && meanings.includes('answer')) ||
    meanings.filter(isLanguage).length > 1;
  if (length < fewest || !areSides) return undefined;
  const singular = (key: string): string => key.replace(/^(answer)s$/i, '$1');
  return Array.from({ length }, (_, at) =>
    Object.fromEntries(own.map(([key, list]) => [singular(key), list[at]])),
  );
}

/** Such lists for each of several subjects, as in `questions_easy` and `answers_easy`. */
function zipEach(value: Data): Data[] | undefined {
  const lists = Object.entries(value).flatMap(([key, list]) => {
    const [, name, subject] = (Array.isArray(list) && /^(\p{L}+)[_ -](.+)$/u.exec(key)) || [];
    return name && subject ? { name, subject, list } : [];
  });
  const groups = [...groupBy(lists, ({ subject }) => subject)].map(([subject, own]) =>
    zip(Object.fromEntries(own.map(({ name, list }) => [name, list])), 1)?.map((record) => ({
      ...record,
      subject,
    })),
  );
  const records = groups.flatMap((group) => group ?? []);
  return records.length > 3 && !groups.includes(undefined) ? records : undefined;
}

/** One list of questions, and one of answers that name their question's id. */
function joinById(value: Data): Data[] | undefined {
  const { questions, answers } = value;
  if (!Array.isArray(questions) || !Array.isArray(answers)) return undefined;
  const own = answers.filter(isObject);
  const names = Object.keys(own[0] ?? {});
  const isOpen = (one: unknown): boolean =>
    isObject(one) && 'id' in one && !Object.keys(one).some((name) => /answer|correct/i.test(name));
  const isShared = names.includes('id') && names.includes('answer') && questions.every(isOpen);
  const key = names.find((name) => /^(question|q)_?id$/i.test(name)) ?? (isShared && 'id');
  if (!key) return undefined;
  const byId = groupBy(own, (answer) => String(answer[key]));
  return questions.filter(isObject).map(({ text, ...question }) => {
    const given = (byId.get(String(question.id)) ?? []).map((answer) =>
      Object.fromEntries(Object.entries(answer).filter(([name]) => name !== key)),
    );
    return {
      question: text,
      ...question,
      ...(given.length > 1 ? { answers: given } : { answer: given[0] }),
    };
  });
}

const KEY_NAME = /^(solutions|(correct_?)?answers|(answer_?)?key)$/i;

/** A test's key after its questions: a letter or a number for each, in their order or by their own numbers. */
function joinKey(value: Data): Data[] | undefined {
  const [, key] = Object.entries(value).find(([name]) => KEY_NAME.test(name)) ?? [];
  const questions = Object.values(value).find((one) => one !== key && Array.isArray(one));
  if (!Array.isArray(questions) || !questions.every(isObject)) return undefined;
  if (!isObject(key) && !(Array.isArray(key) && key.length === questions.length)) return undefined;
  const hasAnswer = (question: Data): boolean =>
    Object.entries(question).some(
      ([name, one]) => looseMeaningOf(name) === 'answer' && isScalar(one),
    );
  if (questions.some(hasAnswer) || !Object.values(key).every(isFlat)) return undefined;
  const given = new Map(Object.entries(key));
  const answers = questions.map(({ number, id }, at) =>
    given.get(String(Array.isArray(key) ? at : (number ?? id ?? at + 1))),
  );
  return share(answers, (answer) => answer !== undefined) > 0.8
    ? questions.map((question, at) => ({ ...question, correct: answers[at] }))
    : undefined;
}

/** Questions whose answers are ids, beside a list that gives each id its text. */
function lookUp(value: Data): Data[] | undefined {
  const [cards, legend, other] = Object.values(value).filter(Array.isArray);
  if (!cards?.every(isObject) || !legend?.every(isObject) || other) return undefined;
  const keyOf = (record: Data = {}, meaning: string): string | undefined =>
    Object.keys(record).find((name) => looseMeaningOf(name.replace(/_?id$/i, '')) === meaning);
  const [key, textKey] = [
    keyOf(cards[0], 'answer'),
    keyOf(legend[0], 'answer') ?? (legend[0]?.text ? 'text' : ''),
  ];
  // A list with more fields may hold each question's choices.
  const isLegend = Object.keys(legend[0] ?? {}).length === 2;
  const hasOwnAnswer = Object.keys(cards[0] ?? {}).some(
    (name) => name !== key && looseMeaningOf(name) === 'answer',
  );
  if (!key || !textKey || !isLegend || hasOwnAnswer) return undefined;
  const texts = new Map(legend.map((entry) => [entry.id, entry[textKey]]));
  return cards.every((card) => /^\d+$/.test(String(card[key])) && texts.has(card[key]))
    ? cards.map(({ [key]: id, ...card }) => ({ ...card, answer: texts.get(id) }))
    : undefined;
}

/** Fields that count the cards, as `q1`, `a1`, `q2` and `a2` do. */
function byNumber(value: Data): Data[] | undefined {
  const entries = Object.entries(value);
  const parts = entries.map(([key]) => /^(\p{L}+)[ _]?(\d+)$/u.exec(key));
  const names = new Set(parts.map((part) => looseMeaningOf(part?.[1] ?? '')));
  if (parts.includes(null) || !names.has('question') || !names.has('answer')) return undefined;
  const fields = entries.map(([, member], at) => ({
    member,
    name: parts[at]?.[1] ?? '',
    number: parts[at]?.[2] ?? '',
  }));
  const groups = [...groupBy(fields, ({ number }) => number).values()];
  const records = groups.map((group) =>
    Object.fromEntries(group.map(({ name, member }) => [name, member])),
  );
  return groups.every(({ length }) => length > 1) ? records : undefined;
}

export const recordsOf = (value: Data): Data[] | undefined =>
  zip(value) ??
  zipEach(value) ??
  joinById(value) ??
  joinKey(value) ??
  lookUp(value) ??
  byNumber(value);
