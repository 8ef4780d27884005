import { AS_IN_ANKI } from '../../collection/fields';
import type { Memory, Rating } from '../../collection/fact';
import { DAY_MS } from '../../collection/study-day';
import type { DeckCard, DeckDue, DeckEvent } from '../deck';
import type { Extras } from './extras';
import { firstDayOf } from './kept-rows';
import { creationOf, type Setup } from './setup';
import { asNumber, asRecord, asText, rowsOf, type Database } from './sqlite';

export const CARD_TYPE = { new: 0, learning: 1, review: 2, relearning: 3 } as const;
export const LOG_TYPE = { learning: 0, review: 1, relearning: 2, early: 3, manual: 4 } as const;
export const SUSPENDED = -1;

/** A `due` above this is a time in seconds, and one below it a count of days. */
export const LEAST_SECONDS = 100_000_000;
const LONGEST_DAYS = 100_000;
const LATEST_MS = Date.UTC(3000, 0);

export interface AnkiCard extends Omit<DeckCard, 'key'> {
  /** The template's index, or the cloze number less one. */
  ord: number;
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** Each card's reviews and resets, oldest first. Its log as it is goes into `logs`. */
function readHistories(
  db: Database,
  setup: Setup,
  { times }: Extras,
  logs: Map<number, string[]>,
): Map<number, DeckEvent[]> {
  const hasThreeButtons = asNumber(setup.config.schedVer) < 2;
  const histories = new Map<number, DeckEvent[]>();
  const lastTypes = new Map<number, number>();
  for (const row of rowsOf(
    db,
    'select id, cid, ease, factor, time, type, ivl, lastIvl from revlog order by id',
  )) {
    const [id = 0, cardId = 0, ease = 0, factor, timeMs = 0, type = 0, interval = 0, lastInterval] =
      row.map(asNumber);
    const atMs = times[id] ?? id;
    if (atMs < 0 || atMs > LATEST_MS) continue;
    const history = histories.get(cardId) ?? [];
    const isLearning = type === LOG_TYPE.learning || type === LOG_TYPE.relearning;
    const isShifted = hasThreeButtons && isLearning && (ease === 2 || ease === 3);
    const rating = (isShifted ? ease + 1 : ease) as Rating;
    const line = [atMs, rating, interval, lastInterval, factor, timeMs, type].join();
    if (!logs.get(cardId)?.push(line)) logs.set(cardId, [line]);
    const isCram = type === LOG_TYPE.early && factor === 0;
    if (type === LOG_TYPE.manual && factor === 0) reset(history, atMs);
    else if ([1, 2, 3, 4].includes(ease) && type <= LOG_TYPE.early && !isCram) {
      const review: DeckEvent = { kind: 'review', atMs, rating, durationMs: Math.max(0, timeMs) };
      const isFresh = history.at(-1)?.kind !== 'review';
      if (type === LOG_TYPE.learning && !isFresh && lastTypes.get(cardId) !== type)
        review.startsAfresh = true;
      if (type !== LOG_TYPE.learning && isFresh && interval > 0)
        review.leaves = memoryOf(interval, factor ?? 0);
      lastTypes.set(cardId, type);
      history.push(review);
      histories.set(cardId, history);
    }
  }
  return histories;
}

/** Resetting a card that is new already changes nothing, and some logs are full of that. */
function reset(history: DeckEvent[], atMs: number): void {
  if (history.at(-1)?.kind === 'review') history.push({ kind: 'reset', atMs });
}

/** Anki counts days from the date on which the collection was made, in the place where it was. */
function noonOfDay(setup: Setup, days: number): number {
  const firstDay = firstDayOf(creationOf(setup));
  const day = clamp(firstDay + Math.round(days), 1, LONGEST_DAYS);
  return new Date(1970, 0, 1 + day, 12).getTime();
}

function dueOf(setup: Setup, due: number): DeckDue {
  if (due > LEAST_SECONDS) return { atMs: Math.min(due * 1000, LATEST_MS), isLearning: true };
  return { atMs: noonOfDay(setup, due), isLearning: false };
}

/** Without FSRS's own figures, the interval stands for stability and the ease for difficulty. */
function memoryOf(interval: number, factor: number): Memory {
  // Under FSRS, the log's factor is the difficulty, scaled to lie from 100 to 1,100.
  const difficulty = factor > 1100 ? 5 + (2500 - factor) / 240 : 1 + ((factor - 100) * 9) / 1000;
  return {
    stability: clamp(interval, 0.1, LONGEST_DAYS),
    difficulty: factor > 0 ? clamp(difficulty, 1, 10) : 5,
  };
}

function knownOf(
  due: DeckDue,
  interval: number,
  factor: number,
  state: Record<string, unknown>,
): DeckDue['known'] {
  const { s, d, lrt } = state;
  const days = due.isLearning ? 0 : clamp(interval, 0, LONGEST_DAYS);
  return {
    stability: clamp(asNumber(s) || interval, 0.1, LONGEST_DAYS),
    difficulty: clamp(asNumber(d) || memoryOf(interval, factor).difficulty, 1, 10),
    lastReviewMs: clamp(asNumber(lrt) * 1000 || due.atMs - days * DAY_MS, 0, LATEST_MS),
  };
}

export function queueOf(type: number, due: number): number {
  if (type === CARD_TYPE.new || type === CARD_TYPE.review) return type;
  return due > LEAST_SECONDS ? 1 : 3;
}

/** Each note's cards, by the note's id. */
export function readCards(db: Database, setup: Setup, extras: Extras): Map<string, AnkiCard[]> {
  const logs = new Map<number, string[]>();
  const histories = readHistories(db, setup, extras, logs);
  const cards = new Map<string, AnkiCard[]>();
  // A card in a filtered deck has its own deck and due date put aside in `odid` and `odue`.
  const query = `
    select nid, iif(odid, odid, did), data, id, ord, type, queue,
      iif(odid and odue and not (queue = 1 and due > ${LEAST_SECONDS}), odue, due), ivl, factor,
      mod, reps, lapses, left, flags, odid
    from cards order by ord, id`;
  for (const [noteId, deckId, data, ...numbers] of rowsOf(db, query)) {
    const [id = 0, ord = 0, type, queue, due = 0, interval = 0, factor = 0] = numbers.map(asNumber);
    const card: AnkiCard = { ord, subject: setup.decks.get(asText(deckId))?.path ?? [] };
    const [mod = 0, reps = 0, lapses = 0, left = 0, flags = 0, homeId] = numbers
      .slice(7)
      .map(asNumber);
    // Outside a filtered deck, a card's queue follows from its type and the kind of its due date.
    const homeQueue = homeId && (queue ?? 0) >= 0 ? queueOf(type ?? 0, due) : (queue ?? 0);
    const row = [
      mod,
      type ?? 0,
      homeQueue,
      due,
      interval,
      factor,
      reps,
      lapses,
      left,
      asText(data),
    ];
    const log = logs.get(id)?.join(';');
    card.values = { [AS_IN_ANKI]: { id, row, ...(log && { log }) }, flag: flags & 7 };
    const history = histories.get(id) ?? [];
    if (queue === SUSPENDED) card.suspended = true;
    if (type === CARD_TYPE.new) {
      card.position = due;
      // Older versions of Anki logged nothing when they made a card new again.
      reset(history, (history.at(-1)?.atMs ?? 0) + 1);
    } else {
      const state = asRecord(asText(data));
      if (typeof state.pos === 'number') card.position = state.pos;
      card.due = dueOf(setup, due);
      card.due.known = knownOf(card.due, interval, factor, state);
    }
    const unrated = extras.unrated[id] ?? [];
    for (const review of unrated) {
      history.push({
        kind: 'review',
        ...review,
        ...(review.rating !== 'skip' && { unrated: true }),
      });
    }
    if (unrated.length > 0) history.sort((a, b) => a.atMs - b.atMs);
    if (history.length > 0) card.history = history;
    if (!cards.get(asText(noteId))?.push(card)) cards.set(asText(noteId), [card]);
  }
  return cards;
}
