import { readingOf, type ReadChoices, type Reading } from '../../reading';
import { passagesOf } from '../blocks/blocks';
import { linesOf, type Line } from '../blocks/lines';
import { optionOf } from './options';
import { readTable } from '../table';

const CHOICE_COUNTS = [3, 4, 5];
const textOf = (line: Line): string => line.text.trim();

/** Whether the lines are a question, its choices with no letters, and the right one's place or text. */
function isTest([question, ...rest]: readonly Line[]): boolean {
  const options = rest.map(textOf);
  const key = options.pop() ?? '';
  const isKey = /^[0-5A-Ea-e]$/.test(key) || options.includes(key);
  const isPlain = !rest.some(({ isCode }) => isCode) && new Set(options).size === options.length;
  return (
    isKey &&
    isPlain &&
    /\p{L}.* /u.test(question?.bare.slice(0, 200) ?? '') &&
    options.filter(optionOf).length < 2
  );
}

function testsIn(lines: readonly Line[], size: number): Line[][] {
  const tests: Line[][] = [];
  for (let at = 0; at + size <= lines.length; at++) {
    const run = lines.slice(at, at + size);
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

/** Quiz programs keep a table with each cell on a line: the question, its choices, the right one. */
export function readStackedTests(text: string, choices: ReadChoices): Reading {
  const lines = linesOf(text).filter(({ kind }) => kind === 'text');
  const [tests = []] = CHOICE_COUNTS.map((count) => testsIn(lines, count + 2)).sort(
    (a, b) => b.flat().length - a.flat().length,
  );
  const used = new Set(tests.flat());
  if (tests.length < 2 || used.size < lines.length * 0.8) return readingOf({ format: 'markdown' });
  const rows = tests.map((test) => ({ line: test[0]?.number ?? 0, cells: cellsOf(test) }));
  const options = (tests[0] ?? []).slice(2).map((_, at) => `Option ${at + 1}`);
  const named = { line: 0, cells: ['Question', ...options, 'Answer'] };
  const table = { format: 'markdown', rows: [named, ...rows], rowName: 'Line' };
  const reading = readTable(table, { ...choices, hasHeader: undefined });
  const outside = passagesOf(lines.filter((line) => !used.has(line)));
  // The file itself has no header that the preview could turn off.
  delete reading.used.hasHeader;
  return { ...reading, unused: [...reading.unused, ...outside], trust: 1.1 };
}
