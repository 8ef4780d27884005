import { choiceLetter } from '../../../content/choices';
import { isAnswerLabel, labelOf } from '../blocks/labels';
import type { MarkdownLine } from '../markdown';
import { share } from '../share';
import { optionOf } from './options';

/* Gives each choice of a test one line that opens with its letter. */

/** `A Trout` right above `B. Otter` is a choice whose point was forgotten. */
export function withChoiceSigns(lines: readonly MarkdownLine[]): MarkdownLine[] {
  return lines.map((line, at) => {
    const [, letter] = (!line.isCode && /^([A-G]) [^\s.):–-]/.exec(line.text)) || [];
    if (!letter) return line;
    const next = lines[at + 1]?.text || lines[at + 2]?.text || '';
    const isLed = next[0] === choiceLetter(letter.charCodeAt(0) - 64) && /^.[.)] /.test(next);
    return isLed ? { ...line, text: letter + next[1] + line.text.slice(1) } : line;
  });
}

/** Text from a PDF may have lost the line break before a question's first choice. */
export function withFirstChoicesBelow(lines: readonly MarkdownLine[]): MarkdownLine[] {
  return lines.flatMap((line, at) => {
    const [, letter, sign] = /^\s{0,8}([bB])([.)]) /.exec(lines[at + 1]?.text ?? '') ?? [];
    if (!letter || line.isCode || optionOf(line.text)) return line;
    const cut = line.text.lastIndexOf(` ${letter === 'b' ? 'a' : 'A'}${sign} `);
    const question = line.text.slice(0, Math.max(cut, 0)).trimEnd();
    if (!/[?？:：]$/.test(question) || isAnswerLabel(labelOf(question))) return line;
    return [question, line.text.slice(cut + 1)].map((text) => ({ ...line, text }));
  });
}

const BRACKETED = /\[([A-Ha-h])\][. ]{0,3}/g;
const LETTERED = /(?<![\p{L}\d])(?:\[([A-Ha-h])\]|([A-H])(?:\)\.?|\.)(?= ))[. ]{0,3}/gu;

const KEY_AFTER_TABS = /^(a\) .{1,300} b\) .{1,700}\S) {0,9}\t[\t ]{0,20}([A-H]) {0,9}$/;

/** The right letter may follow a line of choices, set apart by tabs. */
export const withKeysBelow = (lines: readonly MarkdownLine[]): MarkdownLine[] =>
  lines.flatMap((line) => {
    const [, choices, key] = (!line.isCode && KEY_AFTER_TABS.exec(line.text)) || [];
    return choices ? [choices, `Answer: ${key}`].map((text) => ({ ...line, text })) : line;
  });

const LIST_IN_BRACKETS = /^(.{8,1000}[?？:]) ?\[(A\).{1,300}, B\).{1,1000})\] ?$/;

/** All the choices may be one list after their question, as `[A) Trout, B) Otter]`. */
export const withChoicesUnlisted = (lines: readonly MarkdownLine[]): MarkdownLine[] =>
  lines.flatMap((line) => {
    const [, question, list] = (!line.isCode && LIST_IN_BRACKETS.exec(line.text)) || [];
    if (!question || !list) return line;
    return [question, ...list.split(/, (?=[B-H]\))/)].map((text) => ({ ...line, text }));
  });

