import { plainToHtml } from '../../content/escape';
import { SIGNS } from '../../content/signs';
import type { ReadChoices } from '../reading';
import type { ColumnPlan } from './columns';
import { SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

/** A tag by itself is no sign of HTML: it may be the very thing to be learned. */
const HTML_SIGNS =
  /\S ?<br ?\/?>\s?\S|<\/(b|i|u|div|span|p|font|sub|sup|em|strong|li|td|pre)>|&(nbsp|lt|gt|amp|quot);|<img src=/i;

/** A program's text in quotes, whose tags are what the card is about. */
const STRING =
  /(?<=(?:[=+(]|return)\s{0,9})(?:'[^'\n]{1,300}'|`[^`]{1,600}`)|(?<= = )"[^"\n]{1,300}"/g;

export const looksLikeHtml = (rows: readonly Row[], columns: (number | null)[]): boolean =>
  rows.some(({ cells }) => columns.some((column) => HTML_SIGNS.test(cells[column ?? -1] ?? '')));

/** The end of a formula as only Anki writes it, whose fields are HTML. */
const ANKI_LATEX = /\[\/(\$\$?|latex)\]/;

const PICTURE = /<img\s[^<>]{0,200}src=/i;

interface Cells {
  format: string;
  rows: readonly Row[];
  header?: string[];
  isMarkdown?: boolean;
}

/** Whether a table's sides have signs of HTML, and whether it is read as HTML. */
export function findHtml(
  { format, rows, header, isMarkdown }: Cells,
  { columns, extras }: ColumnPlan,
  choices: ReadChoices,
  isTest: boolean,
): { hasHtml: boolean; html: boolean; areSidesPlain?: boolean } {
  const sides = [columns.question, columns.answer];
  const hasHtml = !isMarkdown && looksLikeHtml(rows, sides);
  // Old Anki exports are tab-separated HTML with nothing to say so.
  const isOldAnki = !header && format === 'tsv';
  if (choices.html !== undefined || choices.rules === 1)
    return { hasHtml, html: choices.html ?? (hasHtml && isOldAnki) };

  const sample = rows.slice(0, SAMPLE_ROWS);
  const isMostlyHtml = (some: (number | null)[]): boolean =>
    share(sample, ({ cells }) =>
      some.some((at) => HTML_SIGNS.test(cells[at ?? -1]?.replace(STRING, '') ?? '')),
    ) > 0.3;
  if (share(sample, ({ cells }) => ANKI_LATEX.test(cells.join())) > 0.1)
    return { hasHtml, html: true };
  if (sample.filter(({ cells }) => ANKI_LATEX.test(cells.join())).length > 1 && !isMarkdown)
    return { hasHtml, html: true, areSidesPlain: true };
  const hasPicture = ({ cells }: Row): boolean =>
    sides.some((side) => PICTURE.test(cells[side ?? -1] ?? ''));
  if (!isMarkdown && share(sample, hasPicture) > 0.3) return { hasHtml: true, html: true };
  const hasSounds = isOldAnki && sample.some(({ cells }) => cells.join().includes('[sound:'));
  if (hasHtml ? isOldAnki || isMostlyHtml(sides) : hasSounds) return { hasHtml, html: true };
  // Cards about HTML would have other tags too.
  const tags = hasHtml
    ? sample.flatMap(({ cells }) => cells.join().match(/<\/?[a-z]+/g) ?? [])
    : [];
  if (tags.length > 3 && tags.every((tag) => tag === '<br') && !isTest)
    return { hasHtml, html: true, areSidesPlain: true };
  const isForExtras = !isMarkdown && !isTest && isMostlyHtml(extras);
  return { hasHtml, html: isForExtras, areSidesPlain: isForExtras };
}

/** Beside examples in HTML, a side that has none must still read as it was typed. */
export const asHtml = (side: string): string =>
  /<\S|&\w+;|\n/.test(side) && !HTML_SIGNS.test(side) ? plainToHtml(side) : side;

/** A field may be escaped for a page and have no tags. Its lines, and code's indentation, still count. */
export const withLinesKept = (side: string): string =>
  /<[a-z/]|\\[([]|\[\$|\[latex/i.test(side)
    ? side
    : side.replace(/\n( *)/g, (_, indent: string) => `<br>${'&nbsp;'.repeat(indent.length)}`);

const PARAGRAPHS = /<p(?: [^<>]{0,300})?>(?:(?!<p[ >])[^]){1,20000}?<\/p>/g;

/** A note with choices is plain text, so the paragraphs of its question and explanation lose the tags that only style them. */
export const withPlainParagraphs = (extra: string): string =>
  extra
    .replace(PARAGRAPHS, (paragraph) =>
      `${paragraph}\n`
        .replace(/<\/?(p|b|i|u|strong|em|span)( [^<>]{0,300})?>/g, '')
        .replace(/<br ?\/?>/g, '\n')
        .replace(/&#?\w+;/g, (entity) => SIGNS[entity] ?? entity),
    )
    .replace(/\n+/g, '\n')
    .trim();

/** Whether most rows have a cell that is all paragraphs of HTML. */
export const hasParagraphs = (rows: readonly Row[], columns: readonly number[]): boolean =>
  share(rows.slice(0, SAMPLE_ROWS), ({ cells }) =>
    columns.some((at) => /^<p[ >]/.test(cells[at] ?? '') && cells[at]?.includes('</p>')),
  ) > 0.5;
