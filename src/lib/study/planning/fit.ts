import { Fsrs } from 'fsrs-browser';
import { isTest, type Run } from './tuning';

/** The library leaves out longer histories, so they are not sent to it. */
const LONGEST_ITEM = 64;

/** The days since the rating before, for each rating of a run. */
export const elapsedDays = (run: Run): number[] =>
  run.map(({ day }, index) => day - (run[index - 1]?.day ?? day));

/** fsrs-browser must have been initialised. This blocks for seconds, so it belongs in a worker. */
export function fitParameters(runs: readonly Run[]): number[] {
  // An item is a test with all that came before it. The library weights later items more.
  const items = runs
    .flatMap((run) =>
      run
        .slice(0, LONGEST_ITEM)
        .flatMap(({ atMs }, index) => (isTest(run, index) ? [{ run, index, atMs }] : [])),
    )
    .sort((a, b) => a.atMs - b.atMs)
    .map(({ run, index }) => run.slice(0, index + 1));

  // This call frees the object itself.
  const parameters = new Fsrs().computeParameters(
    Uint32Array.from(items.flat(), ({ rating }) => rating),
    Uint32Array.from(items.flatMap(elapsedDays)),
    Uint32Array.from(items, ({ length }) => length),
    undefined,
    true,
  );
  return Array.from(parameters, (value) => Number(value.toFixed(4)));
}
