import type { MarkdownLine } from '../markdown';
import { share } from '../share';
import { isAnswerLabel, labelOf, namesExplanation } from './labels';

const FRAME =
  /<\/?(?:p|div|section|form|label|input|h[1-6])\b[^<>]{0,300}>|<a (?:name|id)=[^<>]{0,200}><\/a>|<br ?\/?>\s*$/g;
const CHOICE = /<input [^<>]{0,300}?type=.?(?:radio|checkbox)[^<>]{0,300}>/;
const HEADING = /^\s*<h([1-6])\b[^<>]{0,300}>/;
const BUTTON = /^<button\b[^<>]{0,300}>[^<>]{0,80}<\/button>$/;
const IS_RIGHT = /\bchecked\b|['"]correct['"]|correct=.?(true|1)/;
const FEWEST_LINES = 10;

/** Where most lines open with a page's tags, or one button is on every card, the tags only lay the text out. Its boxes to tick are choices. */
export function withoutPageTags(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const sample = lines.slice(0, 400).filter(({ text, isCode }) => !isCode && text.trim() !== '');
  const isTagged = ({ text }: MarkdownLine): boolean => /^\s*<\/?(p|div|label|h\d)[ >]/.test(text);
  const hasOwnMarks = sample.some(({ text }) => /\bHTML\b|<summary/.test(text));
  const buttons = sample.map(({ text }) => text.trim()).filter((text) => BUTTON.test(text));
  const isPage = share(sample, isTagged) >= 0.6 || buttons.length > new Set(buttons).size * 3;
  if (sample.length < FEWEST_LINES || hasOwnMarks || !isPage) return lines;
  return lines.map((line) => {
    if (line.isCode || !line.text.includes('<')) return line;
    const [button] = CHOICE.exec(line.text) ?? [];
    const text = line.text
      .replace(HEADING, (_, level: string) => `${'#'.repeat(Number(level))} `)
      .replace(FRAME, '')
      .trim()
      .replace(BUTTON, '');
    return { ...line, text: button ? `- [${IS_RIGHT.test(button) ? 'x' : ' '}] ${text}` : text };
  });
}

const BOX =
  /^\s{0,8}(?:\{\{[<%] ?(\w+)[^{}]{0,200}[>%]\}\}|<(div) [^<>]{0,200}\bmarkdown\b[^<>]{0,200}>)\s*$/;
const BOX_END = /^\s{0,8}(?:\{\{[<%] ?\/(\w+) ?[>%]\}\}|<\/(div)>)\s*$/;

/** Hugo and MkDocs put boxes round Markdown. One whose title is `Answer` or the like is that label. */
export function withoutSiteBoxes(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const rewritten = [...lines];
  let open: { at: number; line: MarkdownLine; name: string } | undefined;
  for (const [at, line] of lines.entries()) {
    if (line.isCode) continue;
    if (/^<\/?quiz>\s*$/.test(line.text)) rewritten[at] = { ...line, text: '***' };
    const nameIn = (pattern: RegExp): string | undefined =>
      pattern.exec(line.text)?.slice(1).join('');
    const name = nameIn(BOX);
    if (name) open = { at, line, name };
    if (!open || nameIn(BOX_END) !== open.name) continue;
    const [, title = ''] = /"([^"]*)"/.exec(open.line.text) ?? [];
    const isLabel = isAnswerLabel(labelOf(`${title}:`)) || namesExplanation(title);
    rewritten[open.at] = { ...open.line, text: isLabel ? `${title}:` : '' };
    rewritten[at] = { ...line, text: '' };
    open = undefined;
  }
  return rewritten;
}

const CELL_TAGS = /^\s*(<\/?(table|tbody|tr|td)>\s*){2,}$/;

/** A table of one cell draws a frame round an answer. In cards about HTML, it must open fold after fold. */
export function withoutLoneCells(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isFrame = (line: MarkdownLine): boolean => !line.isCode && CELL_TAGS.test(line.text);
  const frames = lines.filter(
    (line, at) => isFrame(line) && lines[at - 1]?.text.includes('</summary>'),
  );
  if (frames.length < 3 && lines.some(({ text }) => /\bHTML/.test(text))) return lines;
  return lines.map((line) => (isFrame(line) ? { ...line, text: '' } : line));
}

const STYLING = /^\s{0,8}<(?:div|p|span) class=[^<>]{0,100}>\s*/;

