import type { Json } from './fact';
import { isRecord, listOf, textOf, textsUnder, type Fields } from './fields';
import { MEDIA } from './note';

/** Keys are fixed at first sight, so renaming or reordering keeps the text and the history. */
export type NoteField = { key: string; name: string; rtl: boolean };
export type Template = { key: string; name: string; front: string; back: string };

/** An imported note type. Each member but `id` is one field, and each media file another. */
export interface NoteType {
  id: string;
  name: string;
  kind: 'standard' | 'cloze';
  css: string;
  fields: NoteField[];
  templates: Template[];
  /** Files that the templates and the CSS name: file name to SHA-256. */
  media: Record<string, string>;
}

const text = (value: Json | undefined): string => (typeof value === 'string' ? value : '');

export function readNoteType(id: string, fields: Fields): NoteType {
  return {
    id,
    name: textOf(fields, 'name') ?? '',
    kind: textOf(fields, 'kind') === 'cloze' ? 'cloze' : 'standard',
    css: textOf(fields, 'css') ?? '',
    fields: listOf(fields, 'fields')
      .filter(isRecord)
      .map(({ key, name, rtl }) => ({ key: text(key), name: text(name), rtl: rtl === true })),
    templates: listOf(fields, 'templates')
      .filter(isRecord)
      .map(({ key, name, front, back }) => ({
        key: text(key),
        name: text(name),
        front: text(front),
        back: text(back),
      })),
    media: textsUnder(fields, MEDIA),
  };
}

/** The field values that `readNoteType` reads back as `type`. */
export function noteTypeValues(type: NoteType): Record<string, Json> {
  const { name, kind, css, fields, templates } = type;
  const media = Object.entries(type.media).map(([file, hash]) => [MEDIA + file, hash]);
  return { name, kind, css, fields, templates, ...Object.fromEntries(media) };
}
