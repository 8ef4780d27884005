import { newFact } from '../../collection/fact';
import { aboutNote, splitCardId } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { removeErasedMedia } from '../../storage/used-media';
import { isLive } from '../../study/card';

const NOTES_PER_WRITE = 500;

export interface Erasure {
  cards: number;
  /** Cards that share their text with one that is not in the trash, and so were left. */
  shared: number;
  noteIds: string[];
}

/** Erases the notes of these cards, with their history and files, unless one of a note's cards is live. */
export async function eraseNotes(
  store: Store,
  cardIds: readonly string[],
  { signal, progress }: Partial<TaskContext> = {},
): Promise<Erasure> {
  const { db, author } = store;
  const ids = [...new Set(cardIds.map((id) => splitCardId(id).noteId))];
  const erasure: Erasure = { cards: 0, shared: 0, noteIds: [] };
  for (let done = 0; done < ids.length && !signal?.aborted; done += NOTES_PER_WRITE) {
    progress?.({ done, total: ids.length });
    const erased: string[] = [];
    for (const row of (await getNoteRows(db, ids.slice(done, done + NOTES_PER_WRITE))).values()) {
      const isInUse = row.cards.some(isLive);
      const cards = row.cards.filter((card) => !isLive(card) && card.status !== 'gone').length;
      erasure[isInUse ? 'shared' : 'cards'] += cards;
      if (!isInUse) erased.push(row.id, ...row.aliases);
    }
    await store.write(erased.map((id) => newFact(author, 'erase', aboutNote(id))));
    erasure.noteIds.push(...erased);
  }
  await removeErasedMedia(db);
  return erasure;
}
