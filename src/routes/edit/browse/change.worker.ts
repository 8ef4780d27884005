import { describeNote } from '$lib/content/describe';
import { changeCards, takeSteps, type Changed, type Step } from '$lib/storage/manage/change-cards';
import { freeTrashMedia, measureTrashMedia } from '$lib/storage/manage/trash-media';
import { openStore } from '$lib/storage/wiring';
import { serveTasks, type TaskContext } from '$lib/storage/worker-calls';
import type { CardChange } from '$lib/study/card-changes';

const store = openStore(async () => describeNote);

export interface Report {
  cards: number;
  isStopped: boolean;
}

/** There may be a step for each of 100,000 cards, so they never go to the page. */
let lastUndo: Step[] = [];

const reportOf = ({ undo, isStopped }: Changed): Report => ({ cards: undo.length, isStopped });

const tasks = {
  async change(
    wish: { cardIds: string[]; change: CardChange },
    context: TaskContext,
  ): Promise<Report> {
    const changed = await changeCards(store, wish.cardIds, wish.change, context);
    lastUndo = changed.undo;
    return reportOf(changed);
  },
  undo: (_: undefined, context: TaskContext) => takeSteps(store, lastUndo, context).then(reportOf),
  measureMedia: (drafted: string[], context: TaskContext) =>
    measureTrashMedia(store.db, drafted, context),
  freeMedia: (drafted: string[]) => freeTrashMedia(store.db, drafted),
};

export type ChangeTasks = typeof tasks;

serveTasks(tasks);
