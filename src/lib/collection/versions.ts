import { byTimeThenId, type Edit } from './fact';
import { isImported } from './fields';
import { MEDIA, openNote, readNote, TEXT, type Note, type NoteFacts } from './note';
import { canonicalJson } from './same-value';

/** The edits of one save are made a moment apart. */
const SAME_SAVE_MS = 100;

type Wording = Pick<Note, 'text' | 'typeId' | 'format'>;

export interface Version extends Wording {
  atMs: number;
  /** A deck wrote it, and not the learner. */
  isImported: boolean;
}

function savesOf(note: NoteFacts): [Edit, ...Edit[]][] {
  const edits = [...note.fields]
    .filter(([field]) => field.startsWith(TEXT) || field === 'type' || field === 'format')
    .flatMap(([, versions]) => versions);
  const saves: [Edit, ...Edit[]][] = [];
  for (const edit of edits.sort(byTimeThenId)) {
    const save = saves.at(-1);
    const isSoon = save && edit.atMs - save[0].atMs <= SAME_SAVE_MS;
    if (isSoon && save.every(({ field }) => field !== edit.field)) save.push(edit);
    else saves.push([edit]);
  }
  return saves;
}

function keyOf({ text, typeId, format }: Wording): string {
  const filled = Object.entries(text).filter(([, value]) => value !== '');
  return canonicalJson([Object.fromEntries(filled), typeId, format]);
}

/** Each wording that a note has had and does not have now, the latest first. */
export function earlierVersions(note: NoteFacts): Version[] {
  const latest = new Map<string, Edit>();
  const versions = new Map<string, Version>();
  for (const save of savesOf(note)) {
    for (const edit of save) latest.set(edit.field, edit);
    const { text, typeId, format } = readNote(openNote(note.id, [...latest.values()]));
    const version = { text, typeId, format, atMs: save[0].atMs, isImported: isImported(save[0]) };
    versions.set(keyOf(version), version);
  }
  versions.delete(keyOf(readNote(note)));
  return [...versions.values()].sort((a, b) => b.atMs - a.atMs);
}

/** Every file that a note has had, since an earlier wording may show one that was taken out. */
export function earlierMedia({ fields }: NoteFacts): Note['media'] {
  const edits = [...fields].flatMap(([field, edits]) => (field.startsWith(MEDIA) ? edits : []));
  const files = edits.sort(byTimeThenId).filter(({ value }) => typeof value === 'string');
  return Object.fromEntries(files.map((edit) => [edit.field.slice(MEDIA.length), `${edit.value}`]));
}

/** The note as it reads with an earlier wording. Fields filled in since then are emptied. */
export function withWording(note: Note, { text, typeId, format }: Wording): Note {
  const emptied = Object.fromEntries(Object.keys(note.text).map((key) => [key, '']));
  return { ...note, typeId, format, text: { ...emptied, ...text } };
}
