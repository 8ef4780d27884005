import { groupBy } from '../../../collection/group-by';
import type { MarkdownLine } from '../markdown';

const OTHER_SIGN =
  /^(\s*)(Q|A|R|Que|Ques|Question|Ans|Answer|Resp|Sol|Rpta|ANS)(\d{0,4})( ?(?:[=-]>|[=>/]|\.-|[,;\t](?![^,;\t]*[,;\t]\S))\s*|\)(?=\S)| (?=[\p{L}\d]))/u;
const COUNTER =
  /^(\W{0,6})(?:NEW )?(Question|QUESTION) (?:(?:NO|No|Number)[:.]? ?|#)?(\d+)(?: ?(?:of|\/) ?\d+| Topic \d+| - \(.{1,30}\))?(\W{0,3})$/;

/** `Ans => …` and `Q …` are labels if line after line opens so. `Question 3 of 40` only counts. */
export function withLabelSigns(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const formOf = ({ text, isCode }: MarkdownLine): string => {
    const [, , word = '', , sign = ''] = (!isCode && OTHER_SIGN.exec(text)) || [];
    return word && `${word}\t${sign.trim()}`;
  };
  const counts = groupBy(lines.map(formOf).filter(Boolean), (form) => form);
  const countOf = (form: string): number => counts.get(form)?.length ?? 0;
  const asked = lines.filter(({ text }) => /[?？]/.test(text)).length;
  const isLabel = (form: string): boolean =>
    countOf(form) > Math.max(2, asked * 0.5) &&
    // `A` is also a word and a choice's letter, and `Question` and `Answer` open sentences.
    !/^(Question|Answer|R|Que|Sol)\t$/.test(form) &&
    (!form.startsWith('A\t') ||
      (countOf(form.replace('A', 'Q')) > countOf(form) * 0.8 &&
        !lines.some(({ text }) => /^\s*B[ )>=]/.test(text))));
  const forms = new Set([...counts.keys()].filter(isLabel));
  return lines.map((line) => {
    if (line.isCode || (forms.size === 0 && !/question/i.test(line.text.slice(0, 20)))) return line;
    const text = forms.has(formOf(line))
      ? line.text.replace(
          OTHER_SIGN,
          (_, indent: string, word: string, number: string) =>
            `${indent}${/^Q/.test(word) ? word : 'Ans'}${number}: `,
        )
      : line.text.replace(COUNTER, '$1Question $3$4');
    return { ...line, text };
  });
}

const NUMBER_AFTER_SIGN = /^(\W{0,6}Q) ?:(\d{1,4})[.)]?(?= \p{Lu}|\W{0,3}$)/u;
const TOUCHING = /^(R|Ans)\.(?=\p{L}{2})/u;
const BANNER = /^={2,30} +(.*[\p{L}?.]) +={2,30}\s*$/u;

/** `Q:1` counts the cards, `R.text` lacks only a space, and `== Title ==` is a heading. */
export function withSlipsMended(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const count = (pattern: RegExp): number => lines.filter(({ text }) => pattern.test(text)).length;
  const [areCounted, areLabelled] = [count(NUMBER_AFTER_SIGN) > 2, count(/^(R|Ans)\. /) > 2];
  return lines.map((line, at) => {
    if (line.isCode) return line;
    let text = line.text.startsWith('==') ? line.text.replace(BANNER, '## $1') : line.text;
    // Right above its answer, the number is what is asked.
    if (
      areCounted &&
      !/^\W*A\w* ?:/.test(/^\W*Q ?:\d+\W*$/.test(text) ? (lines[at + 1]?.text ?? '') : '')
    )
      text = text.replace(NUMBER_AFTER_SIGN, '$1$2:');
    if (areLabelled) text = text.replace(TOUCHING, '$1. ');
    return text === line.text ? line : { ...line, text };
  });
}

/** Among numbered questions, `4 Why…` is the fourth if no other line is. */
export function withNumberSigns(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const numbered = lines.flatMap((line, at) => {
    const [, digits, sign] =
      (!line.isCode && /^(\d{1,4})(?:( ?[.)-])| (?=\p{L}.* ))/u.exec(line.text)) || [];
    return digits ? { at, number: Number(digits), hasSign: !!sign } : [];
  });
  const counts = (index: number): boolean =>
    numbered[index]?.number === (numbered[index - 1]?.number ?? 0) + 1;
  if (
    numbered.length < 5 ||
    numbered.filter((_, index) => counts(index)).length < numbered.length * 0.8
  )
    return lines;
  const bare = new Set(
    numbered.flatMap(({ at, number, hasSign }, index) => {
      const isApart = at > (numbered[index - 1]?.at ?? -2) + 1;
      return !hasSign && isApart && counts(index) && numbered[index + 1]?.number !== number
        ? at
        : [];
    }),
  );
  return lines.map((line, at) =>
    bare.has(at) ? { ...line, text: line.text.replace(' ', '. ') } : line,
  );
}

/** Numbers that count on, each alone above a question, are that question's. */
export function withNumbersJoined(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const joined = new Set<number>();
  for (const [at, { text, isCode }] of lines.entries()) {
    const isNext = !isCode && text.trim() === String(joined.size + 1);
    if (isNext && /^\p{L}.{8,}[?？:]\s*$/u.test(lines[at + 1]?.text ?? '')) joined.add(at);
  }
  const asked =
    joined.size > 3 ? lines.filter(({ text }) => /[?？]\s*$/.test(text)).length : Infinity;
  // With only one line from each question to the next, the numbers are the answers.
  if (joined.size < asked * 0.9 || joined.size * 3 > lines.length) return lines;
  return lines.flatMap((line, at) =>
    joined.has(at)
      ? []
      : joined.has(at - 1)
        ? { ...line, text: `${lines[at - 1]?.text.trim()}. ${line.text}` }
        : line,
  );
}
