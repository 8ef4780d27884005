import { syncTasks } from '../../sync/tasks';
import { realSyncParts } from '../../sync/wiring';
import { store } from '../store';

export const tasks = syncTasks(realSyncParts(store));
