import type { Progress, TaskContext } from '../collection/task-context';
import { explain } from './failure';

/** What a job says at each turn. */
interface Wording<Result> {
  running?: string;
  done?(result: Result): string;
  cancelled?: string;
  /** Goes before the cause. */
  failed?: string;
}

/** Long work as state that a screen can show: its progress, a way to cancel, and how it ended. */
export class Job {
  /** Present while it runs. */
  progress: Progress | undefined = $state.raw();
  status = $state('');
  failure = $state('');
  #controller: AbortController | undefined;

  /** Resolves to nothing if the work fails or is cancelled, or if the job is running already. */
  async run<Result>(
    work: (context: TaskContext) => Promise<Result>,
    { running = '', done, cancelled = '', failed = '' }: Wording<Result> = {},
  ): Promise<Result | undefined> {
    if (this.#controller) return undefined;
    const { signal } = (this.#controller = new AbortController());
    [this.progress, this.status, this.failure] = [{ done: 0, total: 0 }, running, ''];
    try {
      const result = await work({ signal, progress: (now) => (this.progress = now) });
      this.status = done?.(result) ?? '';
      return result;
    } catch (error) {
      this.status = signal.aborted ? cancelled : '';
      if (!signal.aborted) this.failure = `${failed} ${explain(error)}`.trim();
      return undefined;
    } finally {
      this.progress = this.#controller = undefined;
    }
  }

  cancel(): void {
    this.#controller?.abort();
  }
}
