import { byTimeThenId, type Json } from '../../collection/fact';
import { historyOf } from '../../collection/history';
import { sameValue } from '../../collection/same-value';
import { readSettings } from '../../collection/settings';
import { studyDay } from '../../collection/study-day';
import { ABOUT_SETTINGS } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import type { Database } from '../../storage/database';
import { factsOfRow, noteBatches } from '../../storage/notes';
import { changeSettings, editThing } from '../../storage/settings';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';
import { runsOf, type Run } from '../../study/planning/tuning';

/** Enough for 21 parameters, and little enough for a phone. */
const MOST_RATINGS = 150_000;

/** Notes come in the order of their ids, so those read before the limit are a fair sample. */
export async function getRuns(db: Database, context: Partial<TaskContext> = {}): Promise<Run[]> {
  const total = await db.notes.count();
  const runs: Run[] = [];
  let ratings = 0;
  let done = 0;
  for await (const rows of noteBatches(db)) {
    context.signal?.throwIfAborted();
    const reviewed = rows.filter(({ cards }) => cards.some(({ seenDay }) => seenDay !== undefined));
    const cards = reviewed.flatMap((row) => [...factsOfRow(row).cards.values()]);
    for (const run of cards.flatMap(({ facts }) => runsOf(historyOf(facts)))) {
      runs.push(run);
      ratings += run.length;
    }
    context.progress?.({ done: (done += rows.length), total });
    if (ratings >= MOST_RATINGS) break;
  }
  return runs;
}

/** The ratings that came on a later day than their card's last, from the days' totals. */
export async function countTests(db: Database): Promise<number> {
  return (await db.days.toArray()).reduce((sum, { all }) => sum + all.tested, 0);
}

/** Records a tuning that ran by itself, so that no device repeats it. `fit` is absent if it was no better. */
export function adoptRefit(store: Store, tests: number, fit: number[] | undefined): Promise<void> {
  const selfTuning = { day: studyDay(store.author.nowMs()), tests, isTuned: fit !== undefined };
  return changeSettings(store, { selfTuning, ...(fit && { fit }) });
}

/** Goes back to the parameters before the last tuning, on whichever device that was done. */
export async function undoTuning(store: Store): Promise<void> {
  const { fields } = await getThing(store.db, ABOUT_SETTINGS);
  // Older releases tune by changing `parameters`.
  const field = readSettings(fields).fit ? 'fit' : 'parameters';
  const tunings: Json[] = [];
  for (const { value } of [...(fields.get(field) ?? [])].sort(byTimeThenId)) {
    // An edit that returns to earlier parameters was itself an undo.
    const earlier = tunings.findIndex((tuning) => sameValue(tuning, value));
    if (value === null) tunings.length = 0;
    else if (earlier >= 0) tunings.length = earlier + 1;
    else tunings.push(value);
  }
  await editThing(store, ABOUT_SETTINGS, { [field]: tunings.at(-2) ?? null });
}
