import type { Progress, TaskContext, TaskRunner } from '$lib/storage/worker-calls';
import { explain } from '$lib/ui/failure';
import { newPlanner } from '$lib/ui/planning';
import type { PlanningTasks } from '$lib/ui/planning.worker';

type Work = (planner: TaskRunner<PlanningTasks>, context: Partial<TaskContext>) => Promise<string>;

/** Long work in a worker of its own, as state that a screen can show. */
class Job {
  /** Present while it runs. */
  progress: Progress | undefined = $state.raw();
  outcome = $state('');
  failure = $state('');
  #planner = newPlanner();

  /** `work` resolves to its outcome in words; `ifCancelled` is the outcome otherwise. */
  async run(work: Work, ifCancelled: string): Promise<void> {
    if (this.progress) return;
    this.outcome = this.failure = '';
    this.progress = { done: 0, total: 0 };
    try {
      this.outcome = await work(this.#planner, { progress: (now) => (this.progress = now) });
    } catch (error) {
      if ((error as Error).name === 'AbortError') this.outcome = ifCancelled;
      else this.failure = explain(error);
    } finally {
      this.#planner.close();
      this.progress = undefined;
    }
  }

  /** A fit does not listen for messages, so the worker is ended. Writes are all or nothing. */
  cancel(): void {
    this.#planner.close();
  }
}

/** These outlive the screen, so that leaving it stops nothing. */
export const tuning = new Job();
export const spreading = new Job();
