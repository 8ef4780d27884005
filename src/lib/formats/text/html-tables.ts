import { decodeHTML } from 'entities/decode';
import { tagsAsMarkdown } from './markup';

const ROW = /<tr\b[^<>]{0,200}>([^]{0,5000}?)<\/tr>/gi;
const CELL = /<t([dh])\b[^<>]{0,200}>([^]*?)<\/t[dh]>/gi;
const FRAME = /<\/?(table|thead|tbody)\b[^<>]{0,200}>/gi;
const FEWEST_ROWS = 4;

const textOf = (html: string): string =>
  decodeHTML(
    tagsAsMarkdown(html.replace(/\s+/g, ' ')).replace(/<\/?(p|div|a|ul|li)\b[^<>]*>/g, ' '),
  )
    .replaceAll('|', '\\|')
    .trim();

const OPENS_LINE = /^[ \t]*<table\b/im;

/** Markdown may have its tables in HTML. Gives each row as Markdown's, on the line where it began. */
export function withPlainTables(text: string): string {
  if (!OPENS_LINE.test(text.slice(0, 5000))) return text;
  const closed = text.split(/<\/tr>/i).length - 1;
  if (closed < FEWEST_ROWS || text.split(/<tr\b/i).length - 1 > closed * 2 || text.includes('```'))
    return text;
  return text.replace(FRAME, '').replace(ROW, (row, inner: string) => {
    const cells = [...inner.matchAll(CELL)].map(([, , html = '']) => textOf(html));
    return `| ${cells.join(' | ')} |${row.replace(/[^\n]/g, '')}`;
  });
}
