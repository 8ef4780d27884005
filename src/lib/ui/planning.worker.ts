import { getDailyCosts, getExamForecast } from '../storage/planning/forecasts';
import { spreadBacklog, undoSpread } from '../storage/planning/spread';
import { getSettings } from '../storage/things';
import { getRuns } from '../storage/planning/tuning';
import { openStore } from '../storage/wiring';
import { serveTasks, type TaskContext } from '../storage/worker-calls';
import { repeatableRandom } from '../study/repeatable';
import { tune, type Tuning } from '../study/tuning';

// Due dates and undos change no card's text, so this worker carries no text code.
const store = openStore(() => Promise.reject(new Error('The planner cannot write text.')));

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
    import('../study/fit'),
    import('fsrs-browser').then(({ default: initialise }) => initialise()),
  ]);
  return tune(runs, settings.parameters, (some) => {
    step++;
    report(0);
    return fitParameters(some);
  });
}

const tasks = {
  tune: tuneToHistory,
  costs: (targets: number[]) => getDailyCosts(store, targets, repeatableRandom),
  exam: (subjectKey: string) => getExamForecast(store, subjectKey, repeatableRandom()),
  spread: (days: number, context: TaskContext) => spreadBacklog(store, days, context),
  undoSpread: (_: undefined, context: TaskContext) => undoSpread(store, context),
};

export type PlanningTasks = typeof tasks;

serveTasks(tasks);
