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
  const takeTurns =
    countOf('Question\t') === countOf('Answer\t') &&
    lines.filter(({ text }) => /^Question \p{Lu}\p{L}* /u.test(text)).length >
      countOf('Answer\t') * 0.8;
  const isLabel = (form: string): boolean =>
    countOf(form) > Math.max(2, asked * 0.5) &&
    // `A` is also a word and a choice's letter, and `Question` and `Answer` open sentences.
    !/^(R|Que|Sol)\t$/.test(form) &&
    (!/^(Question|Answer)\t$/.test(form) || takeTurns) &&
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
const NUMBER_BEFORE = /^(\d{1,4}) ?(Q|A|Question|Answer) ?:/;
const TOUCHING = /^(R|Ans)\.(?=\p{L}{2})/u;
const BANNER = /^={2,30} +(.*[\p{L}?.]) +={2,30}\s*$/u;

/** `Q:1` and `1 Q:` count the cards, `R.text` lacks only a space, and `== Title ==` is a heading. */
export function withSlipsMended(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const count = (pattern: RegExp): number => lines.filter(({ text }) => pattern.test(text)).length;
  const [areCounted, areLabelled] = [count(NUMBER_AFTER_SIGN) > 2, count(/^(R|Ans)\. /) > 2];
  const areLed = count(/^\d{1,4} ?Q(uestion)? ?:/) > 2;
  return lines.map((line, at) => {
    if (line.isCode) return line;
    let text = line.text.startsWith('==') ? line.text.replace(BANNER, '## $1') : line.text;
    // Right above its answer, the number is what is asked.
    if (
      areCounted &&
      !/^\W*A\w* ?:/.test(/^\W*Q ?:\d+\W*$/.test(text) ? (lines[at + 1]?.text ?? '') : '')
    )
      text = text.replace(NUMBER_AFTER_SIGN, '$1$2:');
    if (areLed) text = text.replace(NUMBER_BEFORE, '$2$1:');
    if (text.includes('第'))
      text = text.replace(/^(\W{0,6})第(\d{1,3})[問题題][.:：、]? ?/, '$1問題$2: ');
    // Obsidian's plug-in for Anki has a card on one line between these words.
    text = text.replace(
      /^STARTI \[[^\]]{1,40}\] (?:Front: )?(.*?)(?: <!--ID: \d+-->)? ?ENDI\s*$/,
      'Front: $1',
    );
    if (areLabelled) text = text.replace(TOUCHING, '$1. ');
    return text === line.text ? line : { ...line, text };
  });
}

/** A page that is copied may have `Q` and `A` on lines of their own, below each card's number. */
export function withLoneLabels(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const textAt = (at: number): string => lines[at]?.text.trim() ?? '';
  const labels = lines.flatMap((_, at) => (/^[QA]$/.test(textAt(at)) ? textAt(at) : [])).join('');
  if (!labels.startsWith('QAQAQA')) return lines;
  let due = 'Q';
  return lines.map((line, at) => {
    if (/^\d+$/.test(textAt(at)) && textAt(at + 1) === 'Q' && textAt(at - 1) !== 'A')
      return { ...line, text: '' };
    if (textAt(at) !== due) return line;
    due = due === 'Q' ? 'A' : 'Q';
    return { ...line, text: `${textAt(at)}:` };
  });
}

/** Right below `A:`, in a text with no choices, `E:` opens an explanation. */
export function withExplanationsNamed(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isNamed = ({ text, isCode }: MarkdownLine, at: number): boolean =>
    !isCode && text.startsWith('E: ') && !!lines[at - 1]?.text.startsWith('A: ');
  if (lines.filter(isNamed).length < 2 || lines.some(({ text }) => /^[BD]: /.test(text)))
    return lines;
  return lines.map((line, at) =>
    isNamed(line, at) ? { ...line, text: line.text.replace('E', 'Explanation') } : line,
  );
}

/** `❓` and `✅` are labels where they take turns. */
export function withEmojiLabels(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const SIGN = /^(❓|✅)\ufe0f? +(?!\W*\p{L}+\W{0,2}:)/u;
  const signs = lines.slice(0, 200).map(({ text }) => SIGN.exec(text)?.[1] ?? '');
  if (!signs.join('').startsWith('❓✅❓✅❓✅')) return lines;
  return lines.map((line) => ({
    ...line,
    text: line.text.replace(SIGN, (_, sign: string) => (sign === '❓' ? 'Question: ' : 'Answer: ')),
  }));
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
