import { searchForm } from '../../../collection/fold';
import { groupBy } from '../../../collection/group-by';

export interface Sides {
  question: string;
  answer: string;
}

/** A note that the deck gave the collection, with its sides as the deck last had them. */
export interface StoredNote extends Sides {
  id: string;
  aliases: readonly string[];
  isRemoved: boolean;
  position: number;
  firstSeenMs: number;
  /** The learner chose to keep it, or brought it back, when its author took it out. */
  isKept: boolean;
  /** The look-alike notes that an edition held beside it. */
  apartIds: string[];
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

/** From this length on, a word that differs in one letter is seldom another word. */
const LONG_WORD = 8;

/**
 * Whether one text is plainly the other mistyped: in accents, case or punctuation, by two letters
 * swapped or one doubled, or by one letter of a long word. `Hund` is no slip for `Mund`.
 */
export function isSlip(one: string, other: string): boolean {
  if (!differsSlightly(one.toLowerCase(), other.toLowerCase())) return false;
  const wordsOf = (text: string): string[] => searchForm(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const [words, others] = [wordsOf(one), wordsOf(other)];
  if (words.length === 0) return false;
  if (words.join('') === others.join('')) return true;
  const letters = (word: string): string => [...word.replace(/(.)\1/gu, '$1')].sort().join('');
  return (
    words.length === others.length &&
    words.every((word, index) => {
      const otherWord = others[index] ?? '';
      return (
        letters(word) === letters(otherWord) || Math.min(word.length, otherWord.length) >= LONG_WORD
      );
    })
  );
}

/** An answer such as `der`, `yes` or `12`, which many different questions could have. */
export function isShortAnswer(answer: string): boolean {
  const ideographs = answer.match(/[\p{sc=Han}\p{sc=Hangul}]/gu)?.length ?? 0;
  return answer.replace(/[^\p{L}\p{N}]/gu, '').length + 3 * ideographs <= 3;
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

/** Look-alikes are recorded only among this many rows with one answer, and joined only among them. */
export const MOST_SHARING_AN_ANSWER = 30;
/** In a list this long whose answers nearly all differ, even a short answer belongs to one question. */
const FEWEST_TELLING_ROWS = 8;

const byQuestion = ({ question }: Sides): string => question;
const byAnswer = ({ answer }: Sides): string => answer;

/** Whether only one of the rows has an answer, and that is no chance. */
function tellingAnswers(rows: readonly Sides[]): (answer: string) => boolean {
  const groups = groupBy(rows, byAnswer);
  const areVaried = rows.length >= FEWEST_TELLING_ROWS && groups.size >= rows.length * 0.9;
  return (answer) =>
    groups.get(answer)?.length === 1 &&
    (!isShortAnswer(answer) || (areVaried && /\p{L}{2}/u.test(answer)));
}

/** From the surest sign that a row is a reworded note to the least sure. */
export function rewordingRules<Row extends Sides & { hasRowId?: boolean }>(
  rows: readonly Row[],
  stored: readonly StoredNote[],
  isWhole: boolean,
): Rule<Row, StoredNote>[] {
  const [isTellingRow, isTellingNote] = [tellingAnswers(rows), tellingAnswers(stored)];
  const isTelling = (answer: string): boolean => isTellingRow(answer) && isTellingNote(answer);
  const hasSlip = (row: Row, note: StoredNote): boolean =>
    !row.hasRowId && isSlip(row.question, note.question);
  const isRewritten = (row: Row, note: StoredNote): boolean =>
    !row.hasRowId &&
    !note.isRemoved &&
    isTelling(row.answer) &&
    (isWhole || differsSlightly(row.question, note.question));
  return [
    { keyOf: byQuestion, fits: (row, note) => differsSlightly(row.answer, note.answer) },
    { keyOf: byQuestion, fits: (_, note) => isWhole && !note.isRemoved },
    { keyOf: byAnswer, fits: hasSlip },
    { keyOf: byAnswer, fits: isRewritten },
    {
      keyOf: () => '',
      fits: (row, note) =>
        row.question.length > 12 && differsSlightly(row.answer, note.answer) && hasSlip(row, note),
    },
  ];
}

/** Two devices imported different editions, one with a typo, so one row became two notes. */
export function sameRowTwice(rows: readonly Sides[]): Rule<StoredNote, StoredNote> {
  const [sharing, isTelling] = [groupBy(rows, byAnswer), tellingAnswers(rows)];
  const excludes = (note: StoredNote, other: StoredNote): boolean =>
    [other.id, ...other.aliases].some((id) => note.apartIds.includes(id));
  return {
    keyOf: byAnswer,
    fits(kept, other) {
      const wereTogether = excludes(kept, other) || excludes(other, kept);
      if (other.question === '' || wereTogether) return false;
      if (other.isRemoved && other.question !== kept.question) return false;
      if ((sharing.get(kept.answer)?.length ?? 0) >= MOST_SHARING_AN_ANSWER) return false;
      const isSamePlace = kept.position === other.position;
      if (isSlip(kept.question, other.question))
        return isSamePlace || kept.firstSeenMs !== other.firstSeenMs;
      return (
        isSamePlace && isTelling(kept.answer) && differsSlightly(kept.question, other.question)
      );
    },
  };
}
