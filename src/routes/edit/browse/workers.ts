import { taskRunner, type TaskRunner } from '$lib/storage/worker-calls';
import type { ChangeTasks } from './change.worker';
import type { SearchTasks } from './search.worker';

/** Each visit to Edit has its own, and closes it on leaving. */
export function searchTasks(): TaskRunner<SearchTasks> {
  return taskRunner(
    () => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** The page has one, which outlives the screens. */
export const changeTasks = taskRunner<ChangeTasks>(
  () => new Worker(new URL('./change.worker.ts', import.meta.url), { type: 'module' }),
);
