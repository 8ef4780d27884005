import { isQuestionLike } from '../asking';
import type { Profile } from '../column-kinds';
import { cellAt, type Row } from '../rows';
import { share } from '../share';
import { FLAGS, optionsIn, type ChoiceColumns } from './choice-cells';
import { optionOf } from './options';
import { findRight } from './right-choices';

const askedColumn = (profiles: readonly Profile[]): number =>
  profiles.findIndex(({ cells }) => share(cells, isQuestionLike) > 0.5);

export const UNSURE_KEY =
  'A column of letters or numbers was taken to name the right choices. Check an answer.';

/** Before the questions, numbers may name the right choices if they reach the last and, unlike levels, jump about. */
function isKeyAbove(profile: Profile | undefined, choices: number): boolean {
  const numbers = profile?.cells.map(Number) ?? [];
  const falls = numbers.filter((number, at) => number < (numbers[at - 1] ?? 0));
  const isCycle = numbers.every((number, at) => number === (at % choices) + 1);
  return (
    choices > 2 &&
    new Set(numbers).size === choices &&
    numbers.every((number) => number >= 0 && number <= choices) &&
    falls.length > Math.max(1, numbers.length * 0.2) &&
    !isCycle
  );
}

/** With no header: a question, its choices, and a column that names one of those in every row. */
export function unnamed(
  profiles: readonly Profile[],
  rows: readonly Row[],
): ChoiceColumns | undefined {
  const asked = askedColumn(profiles);
  const first = (asked < 0 ? profiles.findIndex(({ kind }) => kind === 'text') : asked) + 1;
  const range = (from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, at) => from + at);
  const last = profiles.findLastIndex(({ kind }) => kind !== 'empty');
  const width = Math.min(last + 1, first + 8);
  // A topic or a level may stand between the question and its choices.
  const next = profiles.findIndex(({ kind }, at) => at >= first && kind !== 'category');
  // After choices in words, a column of round numbers is what the question is worth.
  const hasWords = (at: number): number =>
    share(profiles[at]?.cells ?? [], (cell) => /\p{L}/u.test(cell));
  const arePoints = (from: number, at: number): boolean => {
    const cells = profiles[at]?.cells ?? [];
    const areRound = cells.every((cell) => /^(\d|\d+[05])$/.test(cell));
    return at > from + 2 && cells.length > 0 && areRound && hasWords(from) > 0.7;
  };
  // Of two columns of small numbers, the points have the fewer values.
  const valuesIn = (at: number): number =>
    profiles[at]?.cells.every((cell) => /^[0-5]$/.test(cell))
      ? new Set(profiles[at].cells).size
      : 0;
  const isBeforeKey = (at: number): boolean =>
    valuesIn(at) > 0 && valuesIn(at) < 3 && valuesIn(at + 1) > 3;
  const tries: ChoiceColumns[] = [...new Set([Math.max(next, first), first])].flatMap((from) =>
    range(from + 3, Math.min(last + 1, from + 8))
      .filter((at) => !isBeforeKey(at))
      .map((answer) => ({
        answer,
        options: range(from, arePoints(from, answer - 1) ? answer - 1 : answer),
      })),
  );
  // A level or a count may follow the choices.
  const end = range(first + 4, width).find(
    (at) =>
      /counter|category/.test(profiles[at]?.kind ?? '') &&
      !/\p{L}/u.test(profiles[at]?.cells.join() ?? ''),
  );
  if (width - first > 3) tries.push({ answer: first, options: range(first + 1, end ?? width) });
  const own = rows.filter((row) => cellAt(row, first - 1));
  if (isKeyAbove(profiles[asked - 1], width - first))
    tries.push({ answer: asked - 1, options: range(first, width), doubt: UNSURE_KEY });
  // Of two choices, each must be the right one at times, or one is only a copy of the answer.
  const repeats = (at: number): number =>
    share(own, (row) => cellAt(row, at) === cellAt(row, first + 2));
  if (
    asked >= 0 &&
    Math.min(repeats(first), repeats(first + 1)) > 0.15 &&
    repeats(first) + repeats(first + 1) < 1.1
  )
    tries.push({ answer: first + 2, options: [first, first + 1] });
  // A question may be a sentence that its choices end.
  const areSentences = share(own, (row) => cellAt(row, first - 1).split(' ', 5).length > 4) > 0.7;
  return tries.find((one) => {
    const keys = profiles[one.answer]?.cells ?? [];
    const isTest = areSentences && one.options.length > 3 && new Set(keys).size > 2;
    const names = (row: Row): unknown => {
      const [cell, texts] = [cellAt(row, one.answer), optionsIn(row, one)];
      const isNumber = /^\d$/.test(cell)
        ? Number(cell) <= texts.length
        : FLAGS.test(cell) &&
          !FLAGS.test(texts[0] ?? '') &&
          cell.match(/\d/g)?.length === texts.length;
      const isAsked = asked >= 0 || isTest || /[?:？]$|__|…|\.{3}/.test(cellAt(row, first - 1));
      return cell && (isNumber ? isAsked : findRight(cell, texts)?.rest === '');
    };
    // Counts of reviews are numbers too, and the same in most rows.
    const isCount =
      rows.length > 5 &&
      new Set(keys).size < 2 &&
      one.options.some((at) => profiles[at]?.kind !== 'text');
    // Among them may be questions with no choices, whose answer stands in the key's place.
    const tests = own.filter((row) => optionsIn(row, one).length > 0);
    // One name in several languages is often the same in some of them, and choices never are.
    const hasTwins = (row: Row): boolean => {
      const words = optionsIn(row, one).filter((text) => /\p{L}{3}/u.test(text));
      return new Set(words).size < words.length;
    };
    return (
      share(tests, names) >= 0.8 &&
      tests.length > own.length * 0.6 &&
      !isCount &&
      share(tests, hasTwins) < 0.5
    );
  });
}

