import { VERBATIM } from '../../content/verbatim';
import { rewrite, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';
import { outsideCode } from './side-text';

/** `\n` between two sentences or items. In a program it ends a string, and in a path a small letter follows. */
const BREAK = /(?<=[^\s"'\\] ?)(?:\\n)+(?= ?(?:[-*•+] |\d+[.)] |\*{0,2}\p{Lu}))/u;
const ANY_BREAK = /(?<!["'\\:])\\n(?!["')]|(?:eq?|abla|u|ot|eg)\b)/;
const PATH = /\b[A-Z]:\\\S*/;

const ABOUT_STRINGS = /\b(echo|printf|strings?|newlines?|escape sequences?)\b[^\t]*\t[^\t]*\\n/;

const withBreaks = (cell: string): string =>
  cell
    .replace(new RegExp(`${VERBATIM.source}|${PATH.source}|${ANY_BREAK.source}`, 'g'), (found) =>
      found === '\\n' ? '\n' : found,
    )
    .replace(/ \n (?! )/g, '\n');

/** A table that keeps each row on one line may write its cells' line breaks as `\n`. */
export function withRealBreaks(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const texts = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.join('\t'));
  const hasBreak = (text: string): boolean =>
    text.includes('\\n') && BREAK.test(outsideCode(text).replace(/"[^"\t]{0,60}"/g, 'x'));
  const areEscaped =
    texts.filter(hasBreak).length > Math.max(2, texts.length * 0.1) &&
    share(texts, (text) => text.includes('\n') || ABOUT_STRINGS.test(text.slice(0, 1000))) === 0;
  const mended = (row: Row): Row => rewrite(row, row.cells.map(withBreaks));
  return { header, cut: areEscaped ? rows.map(mended) : rows };
}
