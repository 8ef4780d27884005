import { MOST_CHOICES, writeChoices, type Choice } from '../../../content/choices';
import { withoutListSign } from '../markup';
import { findLongOptions, findOptions, latinOf, type Test } from './options';
import { findRight, fold, withoutLeadIn } from './right-choices';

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

const VERDICT =
  /^(?:(correct[ao]?|correta|korrekt|richtig|right)|incorrect[ao]?|incorreta|wrong|falsch): (?=\S)/i;

/** Each choice may open with whether it is right. */
function byVerdicts(options: Choice[]): Choice[] | undefined {
  const verdicts = options.flatMap(({ text }) => {
    const found = VERDICT.exec(text);
    return found ? { text: text.slice(found[0].length), isRight: !!found[1] } : [];
  });
  return verdicts.length === options.length && options.length > 2 ? verdicts : undefined;
}

/** Some tests fill the gap in the question with the right letters: `The ( B ) swims.` */
const FILLED_GAP = /(?<=[(（])\s*([A-H]{1,6})\s*(?=[)）])/;

/** It names the right choice a second time, by a place that shuffling makes wrong. */
const PLACE_OF_KEY = /^\W{0,4}(correct|answer) index[*: ]{1,6}\d *(\n|$)/im;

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
  // All the letters, and not from the first to the last, are an order to be found.
  const letters = /^\W*[A-H](\W{0,4}[A-H]){2,7}\W*$/.test(given) ? given.replace(/\W/g, '') : '';
  const isOrder = letters.length === test.options.length && !'ABCDEFGH'.startsWith(letters);
  if (isOrder) return undefined;
  const options = verdict
    ? test.options.map(({ text }, at) => ({ text, isRight: verdict.right.includes(at) }))
    : (byVerdicts(test.options) ?? byStar(test.options));
  if (!options.some(({ isRight }) => isRight)) {
    const [, filled] = (!answer && FILLED_GAP.exec(test.question)) || [];
    const question = test.question.replace(FILLED_GAP, ' ');
    const rest = [test.after, extra].filter(Boolean).join('\n');
    return filled ? testSides({ ...test, question, after: '' }, filled, rest) : undefined;
  }
  const question = answer && test.after ? `${test.question}\n${test.after}` : test.question;
  const explanation = [withoutListSign(verdict ? verdict.rest : given), extra]
    .filter(Boolean)
    .join('\n')
    .replace(PLACE_OF_KEY, '');
  return { ...writeChoices({ question, options }), extra: explanation };
}

const ITEM = /^\s*(?:[-*+•]|\d[.)]) +(?=\S)/;

/** The last line may have all the choices, with a sign between them. */
function withListedChoices(lines: string[], answer: string): string[] {
  const last = lines.length > 1 ? (lines.at(-1) ?? '') : '';
  const items = [' | ', '; ', ' / ', ', ']
    .map((sign) => last.split(sign))
    .find((parts) => parts.length > 2 && parts.some((part) => fold(part) === fold(answer)));
  return items && !ITEM.test(last)
    ? [...lines.slice(0, -1), ...items.map((item) => `- ${item}`)]
    : lines;
}

const INSTRUCTION = /\n+(Choose|Select|Pick) [^\n]{0,30}(answers?|options?|apply)\W{0,3}$/;

/** A question that ends in a list with no letters, of which the answer is an item, its number or its letter. */
function findListed({ question, answer }: Sides): Test | undefined {
  const lines = withListedChoices(question.replace(INSTRUCTION, '').split('\n'), answer);
  const isListed = ITEM.test(lines.at(-1) ?? '');
  // Lines with no bullet are choices only from below the question, and only if the answer is one.
  const start =
    lines.findLastIndex((line) =>
      isListed ? !ITEM.test(line) : /[?？:]\W{0,2}$|__|^$/.test(line),
    ) + 1;
  const items = lines.slice(start).map((line) => line.replace(ITEM, '').trim());
  if (start === 0 || items.length < (isListed ? 2 : 3) || items.length > MOST_CHOICES)
    return undefined;
  const given = fold(answer.replace(ITEM, ''));
  // Below `How many of these …?`, a number counts the items and names none.
  const isTest =
    isListed && items.length > 2 && !/how many|number of/i.test(lines.slice(0, start).join());
  const byNumber =
    /^\d$/.test(given) && (/^\s*1/.test(lines[start] ?? '') || isTest) ? Number(given) - 1 : -1;
  // Code may print a letter, and so may lines that name it be about it.
  const isByLetter =
    /^[A-E]$/.test(answer) &&
    !isListed &&
    items.length < 6 &&
    !items.some((text) => /[=;{]|\w\(|\b[A-E]\b/.test(text));
  const byPlace = isByLetter ? answer.charCodeAt(0) - 65 : byNumber;
  const right = items.some((text) => fold(text) === given)
    ? items.map(fold).indexOf(given)
    : byPlace;
  const options = items.map((text, at) => ({ text, isRight: at === right }));
  return { question: lines.slice(0, start).join('\n'), options, after: '' };
}

/** A choice has one line, so a question with longer ones stays as it is, and gets the right one's text. */
function withLongChoice(sides: Sides, texts: readonly string[]): Sides | undefined {
  const verdict = findRight(sides.answer, texts);
  const answer = verdict?.right.map((at) => texts[at]).join('\n');
  if (!verdict || !answer) return undefined;
  return { ...sides, answer, extra: [verdict.rest, sides.extra].filter(Boolean).join('\n') };
}

/** Choices may be numbered within the question's line, each after the same sign: `Why?#1) Yes#2) No`. */
function withNumbersBelow(sides: Sides): Sides {
  const [, sign] =
    (/^\d$/.test(sides.answer) && /([#|~])1\) .+\1[2]\) /.exec(sides.question.slice(0, 2000))) ||
    [];
  if (!sign) return sides;
  const question = sides.question.replace(new RegExp(`[${sign}](?=\\d\\) )`, 'g'), '\n');
  return { ...sides, question };
}

/** Makes sides whose question lists choices a multiple-choice note. Others are given as they are. */
export function withChoices(given: Sides): Sides {
  const sides = withNumbersBelow(given);
  const test = /[\n>]| \(?[Bb][.)] /.test(sides.question) ? findOptions(sides.question) : undefined;
  const long = sides.question.includes('\n') ? findLongOptions(sides.question) : [];
  if (
    long.length > Math.max(1, test?.options.length ?? 0) &&
    long.some((one) => one.includes('\n'))
  )
    return withLongChoice(sides, long) ?? sides;
  if (test) return testSides(test, sides.answer, sides.extra) ?? sides;
  if (!sides.question.includes('\n')) return sides;
  // The first line may name a choice by its number, and the lines below explain it.
  const [first = '', ...more] = sides.answer.split('\n');
  const named = withoutLeadIn(first.replaceAll('**', ''));
  const isNumbered =
    /^\d\.?$|^\d[.)] /.test(named) && !more.some((line) => ITEM.test(line) && named === first);
  const listed = findListed(isNumbered ? { ...sides, answer: named } : sides);
  const extra = [...(isNumbered ? more : []), sides.extra].join('\n').trim();
  // A page's style may show a numbered list with letters: `The correct answer is B.`
  const isLettered = named !== first.replaceAll('**', '') && /^[A-H](\.|$)/.test(named);
  return (listed && testSides(listed, isLettered ? sides.answer : '', extra)) ?? sides;
}
