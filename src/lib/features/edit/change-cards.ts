import { groupBy } from '../../collection/group-by';
import { splitCardId } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { wantMediaAgain } from '../../storage/freed-media';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { changeNote, type CardChange } from './card-changes';
import { NOTES_PER_WRITE } from './rewrite-notes';

export interface Step {
  cardId: string;
  change: CardChange;
}

export interface Changed {
  /** One step for each card that changed. Pass them to `takeSteps` to change it back. */
  undo: Step[];
  /** It was cancelled before it had reached every card. */
  isStopped: boolean;
}

/** Each note once, in the order of its first card. */
export const noteIdsOf = (cardIds: readonly string[]): string[] => [
  ...new Set(cardIds.map((id) => splitCardId(id).noteId)),
];

/** Changes cards a batch at a time. Taking the same steps again completes a run that was cut off. */
export async function takeSteps(
  store: Store,
  steps: readonly Step[],
  { signal, progress }: Partial<TaskContext> = {},
): Promise<Changed> {
  const byNote = groupBy(steps, ({ cardId }) => splitCardId(cardId).noteId);
  const noteIds = [...byNote.keys()];
  const undo: Step[] = [];
  for (let done = 0; done < noteIds.length; done += NOTES_PER_WRITE) {
    if (signal?.aborted) return { undo, isStopped: true };
    progress?.({ done, total: noteIds.length });
    const rows = await getNoteRows(store.db, noteIds.slice(done, done + NOTES_PER_WRITE));
    const changes = [...rows].map(([noteId, row]) => {
      const wanted = (byNote.get(noteId) ?? []).flatMap(({ cardId, change }) => {
        const card = row.cards.find(({ key }) => key === splitCardId(cardId).key);
        return card ? [{ card, change }] : [];
      });
      return changeNote(store.author, factsOfRow(row), wanted, row.cards);
    });
    const written = await store.write(changes.flatMap(({ facts }) => facts));
    await wantMediaAgain(store.db, written.rows);
    for (const { card, change } of changes.flatMap((note) => note.undo)) {
      undo.push({ cardId: card.id, change });
    }
  }
  return { undo, isStopped: false };
}

export function changeCards(
  store: Store,
  cardIds: readonly string[],
  change: CardChange,
  context?: Partial<TaskContext>,
): Promise<Changed> {
  const steps = cardIds.map((cardId) => ({ cardId, change }));
  return takeSteps(store, steps, context);
}
