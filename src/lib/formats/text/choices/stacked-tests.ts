import { readingOf, type ReadChoices, type Reading } from '../../reading';
import { passagesOf } from '../blocks/blocks';
import { usualOf } from '../blocks/dress';
import { linesOf, type Line } from '../blocks/lines';
import { NONE_MARKED } from './choice-columns';
import { optionOf } from './options';
import { share } from '../share';
import { readTable } from '../table';

const CHOICE_COUNTS = [2, 3, 4, 5];
const textOf = (line: Line): string => line.text.trim();

/** Whether the lines are a question, its choices with no letters, and the right one's place or text. */
function isTest([question, ...rest]: readonly Line[]): boolean {
  const options = rest.map(textOf);
  const key = options.pop() ?? '';
  const isKey =
    options.length < 3
      ? /^[0-2]$/.test(key)
      : /^([0-5a-e]|(?=.)A?B?C?D?E?)$/.test(key) || options.includes(key);
  const isPlain = !rest.some(({ isCode }) => isCode) && new Set(options).size === options.length;
  // Where each card ends in a score or an empty field, the next card is no set of choices.
  const asked = options.filter((text) => /.{9}[?？]$/.test(text));
  const holdsNext = options.includes(key) && /^\d$|:$/.test(key) && asked.length > 0;
  // Below a line that asks nothing, the first that does is the question.
  const isShifted =
    asked.length === 1 && asked[0] === options[0] && !/[?？]/.test(question?.bare ?? '');
  // After choices in words, the first number is the key, and a second gives its points or its level.
  const holdsKey =
    /^[0-5]$/.test(options.at(-1) ?? '') &&
    options.slice(0, -1).every((text) => /\p{L}/u.test(text));
  return (
    isKey &&
    !(holdsKey && options.length > 4) &&
    isPlain &&
    !holdsNext &&
    !isShifted &&
    /\p{L}.* |\?$/u.test(question?.bare.slice(0, 200) ?? '') &&
    options.filter(optionOf).length * 2 < Math.min(4, options.length)
  );
}

function testsIn(lines: readonly Line[], size: number, isKeyFirst: boolean): Line[][] {
  const tests: Line[][] = [];
  for (let at = 0; at + size <= lines.length; at++) {
    if (isKeyFirst && !/^\d$/.test(textOf(lines[at + 1] as Line))) continue;
    const run = lines.slice(at, at + size);
    if (isKeyFirst) run.push(...run.splice(1, 1));
    if (!isTest(run)) continue;
    tests.push(run);
    at += size - 1;
  }
  return tests;
}

function cellsOf([question, ...rest]: readonly Line[]): string[] {
  const areCounted = rest.slice(0, -1).every((line, at) => line.count === at + 1 && line.bare);
  const own = (line: Line): string => (areCounted && line.bare) || textOf(line);
  return [question?.bare ?? '', ...rest.map(own)];
}

/** Where questions come every few lines, the lines from each to the next, whatever their order. */
function recordsIn(lines: readonly Line[]): Line[][] {
  const asked = lines.flatMap(({ bare }, at) =>
    /[?？:…]( \p{Lu}+)?$|\.{3}$/u.test(bare) && bare.length > 9 ? at : [],
  );
  const size =
    usualOf(
      asked.slice(1).map((at, index) => at - (asked[index] ?? 0)),
      0.5,
    ) ?? 0;
  if (asked.length < 3 || size < 5 || size > 10) return [];
  const isAsked = new Set(asked);
  const records: Line[][] = [];
  for (let at = (asked[0] ?? 0) % size; at + size - 2 < lines.length;) {
    // After a line too many or too few, the next question sets the count right.
    const early = [1, 2].find((step) => isAsked.has(at + size - step) && !isAsked.has(at + size));
    const late = isAsked.has(at) ? 0 : ([1, 2].find((step) => isAsked.has(at + step)) ?? 0);
    if (!early && !late) records.push(lines.slice(at, at + size));
    at += late || size - (early ?? 0);
  }
  // What the last one lacks stands above each question, as a name or a number does.
  const { length } = records.at(-1) ?? [];
  return (asked[0] ?? 0) > 0 && length > 4
    ? records.map((record) => record.slice(0, length))
    : records;
}

/** Lines that are the same in every record are a frame round the cards, and no choices. */
const hasFrame = (records: readonly Line[][]): boolean =>
  records.length > 2 &&
  (records[0] ?? []).filter(
    (line, at) =>
      /\W{3}|[{}]/.test(line.text) && records.every((record) => record[at]?.text === line.text),
  ).length > 0;

