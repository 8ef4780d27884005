import { adoptRefit, countTests } from '../features/planning/tuning';
import { getSettings } from '../storage/things';
import { isRefitDue } from '../study/planning/refit';
import { runOnce } from '../workers/calls';
import { Job } from './job.svelte';
import { store } from './store';

/** Tune to my memory. It outlives the screen, so that leaving stops nothing. */
export const tuning = new Job();
/** The tuning that starts by itself. */
export const selfTuning = new Job();

/** Refits if the history has grown enough. After a failure it waits for the next launch. */
export async function tuneIfDue(): Promise<void> {
  if (tuning.progress || selfTuning.failure) return;
  await selfTuning.run(async (context) => {
    const [settings, tests] = await Promise.all([getSettings(store.db), countTests(store.db)]);
    if (!settings.tunesItself || !isRefitDue(tests, settings.selfTuning?.tests ?? 0)) return;
    const fit = await runOnce('planning', 'refit', undefined, context);
    context.signal.throwIfAborted();
    await adoptRefit(store, tests, fit);
  });
}
