import { choiceLetter, MOST_CHOICES, writeChoices, type Choice } from '../../content/choices';
import { joinLines, withoutEmphasis } from './markup';

export interface Sides {
  question: string;
  answer: string;
  extra: string;
}

interface Option extends Choice {
  /** By its letter. A checkbox with no letter has none. */
  index?: number;
  isBold: boolean;
  isStruck: boolean;
}

const OPTION =
  /^\s{0,12}(?:[-*+•>]\s+)?(?:\[([ xX])\]\s*)?([*✓✔✅]\ufe0f? ?(?!\*))?(\*\*)?(?:(?:Option |Choice |\()?([A-Za-z]|[А-Еа-е](?=\))|(?<=[a-z] )[1-9])(?:[.):\]]|\s[-–:](?= ))(\*\*)?(?:\s+|(?<=\))|(?=\P{ASCII})|(?<=[A-E]\.)(?=[A-Z\d][^.]|\d|[a-z]{2})(?<!E\.(?=[a-z]))))?(.*)$/u;
const RIGHT_MARK =
  /\s?(?:[✓✔✅☑]\ufe0f?|(?:<-+|←)\s?correct|\*{0,2}[([](?:correct|right|richtig|correcta|correta)(?: answer)?[)\]]\*{0,2}|(?<=\s)\*)$/iu;

/** The capital that counts as far as a choice's letter or number does. */
function latinOf(letter: string): string {
  const capital = letter.toUpperCase();
  const at = Math.max('АБВГДЕ'.indexOf(capital), '123456789'.indexOf(capital));
  return at < 0 ? capital : choiceLetter(at);
}

/** A line such as `B) Otter` or `- [x] Otter`. */
export function optionOf(line: string): Option | undefined {
  if (line.length > 2000) return undefined;
  const unstruck = line.replace(/~~(.+)~~\s*$/, '$1');
  const [, box, tick, opens, letter, closes, rest = ''] = OPTION.exec(unstruck) ?? [];
  if ((!letter && !box) || rest.trim() === '') return undefined;
  const written = (opens && !closes ? `**${rest.trim()}` : rest).trim();
  const unmarked = written.replace(RIGHT_MARK, '').trim();
  const plain = withoutEmphasis(unmarked);
  const text = plain.replace(RIGHT_MARK, '').trim();
  return {
    text: text || written,
    index: letter ? latinOf(letter).charCodeAt(0) - 65 : undefined,
    isRight:
      /x/i.test(box ?? '') || !!tick || (text !== '' && (unmarked !== written || text !== plain)),
    isBold: plain !== unmarked,
    isStruck: unstruck !== line,
  };
}

/** Gives each of `A) x B) y C) z` on one line a line of its own. */
function splitInline(line: string): string[] {
  if (!/(^|\s)\(?[Aa][.)] .{1,500}\s\(?[Bb][.)] .{1,500}\s\(?[Cc][.)] /.test(line.slice(0, 2000)))
    return [line];
  return line.split(/\s(?=\(?[A-Fa-f][.)] )/).map((part) => part.trim().replace(/ ?[,;|]$/, ''));
}

export interface Test {
  question: string;
  options: Choice[];
  /** What follows the choices. */
  after: string;
  /** The choices have numbers, so a number names one and is not its text. */
  areCounted?: boolean;
}

const LONGEST_WRAP = 5;

/** The sign after a choice's letter. */
const signOf = (line = ''): string | undefined =>
  /[A-Za-z]([.):\]])/.exec(line.replace(/\[.\]/, ''))?.[1];

/** What may set the right choices apart from the others, the surest first. */
const RIGHT_SIGNS: ((option: Option) => boolean)[] = [
  ({ isRight }) => isRight,
  ({ isStruck }) => !isStruck,
  ({ isBold }) => isBold,
];

/** The first run of lettered or ticked lines, with the text round it. */
export function findOptions(text: string): Test | undefined {
  const lines = text.split(/\n|<br ?\/?>(?=\s*\(?[A-Ha-h][.)] )/).flatMap(splitInline);
  const parsed = lines.map(optionOf);
  const start = parsed.findIndex((option, at) => at > 0 && option && !option.index);
  if (start < 0) return undefined;
  const options: Option[] = [];
  let end = start;
  for (let at = start; at < lines.length && options.length < MOST_CHOICES; at++) {
    const [option, previous] = [parsed[at], options.at(-1)];
    const next = parsed.slice(at + 1, at + 1 + LONGEST_WRAP).find(Boolean);
    const isIndented = /^\s+\S/.test(lines[at] ?? '') && /^\S/.test(lines[start] ?? '');
    const isLed = next?.index === options.length && (isIndented || next === parsed[at + 1]);
    // No choice follows the last one, so only a small letter shows that it goes on.
    const goesOn = at === end && (isLed || (isIndented && /^\s+\p{Ll}/u.test(lines[at] ?? '')));
    // Below `D)`, `E:` opens the explanation.
    if (
      options.length > 1 &&
      signOf(lines[at]) === ':' &&
      signOf(lines[start]) !== ':' &&
      option?.index
    )
      break;
    if (option && (option.index ?? options.length) === options.length) options.push(option);
    else if (lines[at]?.trim() === '') continue;
    else if (previous && goesOn) previous.text += ` ${lines[at]?.trim()}`;
    else break;
    end = at + 1;
  }
  if (options.length < 2) return undefined;
  const isRight = RIGHT_SIGNS.find((has) => options.some(has) && !options.every(has));
  return {
    question: withoutEmphasis(lines.slice(0, start).join('\n').trim()),
    options: options.map((one) => ({ text: one.text, isRight: one.isRight || !!isRight?.(one) })),
    areCounted: /^\W*(Option|Choice) 1/.test(lines[start] ?? ''),
    after: joinLines(lines.slice(end)).replace(/^(view|show|see) answer$|^\**E:\** /i, ''),
  };
}

