import type { MarkdownLine } from '../markdown';

/* What word processors, chatbots and plain text write where Markdown has something else. */

/** Text copied from Word has its bullets in a font of symbols, and a tab after each. */
const WORD_BULLET = /^(\s*)(?:[\uf0a7\uf0b7\uf0d8\uf076◦▪‣]\s*|[•o]\t)/;
export const withPlainBullets = (lines: readonly MarkdownLine[]): MarkdownLine[] =>
  lines.map((line) =>
    WORD_BULLET.test(line.text) && !line.isCode
      ? { ...line, text: line.text.replace(WORD_BULLET, '$1- ') }
      : line,
  );

const CITATION =
  / ?(【\d+(:\d+)?†[^】]{0,80}】|\[cite_start\]|\[cite: [\d, -]+\]|:contentReference\[oaicite:\d+\]\{index=\d+\})/g;

/** A backslash at a line's end breaks the line, and a chatbot's citations point at nothing. */
export function withoutChatSigns(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const isTex = lines.some(({ text, isCode }) => !isCode && /\$\$|\\\\\s*$/.test(text));
  return lines.map((line, at) => {
    if (line.isCode || !/[\\【[:]/.test(line.text)) return line;
    const text = line.text
      .replace(CITATION, '')
      .replace(/:(white|heavy)_check_mark:/g, '✅')
      .replace(/(?<=\s):x:(?=\s|$)/, '❌');
    const breaks =
      !isTex &&
      lines[at + 1]?.text.trim() &&
      /[^\s\\:] ?\\$/.test(text) &&
      !/\\./.test(text) &&
      /\p{L}{2}|\d/u.test(text.slice(3));
    return { ...line, text: breaks && !text.endsWith(' \\') ? text.slice(0, -1) : text };
  });
}

/** A title with a line of its own length below it, or between two lines of `=`, is a heading. */
export function underlinesAsHeadings(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const ruleAt = (at: number): string =>
    (!lines[at]?.isCode && /^([-=*~])\1{3,}(?=\s*$)/.exec(lines[at]?.text ?? '')?.[0]) || '';
  const isTitle = (at: number): boolean => {
    const [title, rule] = [lines[at]?.text.trim() ?? '', ruleAt(at + 1)];
    return rule !== '' && /\p{L}/u.test(title) && Math.abs(rule.length - title.length) < 3;
  };
  const rules = lines.filter((_, at) => ruleAt(at)).length;
  const titles = lines.filter((_, at) => isTitle(at)).length;
  const areUnderlined = titles > 1 && titles >= rules * 0.6;
  const isBanner = (at: number): boolean =>
    ruleAt(at - 1).startsWith('=') &&
    ruleAt(at + 1) === ruleAt(at - 1) &&
    !ruleAt(at + 3) &&
    !ruleAt(at - 3) &&
    /^[^?:]{1,80}$|^[^?]*\d[^?]*$/.test(lines[at]?.text ?? '');
  return lines.map((line, at) => {
    if (areUnderlined && isTitle(at - 1)) return { ...line, text: '' };
    const isHeading = (areUnderlined && isTitle(at)) || isBanner(at);
    const hashes = ruleAt(at + 1).startsWith('-') ? '###' : '##';
    return isHeading && !/^\s*#/.test(line.text)
      ? { ...line, text: `${hashes} ${line.text.trim()}` }
      : line;
  });
}
