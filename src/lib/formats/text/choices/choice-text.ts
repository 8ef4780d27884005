import { MOST_CHOICES, writeChoices, type Choice } from '../../../content/choices';
import { findOptions, latinOf, type Test } from './options';
import { findRight, fold } from './right-choices';

export interface Sides {
  question: string;
  answer: string;
  extra: string;
}

/** A star that touches a choice, as it does in `char*`, marks it only if nothing else says which is right. */
function byStar(options: Choice[]): Choice[] {
  const starred = options.filter(({ text }) => text.includes('*'));
  const [only] = starred;
  if (options.some(({ isRight }) => isRight) || starred.length !== 1) return options;
  return options.map((one) =>
    one === only && /^[^*]+\*$/.test(one.text)
      ? { text: one.text.slice(0, -1), isRight: true }
      : one,
  );
}

/** The sides of a multiple-choice note, or nothing if no choice is known to be right. */
export function testSides(test: Test, answer: string, extra: string): Sides | undefined {
  const typed = answer || test.after;
  const given = test.areCounted ? typed.replace(/^[1-9]$/, latinOf) : typed;
  const verdict = given
    ? findRight(
        given,
        test.options.map(({ text }) => text),
      )
    : undefined;
  const options = verdict
    ? test.options.map(({ text }, at) => ({ text, isRight: verdict.right.includes(at) }))
    : byStar(test.options);
  if (!options.some(({ isRight }) => isRight)) return undefined;
  const question = answer && test.after ? `${test.question}\n${test.after}` : test.question;
  const explanation = [verdict ? verdict.rest : given, extra].filter(Boolean).join('\n');
  return { ...writeChoices({ question, options }), extra: explanation };
}

const ITEM = /^\s*(?:[-*+•]|\d[.)]) +(?=\S)/;

/** A question that ends in a list with no letters, of which the answer is an item or its number. */
function findListed({ question, answer }: Sides): Test | undefined {
  const lines = question.split('\n');
  const start = lines.findLastIndex((line) => !ITEM.test(line)) + 1;
  const items = lines.slice(start).map((line) => line.replace(ITEM, '').trim());
  if (start === 0 || items.length < 2 || items.length > MOST_CHOICES) return undefined;
  const given = fold(answer.replace(ITEM, ''));
  // Below `How many of these …?`, a number counts the items and names none.
  const isTest = items.length > 2 && !/how many|number of/i.test(lines.slice(0, start).join());
  const byNumber =
    /^\d$/.test(given) && (/^\s*1/.test(lines[start] ?? '') || isTest) ? Number(given) - 1 : -1;
  const right = items.some((text) => fold(text) === given)
    ? items.map(fold).indexOf(given)
    : byNumber;
  const options = items.map((text, at) => ({ text, isRight: at === right }));
  return { question: lines.slice(0, start).join('\n'), options, after: '' };
}

/** Makes sides whose question lists choices a multiple-choice note. Others are given as they are. */
export function withChoices(sides: Sides): Sides {
  const test = /[\n>]| \(?[Bb][.)] /.test(sides.question) ? findOptions(sides.question) : undefined;
  if (test) return testSides(test, sides.answer, sides.extra) ?? sides;
  const listed = sides.question.includes('\n') ? findListed(sides) : undefined;
  return (listed && testSides(listed, '', sides.extra)) ?? sides;
}
