import type { Json } from './fact';
import { textOf, textsUnder, type Fields } from './fields';
import { mergedList, partsOf } from './keyed-list';
import { MEDIA } from './note';

/** Keys are fixed at first sight, so renaming or reordering keeps the text and the history. */
export type NoteField = { key: string; name: string; rtl: boolean };
export type Template = { key: string; name: string; front: string; back: string };

/** A note type that was imported or made here. Each member but `id` is one field, and each media file another. */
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

/** A template that names the fields by their new names. */
export function withRenamed(template: string, names: ReadonlyMap<string, string>): string {
  if (names.size === 0) return template;
  return template.replace(/\{\{(\s*[#^/]|[^{}]*:|)([^{}:]*)\}\}/g, (tag, start, name: string) => {
    return names.has(name.trim()) ? `{{${start}${names.get(name.trim())}}}` : tag;
  });
}

/** One device can rename a field while another writes a template that has its old name. */
function formerNames(fields: Fields, now: readonly NoteField[]): Map<string, string> {
  const names = new Map<string, string>();
  const earlier = (fields.get('fields') ?? []).flatMap(({ value }) => partsOf(value));
  for (const field of now) {
    for (const { key, name } of earlier) if (key === field.key) names.set(text(name), field.name);
  }
  for (const { name } of now) names.delete(name);
  return names;
}

export function readNoteType(id: string, stored: Fields): NoteType {
  const fields = mergedList(stored.get('fields')).map(({ key, name, rtl }) => {
    return { key: text(key), name: text(name), rtl: rtl === true };
  });
  const names = formerNames(stored, fields);
  return {
    id,
    name: textOf(stored, 'name') ?? '',
    kind: textOf(stored, 'kind') === 'cloze' ? 'cloze' : 'standard',
    css: textOf(stored, 'css') ?? '',
    fields,
    templates: mergedList(stored.get('templates')).map(({ key, name, front, back }) => ({
      key: text(key),
      name: text(name),
      front: withRenamed(text(front), names),
      back: withRenamed(text(back), names),
    })),
    media: textsUnder(stored, MEDIA),
  };
}

/** The field values that `readNoteType` reads back as `type`. */
export function noteTypeValues(type: NoteType): Record<string, Json> {
  const { name, kind, css, fields, templates } = type;
  const media = Object.entries(type.media).map(([file, hash]) => [MEDIA + file, hash]);
  return { name, kind, css, fields, templates, ...Object.fromEntries(media) };
}
