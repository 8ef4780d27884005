import { optionOf } from '../choices/options';
import type { MarkdownLine } from '../markdown';
import { sectionTitles } from '../section-titles';
import { share } from '../share';
import { labelOf } from './labels';

/* What word processors, chatbots and plain text write where Markdown has something else. */

/** Text copied from Word has its bullets in a font of symbols, and a tab after each. */
const WORD_BULLET = /^(\s*)(?:[\uf0a7\uf0b7\uf0d8\uf076◦▪‣]\s*|[●○■] +(?=[A-Ha-h][.)] )|[•o]\t)/;
/** A PDF's bullets may arrive as one of these, which mean something else where they are rare. */
const LOST_BULLETS = [/^(\s*)[.·§] +(?=[\p{L}\d(“"])/u, /^(\s*)[Ø■●➢❖✦] +(?=\S)/];

export function withPlainBullets(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const start = lines.slice(0, 600).filter(({ text, isCode }) => !isCode && text.trim() !== '');
  const lost = LOST_BULLETS.filter(
    (sign) => start.length > 5 && share(start, ({ text }) => sign.test(text)) > 0.3,
  );
  return lines.map((line) => {
    const sign = !line.isCode && [WORD_BULLET, ...lost].find((one) => one.test(line.text));
    return sign ? { ...line, text: line.text.replace(sign, '$1- ') } : line;
  });
}

export const CITATION =
  /\[cite_start\]| ?(【\d+(:\d+)?†[^】]{0,80}】|\[cite: [\d, -]+\]|(?<![`\\/]|^)\[\^\d{1,2}_\d{1,3}\]|:contentReference\[oaicite:\d+\]\{index=\d+\}|\(\[[^[\]]{1,60}\]\[\d+\](, \[[^[\]]{1,60}\]\[\d+\]){0,5}\)|(?<=\S ?)&#x20;$)/g;

const PICTURE_SIZE = /(?<=\.(?:png|jpe?g|gif|svg|webp)\))\{:? ?(width|height)=[^{}]{1,60}\}/g;

/** A backslash at a line's end breaks the line, a chatbot's citations point at nothing, and Discord's `-#` makes text small. */
export function withoutChatSigns(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const isTex = lines.some(({ text, isCode }) => !isCode && /\$\$|\\\\\s*$/.test(text));
  return lines.map((line, at) => {
    if (line.isCode || !/[\\【[:&]|^-# /.test(line.text)) return line;
    const text = line.text
      .replace(CITATION, '')
      .replace(PICTURE_SIZE, '')
      .replace(/^-# /, '')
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

/** Markdown that is written for Anki may have its formulas as Anki does. */
export function withPlainFormulas(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  let isOpen = false;
  return lines.map((line, at) => {
    if (line.isCode || !line.text.includes('[') || line.text.includes('`')) return line;
    const opens =
      line.text.trim() === '[latex]' && /^\s*\\begin\{\w?matrix/.test(lines[at + 1]?.text ?? '');
    if (opens || (isOpen && line.text.trim() === '[/latex]')) {
      isOpen = opens;
      return { ...line, text: '$$' };
    }
    return {
      ...line,
      text: line.text.replace(/\[(\$\$?)\] ?([^\n]{1,1000}?) ?\[\/\1\]/g, '$1$2$1'),
    };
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

const OPEN_BOLD = /^\s{0,3}([-*+] |\d+[.)] )?\*\*(?=[^\s*])(?![^]*\*\*)/;
const LONGEST_BOLD = 6;

/** Bold text that runs over several lines becomes one. A question whose bold is never ended gets its stars. */
export function withWholeBold(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const whole: MarkdownLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as MarkdownLine;
    const isOpen = !line.isCode && OPEN_BOLD.test(line.text);
    const below = isOpen ? lines.slice(at + 1, at + LONGEST_BOLD) : [];
    const end = below.findIndex(({ text, isCode }) => isCode || /\*\*|^\s*$/.test(text));
    if (/^[^*]*[^\s*]\*\*[:?]?\s*$/.test(below[end]?.text ?? '') && !below[end]?.isCode) {
      const rest = below.slice(0, end + 1).map(({ text }) => text.trim());
      whole.push({ ...line, text: [line.text.trimEnd(), ...rest].join(' ') });
      at += end + 1;
    } else if (isOpen && /^[^*]*\*\*\p{Lu}.*[?？]\s*$/u.test(line.text))
      whole.push({ ...line, text: `${line.text.trimEnd()}**` });
    else whole.push(line);
  }
  return whole;
}

/** A numbered heading may go on in headings right below it, as each line needs its own signs. */
export function withWholeHeadings(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const whole: MarkdownLine[] = [];
  for (const line of lines) {
    const [, hashes, rest] = (!line.isCode && /^(#{2,6} )(\D.*)/.exec(line.text)) || [];
    // After a gap, it goes on only from a statement to the question about it.
    const isAsked = whole.at(-1)?.text === '' && /\?\s*$/.test(rest ?? '');
    const at = whole.length - (isAsked && /\.\s*$/.test(whole.at(-2)?.text ?? '') ? 2 : 1);
    const above = whole[at];
    const goesOn =
      above?.text.startsWith(hashes ?? '\n') &&
      above.text.length < 2000 &&
      /^#+ \d+[.)] .*[.?:)]\s*$/.test(above.text) &&
      !labelOf(line.text) &&
      !optionOf(rest ?? '');
    if (above && goesOn) whole[at] = { ...above, text: `${above.text.trimEnd()} ${rest}` };
    else whole.push(line);
  }
  return whole;
}

export function titlesAsHeadings(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const titles = sectionTitles(lines.map(({ text, isCode }) => (isCode ? '```' : text)));
  if (titles.size === 0) return lines;
  return lines.map((line, at) =>
    titles.has(at) ? { ...line, text: `# ${line.text.trim()}` } : line,
  );
}

/** A run of `#` lines that opens a file is a comment, which may show a model of a card. */
export function withOpeningComment(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const end = lines.findIndex(({ text }) => !/^#( |$)/.test(text));
  const isComment = end > 4 || (end > 1 && lines[end - 1]?.text.trim() === '#');
  return !isComment || end * 2 > lines.length
    ? lines
    : lines.map((line, at) =>
        at >= end
          ? line
          : line.text.trim() === '#'
            ? { ...line, text: '' }
            : { ...line, isCode: true },
      );
}

/** Text that was copied from within other text may all be indented. */
export function withoutMargin(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const margin = lines.reduce(
    (least, { text }) => (least > 0 && text.trim() ? Math.min(least, text.search(/\S/)) : least),
    Infinity,
  );
  return margin > 0 ? lines.map((line) => ({ ...line, text: line.text.slice(margin) })) : lines;
}

/** Where nearly all the text is quoted, or every bullet touches its text, those signs mark nothing. */
export function withoutOwnSigns(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const start = lines.slice(0, 400).filter(({ isCode }) => !isCode);
  // One kind of box round every card marks no side.
  const [box, other] = new Set(start.flatMap(({ text }) => /^> \[!\w+\]\s*$/.exec(text) ?? []));
  const isBox = (text: string): boolean => text === box && !other;
  const filled = start.filter(({ text }) => /^\s*(?!>\s*$)[^#\s]/.test(text) && !isBox(text));
  const titles = lines.slice(0, 400).filter(({ text }) => text.startsWith('#')).length;
  const isQuoted =
    filled.length > Math.max(4, 2 + titles * 3) &&
    share(filled, ({ text }) => /^> [^[]/.test(text)) > 0.85;
  const touching = filled.filter(({ text }) =>
    /^\s*-(\*\*)?\p{Lu}\p{Ll}.* |^\s*-\*\*/u.test(text),
  ).length;
  const areTouching =
    touching > 3 && touching > filled.filter(({ text }) => /^\s*- /.test(text)).length;
  if (!isQuoted && !areTouching) return lines;
  const plain = (text: string): string =>
    isQuoted
      ? text.replace(isBox(text) ? /.+/ : /^> ?/, '')
      : text.replace(/^\*\*-(?=\p{L})/u, '-**').replace(/^(\s*-)(?=\p{L}{2}|\*\*)/u, '$1 ');
  return lines.map((line) => (line.isCode ? line : { ...line, text: plain(line.text) }));
}

const BOX_EDGE = /^\s*[┌├└╔╠╚╭╰+][─═┬┼┴╦╬╩-]{5,200}[┐┤┘╗╣╝╮╯+]\s*$/;

/** A chatbot may draw a box round each card, and a word processor saves its Markdown with every sign escaped. */
export function withoutFrames(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const start = lines.slice(0, 200).filter(({ isCode }) => !isCode);
  const isCommon = (pattern: RegExp): boolean =>
    start.filter(({ text }) => pattern.test(text)).length > 3;
  const [isBoxed, isEscaped] = [
    isCommon(/^[│║] *(Q|Question|Front)\b/i),
    isCommon(/^\\\*\\\*|^\\#/),
  ];
  const plain = (text: string): string => {
    if (isEscaped) return text.replace(/\\([*#_>.[\]-])/g, '$1');
    return BOX_EDGE.test(text) ? '' : text.replace(/^[│║]|[│║]\s*$/g, '').trim();
  };
  return isBoxed || isEscaped
    ? lines.map((line) => (line.isCode ? line : { ...line, text: plain(line.text) }))
    : lines;
}

/** Boxes to tick before the questions only keep count of what was learned. */
export function withoutTicks(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const boxes = lines.filter(({ text, isCode }) => !isCode && /^[-*] \[[ xX]\] /.test(text));
  if (boxes.length < 4 || share(boxes, ({ text }) => /[?？]\W{0,3}$/.test(text)) < 0.6)
    return lines;
  return lines.map((line) =>
    line.isCode ? line : { ...line, text: line.text.replace(/^([-*] )\[[ xX]\] /, '$1') },
  );
}
