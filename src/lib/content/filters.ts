import { hashId } from '../collection/ids';
import { clozeAnswers, clozeHtml, deletionsOf, OCCLUSION } from './cloze';
import { escapeHtml, stripTags } from './escape';
import { checkLength } from './limits';
import type { Tag } from './template';

export interface FilterContext {
  /** `added` is the back with each cloze cut down to its answers. */
  side: 'front' | 'back' | 'added';
  clozeNumber: number;
  hasAnkiMarkup?: boolean;
}

/** `base[reading]`, where the base runs back to the last space, tag or edge of a deletion. */
const READING = /(?:^| |(?<=[>\]:}]))([^ >[\]:}]+)\[(?!sound:)([^[\]]+)\]/g;

function withReadings(html: string, show: (base: string, reading: string) => string): string {
  return html
    .replaceAll('&nbsp;', ' ')
    .replace(READING, (_, base: string, reading: string) => show(base, reading));
}

export const withRuby = (html: string): string =>
  withReadings(html, (base, reading) => `<ruby>${base}<rt>${reading}</rt></ruby>`);

/** `html` with each ruby's reading in place of its characters. */
export const readingOf = (html: string): string =>
  html.replace(/(?<=<ruby>|<\/rt>)(?:<\/?r[bp]>|[^<])*<rt>([^<]*)(?=<\/rt>)/gi, '$1');

const UNSHOWN = /<!--[^]*?(?:-->|$)|<(style|script)\b[^]*?(?:<\/\1>|$)/gi;

function clozeOnly(html: string, { side, clozeNumber }: FilterContext): string {
  if (side !== 'front') return clozeAnswers(html, clozeNumber).join(', ');
  const asked = deletionsOf(html).filter(({ numbers }) => numbers.includes(clozeNumber));
  return asked.map(({ hint }) => hint || '...').join(', ');
}

function hint(html: string, field: string, { hasAnkiMarkup }: FilterContext): string {
  if (html.trim() === '') return '';
  const label = escapeHtml(field);
  if (!hasAnkiMarkup)
    return `<details class="hint"><summary>${label}</summary><div>${html}</div></details>`;
  const open =
    "this.style.display='none';this.nextElementSibling.style.display='block';return false";
  const link = `<a class="hint" href="#" onclick="${open}">${label}</a>`;
  return `${link}<div id="hint${hashId('hint', field, html)}" class="hint" style="display: none">${html}</div>`;
}

function cloze(html: string, { side, clozeNumber, hasAnkiMarkup }: FilterContext): string {
  const answers = clozeAnswers(html, clozeNumber);
  if (answers.length === 0 || html.includes(OCCLUSION)) return '';
  return side === 'added'
    ? `${answers.join(', ')}<br>`
    : clozeHtml(html, clozeNumber, side, hasAnkiMarkup);
}

function applyFilter(filter: string, html: string, tag: Tag, context: FilterContext): string {
  switch (filter) {
    case 'text':
      return stripTags(html.replace(UNSHOWN, ''));
    case 'cloze':
      return cloze(html, context);
    case 'cloze-only':
      return clozeOnly(html, context);
    case 'furigana':
      if (!context.hasAnkiMarkup) return withRuby(html);
      return withReadings(
        html,
        (base, reading) => `<ruby><rb>${base}</rb><rt>${reading}</rt></ruby>`,
      );
    case 'kana':
      return withReadings(html, (_, reading) => reading);
    case 'kanji':
      return withReadings(html, (base) => base);
    case 'hint':
      return hint(html, tag.field, context);
    default:
      return filter.startsWith('tts ') ? `[anki:${filter}]${html}[/anki:tts]` : html;
  }
}

export function applyFilters(html: string, tag: Tag, context: FilterContext): string {
  return tag.filters.reduce(
    (result, filter) => checkLength(applyFilter(filter, result, tag, context)),
    html,
  );
}
