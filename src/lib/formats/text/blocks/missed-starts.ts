import { groupBy } from '../../../collection/group-by';
import { asks } from '../asking';
import { optionOf } from '../choices/options';
import type { Line } from './lines';

/** The first line of the question that `between` ends in. It lies between the ends of two cards. */
function questionIn(between: readonly Line[], above: Line): Line | undefined {
  const isOwn = (line?: Line): line is Line =>
    !!line && !line.isCode && !line.role && line.bare !== '' && !optionOf(line.text);
  const isChoice = (line?: Line): boolean => !!line && !line.isCode && !!optionOf(line.text);
  const choices = between.findLastIndex(
    (line, at) => isChoice(line) && !isChoice(between[at - 1]) && !optionOf(line.text)?.index,
  );
  const rest = choices < 0 ? between : between.slice(0, choices);
  const last = rest.findLastIndex((line) => !line.isCode);
  // An explanation may go through the choices again, but has no label of an answer after them.
  const isSure = choices >= 0 && above.role === 'answer';
  if (!isOwn(rest[last]) || !(isSure || asks(rest[last].bare))) return undefined;
  // An instruction such as `Choose one` may stand between a question and its choices.
  const title = rest.findLastIndex(({ kind }) => kind === 'heading' || kind === 'rule');
  if (isSure && title >= 0 && title < last && last - title < 5 && isOwn(rest[title + 1]))
    return rest[title + 1];
  if (
    isSure &&
    !asks(rest[last].bare) &&
    isOwn(rest[last - 1]) &&
    asks(rest[last - 1]?.bare ?? '') &&
    last > 1
  )
    return rest[last - 1];
  let first = last;
  const isBelow = (line: Line | undefined, upper: Line | undefined): boolean =>
    line?.kind === 'text' && line.count === undefined && upper?.number === line.number - 1;
  while (isOwn(rest[first - 1]) && isBelow(rest[first], rest[first - 1])) first--;
  // With no gap above it, only the last line is sure not to be more of the answer above.
  if (isBelow(rest[first], rest[first - 1] ?? above)) first = last;
  else if (first < last && /^#\S+\s*$/.test(rest[first]?.text ?? '')) first++;
  return first === 0 && above.role && !above.label?.rest ? undefined : rest[first];
}

/** The labels of the answers, if one word labels most. */
function answerLabels(filled: readonly Line[]): Line[] {
  const labels = filled.filter(({ role, label }) => role === 'answer' && label);
  const groups = [...groupBy(labels, ({ label }) => label?.word ?? '').values()];
  return groups.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The last line of each run of choices. */
function lastChoices(filled: readonly Line[]): Line[] {
  const isChoice = filled.map((line) => !line.isCode && !!optionOf(line.text));
  return filled.filter((_, at) => isChoice[at] && isChoice[at - 1] && !isChoice[at + 1]);
}

/** The lines that have the one number which is missing between two starts, as 9 is between 8 and 10. */
function gapsInCount(filled: readonly Line[], starts: ReadonlySet<Line>): Line[] {
  const found: Line[] = [];
  let [next, candidates]: [number, Line[]] = [NaN, []];
  let hasOwnFirst = false;
  for (const line of filled) {
    hasOwnFirst = !starts.has(line) && (hasOwnFirst || line.count === 1);
    if (starts.has(line)) {
      if (line.count === next + 1) found.push(...candidates.slice(-1));
      [next, candidates] = [(line.count ?? NaN) + 1, []];
    } else if (line.count === next && line.bare && !line.isCode && !line.role) {
      // A list within the first answer has a 2 as well, but also a 1.
      if (next > 2 || (line.kind === 'heading' && !hasOwnFirst)) candidates.push(line);
    }
  }
  return found;
}

/** The titles that go on with the count of the card above, as `**9. …**` does after `## 8. …`. */
function restyled(filled: readonly Line[], starts: ReadonlySet<Line>): Line[] {
  const own = filled.filter((line) => starts.has(line));
  const taken = new Set(own.map(({ count }) => count));
  let next = NaN;
  return filled.filter((line) => {
    const isTitle = line.kind === 'heading' || /^\*\*[^*]+\*\*\s*$/.test(line.text);
    const isNext = line.count === next && next > 5 && !taken.has(next) && isTitle && !line.role;
    if (starts.has(line) || isNext) next = (line.count ?? NaN) + 1;
    return isNext;
  });
}

/**
 * Authors forget a number or change their style halfway. Where each card ends in a labelled answer
 * or in choices, a second such end with no start since the first shows a card that was missed.
 */
export function withMissedStarts(lines: readonly Line[], starts: readonly Line[]): Set<Line> {
  const all = new Set(starts);
  const filled = lines.filter(({ kind }) => kind !== 'blank');
  const fits = ({ length }: Line[]): boolean =>
    length >= starts.length * 0.7 && length <= starts.length * 2;
  const labels = answerLabels(filled);
  const ends = new Set(fits(labels) ? labels : [lastChoices(filled)].find(fits));
  for (const line of [...gapsInCount(filled, all), ...restyled(filled, all)]) all.add(line);
  let open: { above: Line; between: Line[] } | undefined;
  for (const line of filled) {
    if (all.has(line)) open = undefined;
    else if (ends.has(line)) {
      const missed = open && questionIn(open.between, open.above);
      if (missed) all.add(missed);
      open = { above: line, between: [] };
    } else open?.between.push(line);
  }
  return all;
}
