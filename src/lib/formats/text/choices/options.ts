import { choiceLetter, MOST_CHOICES, type Choice } from '../../../content/choices';
import { joinLines, withoutEmphasis } from '../markup';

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
export function latinOf(letter: string): string {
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
