import { listOf, numberOf, valueOf, type Fields } from './fields';

export interface SchedulerSettings {
  /** The share of cards that the learner wants to remember when they come due. */
  targetRecall: number;
  /** FSRS parameters fitted to the learner; absent for the defaults. */
  parameters?: number[];
}

/** Each member is one field of the thing `settings:study`. */
export interface Settings extends SchedulerSettings {
  newPerDay: number;
  fourButtons: boolean;
}

export const TARGET_RECALL = { min: 0.7, max: 0.99, usual: 0.9 };
export const NEW_PER_DAY = { min: 0, max: 9999, usual: 20 };
const PARAMETER_COUNT = 21;

function within(value: number | undefined, range: typeof NEW_PER_DAY): number {
  return Math.min(range.max, Math.max(range.min, value ?? range.usual));
}

export function readSettings(fields: Fields): Settings {
  const parameters = listOf(fields, 'parameters').filter((value) => typeof value === 'number');
  return {
    targetRecall: within(numberOf(fields, 'targetRecall'), TARGET_RECALL),
    parameters: parameters.length === PARAMETER_COUNT ? parameters : undefined,
    newPerDay: Math.floor(within(numberOf(fields, 'newPerDay'), NEW_PER_DAY)),
    fourButtons: valueOf(fields, 'fourButtons') === true,
  };
}
