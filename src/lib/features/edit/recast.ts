import { blank } from '../../collection/edits';
import { importedEdits } from '../../collection/imported-edits';
import type { Note } from '../../collection/note';
import { noteTypeValues, type NoteType } from '../../collection/note-type';
import { aboutNoteType } from '../../collection/target';
import { inHtml } from '../../content/built-in';
import { markdownToHtml } from '../../content/markdown';
import type { Store } from '../../storage/store';
import { getNoteTypes } from '../../storage/things';
import { plainIfSimple } from './insert';
import { OCCLUSION_TYPE, occlusionFieldsOf } from './occlusion-type';

const OWN_KEYS = ['question', 'answer', 'extra'];

/** The fields that are typed in, in order. */
function typedKeys(type: NoteType | undefined): string[] {
  const drawn: string[] = Object.values(occlusionFieldsOf(type) ?? {});
  return type?.fields.map(({ key }) => key).filter((key) => !drawn.includes(key)) ?? OWN_KEYS;
}

interface Recast {
  /** Absent for a built-in type. */
  type: NoteType | undefined;
  /** Text keeps its place among the fields, and what has none left joins the last. */
  noteFrom(note: Note): Note;
}

/** Gives a note that is not saved yet another type. */
export async function recast(
  store: Store,
  from: NoteType | undefined,
  typeId: string,
): Promise<Recast> {
  if (typeId === OCCLUSION_TYPE.id) {
    // These are the same facts on every device and each time, and a person's changes hold over them.
    const thing = blank(aboutNoteType(typeId));
    await store.write(
      importedEdits({ atMs: 0, sourceMs: 0 }, thing, noteTypeValues(OCCLUSION_TYPE)),
    );
  }
  const type = (await getNoteTypes(store.db, [typeId])).get(typeId);

  function noteFrom(note: Note): Note {
    if (type?.id === from?.id) return { ...note, typeId };
    const html = inHtml(note, markdownToHtml).text;
    const keys = typedKeys(type);
    const text: Note['text'] = {};
    [...typedKeys(from), occlusionFieldsOf(from)?.pictureKey ?? ''].forEach((old, place) => {
      const key = keys[Math.min(place, keys.length - 1)];
      if (key && html[old]) text[key] = text[key] ? `${text[key]}<br>${html[old]}` : html[old];
    });
    return plainIfSimple({ ...note, typeId, format: 'html', text });
  }
  return { type, noteFrom };
}
