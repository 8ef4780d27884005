import type { MarkdownLine } from '../markdown';
import { learnedMark, RIGHT_MARKS, WRONG_MARK } from './choice-marks';
import type { Run } from './choice-runs';
import { fold } from './right-choices';

/** Which choices of a run are right, and what becomes of the text that said so. */
export interface Key {
  right: number[];
  /** What the answer says besides. */
  rest?: string;
  /** A line with its key taken out. */
  line?: [place: number, text: string];
  /** The choices without their marks. */
  texts?: string[];
}

export type KeyFinder = (run: Run, lines: readonly MarkdownLine[]) => Key | undefined;

const SIGNS = '[^\\p{L}\\p{N}]';
/** In any language: up to three words and a sign. */
const LABEL = `(?:\\p{L}{2,15}(?: \\p{L}{2,15}){0,2}[*_ ]{0,3}[:：=>-]${SIGNS}{0,8})`;
const TOKENS = '(?<tokens>(?:[iv]{2,3}|[\\p{L}\\p{N}])(?:\\)?, ?\\(?[\\p{L}\\p{N}])*)';
const KEY_LINE = new RegExp(
  `^${SIGNS}{0,8}${LABEL}${TOKENS}(?:${SIGNS}{0,6}$|[.)）] (?<rest>.*)$|(?<=[①-⑧]) ?(?<more>.*)$)`,
  'u',
);
const BARE_KEY = new RegExp(`^${SIGNS}{0,8}${TOKENS}${SIGNS}{0,6}$`, 'u');

function rightOf(tokens: string, { alphabet, items }: Run): number[] | undefined {
  const letters = alphabet.slice(0, items.length).map((letter) => letter.toLowerCase());
  const right = tokens.split(/\)?, ?\(?/).map((token) => letters.indexOf(token.toLowerCase()));
  return right.includes(-1) ? undefined : right;
}

const onLine =
  (side: 'above' | 'below'): KeyFinder =>
  (run, lines) => {
    const text = lines[run[side]]?.text.trim().slice(0, 1000) ?? '';
    // A number alone may count the next question.
    const found = KEY_LINE.exec(text) ?? (/\d/.test(text) ? null : BARE_KEY.exec(text));
    const { tokens = '', rest, more } = found?.groups ?? {};
    const right = rightOf(tokens, run);
    return right && { right, rest: rest ?? more, line: [run[side], ''] };
  };

/** The right choice is written out, after a sign, between the question and the choices. */
const repeatedAbove: KeyFinder = ({ items, above }, lines) => {
  const [, text = ''] = /^[\^=>*+] ?(.+)/.exec(lines[above]?.text ?? '') ?? [];
  const at = items.findIndex((item) => fold(item.text) === fold(text));
  return at < 0 ? undefined : { right: [at], line: [above, ''] };
};

const afterQuestion: KeyFinder = (run, lines) => {
  const text = lines[run.above]?.text.trimEnd() ?? '';
  const found = /(?<=[?？.。:：)）])[\s*[]{0,4}([A-E])[*\]]{0,2}$/.exec(text.slice(-12));
  const right = found?.[1] && rightOf(found[1], run);
  return right ? { right, line: [run.above, text.slice(0, -found[0].length)] } : undefined;
};

function marked(flags: readonly boolean[], texts: string[]): Key | undefined {
  const right = flags.flatMap((isSet, at) => (isSet ? at : []));
  return right.length > 0 && right.length < flags.length ? { right, texts } : undefined;
}

const byMark =
  (mark: RegExp): KeyFinder =>
  ({ items }) =>
    marked(
      items.map(({ text }) => text.search(mark) >= 0),
      items.map(({ text }) => text.replace(mark, '').replace(WRONG_MARK, '')),
    );

const bySignBefore: KeyFinder = ({ items }) =>
  marked(
    items.map(({ before }) => /[>→*+=#!✓✔✅👉]/u.test(before)),
    items.map(({ text }) => text),
  );

/** Emphasis that only a letter before it shows to be a choice's. */
const EMPHASIS = /^([*_`])(?=[^*_`]+\1$)|(?<=^[*_`][^*_`]+)[*_`]$/g;

/** The ways in which a test may say which choices are right, the surest first. */
export function keyFinders(runs: readonly Run[]): KeyFinder[] {
  const learned = learnedMark(runs.map(({ items }) => items.map(({ text }) => text)));
  return [
    onLine('below'),
    onLine('above'),
    repeatedAbove,
    afterQuestion,
    bySignBefore,
    ...RIGHT_MARKS.map(([mark]) => byMark(mark)),
    byMark(EMPHASIS),
    ...(learned ? [byMark(learned)] : []),
  ];
}
