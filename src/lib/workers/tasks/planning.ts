import type { TaskContext } from '../../collection/task-context';
import { getDailyCosts, getExamForecast } from '../../features/planning/forecasts';
import { spreadBacklog, undoSpread } from '../../features/planning/spread';
import { getRuns } from '../../features/planning/tuning';
import { getSettings } from '../../storage/things';
import { repeatableRandom } from '../../study/planning/forecast';
import { tune, type Tuning } from '../../study/planning/tuning';
import { store } from '../store';

const TUNING_STAGES = [
  'Reading your reviews',
  'Fitting the schedule to your earlier reviews',
  'It predicts better. Adding your latest reviews',
];

async function tuneToHistory(_: undefined, { signal, progress }: TaskContext): Promise<Tuning> {
  let step = 0;
  const report = (share: number): void =>
    progress({ done: step + share, total: TUNING_STAGES.length, stage: TUNING_STAGES[step] });
  const [runs, settings, { fitParameters }] = await Promise.all([
    getRuns(store.db, { signal, progress: ({ done, total }) => report(done / total) }),
    getSettings(store.db),
    import('../../study/planning/fit'),
    import('fsrs-browser').then(({ default: initialise }) => initialise()),
  ]);
  return tune(runs, settings.parameters, (some) => {
    step++;
    report(0);
    return fitParameters(some);
  });
}

export const tasks = {
  tune: tuneToHistory,
  costs: (targets: number[]) => getDailyCosts(store, targets, repeatableRandom),
  exam: (subjectKey: string) => getExamForecast(store, subjectKey, repeatableRandom()),
  spread: (days: number, context: TaskContext) => spreadBacklog(store, days, context),
  undoSpread: (_: undefined, context: TaskContext) => undoSpread(store, context),
};
