import { openStore } from '../storage/wiring';
import { serveTasks } from '../storage/worker-calls';
import { syncTasks } from './tasks';
import { realSyncParts } from './wiring';

const store = openStore(async () => (await import('../content/describe')).describeNote);
serveTasks(syncTasks(realSyncParts(store)));
