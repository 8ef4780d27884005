import { describeNote } from '../content/describe';
import { rebuild, settle } from '../storage/upkeep';
import { openStore } from '../storage/wiring';
import { serveTasks, type TaskContext } from '../storage/worker-calls';

const store = openStore(async () => describeNote);

const tasks = {
  settle: (_: undefined, context: TaskContext) => settle(store, context),
  rebuild: (_: undefined, context: TaskContext) => rebuild(store, context),
};

export type UpkeepTasks = typeof tasks;

serveTasks(tasks);
