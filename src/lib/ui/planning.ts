import { taskRunner, type TaskRunner } from '../storage/worker-calls';
import type { PlanningTasks } from './planning.worker';

/** A worker for tuning, forecasts and spreading. Close it when done, to free its memory. */
export const newPlanner = (): TaskRunner<PlanningTasks> =>
  taskRunner(
    () => new Worker(new URL('./planning.worker.ts', import.meta.url), { type: 'module' }),
  );
