import type { MarkdownLine } from '../markdown';
import { share } from '../share';

/* Official pools of exam questions, which keep the key beside the question's number or in the margin. */

const KEYED_NUMBER = /^[A-Z\d][A-Z\d-]{2,14} [([]([A-E])[)\]]( ?\[.{0,60}\])?\s*$/;
const CHOICE = /^[A-E][.)] /;
const END = /^~{2,9}\s*$/;

/** `T1A01 (C)` stands above a question whose third choice is right. */
export function withKeysOfNumbers(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  if (lines.slice(0, 300).filter(({ text }) => KEYED_NUMBER.test(text)).length < 3) return lines;
  let [key, count, last] = ['', 0, ''];
  return lines.map((line) => {
    const [, letter] = KEYED_NUMBER.exec(line.text) ?? [];
    if (END.test(line.text)) return { ...line, text: '---' };
    if (letter) [key, last] = [letter, ''];
    if (letter) return { ...line, text: `Question ${++count}:` };
    if (!key || !CHOICE.test(line.text)) return line;
    // The letters begin again at a question that has lost its number.
    if (line.text.charAt(0) <= last) key = '';
    last = line.text.charAt(0);
    if (!key) return line;
    return { ...line, text: `- [${line.text.startsWith(key) ? 'x' : ' '}] ${line.text}` };
  });
}

const FLAG = /^([01])[ \t]+(?=\S)/;

/** Below a question, each choice opens with 1 if it is right and 0 if it is wrong. */
export function withFlagsAsBoxes(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const sample = lines.slice(0, 400).filter(({ text, isCode }) => !isCode && text.trim());
  // Each line as its flag, or as `q` if it has none. Two lines alone say what 0 and 1 mean.
  const shape = sample.map(({ text }) => FLAG.exec(text)?.[1] ?? 'q').join('');
  const tests = (shape.match(/q[01]{3,}/g) ?? []).filter((run) => /01|10/.test(run));
  // The rows of a truth table have no words.
  const areWords = share(sample, ({ text }) => /\p{L}{2}/u.test(text)) > 0.6;
  if (tests.length < 3 || tests.join('').length < shape.length * 0.7 || !areWords) return lines;
  const asBox = (_: string, flag: string): string => (flag === '1' ? '- [x] ' : '- [ ] ');
  // A question may open with such a number too, as in `1 byte has:`.
  const isChoice = ({ text, isCode }: MarkdownLine): boolean => !isCode && !/[?？:] *$/.test(text);
  return lines.map((line) =>
    isChoice(line) ? { ...line, text: line.text.replace(FLAG, asBox) } : line,
  );
}

const INDENTED = /^(?:([^\s\d#>|•-])(?: {2,7}|\t)| {3,8}|\t)(?=\S)/u;

/** Among choices that are indented alike, the right ones have a sign in the margin. */
export function withMarginsAsBoxes(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const runs: { at: number; mark?: string; width: number }[][] = [[]];
  for (const [at, { text, isCode }] of lines.entries()) {
    const [margin, mark] = (!isCode && INDENTED.exec(text)) || [];
    if (margin) runs.at(-1)?.push({ at, mark, width: margin.endsWith('\t') ? 0 : margin.length });
    else if (runs.at(-1)?.length) runs.push([]);
  }
  const tests = runs.filter(
    (run) =>
      run.length > 1 &&
      run.some(({ mark }) => mark) &&
      run.every(({ width }) => width === run[0]?.width),
  );
  const marks = new Set(tests.flat().flatMap(({ mark }) => mark ?? []));
  // A label of the answers would always be on the first line.
  const isMoving = tests.filter(([first]) => !first?.mark).length * 4 > tests.length;
  if (tests.length < Math.max(4, runs.length * 0.7) || marks.size > 1 || !isMoving) return lines;
  const boxes = new Map(tests.flat().map(({ at, mark }) => [at, mark ? '- [x] ' : '- [ ] ']));
  return lines.map((line, at) =>
    boxes.has(at) ? { ...line, text: line.text.replace(INDENTED, boxes.get(at) ?? '') } : line,
  );
}