/** A page's style may hide the answers, by a class on the element that their labels open. */
export function withoutLabelTags(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isLabelled = ({ text, isCode }: MarkdownLine): boolean =>
    !isCode && STYLING.test(text) && isAnswerLabel(labelOf(text.replace(STYLING, '')));
  if (lines.filter(isLabelled).length < 3) return lines;
  const plain = (text: string): string =>
    text.replace(STYLING, '').replace(/<\/(div|p|span)> {0,9}$/, '');
  return lines.map((line) => (line.isCode ? line : { ...line, text: plain(line.text) }));
}

const LIST_TAG = /^<\/?(li|ol|ul)> *$/;

/** A page may number its cards by making each an item of a list, with Markdown between the tags. */
export function itemsAsSections(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isTag = ({ text, isCode }: MarkdownLine): boolean => !isCode && LIST_TAG.test(text);
  const opens = (line: MarkdownLine, at: number): boolean =>
    isTag(line) && line.text.startsWith('<li') && lines[at + 1]?.text.trim() === '';
  if (lines.filter(opens).length < 3) return lines;
  return lines.map((line, at) =>
    isTag(line) ? { ...line, text: opens(line, at) ? '***' : '' } : line,
  );
}

const SIDE_COMMENT = /^\s*<!-- ?(front|back|question|answer) ?-->\s*$/i;

/** Comments that a page does not show may name the sides. One that marks a choice would give it away. */
export function commentsAsLabels(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const nameOf = ({ text, isCode }: MarkdownLine): string | undefined =>
    isCode ? undefined : SIDE_COMMENT.exec(text)?.[1];
  if (new Set(lines.flatMap((line) => nameOf(line)?.toLowerCase() ?? [])).size < 2) return lines;
  const plain = (line: MarkdownLine): string =>
    nameOf(line) ? `${nameOf(line)}:` : line.text.replace(/(?<=\S) <!-- correct -->\s*$/, '');
  return lines.map((line) => (line.isCode ? line : { ...line, text: plain(line) }));
}

const LONGEST_DEFINITION = 60;

/** Puts a `<dd>` that runs over several lines on one. */
export function withWholeDefinitions(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const whole: MarkdownLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as MarkdownLine;
    const own =
      !line.isCode && /^\s*<dd>/.test(line.text) ? lines.slice(at, at + LONGEST_DEFINITION) : [];
    const end = own.findIndex(({ text }) => text.includes('</dd>'));
    const text = own.slice(0, end + 1).map(({ text }) => text.replace(/<\/?p>/g, '').trim());
    whole.push(end < 0 ? line : { ...line, text: text.filter(Boolean).join(' ') });
    at += Math.max(end, 0);
  }
  return whole;
}

const COMMENT = /(?<=[^\s#]) ?<!--[^<>]{0,300}-->\s*$/;
const PERMALINK = /<a href="[^"#]{0,200}#[^<>]{0,200}>(?:<img [^<>]{0,300}>|[#¶🔗])<\/a>/gu;

/** Tools keep a card's id or tags in a comment at the end of its heading, and sites a link to it. */
export function withPlainHeadings(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const plain = lines.map((line) => {
    if (line.isCode || !/^#+ [^`]*<[^`]*$/.test(line.text.slice(0, 2000))) return line;
    const text = line.text.replace(COMMENT, '').replace(PERMALINK, '');
    return text === line.text ? line : { ...line, text };
  });
  return plain.filter((line, at) => line !== lines[at]).length < 3 ? lines : plain;
}

/** The signs of a heading that was never written may end the file. Right below a question, they are its answer. */
export function withoutLastSigns(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const [above, last] = lines
    .slice(-20)
    .filter(({ text }) => text.trim() !== '')
    .slice(-2);
  const isLeft = !!above && !!last && /^#{1,6} *$/.test(last.text) && !last.isCode;
  const isBelowAnswer =
    isLeft &&
    !/^#|[?？:]\W{0,3}$/.test(above.text.slice(0, 1000)) &&
    last.number > above.number + 1;
  return isBelowAnswer && lines.some(({ text }) => /^#+ \S/.test(text))
    ? lines.filter((line) => line !== last)
    : lines;
}

const BUTTON_TEXT =
  /^\[?(show|hide|view|reveal|see|check)( the)? (answer|solution)\]? *$|^\d \/ \d points? *$/i;

/** A page that is copied has the same buttons or points on card after card. */
export function withoutButtons(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const others = lines.filter(({ text, isCode }) => isCode || !BUTTON_TEXT.test(text));
  return lines.length - others.length > 1 ? others : lines;
}
