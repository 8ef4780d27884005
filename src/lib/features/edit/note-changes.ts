import { decodeHTML } from 'entities/decode';
import { CLOZE, isBuiltIn, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import type { TaskContext } from '../../collection/task-context';
import { inHtml } from '../../content/built-in';
import { parseChoices } from '../../content/choices';
import { markdownToHtml } from '../../content/markdown';
import { asHtml } from '../../content/simple-html';
import type { Store } from '../../storage/store';
import { quoted } from '../search/patterns';
import type { Moves } from './move-cards';
import { planRewrites, rowBatches, type Rewrite, type Rewritten } from './rewrite-notes';

export interface Replacement {
  kind: 'replace';
  find: string;
  replacement: string;
  matchesCase: boolean;
  isPattern: boolean;
  /** With none, every field. */
  fieldName?: string;
}

export interface Retyping {
  kind: 'retype';
  fromId: string;
  typeId: string;
  /** The key of each new field, to the key of the field that fills it. */
  fields: Record<string, string>;
  cards: Moves;
}

/** Something that can be done to the text of many notes at once. */
export type NoteChange = { kind: 'swap' } | Replacement | Retyping;

const SAMPLES = 5;
const SAMPLE_LETTERS = 120;
/** What a replacement must not reach into. */
const MARKS = /(\[sound:[^[\]]*\]|!\[\]\([^()]*\)|\{\{c[\d,]+::(?:image-occlusion:[^{}]*)?)/;
const TAGS = /(<script\b[^]*?<\/script>|<style\b[^]*?<\/style>|<[^<>]*>)/i;

const between = (text: string, kept: RegExp, change: (part: string) => string): string =>
  text
    .split(kept)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('');

function replacing({ find, replacement, matchesCase, isPattern, fieldName }: Replacement): Rewrite {
  let pattern: RegExp;
  try {
    pattern = new RegExp(isPattern ? find : quoted(find), matchesCase ? 'gu' : 'giu');
  } catch {
    throw new Error('The regular expression cannot be read. Check its brackets and backslashes.');
  }
  const written = isPattern ? replacement : replacement.replaceAll('$', '$$$$');
  const inText = (text: string): string => text && text.replace(pattern, written);
  const inMarkup = (html: string): string => {
    const [text, replaced] = [decodeHTML(html), inText(decodeHTML(html))];
    return replaced === text ? html : replaced.split('\n').map(asHtml).join('\n');
  };
  return (note, type) => {
    const nameOf = (key: string): string | undefined =>
      (type ? type.fields.find((field) => field.key === key)?.name : key)?.toLowerCase();
    const changed = Object.entries(note.text).flatMap(([key, field]) => {
      if (!nameOf(key) || (fieldName && nameOf(key) !== fieldName.toLowerCase())) return [];
      const replaced =
        note.format === 'html'
          ? between(field, TAGS, (part) => between(part, MARKS, inMarkup))
          : between(field, MARKS, inText);
      return replaced === field ? [] : [[key, replaced]];
    });
    if (changed.length === 0) return undefined;
    return { note: { ...note, text: { ...note.text, ...Object.fromEntries(changed) } } };
  };
}

/** Only a note that is no more than a question and an answer has two sides to swap. */
export function swapped(note: Note, type: NoteType | undefined): Note | undefined {
  const filled = type?.fields.map(({ key }) => key).filter((key) => note.text[key]);
  const [front = '', back = '', third] = filled ?? ['question', 'answer'];
  const [question, answer] = [note.text[front], note.text[back]];
  const isPair = !third && note.typeId !== CLOZE && type?.kind !== 'cloze' && !parseChoices(note);
  if (!isPair || !question?.trim() || !answer?.trim()) return undefined;
  return { ...note, text: { ...note.text, [front]: answer, [back]: question } };
}

function retyping({ fromId, typeId, fields, cards }: Retyping): Rewrite {
  return (note) => {
    if (note.typeId !== fromId) return undefined;
    const { text: old, format } = isBuiltIn(typeId) ? note : inHtml(note, markdownToHtml);
    const emptied = Object.keys(old).map((key) => [key, '']);
    const filled = Object.entries(fields).map(([key, from]) => [key, old[from] ?? '']);
    const text = Object.fromEntries([...emptied, ...filled]);
    return { note: { ...note, typeId, format, text }, moves: cards };
  };
}

export function rewriteOf(change: NoteChange): Rewrite {
  if (change.kind === 'replace') return replacing(change);
  if (change.kind === 'retype') return retyping(change);
  return (before, type) => {
    const note = swapped(before, type);
    return note && { note };
  };
}

export interface Consequences {
  notes: number;
  cardsLost: number;
  cardsGained: number;
  /** Notes with text in a field that goes. */
  textsLost: number;
  /** Notes that would have no card at all. */
  cardless: number;
  samples: { before: string; after: string }[];
}

export const noConsequences = (): Consequences => {
  return { notes: 0, cardsLost: 0, cardsGained: 0, textsLost: 0, cardless: 0, samples: [] };
};

/** The first field that changes, from a little before the change. */
function sampleOf({ before, after }: Rewritten): Consequences['samples'] {
  const key = Object.keys(before.text).find((key) => before.text[key] !== after.text[key]) ?? '';
  const [was = '', now = ''] = [before, after].map(({ text: { [key]: field = '' }, format }) =>
    format === 'html' ? decodeHTML(field.replace(/<[^<>]*>/g, ' ')) : field,
  );
  const start = Math.max(
    0,
    was.split('').findIndex((sign, at) => sign !== now[at]) - SAMPLE_LETTERS / 4,
  );
  const cut = (text: string): string =>
    (start > 0 ? '…' : '') + text.slice(start, start + SAMPLE_LETTERS);
  return [{ before: cut(was), after: cut(now) }];
}

/** What a change would do, worked out by the code that then does it. */
export async function consequencesOf(
  store: Store,
  noteIds: readonly string[],
  change: NoteChange,
  context?: Partial<TaskContext>,
): Promise<Consequences> {
  const rewrite = rewriteOf(change);
  const total = noConsequences();
  for await (const rows of rowBatches(store, noteIds, context)) {
    for (const one of await planRewrites(store, rows, rewrite)) {
      const { row, before, moves, had, keys } = one;
      if (keys.length === 0 && had.length > 0) {
        total.cardless++;
        continue;
      }
      const held = row.cards
        .filter(({ status }) => status !== 'gone')
        .map(({ key }) => moves[key] ?? key);
      const isRetyped = change.kind === 'retype';
      const isDropped = ([key, text]: [string, string]): boolean =>
        isRetyped && text !== '' && !Object.values(change.fields).includes(key);
      total.notes++;
      total.cardsLost += (isRetyped ? held : had).filter((key) => !keys.includes(key)).length;
      total.cardsGained += keys.filter((key) => !(isRetyped ? held : had).includes(key)).length;
      if (Object.entries(before.text).some(isDropped)) total.textsLost++;
      if (total.samples.length < SAMPLES) total.samples.push(...sampleOf(one));
    }
  }
  context?.signal?.throwIfAborted();
  return total;
}
