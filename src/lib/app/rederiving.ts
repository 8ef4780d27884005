import { hasStaleNotes } from '../storage/rederive';
import { runOnce } from '../workers/calls';
import { Job } from './job.svelte';
import { store } from './store';

/** Brings due dates and card text in step with changed settings and note types. */
export const rederiving = new Job();

async function rederiveIfStale(): Promise<void> {
  if (!(await hasStaleNotes(store.db))) return;
  await rederiving.run(
    async (context) => {
      do await runOnce('rederive', 'stale', undefined, context);
      while (await hasStaleNotes(store.db));
    },
    { cancelled: 'It goes on the next time you open Offhand.' },
  );
}

/** Finishes what an earlier visit left, and watches for more. */
export function startRederiving(): void {
  // A database that cannot be read is reported by the study screen.
  const start = (): void => void rederiveIfStale().catch(console.warn);
  store.onChange(({ stale }) => stale && start());
  start();
}
