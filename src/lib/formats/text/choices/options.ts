import { choiceLetter, MOST_CHOICES, type Choice } from '../../../content/choices';
import { isFence } from '../markdown';
import { joinLines, withoutEmphasis } from '../markup';

interface Option extends Choice {
  /** By its letter. A checkbox with no letter has none. */
  index?: number;
  isBold: boolean;
  isStruck: boolean;
}

const OPTION =
  /^\s{0,12}(?:[-*+•>]\s+)?(?:\[([ xX*+✓✔-]|(?=\] ))\]\s*)?([*✓✔✅]\ufe0f? ?(?!\*)|[$+=](?=[A-Ha-h][.)] ))?(\*\*)?(?:(?:Option |Choice |[(（])?([A-Za-z]|[А-Еа-е](?=\))|(?<=[a-z] )[1-9])(?:[.):\]、．）]|\s[-–:)](?= )| 、)(\*\*)?(?:\s+|(?<=[)、．）])|(?=\P{ASCII})|(?<=[A-Ea-e]\.)(?=[A-Z\d][^.]|\d|[a-z]{2})(?<![Ee]\.(?=[a-z]))))?(.*)$/u;
const RIGHT_MARK =
  / [✓✔✅]\ufe0f?(?= [(—–-])|\s?(?:[✓✔✅☑]\ufe0f?|(?:<-+|←)\s?correct|\*{0,2}[([](?:respuesta |resposta |risposta )?(?:bonne réponse|correct|right|richtig|correcta|correta|corretta|correcte|poprawna|正确|đúng)(?: answer)?[)\]]\*{0,2}|(?<=\s)(?:\*|\(\*\)))$/iu;

/** The capital that counts as far as a choice's letter or number does. */
export function latinOf(letter: string): string {
  const capital = letter.toUpperCase();
  const at = Math.max('АБВГДЕ'.indexOf(capital), '123456789'.indexOf(capital));
  return at < 0 ? capital : choiceLetter(at);
}

/** A line such as `B) Otter` or `- [x] Otter`. */
export function optionOf(line: string): Option | undefined {
  if (line.length > 2000) return undefined;
  const whole = line.trimEnd().replace(/(?: ?<br ?\/?>| Most Voted| [❌✗✘])$/, '');
  const unstruck = whole.endsWith('~~') ? whole.replace(/~~(.+)~~$/, '$1') : whole;
  const [, box, tick, opens, letter, closes, rest = ''] = OPTION.exec(unstruck) ?? [];
  if ((!letter && box === undefined) || rest.trim() === '') return undefined;
  const written = (opens && !closes ? `**${rest.trim()}` : rest).trim();
  const isWrapped = withoutEmphasis(written) !== written;
  const unmarked = isWrapped ? written : written.replace(RIGHT_MARK, '').trim();
  const plain = withoutEmphasis(unmarked);
  const text = plain.replace(RIGHT_MARK, '').trim();
  return {
    text: text || written,
    index: letter ? latinOf(letter).charCodeAt(0) - 65 : undefined,
    isRight:
      /[^ -]/.test(box ?? '') ||
      !!tick ||
      (text !== '' && (unmarked !== written || text !== plain)),
    isBold: plain !== unmarked,
    isStruck: unstruck !== whole,
  };
}

const INLINE_CHOICE =
  /(?<=\s)(?:[-*•] )?[(（]?([A-Ha-h])(?:[.)] |(?<=[A-H]): |[、．）]|[.)](?=\d|\p{Lu}\p{Ll}|\p{sc=Han}))/gu;

/** Gives each of `A) x B) y C) z` on one line a line of its own, as far as the letters count on. */
function splitInline(line: string, below = ''): string[] {
  const own = optionOf(line)?.index;
  const cuts = [0];
  let next = own === undefined ? 0 : own + 1;
  if (line.length > 2000 || (next > 0 && optionOf(below)?.index === next)) return [line];
  for (const { index, 0: sign, 1: letter = '' } of ` ${line}`.matchAll(INLINE_CHOICE)) {
    // With no tick among them, letters with colons may be those who speak.
    if (latinOf(letter) !== choiceLetter(next) || (sign.includes(':') && !/[✓✔✅]/.test(line)))
      continue;
    cuts.push(index - 1);
    next++;
  }
  // Two in a sentence may be chance, unless a wide gap or a bullet parts them.
  const isApart =
    own !== undefined &&
    /^(\s\s|.\t|..[-*•]|.{3}\)|.{4}\p{sc=Han})/u.test(line.slice((cuts[1] ?? 0) - 2));
  const isBelowQuestion = /^[?.] A\) /.test(line.slice(Math.max(0, (cuts[1] ?? 0) - 2)));
  if (cuts.length < (own === undefined && !isBelowQuestion ? 4 : isApart ? 2 : 3)) return [line];
  return cuts.map((cut, at) =>
    line
      .slice(cut, cuts[at + 1])
      .trim()
      .replace(/ ?[,;|]$/, ''),
  );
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
  const lines = text
    .split(/\n|<br ?\/?>(?=\s*\(?[A-Ha-h][.)] )/)
    .flatMap((line, at, all) => splitInline(line, all[at + 1]));
  const parsed = lines.map(optionOf);
  const firsts = parsed.flatMap((option, at) => (at > 0 && option && !option.index ? at : []));
  // A question may describe `Option A` and `Option B` before it gives its choices.
  const isDescribed = (at: number): boolean => /^\W*Option A/.test(lines[at] ?? '');
  const start = firsts.find((at) => !isDescribed(at)) ?? firsts[0] ?? -1;
  if (start < 0) return undefined;
  const options: Option[] = [];
  let end = start;
  for (let at = start; at < lines.length && options.length < MOST_CHOICES; at++) {
    const [option, previous] = [parsed[at], options.at(-1)];
    const next = parsed.slice(at + 1, at + 1 + LONGEST_WRAP).find(Boolean);
    const isIndented = /^\s+\S/.test(lines[at] ?? '') && /^\S/.test(lines[start] ?? '');
    const isLed = next?.index === options.length && !isFence(lines[at] ?? '');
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
    after: joinLines(lines.slice(end)).replace(
      /^(view|show|see) answer$|^\**E:\** |^= (?=[a-h]\b)/i,
      '',
    ),
  };
}

const LONG_OPTION = /^[ \t]*(?:[-*] |#+ )?\**\(?([A-Ha-h])[.):]\**(?=\s|$)/gm;

/** The choices of a question that gives several lines to each, such as pieces of code. */
export function findLongOptions(text: string): string[] {
  const signs: RegExpExecArray[] = [];
  for (const sign of text.matchAll(LONG_OPTION))
    if (sign.index > 0 && latinOf(sign[1] ?? '') === choiceLetter(signs.length)) signs.push(sign);
  return signs.map(({ index, 0: sign }, at) =>
    joinLines(text.slice(index + sign.length, signs[at + 1]?.index).split('\n')),
  );
}
