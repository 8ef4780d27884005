import type { TaskContext } from '../../collection/task-context';
import { rebuild, rederiveStale } from '../../storage/rederive';
import { repairNotes } from '../../features/repair/repair';
import { joinParts } from '../../storage/fact-parts';
import { removeErasedMedia } from '../../storage/used-media';
import { store } from '../store';

export const tasks = {
  async stale(_: undefined, context: TaskContext): Promise<void> {
    await rederiveStale(store, context);
    // After an update, the collection may hold what the older release could not use or got wrong.
    await joinParts(store);
    await repairNotes(store);
    await removeErasedMedia(store.db);
  },
  rebuild: (_: undefined, context: TaskContext) => rebuild(store, context),
};