/** A sign that parts sides or cards comes round again, as a right choice's text would. */
const areParted = (tests: readonly Line[][]): boolean =>
  share(tests, ([, ...rest]) => {
    const texts = rest.map(textOf);
    return /^[-=*#~]{2,}$/.test(texts.at(-1) ?? '') && texts.some((text) => /\p{L}/u.test(text));
  }) > 0.8;

const KEY_LABEL = /^\p{L}{2,12} ?[=:] ?(?=[A-Ea-e\d]$)/u;

const COUNTS_ANSWERS = /^(What are|Name|List) |\b(four|five|six)\b/;

const isBare = (line: Line, at: number, all: readonly Line[]): boolean =>
  (line.bare === textOf(line) || line.bare === '') &&
  !line.label?.sign &&
  !optionOf(line.text) &&
  line.number === (all[0]?.number ?? 0) + at;

function readRecords(records: readonly Line[][], choices: ReadChoices): Reading | undefined {
  const rows = records.map((record) => ({
    line: record[0]?.number ?? 0,
    cells: record.map((line, at) => (at === 0 ? line.bare : textOf(line).replace(KEY_LABEL, ''))),
  }));
  const table = { format: 'markdown', rows, rowName: 'Line' };
  const reading = readTable(table, { ...choices, hasHeader: false });
  // A program that shuffles the choices keeps the right one first. One that letters them does not.
  const areUnmarked =
    records.length > 4 &&
    share(records, ([question]) => COUNTS_ANSWERS.test(question?.bare ?? '')) < 0.3 &&
    reading.doubts.some((doubt) => doubt.startsWith(NONE_MARKED)) &&
    share(records, ([, ...rest]) => rest.every(isBare)) > 0.9;
  return areUnmarked || reading.columns.some(({ isChoice }) => isChoice) ? reading : undefined;
}

/** One more line right below each key, such as an explanation, belongs to its test. */
function remarksBelow(tests: readonly Line[][], lines: readonly Line[]): Line[] {
  const used = new Set(tests.flat());
  const spare = new Map(lines.flatMap((line) => (used.has(line) ? [] : [[line.number, line]])));
  const remarks = tests.flatMap((test) => spare.get((test.at(-1)?.number ?? 0) + 1) ?? []);
  return remarks.length === tests.length ? remarks : [];
}

function readTests(
  tests: readonly Line[][],
  remarks: readonly Line[],
  choices: ReadChoices,
): Reading {
  const rows = tests.map((test, at) => ({
    line: test[0]?.number ?? 0,
    cells: cellsOf(test),
    below: remarks[at]?.text.trim(),
  }));
  const options = (tests[0] ?? []).slice(2).map((_, at) => `Option ${at + 1}`);
  const named = { line: 0, cells: ['Question', ...options, 'Answer'] };
  const table = { format: 'markdown', rows: [named, ...rows], rowName: 'Line' };
  return readTable(table, { ...choices, hasHeader: undefined });
}

/** Quiz programs keep a table with each cell on a line: the question, its choices, the right one. */
export function readStackedTests(text: string, choices: ReadChoices): Reading {
  const all = linesOf(text).filter(({ kind }) => kind === 'text' || kind === 'heading');
  const lines = all.filter(({ kind }) => kind === 'text');
  const fills = (some: readonly Line[][]): boolean =>
    some.length > 1 && some.flat().length >= all.length * 0.8 && !hasFrame(some);
  const [tests = []] = [false, true]
    .flatMap((isKeyFirst) => CHOICE_COUNTS.map((count) => testsIn(lines, count + 2, isKeyFirst)))
    .filter((some) => !areParted(some))
    .sort((a, b) => b.flat().length - a.flat().length);
  const isLabelled =
    lines.filter(({ role, label }) => role === 'answer' && label?.rest).length * 12 > lines.length;
  const records =
    fills(tests) || isLabelled || lines.some(({ isFolded }) => isFolded) ? [] : recordsIn(lines);
  const remarks = fills(tests) ? remarksBelow(tests, lines) : [];
  const reading = fills(tests)
    ? readTests(tests, remarks, choices)
    : fills(records) && readRecords(records, choices);
  if (!reading) return readingOf({ format: 'markdown' });
  const used = new Set((fills(tests) ? tests : records).flat().concat(remarks));
  const outside = passagesOf(lines.filter((line) => !used.has(line)));
  // The file itself has no header that the preview could turn off.
  delete reading.used.hasHeader;
  return { ...reading, unused: [...reading.unused, ...outside], trust: 1.1 };
}
