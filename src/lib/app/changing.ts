import { counted } from '../collection/counted';
import type { TaskContext } from '../collection/task-context';
import type { CardChange } from '../features/edit/card-changes';
import { taskRunner } from '../workers/calls';
import type { Report } from '../workers/tasks/change';
import { Job } from './job.svelte';
import { notices } from './notices.svelte';

const DONE: Record<CardChange['kind'], string> = {
  move: 'Moved',
  tag: 'Tagged',
  untag: 'Untagged',
  suspend: 'Suspended',
  unsuspend: 'Unsuspended',
  flag: 'Changed the flag of',
  bury: 'Buried',
  reset: 'Reset',
  unreset: 'Put back',
  delete: 'Deleted',
  restore: 'Restored',
};

/** Changes many cards, one change at a time. It goes on when the learner leaves the screen. */
export const changing = new Job();
/** Its worker stays, because it holds the steps that undo the last change. */
export const changeTasks = taskRunner('change');

async function run(work: (context: TaskContext) => Promise<Report>): Promise<Report | undefined> {
  if (changing.progress) return undefined;
  notices.clear();
  const report = await changing.run(work, { failed: 'Not every card was changed.' });
  if (changing.failure) notices.show({ text: changing.failure, isError: true });
  return report;
}

async function undo(): Promise<void> {
  const report = await run((context) => changeTasks.run('undo', undefined, context));
  const action = { label: 'Undo the rest', run: undo };
  if (report && !report.isStopped) notices.show({ text: 'Undone.' });
  else notices.show({ text: 'Cancelled.', ...notices.current, action });
}

/** Says what came of it in a notice, and resolves to whether it reached every card. */
export async function changeMany(cardIds: string[], change: CardChange): Promise<boolean> {
  const report = await run((context) => changeTasks.run('change', { cardIds, change }, context));
  if (!report) return false;
  const { cards, isStopped } = report;
  const stopped = isStopped ? 'Cancelled. ' : '';
  if (cards === 0) notices.show({ text: `${stopped}No card was changed.` });
  else {
    const text = `${stopped}${DONE[change.kind]} ${counted(cards, 'card')}.`;
    notices.show({ text, action: { label: 'Undo', run: undo } });
  }
  return !isStopped;
}
