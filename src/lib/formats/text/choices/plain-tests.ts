import { choiceLetter } from '../../../content/choices';
import { isAnswerLabel, labelOf } from '../blocks/labels';
import type { MarkdownLine } from '../markdown';
import { share, spread } from '../share';
import { runsIn, type Run } from './choice-runs';
import { latinOf, optionOf } from './options';
import { keyFinders, type Key, type KeyFinder } from './run-keys';

const FEWEST_RUNS = 3;

/** Whether its letters and its key are as the readers know them. */
function isPlain({ items, below }: Run, lines: readonly MarkdownLine[]): boolean {
  const options = items.map(({ places }) => optionOf(lines[places[0] ?? -1]?.text ?? ''));
  const label = labelOf(lines[below]?.text ?? '');
  return (
    options.every((option, at) => option?.index === at) &&
    (options.some((one) => one?.isRight || one?.isBold) ||
      (isAnswerLabel(label) && !label?.rest.startsWith('|')) ||
      (/[:：]/.test(label?.sign ?? '') &&
        /^[A-E]\b/.test(label?.rest ?? '') &&
        /^\p{L}/u.test(lines[below]?.text ?? '')))
  );
}

/** The keys of a test differ from question to question, and most name one choice. */
function areKeys(keys: readonly (Key | undefined)[]): boolean {
  const found = keys.filter((key) => !!key);
  return (
    found.length >= Math.max(FEWEST_RUNS, keys.length * 0.7) &&
    share(found, ({ right }) => right.length === 1) >= 0.6 &&
    new Set(found.map(({ right }) => right[0])).size > 1
  );
}

/** Choices in another alphabet are choices if a list of numbered answers has those letters too. */
function withLatinLetters(
  lines: readonly MarkdownLine[],
  runs: readonly Run[],
): readonly MarkdownLine[] {
  const { alphabet = [] } = runs[0] ?? {};
  const own = runs.filter((run) => run.alphabet === alphabet);
  const entry = new RegExp(
    `^(\\W{0,4}\\d+[.)] \\**)(${alphabet.join('|')})(?![\\p{L}\\p{M}])`,
    'u',
  );
  if (
    /^\w/.test(alphabet[0] ?? 'a') ||
    lines.filter(({ text }) => entry.test(text)).length < own.length * 0.7
  )
    return lines;
  const choices = new Map(
    own.flatMap(({ items }) =>
      items.map(({ places, text }, at) => [places[0], `${choiceLetter(at)}. ${text}`] as const),
    ),
  );
  const inLatin = (text: string): string =>
    text.replace(
      entry,
      (_, start: string, letter: string) => start + choiceLetter(alphabet.indexOf(letter)),
    );
  return lines.map((line, at) => ({ ...line, text: choices.get(at) ?? inLatin(line.text) }));
}

/** `A Trout`, `B Otter` and `C Heron` are choices wherever their key is. */
function withSigns(lines: readonly MarkdownLine[], runs: readonly Run[]): readonly MarkdownLine[] {
  // With colons they may be those who speak, unless a number follows them.
  const maySpeak = ({ items, below }: Run): boolean =>
    /^\s*A:/.test(lines[items[0]?.places[0] ?? -1]?.text ?? '') &&
    !/^\s*\d\s*$/.test(lines[below]?.text ?? '');
  const own = runs.filter((run) => !maySpeak(run));
  const places = new Set(
    own.flatMap(({ alphabet, items }) =>
      alphabet[0] === 'A' && items.length > 2
        ? items.flatMap(({ places }) => places.slice(0, 1))
        : [],
    ),
  );
  return lines.map((line, at) =>
    places.has(at)
      ? { ...line, text: line.text.replace(/^(\s*[A-H]):? (?=[^\s-])/, '$1. ') }
      : line,
  );
}

const KEY_LIST =
  /^(?:\p{L}[\p{L} ]{2,20}: *)?((?:[A-Ha-h1-8][,; ]{1,3}){4,1000}[A-Ha-h1-8])\.?\s*$/u;

/** A line above or below a test may give the right choices in turn: `B, A, D, C, A`. */
function keysInOneLine(lines: readonly MarkdownLine[], runs: readonly Run[]): KeyFinder[] {
  const place = lines.findIndex(({ text, isCode }) => !isCode && KEY_LIST.test(text));
  const tokens = KEY_LIST.exec(lines[place]?.text ?? '')?.[1]?.split(/[,; ]+/) ?? [];
  if (tokens.length !== runs.length) return [];
  const rights = new Map(
    runs.map((run, at) => [run, latinOf(tokens[at] ?? '').charCodeAt(0) - 65]),
  );
  const find: KeyFinder = (run) => {
    const right = rights.get(run) ?? Infinity;
    return right < run.items.length ? { right: [right], line: [place, ''] } : undefined;
  };
  return [find];
}

/**
 * Tests count their choices in many ways, and have many ways to name the right one. Where one way fits
 * nearly every question, they are written with `A.`, `B.` and `Answer: B`.
 */
export function withPlainTests(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const runs = runsIn(lines);
  const sample = spread(
    runs.filter(({ items }) => items.length > 2),
    100,
  );
  if (sample.length < FEWEST_RUNS || share(sample, (run) => isPlain(run, lines)) > 0.6)
    return lines;
  // Numbers also count the points of an answer, of which one may be stressed.
  const areNumbers = share(sample, ({ alphabet }) => alphabet[0] === '1') > 0.5;
  const find = keyFinders(sample)
    .slice(0, areNumbers ? 1 : undefined)
    .concat(keysInOneLine(lines, runs))
    .find((one) => areKeys(sample.map((run) => one(run, lines))));
  if (!find) return withLatinLetters(withSigns(lines, runs), runs);
  const written = new Map<number, string[]>();
  for (const run of runs) {
    const key = find(run, lines);
    if (!key) continue;
    if (key.line) written.set(key.line[0], [key.line[1]]);
    for (const [at, { places, text }] of run.items.entries()) {
      const own = [`${choiceLetter(at)}. ${key.texts?.[at] ?? text}`];
      const answer = `Answer: ${key.right.map(choiceLetter).join(', ')}${key.rest ? `. ${key.rest}` : ''}`;
      for (const place of places) written.set(place, []);
      written.set(places[0] ?? -1, at === run.items.length - 1 ? [...own, answer] : own);
    }
  }
  return lines.flatMap((line, at) => written.get(at)?.map((text) => ({ ...line, text })) ?? line);
}
