import { CLOZE, clozeKey, isBuiltIn, type Note } from '../collection/note';
import type { NoteType, Template } from '../collection/note-type';
import { clozeAnswers, clozeNumbers, OCCLUSION } from './cloze';
import { escapeHtml } from './escape';
import { applyFilters, type FilterContext } from './filters';
import { readHtml, type Look, type VisibleText } from './html-text';
import { fillTemplate, type Tag } from './template';

/** One card of a note whose text is HTML. */
export interface Card {
  note: Note;
  type: NoteType;
  template: Template;
  key: string;
  /** The cloze number, or the template's place counted from 1. */
  number: number;
  subject: string;
  /** Hints, deletions and furigana get the very elements that scripts look for. */
  hasAnkiMarkup?: boolean;
}

export interface Front extends VisibleText {
  html: string;
  /** The filled template. `html` differs from it where only a script would draw anything. */
  source: string;
  /** Whether any field went into it. Without that, Anki makes no card. */
  hasField: boolean;
  /** The HTML that each tag gave, by the tag's source. */
  filled: Map<string, string>;
  /** The HTML that a typed answer is checked against, if the template or a cloze names it. */
  asked: string;
}

/** The cards that the note may yield: one a template, or one a cloze number. */
export function cardsOf(note: Note, type: NoteType, subject: string): Card[] {
  const card = (template: Template, key: string, number: number): Card => {
    return { note, type, template, key, number, subject };
  };
  const [first] = type.templates;
  if (!first) return [];
  if (type.kind === 'standard') {
    const isBlank = type.templates.length === 1 && first.front.trim() === '';
    const templates = isBlank ? [fieldByField(first, type)] : type.templates;
    return templates.map((template, index) => card(template, template.key, index + 1));
  }
  const templates = new Map<number, Template>();
  // The extra text of a built-in cloze note is only ever text.
  for (const { key, name } of type.id === CLOZE ? type.fields.slice(0, 1) : type.fields) {
    const isAsked = first.front.includes(name);
    // Anki makes a card for a deletion in any field, even one that its template never asks.
    const side = `{{cloze:${name}}}`;
    const template = isAsked ? first : { ...first, front: side, back: side };
    for (const number of clozeNumbers(note.text[key] ?? '')) {
      if (isAsked || !templates.has(number)) templates.set(number, template);
    }
  }
  return [...templates]
    .sort(([a], [b]) => a - b)
    .map(([number, template]) => card(template, clozeKey(number), number));
}

/** Stands in for a template that its author left blank, so that its notes are not lost. */
function fieldByField(template: Template, type: NoteType): Template {
  const [front = '', ...rest] = type.fields.map(({ name }) => `<div>{{${name}}}</div>`);
  return { ...template, front, back: rest.join('') };
}

export function lookOf({ type, number }: Card): Look {
  return { css: type.css, classes: `card card${number}` };
}

/** The text of the field that holds the masks, if this is an image occlusion card. */
export function occlusionsOf({ note, type }: Card): string | undefined {
  if (type.kind !== 'cloze') return undefined;
  return Object.values(note.text).find((text) => text.includes(`::${OCCLUSION}`));
}

function valueOf(card: Card, name: string): string {
  const { note, type, subject } = card;
  const field = type.fields.find((field) => field.name === name);
  if (field) return note.text[field.key] ?? '';
  if (name === 'Tags') return escapeHtml(note.tags.join(' '));
  if (name === 'Type') return escapeHtml(type.name);
  if (name === 'Deck') return escapeHtml(subject);
  if (name === 'Subdeck') return escapeHtml(subject.split('::').at(-1) ?? '');
  if (name === 'Card') return escapeHtml(card.template.name);
  if (name === 'CardFlag') return 'flag0';
  if (name === 'CardID') return escapeHtml(`${note.id}/${card.key}`);
  return name === clozeKey(card.number) ? '1' : '';
}

function isFilled(card: Card, name: string): boolean {
  if (name === 'Deck' || name === 'Subdeck') return true;
  const value = valueOf(card, name).replace(/<\/?(?:br|div) ?\/?>|\u200b/gi, '');
  // To Anki only ASCII's spaces are blank, and decks switch a card on with an ideographic one.
  return (isBuiltIn(card.type.id) ? /\S/ : /[^ \t-\r]/).test(value);
}

const isTyped = (tag: Tag): boolean => tag.filters.includes('type');

function fill(card: Card, tag: Tag, side: FilterContext['side']): string {
  const value = valueOf(card, tag.field);
  if (isTyped(tag) && tag.filters.includes('cloze')) {
    return clozeAnswers(value, card.number).join(', ');
  }
  return applyFilters(value, tag, {
    side,
    clozeNumber: card.number,
    hasAnkiMarkup: card.hasAnkiMarkup,
  });
}

export function renderFront(card: Card): Front {
  const filled = new Map<string, string>();
  const deletions = new Set<string>();
  const clozes: string[] = [];
  let typed = '';
  let hasField = false;
  const html = fillTemplate(card.template.front, {
    isFilled: (name) => isFilled(card, name),
    fill(tag) {
      const html = fill(card, tag, 'front');
      hasField ||= isFilled(card, tag.field);
      if (isTyped(tag)) {
        typed ||= html;
        return '';
      }
      if (tag.filters.includes('cloze') && html !== '') {
        const filters = tag.filters.filter((filter) =>
          /^(cloze|furigana|kana|kanji)$/.test(filter),
        );
        clozes.push(html);
        deletions.add(fill(card, { ...tag, filters }, 'added').replace(/<br>$/, ''));
      } else filled.set(tag.source, html);
      return html;
    },
  });
  const asked = typed || [...deletions].join(', ');
  const shown = readHtml(html, lookOf(card));
  if (shown.text || shown.media || !html.includes('<script')) {
    return { ...shown, html, source: html, hasField, filled, asked };
  }
  // A script would have drawn this side. Its first field is the likeliest question.
  const [first = ''] = [...clozes, ...filled.values()].filter((html) => html.trim() !== '');
  return { ...readHtml(first, lookOf(card)), html: first, source: html, hasField, filled, asked };
}

/** `adjust` sees what each tag gives, and `{{FrontSide}}` gives `frontSide`. */
export function renderBack(
  card: Card,
  side: 'back' | 'added',
  frontSide: string,
  adjust: (tag: Tag, html: string) => string = (_, html) => html,
): string {
  return fillTemplate(card.template.back, {
    isFilled: (name) => name === 'FrontSide' || isFilled(card, name),
    fill(tag) {
      if (tag.field === 'FrontSide') return frontSide;
      // The back of a cloze shows its answers already.
      if (isTyped(tag) && tag.filters.includes('cloze')) return '';
      return adjust(tag, fill(card, tag, side));
    },
  });
}
