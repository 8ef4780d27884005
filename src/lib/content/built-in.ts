import { BASIC, BOTH_WAYS, CLOZE, FORWARD, REVERSE } from '../collection/note';
import type { Note, TextFormat } from '../collection/note';
import type { NoteType, Template } from '../collection/note-type';
import { plainToHtml } from './escape';

function asking(key: string, name: string, front: string, back: string): Template {
  return { key, name, front: `{{${front}}}`, back: `{{FrontSide}}<hr id=answer>{{${back}}}` };
}

function noteType(id: string, name: string, templates: Template[]): [string, NoteType] {
  const fields = [
    { key: 'question', name: 'Question', rtl: false },
    { key: 'answer', name: 'Answer', rtl: false },
  ];
  const kind = id === CLOZE ? 'cloze' : 'standard';
  return [id, { id, name, kind, css: '', fields, templates, media: {} }];
}

const forward = asking(FORWARD, 'Forward', 'Question', 'Answer');
const cloze = {
  key: CLOZE,
  name: 'Cloze',
  front: '{{cloze:Question}}',
  back: '{{cloze:Question}}{{#Answer}}<div class="extra">{{Answer}}</div>{{/Answer}}',
};

/** The built-in types in Anki's terms, so that one renderer and one exporter serve every note. */
export const BUILT_IN_TYPES: ReadonlyMap<string, NoteType> = new Map([
  noteType(BASIC, 'Offhand basic', [forward]),
  noteType(BOTH_WAYS, 'Offhand both ways', [
    forward,
    asking(REVERSE, 'Reverse', 'Answer', 'Question'),
  ]),
  noteType(CLOZE, 'Offhand cloze', [cloze]),
]);

/** A note that asks `text`, so that a part of `note` is rendered as its sides are. */
export const partOf = (note: Note, text: string): Note => ({
  ...note,
  typeId: BASIC,
  text: { question: text },
});

/**
 * A built-in type that shows its notes' extra text, for Anki. Offhand shows that text apart from the
 * template, so that it is never part of the key.
 */
export function withExtraField(type: NoteType): NoteType {
  const shown = '{{#Extra}}<div class="extra">{{Extra}}</div>{{/Extra}}';
  return {
    ...type,
    name: `${type.name} with extra`,
    fields: [...type.fields, { key: 'extra', name: 'Extra', rtl: false }],
    templates: type.templates.map((template) => ({ ...template, back: template.back + shown })),
  };
}

/** The note with its text as HTML. Markdown's converter is passed in, as it is loaded late. */
export function inHtml<Text extends Pick<Note, 'format' | 'text'>>(
  note: Text,
  fromMarkdown: (text: string) => string,
): Text {
  if (note.format === 'html') return note;
  const convert = note.format === 'markdown' ? fromMarkdown : plainToHtml;
  const fields = Object.entries(note.text).map(([key, text]) => [key, convert(text)]);
  return { ...note, format: 'html' satisfies TextFormat, text: Object.fromEntries(fields) };
}
