import { asks } from '../asking';
import type { MarkdownLine } from '../markdown';
import { share } from '../share';

const TASK_STATE = /(?<=^\*{1,6} )(TODO|DONE) +(?=\S)/;

/** An outline of one level reads as a list, but a question in it may still be a task. */
const withoutState = (line: MarkdownLine): MarkdownLine =>
  !line.isCode && TASK_STATE.test(line.text) && asks(line.text.trimEnd())
    ? { ...line, text: line.text.replace(TASK_STATE, '') }
    : line;

const levelOf = (text: string): number => /^\*+(?= )/.exec(text)?.[0].length ?? 0;

/** In an outline of nothing but headings, the level whose lines are too long to be titles, or open with a language, holds the answers. */
function proseLevel(lines: readonly MarkdownLine[]): number {
  const texts = lines.map(({ text }) => text).filter((text) => text.trim());
  const isProse = (level: number): boolean =>
    share(
      texts.filter((text) => levelOf(text) === level),
      (text) => text.length > 90 && !asks(text.slice(level + 1)),
    ) > 0.6;
  const translates = (level: number): boolean =>
    share(
      texts.filter((text) => levelOf(text) === level),
      (text) => /^\*+ (\[[A-Za-z]{2}\]|[A-Z]{2}:) \S/.test(text),
    ) > 0.8;
  const holdsAnswers = (level: number): boolean => isProse(level) || translates(level);
  return (share(texts, levelOf) > 0.7 && !isProse(2) && [3, 4].find(holdsAnswers)) || Infinity;
}

/** Lines that each open with `: ` are code. A single one may be a definition. */
function withFixedWidthFenced(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const isFixed = (line?: MarkdownLine): boolean =>
    !!line && !line.isCode && /^\s*: /.test(line.text);
  return lines.flatMap((line, at) => {
    const [above, below] = [isFixed(lines[at - 1]), isFixed(lines[at + 1])];
    if (!isFixed(line) || !(above || below)) return line;
    const texts = [above ? [] : '```', line.text.replace(/^\s*: /, ''), below ? [] : '```'].flat();
    return texts.map((text) => ({ ...line, text, isCode: true }));
  });
}

/** Org's headings have stars. A single one is a bullet unless others have several. */
export function starsAsHeadings(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const deep = lines.filter(({ text, isCode }) => !isCode && /^\*{2,6} [^*]+$/.test(text));
  if (deep.length < 3 || lines.some(({ text, isCode }) => !isCode && text.startsWith('## ')))
    return lines.map(withoutState);
  // An outline opens with a heading. Far down a text, such stars are bullets.
  const opening = lines.filter(({ text }) => /^[^#:\s]/.test(text)).slice(0, 5);
  const isOutline =
    opening.some(({ text }) => /^\*+ /.test(text)) || lines.some(({ text }) => /^#\+\w/.test(text));
  const asBullet = (text: string): string => text.replace(/^\*{2,6}(?= [^*]+$)/, '-');
  if (!isOutline)
    return lines.map((line) => (line.isCode ? line : { ...line, text: asBullet(line.text) }));
  const asHashes = (text: string): string =>
    text
      .replace(TASK_STATE, '')
      .replace(
        /^\*{1,6}(?= [^*]+$)|^\*{2,6}(?= [^*]*(\*[^*]+\*[^*]*)+$)|^\*{3,6}(?= [^*]+\*[^*]+$)/,
        (stars) => '#'.repeat(stars.length),
      );
  const prose = proseLevel(lines);
  const rewritten = (text: string): string =>
    levelOf(text) < prose
      ? asHashes(text)
      : text.replace(/^\*+ /, levelOf(text) > prose ? '- ' : '');
  // Below its first heading, a line that opens with `#` is a comment.
  const first = deep[0]?.number ?? 0;
  return withFixedWidthFenced(lines).map((line) => {
    const isComment = line.number > first && line.text.startsWith('# ');
    return line.isCode ? line : { ...line, text: isComment ? '' : rewritten(line.text) };
  });
}

/** Org keeps a heading's tags at its end, and its settings in a drawer below it. */
export function withoutDrawers(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  let isOpen = false;
  return lines.map((line) => {
    isOpen =
      /^\s*(:\w[\w-]*|CLOCK):/.test(line.text) &&
      (isOpen || /^\s*:(PROPERTIES|LOGBOOK):/.test(line.text));
    if (line.isCode) return line;
    if (isOpen || /^\s*#\+((begin|end)_(?!src|example|export)\w+\s*$|attr_\w+:)/i.test(line.text))
      return { ...line, text: '' };
    return /^\*{2,6} .* :[\w:]+:\s*$/.test(line.text)
      ? {
          ...line,
          text: line.text
            .trimEnd()
            .replace(/:[\w:]+$/, '')
            .trimEnd(),
        }
      : line;
  });
}
