import { readNote } from '../../collection/note';

import type { TaskContext } from '../../collection/task-context';
import type { CardChange } from '../../features/edit/card-changes';
import { changeCards, noteIdsOf, takeSteps } from '../../features/edit/change-cards';
import { notesByType, saveType, typeConsequences } from '../../features/edit/change-type';
import { consequencesOf, rewriteOf, type NoteChange } from '../../features/edit/note-changes';
import type { TypeDraft } from '../../features/edit/note-types';
import { rewriteNotes, rowBatches } from '../../features/edit/rewrite-notes';
import { freeTrashMedia, measureTrashMedia } from '../../features/edit/trash-media';
import { factsOfRow } from '../../storage/notes';
import { store } from '../store';

export interface Report {
  /** How many cards changed, or for a change to text, how many notes. */
  count: number;
  isStopped: boolean;
}

interface Request<Change> {
  cardIds: string[];
  change: Change;
}

/** It may hold a step for each of 100,000 cards, so it never goes to the page. */
let undoLast: ((context: TaskContext) => Promise<unknown>) | undefined;

const reportOf = (count: number, { signal }: TaskContext): Report => ({
  count,
  isStopped: signal.aborted,
});

export const tasks = {
  async change({ cardIds, change }: Request<CardChange>, context: TaskContext): Promise<Report> {
    const { undo, isStopped } = await changeCards(store, cardIds, change, context);
    undoLast = (undoing) => takeSteps(store, undo, undoing);
    return { count: undo.length, isStopped };
  },

  async rewrite({ cardIds, change }: Request<NoteChange>, context: TaskContext): Promise<Report> {
    const undo = await rewriteNotes(
      store,
      { noteIds: noteIdsOf(cardIds), rewrite: rewriteOf(change) },
      context,
    );
    undoLast = (undoing) => rewriteNotes(store, undo, undoing);
    return reportOf(undo.noteIds.length, context);
  },

  async saveType(draft: TypeDraft, context: TaskContext): Promise<Report> {
    const undo = await saveType(store, draft, context);
    undoLast = async (undoing) => undo && saveType(store, undo, undoing);
    return { count: 1, isStopped: false };
  },

  async undo(_: undefined, context: TaskContext): Promise<Report> {
    await undoLast?.(context);
    return reportOf(0, context);
  },

  consequences: ({ cardIds, change }: Request<NoteChange>, context: TaskContext) =>
    consequencesOf(store, noteIdsOf(cardIds), change, context),
  typeConsequences: (draft: TypeDraft, context: TaskContext) =>
    typeConsequences(store, draft, context),

  /** By type: how many notes it has, and one of them. */
  async typeUse(): Promise<Map<string, { notes: number; noteId?: string }>> {
    const byType = [...(await notesByType(store.db))];
    return new Map(
      byType.map(([id, noteIds]) => [id, { notes: noteIds.length, noteId: noteIds[0] }]),
    );
  },

  /** The types of these cards' notes, and the keys of all those notes' cards. */
  async typesOf(cardIds: string[]): Promise<{ typeIds: string[]; keys: string[] }> {
    const [typeIds, keys] = [new Set<string>(), new Set<string>()];
    for await (const rows of rowBatches(store, noteIdsOf(cardIds))) {
      for (const row of rows) {
        typeIds.add(readNote(factsOfRow(row)).typeId);
        for (const { key, status } of row.cards) if (status !== 'gone') keys.add(key);
      }
    }
    return { typeIds: [...typeIds], keys: [...keys] };
  },

  restore: async (cardIds: string[]) =>
    void (await changeCards(store, cardIds, { kind: 'restore' })),
  measureMedia: (drafted: string[], context: TaskContext) =>
    measureTrashMedia(store.db, drafted, context),
  freeMedia: (drafted: string[]) => freeTrashMedia(store.db, drafted),
};