const fold = (text: string): string =>
  text
    .replace(/\*\*|`/g, '')
    .trim()
    .replace(/\.$/, '')
    .replace(/\s+/g, ' ')
    .toLowerCase();

const LEAD_IN =
  /^(?:[\s>✓✔✅]|\ufe0f)*(?:(?:the )?(?:correct |right )?(?:answers?|options?|choice)(?: is| are)?[:\s_]*)?/iu;
const LETTERS =
  /^[([]?([A-Z](?:[)\]]?(?:\s?[,;&/+|]\s?(?:and )?| and | und | y | et | e | )?\(?[A-Z])*|[a-z](?:\)?(?:\s?[,;&/+|]\s?| and )\(?[a-z])*)(?:[.):\]]+(?=\s|$)|$|\s?[-–—(|](?=.)|(?= is correct| because))/;

interface Verdict {
  right: number[];
  /** What the answer says besides. */
  rest: string;
}

function byLetters(line: string, texts: readonly string[]): Verdict | undefined {
  const typed = line
    .replaceAll('**', '')
    .replace(/`([A-H](?:, ?[A-H])*)`/g, '$1')
    .replace(LEAD_IN, '')
    .slice(0, 2000)
    .replace(/^[А-Еа-е](?=\)|$)/, latinOf);
  const bare = /^a?b?c?d?e?f?$/.test(typed) ? typed.toUpperCase() : typed;
  // In `C) K-fold`, only the first letter names a choice.
  const lone = optionOf(bare);
  const named = fold(texts[lone?.index ?? -1] ?? '');
  const isQuoted = named.length > 1 && fold(lone?.text ?? '').startsWith(named);
  const [found = '', letters = ''] =
    (isQuoted && /^\(?([A-Z])[.):]/i.exec(bare)) || LETTERS.exec(bare) || [];
  const right = [
    ...letters
      .replace(/ (and|und|y|et|e) /g, '')
      .toUpperCase()
      .matchAll(/[A-Z]/g),
  ].map(([letter]) => letter.charCodeAt(0) - 65);
  const isSound = new Set(right).size === right.length && right.every((at) => at < texts.length);
  if (right.length === 0 || !isSound) return undefined;
  let rest = bare.slice(found.length - Number(found.endsWith('('))).trim();
  const own = texts[right[0] ?? 0]?.replaceAll('**', '').replace(/\.$/, '') ?? '';
  if (fold(rest.replace(/^\((.*)\)$/, '$1')) === fold(own)) rest = '';
  else if (rest.startsWith(own) && /^\W/.test(rest.slice(own.length)))
    rest = rest.slice(own.length);
  const [, next] = /^\.?(?:[,;]|,? (?:and|&)) (\(?[A-Z][.)] .*)/.exec(rest) ?? [];
  const more = next && byLetters(next, texts);
  if (more && more.right.every((at) => at > (right.at(-1) ?? 0)))
    return { right: [...right, ...more.right], rest: more.rest };
  return { right, rest: rest.replace(/^[\s.,:–—✓✔✅|-]+(Explanation: *)?|^Explanation: */u, '') };
}

/** Which of the choices an answer names: by their text, or by letters, as in `B) Otter` or `A, C`. */
export function findRight(answer: string, texts: readonly string[]): Verdict | undefined {
  const folded = texts.map(fold);
  const indexOf = (text: string): number =>
    texts.includes(text.trim()) ? texts.indexOf(text.trim()) : folded.indexOf(fold(text));
  for (const parts of [[answer], answer.split('\n'), answer.split(/[;|]/), answer.split(', ')]) {
    const right = parts.map(indexOf);
    if (!right.includes(-1)) return { right, rest: '' };
  }
  const [first = '', ...others] = answer.trim().split(/\n|<br ?\/?>/);
  const named = indexOf(first.replace(LEAD_IN, ''));
  const verdict =
    named < 0
      ? byLetters(first.replace(/^[-*] /, '').trimEnd(), texts)
      : { right: [named], rest: '' };
  if (!verdict) return undefined;
  // Several right choices may each be repeated on a line.
  for (let next = optionOf(others[0] ?? ''); next; next = optionOf(others[0] ?? '')) {
    if (indexOf(next.text) !== next.index) break;
    verdict.right.push(next.index);
    others.shift();
  }
  return { ...verdict, rest: [verdict.rest, ...others].join('\n').trim() };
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
