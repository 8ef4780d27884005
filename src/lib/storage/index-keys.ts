import { searchForm } from '../collection/fold';
import { cardId } from '../collection/target';
import { isLive, type Card } from '../study/card';
import type { Queued } from '../study/rounds/card-queries';
import { seededFraction } from '../study/schedule/scheduler';
import { ALWAYS } from '../study/siblings';
import type { NoteRow } from './database';

/**
 * The `notes` table has one index, of strings. Each starts with the letter of its list, and
 * then has the parts that the list is grouped and sorted by.
 */
export const LIST = {
  /** subject, due moment, id, hints */
  learning: 'l',
  /** subject, due day, id, hints */
  review: 'd',
  /** subject, order, card's key, hints */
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

/** Ends a key with what `queuedAt` reads from it. */
function withHints(key: string, { heldDay, blockedFrom, buriedDay, schedule }: Card): string {
  const known = schedule.kind === 'review' ? schedule : undefined;
  const stability = known?.memory.stability.toPrecision(6);
  return key + [known?.lastDay, stability, heldDay, blockedFrom, buriedDay].join(' ') + SEPARATOR;
}

/** Reads a key of the learning, review or new list. One from an older release has no hints. */
export function queuedAt(at: string, noteId: string): Queued {
  const [list, , place = '', name = '', hints = ''] = at.split(SEPARATOR);
  const [lastDay, stability, heldDay, blockedFrom, buriedDay] = hints
    .split(' ')
    .map((hint) => (hint ? Number(hint) : undefined));
  const id = list === LIST.new ? cardId(noteId, name) : name;
  const known =
    lastDay === undefined || stability === undefined
      ? undefined
      : { dueDay: parseInt(place, 36), lastDay, memory: { stability } };
  return { id, at, heldDay, blockedFrom, buriedDay, known };
}

/** Cards that wait behind a sibling go last, so that finding the first open one skips few. */
function newCardPlace({ id, isShuffled, blockedFrom }: Card, order: string): string {
  const place = isShuffled ? sortable(seededFraction(id) * 2 ** 32) + order : order;
  return blockedFrom === ALWAYS ? `~${place}` : place;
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
    const queued = indexKey(LIST.new, subjectId, newCardPlace(card, order), card.key);
    return [...keys, withHints(queued, card), indexKey(LIST.allNew, order)];
  }
  const queued =
    schedule.kind === 'learning'
      ? indexKey(LIST.learning, subjectId, sortable(schedule.dueAtMs), card.id)
      : indexKey(LIST.review, subjectId, sortableDay(schedule.dueDay), card.id);
  return [
    ...keys,
    withHints(queued, card),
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
