import { decodeHTML } from 'entities/decode';
import { tagsAsMarkdown } from './markup';

const ROW = /<tr\b[^<>]{0,200}>([^]{0,5000}?)<\/tr>/gi;
const CELL = /<t([dh])\b[^<>]{0,200}>([^]*?)<\/t[dh]>/gi;
/** A table's start with the names of its columns. It has a line to spare for Markdown's rule. */
const HEAD =
  /<table\b[^<>]{0,200}> *\n\s{0,40}(?:<t(?:head|body)>\s{0,40})?<tr\b[^<>]{0,200}>(\s{0,40}<th\b(?:(?!<td)[^]){0,2000}?)<\/tr>/gi;
const FRAME = /<\/?(table|thead|tbody)\b[^<>]{0,200}>/gi;
const FEWEST_ROWS = 4;

const textOf = (html: string): string =>
  decodeHTML(
    tagsAsMarkdown(html.replace(/\s+/g, ' ')).replace(/<\/?(p|div|a|ul|li)\b[^<>]*>/g, ' '),
  )
    .replaceAll('|', '\\|')
    .trim();

const rowOf = (inner: string): string =>
  `| ${[...inner.matchAll(CELL)].map(([, , html = '']) => textOf(html)).join(' | ')} |`;
const breaksIn = (html: string): string => html.replace(/[^\n]/g, '');

const OPENS_LINE = /^[ \t]*<table\b/im;

/** Markdown may have its tables in HTML. Gives each row as Markdown's, on the line where it began. */
export function withPlainTables(text: string): string {
  if (!OPENS_LINE.test(text.slice(0, 5000))) return text;
  const closed = text.split(/<\/tr>/i).length - 1;
  if (closed < FEWEST_ROWS || text.split(/<tr\b/i).length - 1 > closed * 2 || text.includes('```'))
    return text;
  return text
    .replace(HEAD, (head, inner: string) => `${rowOf(inner)}\n|-|-|${breaksIn(head).slice(1)}`)
    .replace(FRAME, '')
    .replace(ROW, (row, inner: string) => rowOf(inner) + breaksIn(row));
}
