import { VERBATIM } from '../../content/verbatim';
import { withDeletions, type MarkdownLine } from './markdown';
import { share } from './share';

/** Not an image, a link or an escaped bracket. One level of brackets may stand inside. */
const BRACKETS = /(?<![!\\])\[((?:[^[\]]|\[[^[\]]*\]){1,2000})\](?!\()/;

/** In a `C:` card, each pair of [brackets] hides its text. */
export function bracketsAsDeletions(text: string): string {
  const outsideCode = withDeletions(text, `${BRACKETS.source}|${VERBATIM.source}`);
  return outsideCode === text ? withDeletions(text, BRACKETS.source) : outsideCode;
}

/** A template's variable has spaces within its braces, or a sign of its language. */
const BRACES = /\{\{(?!c\d+::)([^\s{}#/>!.](?:[^{}|]{0,300}[^\s{}|])?)\}\}/;

export const withBracesNumbered = (text: string): string =>
  text.includes('{{') ? withDeletions(text, `${BRACES.source}|${VERBATIM.source}`) : text;

/** A line with two sides is a card about the braces. */
const PAIR =
  /\t|::|[?？] +\p{L}|^\W{0,4}\{\{[^{}]*\}\} ?[-–—:=,] |(: | [-–—=] |,) ?\{\{[^{}]*\}\} *$/u;

/** Where most lines have text in `{{double braces}}`, each pair hides its text, though it has no number. */
export function bracesAsDeletions(lines: MarkdownLine[]): MarkdownLine[] {
  const numbered = ({ text, isCode }: MarkdownLine): string =>
    isCode ? text : withBracesNumbered(text);
  const sample = lines.slice(0, 400).filter(({ text }) => /^\s*[^#\s].*\p{L}/u.test(text));
  const isSentence = (line: MarkdownLine): boolean =>
    numbered(line) !== line.text && !PAIR.test(line.text);
  if (sample.length < 2 || share(sample, isSentence) < 0.7) return lines;
  // Each line is a note of its own, however it ends.
  return lines.flatMap((line, at) => {
    const own = { ...line, text: numbered(line) };
    const isNext = own.text !== line.text && BRACES.test(lines[at - 1]?.text ?? '');
    return isNext ? [{ ...line, text: '' }, own] : own;
  });
}