/** The same below a header whose names say nothing. Two of its columns may be equal by design, so the key must move. */
export function misnamed(
  profiles: readonly Profile[],
  rows: readonly Row[],
  answers: readonly number[],
): ChoiceColumns | undefined {
  // Beside names of things, a column of letters may be their groups.
  const areAsked = profiles.some(
    ({ cells }) =>
      share(cells, (cell) => cell.split(' ').length > 2 || /\P{ASCII}{6}/u.test(cell)) > 0.5,
  );
  const found = profiles.length > 4 && areAsked ? unnamed(profiles, rows) : undefined;
  if (!found || (answers.length > 0 && !answers.includes(found.answer))) return undefined;
  const placeOf = (row: Row): unknown => {
    const key = cellAt(row, found.answer);
    return findRight(key, optionsIn(row, found))?.right[0] ?? (/^\d$/.test(key) && key);
  };
  const areTexts = found.options.every((at) => profiles[at]?.kind === 'text');
  const places = new Set(rows.map(placeOf).filter((place) => place !== false));
  return areTexts && places.size > 2 ? found : undefined;
}

/** Whatever their names: after the questions, a column of lists, and one that names an item of each. */
export function listAndKey(
  profiles: readonly Profile[],
  rows: readonly Row[],
): ChoiceColumns | undefined {
  const asked = askedColumn(profiles);
  const found = { options: [asked + 1], answer: asked + 2 };
  if (asked < 0 || rows.length < 3) return undefined;
  const places = rows.map((row) => {
    const [key, texts] = [cellAt(row, found.answer), optionsIn(row, found)];
    // Any text with commas has a second part, so a letter names only a choice that has that letter.
    const isNamed = texts.includes(key) || optionOf(cellAt(row, asked + 1))?.index === 0;
    if (
      /^\d$/.test(key) &&
      texts.length > 2 &&
      !texts.includes(key) &&
      !/, /.test(cellAt(row, asked + 1))
    )
      return Number(key) <= texts.length ? Number(key) : undefined;
    return key && isNamed && texts.length > 1 ? findRight(key, texts)?.right[0] : undefined;
  });
  const named = places.filter((at) => at !== undefined);
  // A statement that is true or false has its answer in the list's place, and no key.
  const keyed = rows.filter((row) => cellAt(row, found.answer) || optionsIn(row, found).length > 1);
  if (named.length < Math.max(keyed.length * 0.6, rows.length * 0.3)) return undefined;
  // Where it is always the first, the others may be wrong or all right. They go below the answer.
  return new Set(named).size > 1 ? found : { ...found, options: [] };
}
