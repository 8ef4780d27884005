import { searchForm } from '../collection/fold';
import { isLive, type Card } from '../study/card';
import type { NoteRow } from './database';

/**
 * The `notes` table has one index, of strings. Each starts with the letter of its list, and
 * then has the parts that the list is grouped and sorted by.
 */
export const LIST = {
  /** subject, due moment */
  learning: 'l',
  /** subject, due day */
  review: 'd',
  /** subject, order */
  new: 'n',
  /** subject, question, id: the live cards */
  alphabetical: 'a',
  /** order: the active cards of all subjects, the new apart from the rest */
  allNew: 'N',
  allStudied: 'S',
  /** moment of the last rating: finds the cards that a wrong clock sent to the future */
  rated: 'r',
  /** subject, times wrong */
  missed: 'm',
  /** order */
  trash: 't',
  /** order; a note's key, where the others are a card's */
  conflict: 'c',
} as const;

export type List = (typeof LIST)[keyof typeof LIST];

const SEPARATOR = '\u0001';
const SORTED_LETTERS = 40;

export const indexKey = (list: List, ...parts: string[]): string =>
  [list, ...parts, ''].join(SEPARATOR);

/** Sorts after every key that starts with `prefix`. */
export const endOf = (prefix: string): string => `${prefix}\uffff`;

/** A whole number as text that sorts as the number does. Negative ones count as 0. */
export function sortable(number: number, width = 9): string {
  const largest = 36 ** width - 1;
  return Math.min(largest, Math.max(0, Math.floor(number)))
    .toString(36)
    .padStart(width, '0');
}

export const sortableDay = (day: number): string => sortable(day, 4);

/** Leading punctuation does not count, and `Lesson 2` comes before `Lesson 10`. */
export function questionPrefix(subjectId: string, label: string): string {
  const sorted = searchForm(label.slice(0, SORTED_LETTERS))
    .replace(/^[\p{P}\s]+/u, '')
    .replace(/\d+/g, (digits) => digits.padStart(7, '0'));
  return indexKey(LIST.alphabetical, subjectId, sorted);
}

type Placed = Pick<NoteRow, 'order' | 'cards'>;

/** Sorts cards as they were written or imported. */
export function cardOrder(row: Placed, card: Card): string {
  return row.order + sortable(row.cards.indexOf(card), 2);
}

export function cardKeys(row: Placed, card: Card): string[] {
  const { subjectId, schedule, counts } = card;
  const order = cardOrder(row, card);
  if (card.status === 'trashed') return [indexKey(LIST.trash, order)];
  if (!isLive(card)) return [];

  const keys = [questionPrefix(subjectId, card.label ?? '') + card.id];
  if (counts.wrong > 0)
    keys.push(indexKey(LIST.missed, subjectId, sortable(counts.wrong, 3), card.id));
  if (card.status === 'suspended') return keys;
  if (schedule.kind === 'new') {
    return [...keys, indexKey(LIST.new, subjectId, order), indexKey(LIST.allNew, order)];
  }
  return [
    ...keys,
    schedule.kind === 'learning'
      ? indexKey(LIST.learning, subjectId, sortable(schedule.dueAtMs), card.id)
      : indexKey(LIST.review, subjectId, sortableDay(schedule.dueDay), card.id),
    indexKey(LIST.allStudied, order),
    indexKey(LIST.rated, sortable(schedule.lastAtMs), card.id),
  ];
}

export function noteKeys(row: Placed & Pick<NoteRow, 'hasConflict'>): string[] {
  const keys = row.cards.flatMap((card) => cardKeys(row, card));
  return row.hasConflict && row.cards.some(isLive)
    ? [...keys, indexKey(LIST.conflict, row.order)]
    : keys;
}
