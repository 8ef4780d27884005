import type { MarkdownLine } from '../markdown';

const FEWEST_QUESTIONS = 4;

/**
 * A page's lists lose their numbers when they are copied. Where the lines below a title such as
 * "Answer key" are as many as those of a paragraph above it, both are counted again.
 */
export function withLostNumbers(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const title = lines.findIndex(({ text }) => /^\W{0,4}answer(s| key)\W{0,3}$/i.test(text));
  if (title < FEWEST_QUESTIONS) return lines;
  const paragraphsOf = (some: readonly MarkdownLine[]): MarkdownLine[][] => {
    const paragraphs: MarkdownLine[][] = [[]];
    for (const line of some) {
      if (line.text.trim() === '') paragraphs.push([]);
      else paragraphs.at(-1)?.push(line);
    }
    return paragraphs.filter(({ length }) => length > 0);
  };
  const [answers = []] = paragraphsOf(lines.slice(title + 1));
  const [asked, other] = paragraphsOf(lines.slice(0, title)).filter(({ length }) => length > 2);
  const isPlain = ({ text, isCode }: MarkdownLine): boolean =>
    !isCode && !/^\W*\w{1,3}[.)] /.test(text);
  if (
    other ||
    asked?.length !== answers.length ||
    answers.length < FEWEST_QUESTIONS ||
    !asked.every(isPlain)
  )
    return lines;
  if (answers.some(({ text }) => /^\W*1[.)] /.test(text))) return lines;
  const numbers = new Map(
    [asked, answers].flatMap((all) => all.map((line, at) => [line, at + 1] as const)),
  );
  return lines.map((line) =>
    numbers.has(line) ? { ...line, text: `${numbers.get(line)}. ${line.text}` } : line,
  );
}
