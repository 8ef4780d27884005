import type { TaskContext } from '../../collection/task-context';
import { rebuild, rederiveStale } from '../../storage/rederive';
import { store } from '../store';

export const tasks = {
  stale: (_: undefined, context: TaskContext) => rederiveStale(store, context),
  rebuild: (_: undefined, context: TaskContext) => rebuild(store, context),
};
