import { escapeHtml } from './escape';
import { CLOZE_CARDS, CLOZE_NESTING } from './limits';

export interface Deletion {
  numbers: number[];
  parts: Part[];
  hint?: string;
}
type Part = string | Deletion;

const EDGE = /\{\{c(\d{1,6}(?:,\d{1,6}){0,99})::|\}\}/g;
export const OCCLUSION = 'image-occlusion:';

/** A deletion that is never closed, or that is nested past the limit, stays as text. */
function parse(text: string): Part[] {
  if (!text.includes('{{c')) return [text];
  const open: { outer: Part[]; opener: string; numbers: number[] }[] = [];
  let parts: Part[] = [];
  let from = 0;
  for (const { 0: edge, 1: numbers, index } of text.matchAll(EDGE)) {
    if (numbers ? open.length >= CLOZE_NESTING : open.length === 0) continue;
    parts.push(text.slice(from, index));
    from = index + edge.length;
    const closed = numbers ? undefined : open.pop();
    if (closed) {
      closed.outer.push(deletionOf(closed.numbers, parts));
      parts = closed.outer;
    } else {
      open.push({ outer: parts, opener: edge, numbers: (numbers ?? '').split(',').map(Number) });
      parts = [];
    }
  }
  parts.push(text.slice(from));
  return [...open.flatMap(({ outer, opener }) => [...outer, opener]), ...parts];
}

function deletionOf(numbers: number[], parts: Part[]): Deletion {
  const last = parts.at(-1);
  if (typeof last !== 'string' || last.startsWith(OCCLUSION)) return { numbers, parts };
  const split = last.indexOf('::');
  if (split < 0) return { numbers, parts };
  const hint = last.slice(split + 2);
  return { numbers, parts: [...parts.slice(0, -1), last.slice(0, split)], hint };
}

function deletionsIn(parts: Part[]): Deletion[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...deletionsIn(part.parts)],
  );
}

export const deletionsOf = (text: string): Deletion[] => deletionsIn(parse(text));

/** The numbers of the cards that `text` makes, in rising order. `c0` makes none. */
export function clozeNumbers(text: string): number[] {
  const numbers = new Set(deletionsOf(text).flatMap((deletion) => deletion.numbers));
  return [...numbers]
    .filter((number) => number > 0)
    .sort((a, b) => a - b)
    .slice(0, CLOZE_CARDS);
}

/** `show` is given each deletion, innermost first, with its content as already shown. */
export function mapCloze(
  text: string,
  show: (deletion: Deletion, content: string) => string,
): string {
  const join = (parts: Part[]): string =>
    parts.map((part) => (typeof part === 'string' ? part : show(part, join(part.parts)))).join('');
  return join(parse(text));
}

export const blankFor = (deletion: Deletion): string => `[${deletion.hint || '...'}]`;

/** What card `number` hides, in order. A word that is hidden in several places is named once. */
export function clozeAnswers(text: string, number: number): string[] {
  const answers = new Set<string>();
  mapCloze(text, (deletion, content) => {
    if (deletion.numbers.includes(number)) answers.add(content);
    return content;
  });
  return [...answers];
}

/** One side of card `number`, with the classes that Anki's note types style. */
export function clozeHtml(
  html: string,
  number: number,
  side: 'front' | 'back',
  tellsScripts = false,
): string {
  return mapCloze(html, (deletion, content) => {
    const isAsked = deletion.numbers.includes(number);
    const shown = isAsked && side === 'front' ? blankFor(deletion) : content;
    const name = isAsked ? 'cloze' : 'cloze-inactive';
    const hidden = tellsScripts && shown !== content ? ` data-cloze="${escapeHtml(content)}"` : '';
    return `<span class="${name}"${hidden} data-ordinal="${deletion.numbers.join()}">${shown}</span>`;
  });
}
