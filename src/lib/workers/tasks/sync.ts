import { repairNotes } from '../../features/repair/repair';
import { syncTasks, type SyncTasks } from '../../sync/tasks';
import { realSyncParts } from '../../sync/wiring';
import { store } from '../store';

const plain = syncTasks(realSyncParts(store));

export const tasks: SyncTasks = {
  ...plain,
  async sync(input, context) {
    const failure = await plain.sync(input, context);
    if (!failure) await repairNotes(store);
    return failure;
  },
};
