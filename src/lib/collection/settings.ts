import type { Json, StudyDay } from './fact';
import { isRecord, numberOf, valueOf, type Fields } from './fields';
import { DAY_START_HOUR } from './study-day';

export interface SchedulerSettings {
  /** The share of cards that the learner wants to remember when they come due. */
  targetRecall: number;
  /** FSRS parameters fitted to the learner; absent for the defaults. */
  parameters?: number[];
}

/** The last time that tuning ran by itself, on any device. */
export type SelfTuning = {
  day: StudyDay;
  /** How many tests of memory there were. */
  tests: number;
  /** Its fit was better, and was adopted. */
  isTuned: boolean;
};

/** The fields of the thing `settings:study`. */
export interface StoredSettings {
  targetRecall: number;
  newPerDay: number;
  reviewsPerDay: number;
  dayStartHour: number;
  fourButtons: boolean;
  tunesItself: boolean;
  /** For cards whose reviews record no parameters. Changing these moves due dates. */
  parameters?: number[];
  /** The latest tuning. A card takes it up at its next review, so no due date moves. */
  fit?: number[];
  selfTuning?: SelfTuning;
}

export interface Settings extends StoredSettings {
  /** What a review made now is scheduled with. */
  parameters?: number[];
  /** The stored `parameters`. */
  baseParameters?: number[];
}

export const TARGET_RECALL = { min: 0.7, max: 0.99, usual: 0.9 };
export const NEW_PER_DAY = { min: 0, max: 9999, usual: 20 };
export const REVIEWS_PER_DAY = { min: 0, max: 9999, usual: 200 };
const PARAMETER_COUNT = 21;

function within(value: number | undefined, range: typeof NEW_PER_DAY): number {
  return Math.min(range.max, Math.max(range.min, value ?? range.usual));
}

/** Anything but a whole set of FSRS parameters counts as none. */
export function asParameters(value: Json | undefined): number[] | undefined {
  const isWhole =
    Array.isArray(value) && value.length === PARAMETER_COUNT && value.every(Number.isFinite);
  return isWhole ? (value as number[]) : undefined;
}

function asSelfTuning(value: Json | undefined): SelfTuning | undefined {
  const isWhole = isRecord(value) && Number.isFinite(value.day) && Number.isFinite(value.tests);
  return isWhole ? (value as SelfTuning) : undefined;
}

export function readSettings(fields: Fields): Settings {
  const whole = (name: string, range: typeof NEW_PER_DAY): number =>
    Math.floor(within(numberOf(fields, name), range));
  const baseParameters = asParameters(valueOf(fields, 'parameters'));
  const fit = asParameters(valueOf(fields, 'fit'));
  return {
    targetRecall: within(numberOf(fields, 'targetRecall'), TARGET_RECALL),
    newPerDay: whole('newPerDay', NEW_PER_DAY),
    reviewsPerDay: whole('reviewsPerDay', REVIEWS_PER_DAY),
    dayStartHour: whole('dayStartHour', DAY_START_HOUR),
    fourButtons: valueOf(fields, 'fourButtons') === true,
    tunesItself: valueOf(fields, 'tunesItself') !== false,
    selfTuning: asSelfTuning(valueOf(fields, 'selfTuning')),
    parameters: fit ?? baseParameters,
    baseParameters,
    fit,
  };
}
