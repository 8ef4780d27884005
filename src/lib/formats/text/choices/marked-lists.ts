import { isAnswerLabel, labelOf } from '../blocks/labels';
import type { MarkdownLine } from '../markdown';
import { share } from '../share';
import { BOLD, learnedMark, RIGHT_MARKS, WRONG_MARK } from './choice-marks';
import { optionOf } from './options';

const BULLET = /^\s*(?:[-*+•]|\d[.)])\s+(?=\S)/;

/** Below these, a list is the answer, and a mark only stresses an item. */
const ASKS_FOR_LIST =
  /^[\W\d]{0,12}(name|list|give|state|describe|explain|compare|why|what (are|were|caused))\b|\b(pros|advantages|trade-?offs)\b/i;

const LARGE_BANK = 40;
const STARRED = /^\*[^\s*][^*]*$/;

interface List {
  /** The line above it. */
  head: string;
  lines: MarkdownLine[];
  /** Without a bullet that they all have. */
  items: string[];
}

function listOf(head: MarkdownLine | undefined, lines: MarkdownLine[]): List[] {
  const isItem = ({ text }: MarkdownLine): boolean =>
    text.length < 500 &&
    !/^\s*<\/?(details|summary|p|div)\b/.test(text) &&
    (/^\W*\([xX]\)/.test(text) || !optionOf(text));
  if (!head || lines.length < 2 || lines.length > 8 || !lines.every(isItem)) return [];
  // Above a key, the sign of `+2` is the number's own.
  const isKeyed = isAnswerLabel(labelOf(lines.at(-1)?.text ?? ''));
  if (isKeyed && lines.some(({ text }) => /^\+\d/.test(text))) return [];
  // A question or a heading among the lines begins another card.
  const heading = head.text.startsWith('# ') ? /^#{1,6} / : /^#{2,6} /;
  const opening = lines.filter(({ text }) => heading.test(text) || /[?？]\W{0,3}$/.test(text));
  if (
    opening.length > 0 &&
    opening.length < lines.length &&
    !lines.every(({ text }) => BULLET.test(text))
  )
    return [];
  // `+` among dashes or stars is a mark, and so is `*` among dashes.
  const signs = new Set(lines.map(({ text }) => BULLET.exec(text)?.[0].replace(/\d/, '')));
  const areStars = signs.size === 2 && signs.has('* ') && signs.has('+ ');
  const bullet = signs.size === 1 ? BULLET : areStars ? /^\* / : /^\s*- ?(?!\d)/;
  return [
    { head: head.text, lines, items: lines.map(({ text }) => text.replace(bullet, '').trim()) },
  ];
}

/** In each paragraph, the lines below the question. The question may be the paragraph before. */
function listsIn(all: readonly MarkdownLine[]): List[] {
  const paragraphs: MarkdownLine[][] = [[]];
  const isItem = (line?: MarkdownLine): boolean => /^[-*+•] /.test(line?.text ?? '');
  // Where the starred choice comes first, the line above it is a question, however it ends.
  const stars = all.flatMap(({ text }, at) => (STARRED.test(text) ? at : []));
  const areFirst =
    stars.length > LARGE_BANK &&
    share(stars, (at) => /[?？:]\s*$/.test(all[at - 1]?.text ?? '')) > 0.7;
  for (const [at, line] of all.entries()) {
    // A list may have gaps between its items.
    if (line.text === '' && isItem(all[at - 1]) && isItem(all[at + 1]) && !isItem(all[at - 2]))
      continue;
    if (line.isCode || /^(-{3,}|\}|\d+:)?$/.test(line.text.trim())) paragraphs.push([]);
    else if (areFirst && STARRED.test(all[at + 1]?.text ?? '') && !STARRED.test(line.text))
      paragraphs.push([line]);
    // With no gaps, a question after several lines begins the next list.
    else if (/^[^-*+•].{9,}[?？]\s*$/.test(line.text) && (paragraphs.at(-1)?.length ?? 0) > 3)
      paragraphs.push([line]);
    else paragraphs.at(-1)?.push(line);
  }
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return filled.flatMap((lines, at) => {
    const isBullet = ({ text }: MarkdownLine): boolean => /^\s*[-*+•] /.test(text);
    const first = lines.findIndex(isBullet);
    if (first < 0 || lines.filter(isBullet).length < 2) {
      const isAsked = /[?？:]/.test(lines[0]?.text ?? '') || filled[at - 1]?.length !== 1;
      return isAsked ? listOf(lines[0], lines.slice(1)) : listOf(filled[at - 1]?.[0], lines);
    }
    const runs: MarkdownLine[][] = [[...(first === 0 ? (filled[at - 1]?.slice(-1) ?? []) : [])]];
    // The question may be an item too, with its choices within it.
    const opensItems = (line: MarkdownLine, next?: MarkdownLine): boolean =>
      /^\S/.test(line.text) && !!next && /^\s/.test(next.text) && isBullet(next);
    for (const [place, line] of lines.entries()) {
      if (isBullet(line) && !opensItems(line, lines[place + 1])) runs.at(-1)?.push(line);
      else runs.push([line]);
    }
    return runs.flatMap(([head, ...items]) => listOf(head, items));
  });
}

