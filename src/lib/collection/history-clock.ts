import type { StudyDay } from './fact';

/** Time zones alone can put an event on the day before one that it saw. */
const SLACK_DAYS = 1;

const distinct = (days: readonly StudyDay[]): number => new Set(days).size;

/**
 * Finds the events that were made on a slow clock. `days` are a card's events in the order in which
 * they happened, and `filedDay` is when the card was made. Gives their indexes.
 *
 * Where time goes backwards, either the clock was slow after the step or fast before it. It was slow
 * if more days speak for what came before, unless those lie close together, far from both the card's
 * earlier life and the step: that is how a spell on a fast clock looks.
 */
export function slowEvents(days: readonly StudyDay[], filedDay: StudyDay): Set<number> {
  const slow = new Set<number>();
  let trusted: StudyDay[] = [];
  for (let index = 0; index < days.length; index++) {
    const day = days[index] ?? 0;
    const latest = trusted.at(-1) ?? day;
    if (day >= latest - SLACK_DAYS) {
      trusted.push(day);
      continue;
    }
    const later = trusted.filter((one) => one > day);
    const end = days.findIndex((one, at) => at > index && one >= latest - SLACK_DAYS);
    const run = days.slice(index, end < 0 ? undefined : end);
    const first = later[0] ?? latest;
    const hasEarlierLife = later.length < trusted.length || filedDay <= day;
    const isFastSpell = hasEarlierLife && latest - first < first - day;
    if (distinct(later) > distinct(run) && !isFastSpell) {
      run.forEach((_, offset) => slow.add(index + offset));
      index += run.length - 1;
    } else trusted = [...trusted.filter((one) => one <= day), day];
  }
  return slow;
}
