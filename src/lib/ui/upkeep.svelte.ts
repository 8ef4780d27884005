import { hasStaleNotes } from '../storage/upkeep';
import { taskRunner, type Progress, type TaskContext } from '../storage/worker-calls';
import { store } from './app';
import { explain } from './failure';
import type { UpkeepTasks } from './upkeep.worker';

const runner = taskRunner<UpkeepTasks>(
  () => new Worker(new URL('./upkeep.worker.ts', import.meta.url), { type: 'module' }),
);

/** Keeps due dates and card text in step with the settings and note types, in the background. */
class Upkeep {
  /** Present while cards are being worked out again. */
  progress: Progress | undefined = $state.raw();
  failure = $state('');
  #controller: AbortController | undefined;

  /** Finishes what an earlier visit left, and watches for more. */
  start(): void {
    store.onChange(({ stale }) => stale && void this.settle());
    void this.settle();
  }

  async settle(): Promise<void> {
    if (this.#controller) return;
    const { signal } = (this.#controller = new AbortController());
    this.failure = '';
    try {
      while (await hasStaleNotes(store.db)) {
        this.progress = { done: 0, total: 0 };
        await runner.run('settle', undefined, { signal, progress: (now) => (this.progress = now) });
      }
    } catch (error) {
      this.failure = signal.aborted ? 'It goes on the next time you open Offhand.' : explain(error);
    } finally {
      this.progress = this.#controller = undefined;
    }
  }

  pause(): void {
    this.#controller?.abort();
  }

  /** Derives everything again from the facts, and resolves to the number of notes. */
  rebuild(context: Partial<TaskContext>): Promise<number> {
    return runner.run('rebuild', undefined, context);
  }
}

export const upkeep = new Upkeep();
