/** Tuning starts by itself from this many tests of memory. */
export const FEWEST_FOR_REFIT = 100;
const GROWTH = 1.05;

/** Whether the history has grown enough since `testsBefore` for another fit. */
export const isRefitDue = (tests: number, testsBefore: number): boolean =>
  tests >= FEWEST_FOR_REFIT && tests >= testsBefore * GROWTH;
