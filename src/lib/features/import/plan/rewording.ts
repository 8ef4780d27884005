import { groupBy } from '../../../collection/group-by';

export interface Sides {
  question: string;
  answer: string;
}

/** Beyond this many comparisons in one group, an edition is a rewrite and not a set of corrections. */
const MAX_COMPARISONS = 1_000_000;

/** Whether two texts differ in one short stretch, as a typo and its correction do. */
export function differsSlightly(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  const longer = Math.max(one.length, other.length);
  let start = 0;
  while (start < shorter && one[start] === other[start]) start++;
  let end = 0;
  while (end < shorter - start && one.at(-1 - end) === other.at(-1 - end)) end++;
  const changed = longer - start - end;
  if (changed > Math.min(Math.max(2, longer * 0.15), longer / 2)) return false;
  // `Lesson 17` is not a misspelt `Lesson 18`.
  return one.replace(/\D/g, '') === other.replace(/\D/g, '');
}

export interface Rule<Row, Note> {
  /** Only a row and a note with equal keys are compared. */
  keyOf(sides: Sides): string;
  fits?(row: Row, note: Note): boolean;
}

/** Pairs rows with notes by one rule, and takes the pairs out of both sets. */
export function pairUp<Row extends Sides, Note extends Sides>(
  rows: Set<Row>,
  notes: Set<Note>,
  { keyOf, fits }: Rule<Row, Note>,
): [Row, Note][] {
  if (rows.size === 0 || notes.size === 0) return [];
  const pairs: [Row, Note][] = [];
  const noteGroups = groupBy(notes, keyOf);
  for (const [key, group] of groupBy(rows, keyOf)) {
    const candidates = noteGroups.get(key) ?? [];
    if (fits && group.length * candidates.length > MAX_COMPARISONS) continue;
    for (const [index, row] of group.entries()) {
      const note = fits
        ? candidates.find((one) => notes.has(one) && fits(row, one))
        : candidates[index];
      if (!note) continue;
      pairs.push([row, note]);
      rows.delete(row);
      notes.delete(note);
    }
  }
  return pairs;
}
