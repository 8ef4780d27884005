import type { Progress, TaskContext } from '$lib/storage/worker-calls';
import type { CardChange } from '$lib/study/card-changes';
import { explain } from '$lib/ui/failure';
import { notices } from '$lib/ui/notice.svelte';
import { counted } from '$lib/ui/words';
import type { Report } from './change.worker';
import { changeTasks } from './workers';

const DONE: Record<CardChange['kind'], string> = {
  move: 'Moved',
  tag: 'Tagged',
  untag: 'Untagged',
  suspend: 'Suspended',
  unsuspend: 'Unsuspended',
  reset: 'Reset',
  unreset: 'Put back',
  delete: 'Deleted',
  restore: 'Restored',
};

/** Changes many cards, one change at a time. It goes on when the learner leaves the screen. */
class Changing {
  /** Present while cards are being changed. */
  progress: Progress | undefined = $state.raw();
  #controller: AbortController | undefined;

  cancel(): void {
    this.#controller?.abort();
  }

  /** Says what came of it in a notice, and resolves to whether it reached every card. */
  async change(cardIds: string[], change: CardChange): Promise<boolean> {
    const report = await this.#run((context) =>
      changeTasks.run('change', { cardIds, change }, context),
    );
    if (!report) return false;
    const { cards, isStopped } = report;
    const stopped = isStopped ? 'Cancelled. ' : '';
    if (cards === 0) notices.show({ text: `${stopped}No card was changed.` });
    else {
      const text = `${stopped}${DONE[change.kind]} ${counted(cards, 'card')}.`;
      notices.show({ text, action: { label: 'Undo', run: () => this.#undo() } });
    }
    return !isStopped;
  }

  async #undo(): Promise<void> {
    const action = { label: 'Undo the rest', run: () => this.#undo() };
    const report = await this.#run((context) => changeTasks.run('undo', undefined, context));
    if (report && !report.isStopped) notices.show({ text: 'Undone.' });
    else notices.show({ text: 'Cancelled.', ...notices.current, action });
  }

  async #run(work: (context: TaskContext) => Promise<Report>): Promise<Report | undefined> {
    if (this.progress) return undefined;
    const { signal } = (this.#controller = new AbortController());
    this.progress = { done: 0, total: 0 };
    notices.clear();
    try {
      return await work({ signal, progress: (now) => (this.progress = now) });
    } catch (error) {
      notices.show({ text: `Not every card was changed. ${explain(error)}`, isError: true });
      return undefined;
    } finally {
      this.progress = undefined;
    }
  }
}

export const changing = new Changing();
