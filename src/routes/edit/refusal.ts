import { CLOZE, isBuiltIn, type Note } from '$lib/collection/note';
import type { NoteType } from '$lib/collection/note-type';
import { cardsOfNote } from '$lib/storage/manage/editing';
import type { Store } from '$lib/storage/store';

export const isCloze = (note: Note, type?: NoteType): boolean =>
  note.typeId === CLOZE || type?.kind === 'cloze';

/** Why a note cannot be saved as it is, or nothing if it can. */
export async function refusalOf(store: Store, note: Note, type?: NoteType): Promise<string> {
  if (isBuiltIn(note.typeId) && !note.text.question?.trim()) {
    return 'The question is empty. Write one, then save.';
  }
  if ((await cardsOfNote(store, note)).length > 0) return '';
  return isCloze(note, type)
    ? 'Nothing is hidden yet. Select some text and press Hide selection.'
    : 'With these fields the question would be empty. Fill one in, then save.';
}