const markedIn = ({ items }: List, mark: RegExp): boolean[] =>
  items.map((item) => item.search(mark) >= 0);

function marksChoices(lists: readonly List[], mark: RegExp, isSure: boolean): boolean {
  const marked = lists.map((list) => markedIn(list, mark));
  const some = marked.filter((flags) => flags.includes(true) && flags.includes(false));
  if (some.length < Math.max(isSure ? 2 : 3, lists.length * (lists.length < 20 ? 0.7 : 0.5)))
    return false;
  const isOne = (flags: boolean[]): boolean => flags.filter(Boolean).length === 1;
  // Among bullets, `+` and `-` may set off what is good and what is bad.
  const areBare = lists.every(
    ({ lines }) => !lines.some(({ text }) => /^\s*[-+*•] |^-/.test(text)),
  );
  if (share(some, isOne) < 0.6 && (mark === BOLD || !areBare)) return false;
  // No bullet touches its text on some lines and is missing from the others.
  const touches = ({ items }: List): boolean =>
    items.some((item) => /^\+\p{L}|^\*\p{L}[^*]*$/u.test(item) && item.search(mark) === 0);
  if (isSure || (areBare && share(lists, touches) > 0.8)) return true;
  // What is always first or last is an answer with its remarks.
  const isAlways = (at: number): boolean => share(some, (flags) => flags.at(at)) > 0.9;
  // A test gives its questions equally many choices, and answers have as many items as they need.
  const counts = mark === BOLD && some.length < 10 ? [4, 5] : [3, 4, 5];
  const areEven = counts.some((count) => share(some, ({ length }) => length === count) > 0.6);
  // An official bank of questions gives the right choice first, and has more than a chatbot writes.
  const isBank = some.length > LARGE_BANK && share(some, ({ length }) => length === 4) > 0.9;
  return areEven && (isBank || !isAlways(0)) && !isAlways(-1);
}

/**
 * Choices need no letters. Where one mark sets some items off in nearly every list below a question,
 * the lists are written as ticked boxes.
 */
export function markedListsAsBoxes(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const all = listsIn(lines);
  // Beside lists with bullets, other paragraphs are prose.
  const bulleted = all.filter(({ lines }) => lines.every(({ text }) => BULLET.test(text)));
  const lists = bulleted.length * 3 > all.length ? bulleted : all;
  if (share(lists, ({ head }) => /[?？]|__|\.{3}|…|^(\W*\d.*|(\S+ ){5}.*):\W*$/.test(head)) < 0.4)
    return lines;
  if (share(lists, ({ head }) => ASKS_FOR_LIST.test(head)) > 0.4) return lines;
  const learned = learnedMark(lists.map(({ items }) => items));
  // Below no letters, several words in brackets are a remark on an item of the answer.
  const isMark = learned && !/\(.* /.test(learned.source);
  const marks: typeof RIGHT_MARKS = isMark ? [...RIGHT_MARKS, [learned, false]] : RIGHT_MARKS;
  const [mark] = marks.find((one) => marksChoices(lists, ...one)) ?? [];
  if (!mark) return lines;
  const boxes = new Map<MarkdownLine | undefined, string>();
  for (const list of lists) {
    const flags = markedIn(list, mark);
    if (!flags.includes(true)) continue;
    for (const [at, item] of list.items.entries()) {
      const text = flags[at] ? item.replace(mark, '') : item.replace(WRONG_MARK, '');
      boxes.set(list.lines[at], `- [${flags[at] ? 'x' : ' '}] ${text}`);
    }
  }
  return lines.map((line) => ({ ...line, text: boxes.get(line) ?? line.text }));
}
