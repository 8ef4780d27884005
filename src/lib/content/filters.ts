import { clozeAnswers, clozeHtml, OCCLUSION } from './cloze';
import { escapeHtml, stripTags } from './escape';
import { checkLength } from './limits';
import type { Tag } from './template';

export interface FilterContext {
  /** `added` is the back with each cloze cut down to its answers. */
  side: 'front' | 'back' | 'added';
  clozeNumber: number;
}

/** `base[reading]`, where the base runs back to the last space, tag or edge of a deletion. */
const READING = /(?:^| |(?<=[>\]:}]))([^ >[\]:}]+)\[(?!sound:)([^[\]]+)\]/g;

function withReadings(html: string, show: (base: string, reading: string) => string): string {
  return html
    .replaceAll('&nbsp;', ' ')
    .replace(READING, (_, base: string, reading: string) => show(base, reading));
}

function cloze(html: string, { side, clozeNumber }: FilterContext): string {
  const answers = clozeAnswers(html, clozeNumber);
  if (answers.length === 0 || html.includes(OCCLUSION)) return '';
  return side === 'added' ? `${answers.join(', ')}<br>` : clozeHtml(html, clozeNumber, side);
}

function applyFilter(filter: string, html: string, tag: Tag, context: FilterContext): string {
  switch (filter) {
    case 'text':
      return stripTags(html);
    case 'cloze':
      return cloze(html, context);
    case 'cloze-only':
      return context.side === 'front' ? '' : clozeAnswers(html, context.clozeNumber).join(', ');
    case 'furigana':
      return withReadings(html, (base, reading) => `<ruby>${base}<rt>${reading}</rt></ruby>`);
    case 'kana':
      return withReadings(html, (_, reading) => reading);
    case 'kanji':
      return withReadings(html, (base) => base);
    case 'hint':
      if (html.trim() === '') return '';
      return `<details class="hint"><summary>${escapeHtml(tag.field)}</summary><div>${html}</div></details>`;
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
