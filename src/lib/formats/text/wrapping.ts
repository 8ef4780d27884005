import type { Passage } from '../reading';
import { frontMatterOf, isFence, markdownLines } from './markdown';
import { sectionTitles } from './section-titles';
import { share } from './share';

/** A text with what is round its cards made blank, so that its lines keep their numbers. */
export interface Unwrapped {
  text: string;
  wrapping: Passage[];
}

/** A fence that names a programming language holds a program. */
const HOLDS_CARDS = /^(|te?xt|plain\w*|[ct]sv|md|markdown|json\w?|ya?ml|anki|org|\w*cards?)$/i;

/** What the fences hold, if that is much of the text, as when cards are copied from a chat. */
export function withinFences({ text, wrapping }: Unwrapped): Unwrapped | undefined {
  const [fence, language = ''] = /^[ \t]*```(\w*)/m.exec(text.slice(0, 20_000)) ?? [];
  if (!fence || !HOLDS_CARDS.test(language)) return undefined;
  const outside = [...wrapping];
  let length = 0;
  const inner = markdownLines(text).reduce<string[]>((all, { number, text, isCode }) => {
    const isInside = isCode && !isFence(text);
    all[number - 1] = isInside ? text : '';
    if (isInside) length += text.length;
    if (!isCode && /[\p{L}\d]/u.test(text))
      outside.push({ line: number, text, isAside: /^#+ [^?]*$/.test(text) });
    return all;
  }, []);
  return length > text.length * 0.25 ? { text: inner.join('\n'), wrapping: outside } : undefined;
}

/** Without what a Markdown note has for programs alone, so that it can be read as a list. */
export function withoutMetadata(text: string): string {
  const matter = frontMatterOf(text);
  return (
    matter.replace(/.+/g, '') + text.slice(matter.length).replace(/ ?<!--(SR|ID):[^<>]*-->/g, '')
  );
}

/** A line of spaces parts cards as an empty one does, except within a cell's quotes. */
export const withEmptyGaps = (text: string): string =>
  text.includes('"') ? text : text.replace(/\n +(?=\n)/g, '\n');

/** A spreadsheet that held each line of a CSV in one cell saves it with quotes round every line. */
export function withoutLineQuotes(text: string): string {
  const lines = text.slice(0, 4000).split('\n').slice(0, -1).filter(Boolean);
  const isWrapped = (line: string): boolean => /^"([^"]|"")*"$/.test(line) && /\S[,;]\S/.test(line);
  if (lines.length < 3 || !lines.every(isWrapped)) return text;
  return text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
}

/** Tabs may only line up the colons that part the sides. In a list of commands such as `:quit`, every line has a tab. */
export function withoutLiningTabs(text: string): string {
  const lines = text.slice(0, 4000).split('\n').slice(0, 60).filter(Boolean);
  const tabbed = lines.filter((line) => line.includes('\t'));
  const areLinedUp =
    tabbed.length > 1 &&
    !tabbed.some((line) => /^[^\t]*: .*\t *:/.test(line)) &&
    share(tabbed, (line) => /^[^\t:]+\t[\t ]*:[^\t]+$/.test(line)) > 0.8 &&
    (share(tabbed, (line) => /\t *: /.test(line)) > 0.6 ||
      share(lines, (line) => /^[^\t]+ : [^\t]+$/.test(line)) > 0.2);
  return areLinedUp
    ? text.replace(/(?<![\t ])[\t ]+(?=:)/g, (gap) => (gap.includes('\t') ? ' ' : gap))
    : text;
}

const GAP = /(?<=\S)(?: {3,80}| {0,80}\t[\t ]{0,80})(?=\S)/g;

/** A list of two columns may be lined up with tabs in some lines and with spaces in others. */
export function withGapsAsTabs(text: string): string {
  const lines = text.slice(0, 4000).split('\n').slice(0, 60).filter(Boolean);
  const tabbed = share(lines, (line) => line.includes('\t'));
  const isLinedUp =
    share(lines, (line) => /^\S/.test(line) && line.match(GAP)?.length === 1) > 0.85;
  return lines.length > 4 && isLinedUp && tabbed > 0.1 && tabbed < 0.8
    ? text.replace(/^[^\t\n]+$/gm, (line) =>
        line.replace(/^(\S+(?: \S+){0,20}) {2,80}(?=\S)/, '$1\t'),
      )
    : text;
}

const LONGEST_TITLED = 1_000_000;

/** A list without the titles of its parts, which may have the sign that its cards have. */
export function withoutTitles({ text, wrapping }: Unwrapped): Unwrapped {
  if (text.length > LONGEST_TITLED) return { text, wrapping };
  const lines = text.split('\n');
  const titles = sectionTitles(lines);
  if (titles.size === 0) return { text, wrapping };
  return {
    text: lines.map((line, at) => (titles.has(at) ? '' : line)).join('\n'),
    wrapping: wrapping.concat(
      [...titles].map((at) => ({ line: at + 1, text: lines[at] ?? '', isAside: true })),
    ),
  };
}
