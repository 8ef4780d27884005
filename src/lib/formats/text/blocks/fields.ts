import { groupBy } from '../../../collection/group-by';
import type { MarkdownLine } from '../markdown';
import { share } from '../share';
import { isAnswerLabel, isQuestionLabel, labelOf } from './labels';

/** A name and its value, as programs write them: `front = "fog"`, `front;fog`, `<front>fog</front>`. */
const FIELDS = [
  /^\s*(\p{L}[\p{L}_]{1,29}) ?= ?(.*)$/u,
  /^(\p{L}[\p{L}_]{1,29})[;|\t](.*)$/u,
  /^\s*<(\w{1,30})>(.*)<\/\1>\s*$/,
];
/** What opens or closes a record. */
const RECORD_EDGE = /^\s*(\[{1,2}[\w. -]{1,40}\]{1,2}|<\/?\w{1,30}>|-)\s*$/;

const unquoted = (value: string): string =>
  /^"[^]*",?$/.test(value) ? value.replace(/^"|",?$/g, '').replaceAll('\\"', '"') : value;

/** Writes such fields as labels, if a few names that include the question's fill most of the lines. */
export function fieldsAsLabels(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const filled = lines.filter(({ text }) => text.trim() !== '' && !RECORD_EDGE.test(text));
  const pattern = FIELDS.find((one) => {
    const start = filled.slice(0, 200).filter(({ isCode }) => !isCode);
    const names = start.flatMap(({ text }) => one.exec(text)?.[1] ?? []);
    const repeated = [...groupBy(names, (name) => name)].filter(([, all]) => all.length > 1);
    return (
      repeated.reduce((sum, [, all]) => sum + all.length, 0) > start.length * 0.7 &&
      repeated.length > 1 &&
      repeated.some(([name]) => isQuestionLabel(labelOf(`${name}:`)))
    );
  });
  if (!pattern) return lines;
  return lines.map((line) => {
    const [, name, value = ''] = pattern.exec(line.text) ?? [];
    if (name) return { ...line, text: `${name}: ${unquoted(value.trim())}` };
    return RECORD_EDGE.test(line.text) ? { ...line, text: '' } : line;
  });
}

/** A name with its colon, at a line's start or after the sign that ends another field. */
const INLINE_FIELD =
  /(?:^(?:[-*+•] |\d+[.)] | )?|(?:\|\||[,;|&$\t]|(?<=")\.| [-–—/→]) ?)\**(\p{L}[\p{L}_]{0,20}(?: \p{L}{1,12}){0,2})\** ?[:：]\**(?!\/)/gu;
const LONGEST_RECORD = 2000;
const bare = (value: string): string => value.trim().replace(/^"([^"]*)"$/, '$1');

/** Where line after line has the same names, as in `Word: fog | Meaning: niebla`, each field gets a line. */
export function withFieldsApart(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const fieldsIn = ({ text, isCode }: MarkdownLine): RegExpExecArray[] =>
    isCode || text.length > LONGEST_RECORD ? [] : [...text.matchAll(INLINE_FIELD)];
  const sample = lines
    .slice(0, 200)
    .filter(({ text }) => /^ ?[^#\s]/.test(text))
    .map(fieldsIn);
  const usual = [...groupBy(sample.flat(), ([, name]) => name)].filter(
    ([, all]) => all.length > Math.max(2, sample.length * 0.6),
  );
  const names = new Set(usual.map(([name]) => name));
  const isRecord = ([first, ...rest]: RegExpExecArray[]): boolean =>
    first?.index === 0 && (first[1] ?? '').length > 1 && rest.length > 0;
  const ownIn = (fields: RegExpExecArray[]): RegExpExecArray[] =>
    fields.filter(([, name]) => names.has(name));
  if (names.size < 2 || share(sample.map(ownIn), isRecord) < 0.6) return lines;
  return lines.flatMap((line) => {
    const fields = ownIn(fieldsIn(line));
    if (!isRecord(fields)) return line;
    const texts = fields.map(
      ({ index, 0: opening, 1: name }, at) =>
        `${name}: ${bare(line.text.slice(index + opening.length, fields[at + 1]?.index))}`,
    );
    return [...texts, ''].map((text) => ({ ...line, text }));
  });
}

const OPENING_LABEL = /^\W{0,8}(\p{L}[\p{L} ]{2,24}:) \S/u;

/** Where one label opens the answers' lines, an answer whose line break was lost has it too. */
export function withAnswersBelow(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const labels = lines.slice(0, 200).flatMap(({ text }) => OPENING_LABEL.exec(text)?.[1] ?? []);
  const [name] = [...groupBy(labels, (label) => label)].find(
    ([label, all]) => all.length > 3 && isAnswerLabel(labelOf(label)),
  ) ?? [''];
  if (!name) return lines;
  return lines.flatMap((line) => {
    const at = line.isCode ? -1 : line.text.indexOf(name, 10);
    const question = line.text.slice(0, Math.max(at, 0)).replace(/ ?[-*] $/, '');
    return /^\d+[.)] .*[?:.] ?$/.test(question)
      ? [question, line.text.slice(at)].map((text) => ({ ...line, text }))
      : line;
  });
}

const TEST_FIELD =
  / (?=Question: |Option [A-H]: |Correct Answer: |(?:Explanation|Motivation|Rationale): )/;

/** A test's question may have lost its line breaks, and kept its labels. */
export const withTestsApart = (lines: readonly MarkdownLine[]): MarkdownLine[] =>
  lines.flatMap((line) =>
    !line.isCode &&
    / Option A: .* Option B: .* Correct Answer: /.test(line.text.slice(0, LONGEST_RECORD))
      ? line.text.split(TEST_FIELD).map((text) => ({ ...line, text }))
      : line,
  );

/** A page hides `<!-- Answer: B -->` from the reader, but the card needs it. */
export function withHiddenAnswers(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  return lines.map((line) => {
    const [, hidden] =
      (!line.isCode &&
        /^\s*(?:<!--|>!|\|\||[*_]{0,2}\()(.*)(?:-->|!<|\|\||\)[*_]{0,2})\s*$/.exec(line.text)) ||
      [];
    const label = hidden ? labelOf(hidden.trim()) : undefined;
    return hidden && label?.rest && isAnswerLabel(label) ? { ...line, text: hidden.trim() } : line;
  });
}

const SIDE_BOX = /^\s*<(\w+) class="[\w -]*\b(front|back|question|answer)">(.+)<\/\1>\s*$/;
const BEFORE_PAIR = /^[^?]{1,30}?\s(?=Q: .+ A: )/;

/** Writes as labels the boxes of a page's cards that flip, and drops what counts `Q: … A: …` lines. */
export function withPlainLabels(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isCommon = (pattern: RegExp): boolean =>
    lines.slice(0, 500).filter(({ text, isCode }) => !isCode && pattern.test(text)).length > 3;
  const [hasBoxes, hasPairs] = [isCommon(SIDE_BOX), isCommon(BEFORE_PAIR)];
  if (!hasBoxes && !hasPairs) return lines;
  const plain = (text: string): string =>
    hasBoxes
      ? text.replace(SIDE_BOX, '$2: $3').replace(/^\s*<\/?div\b[^<>]*>\s*$/, '')
      : text.replace(BEFORE_PAIR, '');
  return lines.map((line) => (line.isCode ? line : { ...line, text: plain(line.text) }));
}
