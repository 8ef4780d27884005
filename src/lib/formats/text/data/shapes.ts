import { groupBy } from '../../../collection/group-by';
import { isLanguage, looseMeaningOf } from '../column-names';
import { isFlat, isObject, type Data } from './values';

/* Gives the records that cards are in other shapes. */

/** `["Which swims?", ["Otter", "Bat"], 0]` is a question, its choices and the right one. */
export function asRecord(member: unknown): unknown {
  const [numbered, other] = (isObject(member) && byNumber(member)) || [];
  if (numbered && !other) return numbered;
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
  const key = Object.keys(own[0] ?? {}).find((name) => /^(question|q)_?id$/i.test(name));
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
  zip(value) ?? zipEach(value) ?? joinById(value) ?? lookUp(value) ?? byNumber(value);