/** A question may have its choices on its own line, as `[A] Trout [B] Otter`, or above a lone letter. */
export function withChoicesBelow(lines: readonly MarkdownLine[]): MarkdownLine[] {
  return lines.flatMap((line, at) => {
    const isKeyed = /^ ?[A-H] ?$/.test(lines[at + 1]?.text ?? '');
    if (line.isCode || line.text.length > 2000 || !(isKeyed || line.text.includes(' [C]')))
      return line;
    const signs = [...line.text.matchAll(isKeyed ? LETTERED : BRACKETED)];
    const letters = signs.map(([, bracketed, bare]) => bracketed ?? bare).join('');
    if (letters.length < 3 || !'ABCDEFGH'.startsWith(letters.toUpperCase())) return line;
    // Within a sentence, `[A]` is a concentration or a chord.
    if (!/[?？:…_]\W{0,3}$/.test(line.text.slice(0, signs[0]?.index))) return line;
    const choices = signs.map(
      ({ index, 0: sign }, place) =>
        `${choiceLetter(place)}) ${line.text.slice(index + sign.length, signs[place + 1]?.index)}`,
    );
    return [line.text.slice(0, signs[0]?.index), ...choices].flatMap((text) =>
      text.trim() ? { ...line, text: text.trim() } : [],
    );
  });
}

const COUNTED_ANSWER = /^(?:Answer|Antwort|Réponse|Respuesta|Resposta) ?([1-8]) ?[:.)] /;

/** `Answer 1:` above `Answer 2:` are choices, if a line below them says which is right. */
export function countedAnswersAsChoices(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const countAt = (at: number): number =>
    Number(COUNTED_ANSWER.exec(lines[at]?.text ?? '')?.[1] ?? 0);
  const rewritten = [...lines];
  for (let at = 0; at < lines.length; at++) {
    let count = 0;
    while (countAt(at + count) === count + 1) count++;
    if (
      count < 2 ||
      !/^(correct|right|richtig)/.test(labelOf(lines[at + count]?.text ?? '')?.word ?? '')
    )
      continue;
    for (const [place, line] of lines.slice(at, at + count).entries())
      rewritten[at + place] = { ...line, text: line.text.replace(COUNTED_ANSWER, 'Option $1: ') };
  }
  return rewritten;
}

/** A choice has one line, also where it is a list of steps: `A. 1. Wash`, `2. Dry`. */
export function joinSteps(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const joined: MarkdownLine[] = [];
  let open: { line: MarkdownLine; steps: number } | undefined;
  for (const line of lines) {
    if (open && /^\d+[.)] /.test(line.text) && parseInt(line.text) === open.steps + 1) {
      open.line.text += ` ${line.text}`;
      open.steps++;
    } else if (!line.isCode && /^[A-H][.)] 1[.)] /.test(line.text)) {
      open = { line: { ...line }, steps: 1 };
      joined.push(open.line);
    } else {
      if (line.text.trim() !== '') open = undefined;
      joined.push(line);
    }
  }
  return joined;
}

/** No editor wraps a shorter line. */
const SHORTEST_WRAPPED = 55;

/** A long choice that stops in mid-sentence goes on in the line below. */
export function joinWraps(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const joined: MarkdownLine[] = [];
  let isOpen = false;
  for (const line of lines) {
    const { text, isCode } = line;
    const above = joined.at(-1);
    const goesOn: boolean =
      isOpen &&
      !isCode &&
      /^\s*[\p{Ll}(]\S*( |\S{2})/u.test(text) &&
      !/^[a-h]([, ]+[a-h])*$/.test(text.trim()) &&
      !optionOf(text) &&
      !labelOf(text) &&
      // The answer may repeat a choice's text.
      !joined.slice(-6).some((one) => optionOf(one.text)?.text === text.trim());
    if (goesOn && above)
      joined[joined.length - 1] = { ...above, text: `${above.text.trimEnd()} ${text.trim()}` };
    else joined.push(line);
    isOpen =
      !isCode &&
      text.length >= SHORTEST_WRAPPED &&
      /[\p{L}\d,] ?$/u.test(text.slice(-2)) &&
      (goesOn || (!/^\W*[AQ]:/.test(text) && (optionOf(text)?.index ?? 0) < 8 && !!optionOf(text)));
  }
  return joined;
}

const CHOICE_ROW = /^\|(?: *([*✓✔✅xX]?) *\|)? *([A-Ha-h])[.)] *\|([^|]+)\|\s*$/u;

