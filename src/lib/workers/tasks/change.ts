import type { TaskContext } from '../../collection/task-context';
import type { CardChange } from '../../features/edit/card-changes';
import { changeCards, takeSteps, type Changed, type Step } from '../../features/edit/change-cards';
import { freeTrashMedia, measureTrashMedia } from '../../features/edit/trash-media';
import { store } from '../store';

export interface Report {
  cards: number;
  isStopped: boolean;
}

/** There may be a step for each of 100,000 cards, so they never go to the page. */
let lastUndo: Step[] = [];

const reportOf = ({ undo, isStopped }: Changed): Report => ({ cards: undo.length, isStopped });

export const tasks = {
  async change(
    request: { cardIds: string[]; change: CardChange },
    context: TaskContext,
  ): Promise<Report> {
    const changed = await changeCards(store, request.cardIds, request.change, context);
    lastUndo = changed.undo;
    return reportOf(changed);
  },
  restore: async (cardIds: string[]) =>
    void (await changeCards(store, cardIds, { kind: 'restore' })),
  undo: (_: undefined, context: TaskContext) => takeSteps(store, lastUndo, context).then(reportOf),
  measureMedia: (drafted: string[], context: TaskContext) =>
    measureTrashMedia(store.db, drafted, context),
  freeMedia: (drafted: string[]) => freeTrashMedia(store.db, drafted),
};
