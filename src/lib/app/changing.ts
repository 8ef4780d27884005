import { counted } from '../collection/counted';
import type { TaskContext } from '../collection/task-context';
import type { CardChange } from '../features/edit/card-changes';
import type { NoteChange } from '../features/edit/note-changes';
import type { TypeDraft } from '../features/edit/note-types';
import { taskRunner } from '../workers/calls';
import type { Report } from '../workers/tasks/change';
import { Job } from './job.svelte';
import { notices } from './notices.svelte';

const DONE: Record<(CardChange | NoteChange)['kind'], string> = {
  swap: 'Swapped the sides of',
  replace: 'Replaced text in',
  retype: 'Changed the type of',
  move: 'Moved',
  tag: 'Tagged',
  untag: 'Untagged',
  suspend: 'Suspended',
  unsuspend: 'Unsuspended',
  flag: 'Changed the flag of',
  bury: 'Buried',
  reset: 'Reset',
  due: 'Set the due date of',
  undo: 'Put back',
  remove: 'Removed',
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

function tell(report: Report | undefined, done: string, thing: string): boolean {
  if (!report) return false;
  const { count, isStopped } = report;
  const stopped = isStopped ? 'Cancelled. ' : '';
  if (count === 0) notices.show({ text: `${stopped}No ${thing} was changed.` });
  else {
    const text = `${stopped}${done} ${counted(count, thing)}.`;
    notices.show({ text, action: { label: 'Undo', run: undo } });
  }
  return !isStopped;
}

/** Says what came of it in a notice, and resolves to whether it reached every card. */
export async function changeMany(cardIds: string[], change: CardChange): Promise<boolean> {
  const report = await run((context) => changeTasks.run('change', { cardIds, change }, context));
  return tell(report, DONE[change.kind], 'card');
}

/** The same for the text of these cards' notes. A note's own id stands for all its cards. */
export async function rewriteMany(cardIds: string[], change: NoteChange): Promise<boolean> {
  const report = await run((context) => changeTasks.run('rewrite', { cardIds, change }, context));
  return tell(report, DONE[change.kind], change.kind === 'swap' ? 'card' : 'note');
}

/** Resolves to whether it was saved. */
export async function saveNoteType(draft: TypeDraft): Promise<boolean> {
  const report = await run((context) => changeTasks.run('saveType', draft, context));
  const action = draft.opened && { label: 'Undo', run: undo };
  if (report) notices.show({ text: 'Note type saved.', action });
  return report !== undefined;
}