/** A word processor's test becomes a table for each question, with a row for each choice. */
export function rowsAsChoices(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const rows = lines.filter(
    ({ text, isCode }) => !isCode && text.startsWith('|') && /\w/.test(text),
  );
  if (rows.length < 8 || share(rows, ({ text }) => CHOICE_ROW.test(text)) < 0.8) return lines;
  return lines.map((line) => {
    const [, mark, letter, text] = CHOICE_ROW.exec(line.text) ?? [];
    if (text) return { ...line, text: `${letter}. ${text.trim()}${mark ? ' ✓' : ''}` };
    return /^\|[\s|:-]*$/.test(line.text) ? { ...line, text: '' } : line;
  });
}

const BESIDE = /(?<=\S)(?:\t+| {2,40})(?=[C-Hc-h][.)]\s)/;

/** A printed test has its choices in two columns, which count downwards: `a. … c. …` above `b. … d. …`. */
export function withChoicesInOrder(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const ordered: MarkdownLine[] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as MarkdownLine;
    const opens = !line.isCode && /^\s*[Aa][.)]\s/.test(line.text) && BESIDE.test(line.text);
    const rows = opens ? lines.slice(at, at + 4).map(({ text }) => text.split(BESIDE)) : [];
    const height = optionOf(rows[0]?.[1] ?? '')?.index ?? 0;
    const texts = [0, 1].flatMap((column) =>
      rows.slice(0, height).flatMap((row) => row[column] ?? []),
    );
    const isTest = height > 1 && texts.every((text, index) => optionOf(text)?.index === index);
    ordered.push(...(isTest ? texts.map((text) => ({ ...line, text: text.trim() })) : [line]));
    at += isTest ? height : 1;
  }
  return ordered;
}

/** Choices that were shuffled with their letters go back in order, since the key names a letter. */
export function withLettersSorted(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const sorted = [...lines];
  const places = lines.map(({ text, isCode }) =>
    !isCode && /^\W{0,6}[A-Ha-h][.)] /.test(text) ? optionOf(text)?.index : undefined,
  );
  for (let from = 0, to: number; from < lines.length; from = to + 1) {
    for (to = from; places[to] !== undefined;) to++;
    const run = places.slice(from, to) as number[];
    if (run.length < 3 || new Set(run).size < run.length || Math.max(...run) >= run.length)
      continue;
    // Where the answer is several letters, the task may be to find their order.
    const isOrdered = ({ text }: MarkdownLine): boolean =>
      /\b[A-H](\W{0,4}[A-H]){2}\b/.test(text.slice(0, 100));
    if (lines.slice(to, to + 3).some(isOrdered)) continue;
    for (const [at, place] of run.entries())
      sorted[from + place] = {
        ...(lines[from + place] as MarkdownLine),
        text: lines[from + at]?.text ?? '',
      };
  }
  return sorted;
}

const PRAISE = /^\W{0,2}(This answer is correct|Your (answer|selection) is correct)\W{0,3}$/;
const KEY_AFTER_CHOICES =
  /^(\W{0,3}[Aa][.)] .* [Bb][.)] .*?)\s+(\W{0,2}(?:Correct )?Answer\W{0,2}:.*)$/;

/** A remark below a choice may mark it, and a key may share the line of the choices. */
export function withKeysInPlace(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const placed: MarkdownLine[] = [];
  for (const line of lines) {
    const mayHave = !line.isCode && line.text.length < 2000 && /nswer|selection/.test(line.text);
    const [, choices, key] = (mayHave && KEY_AFTER_CHOICES.exec(line.text)) || [];
    if (choices && key) placed.push({ ...line, text: choices }, { ...line, text: key });
    else if (mayHave && PRAISE.test(line.text.trim())) {
      while (placed.at(-1)?.text.trim() === '') placed.pop();
      const above = placed.pop();
      if (above) placed.push({ ...above, text: `${above.text.trimEnd()} ✓` });
    } else placed.push(line);
  }
  return placed;
}
