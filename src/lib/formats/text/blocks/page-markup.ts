import type { MarkdownLine } from '../markdown';
import { share } from '../share';

const FRAME =
  /<\/?(?:p|div|section|form|label|input|h[1-6])\b[^<>]{0,300}>|<a (?:name|id)=[^<>]{0,200}><\/a>|<br ?\/?>\s*$/g;
const CHOICE = /<input [^<>]{0,300}?type=.?(?:radio|checkbox)[^<>]{0,300}>/;
const IS_RIGHT = /\bchecked\b|['"]correct['"]|correct=.?(true|1)/;
const FEWEST_LINES = 10;

/** Where most lines open with a page's tags, those only lay the text out. Its buttons are choices. */
export function withoutPageTags(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const sample = lines.slice(0, 400).filter(({ text, isCode }) => !isCode && text.trim() !== '');
  const isTagged = ({ text }: MarkdownLine): boolean => /^\s*<\/?(p|div|label|h\d)[ >]/.test(text);
  const hasOwnMarks = sample.some(({ text }) => /\bHTML\b|<summary/.test(text));
  if (sample.length < FEWEST_LINES || hasOwnMarks || share(sample, isTagged) < 0.6) return lines;
  return lines.map((line) => {
    if (line.isCode || !line.text.includes('<')) return line;
    const [button] = CHOICE.exec(line.text) ?? [];
    const text = line.text.replace(FRAME, '').trim();
    return { ...line, text: button ? `- [${IS_RIGHT.test(button) ? 'x' : ' '}] ${text}` : text };
  });
}
