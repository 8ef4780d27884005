import { openNote, readNote } from '../collection/note';
import { pathText, type SubjectTree } from '../collection/subjects';
import type { CardFaces, CardSource } from '../content/card';
import { isPlain, plainFaces } from '../content/plain';
import type { Drawn } from '../study/shelf';
import type { Database } from './database';
import { getNoteTypes } from './things';

export type RenderRich = (source: CardSource) => Promise<CardFaces>;

/** `renderRich` is called, and so loaded, only for a card that is not plain text. */
export async function facesOf(
  db: Database,
  tree: SubjectTree,
  drawn: Drawn,
  renderRich: RenderRich,
): Promise<CardFaces> {
  const { key, subjectId } = drawn.card;
  const note = readNote(openNote(drawn.note.id, drawn.note.facts));
  if (isPlain(note)) return plainFaces(note, key);
  const type = (await getNoteTypes(db, [note.typeId])).get(note.typeId);
  return renderRich({ note, type, key, subject: pathText(tree.byId.get(subjectId)?.path ?? []) });
}
