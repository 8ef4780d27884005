import wasmUrl from 'fsrs-browser/fsrs_browser_bg.wasm?url';
import type { TaskContext } from '../../collection/task-context';
import { getDailyCosts, getExamForecast } from '../../features/planning/forecasts';
import { spreadBacklog, undoSpread } from '../../features/planning/spread';
import { decksIn } from '../../features/planning/subject-cards';
import { getRuns } from '../../features/planning/tuning';
import { getSettings } from '../../storage/things';
import { repeatableRandom } from '../../study/planning/forecast';
import { refit, tune, type Fit, type Tuning } from '../../study/planning/tuning';
import { store } from '../store';

const TUNING_STAGES = [
  'Reading your reviews',
  'Fitting the schedule to your earlier reviews',
  'It predicts better. Adding your latest reviews',
];

/** In pages of 64 kB. The library would reserve 1 GB, which an iPhone may refuse; the largest fit takes 90 MB. */
const FIT_MEMORY = { initial: 18, maximum: 4096, shared: true };

async function loadFit(): Promise<Fit> {
  const setup = { module_or_path: wasmUrl, memory: new WebAssembly.Memory(FIT_MEMORY) };
  const [{ fitParameters }] = await Promise.all([
    import('../../study/planning/fit'),
    import('fsrs-browser').then(({ default: initialise }) => initialise(setup)),
  ]);
  return fitParameters;
}

async function tuneToHistory(_: undefined, { signal, progress }: TaskContext): Promise<Tuning> {
  let step = 0;
  const report = (share: number): void =>
    progress({ done: step + share, total: TUNING_STAGES.length, stage: TUNING_STAGES[step] });
  const [runs, settings, fit] = await Promise.all([
    getRuns(store.db, { signal, progress: ({ done, total }) => report(done / total) }),
    getSettings(store.db),
    loadFit(),
  ]);
  return tune(runs, settings.parameters, (some) => {
    step++;
    report(0);
    return fit(some);
  });
}

async function refitToHistory(_: undefined, context: TaskContext): Promise<number[] | undefined> {
  const [runs, settings, fit] = await Promise.all([
    getRuns(store.db, context),
    getSettings(store.db),
    loadFit(),
  ]);
  return refit(runs, settings.parameters, fit);
}

export const tasks = {
  tune: tuneToHistory,
  refit: refitToHistory,
  decksIn: (subjectIds: string[]) => decksIn(store.db, subjectIds),
  costs: (targets: number[]) => getDailyCosts(store, targets, repeatableRandom),
  exam: (subjectKey: string) => getExamForecast(store, subjectKey, repeatableRandom()),
  spread: (days: number, context: TaskContext) => spreadBacklog(store, days, context),
  undoSpread: (_: undefined, context: TaskContext) => undoSpread(store, context),
};
