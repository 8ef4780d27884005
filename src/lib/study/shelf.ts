import type { Fact, StudyDay } from '../collection/fact';
import type { Settings } from '../collection/settings';
import type { SubjectTree } from '../collection/subjects';
import type { Card } from './card';
import type { DayTotals, SubjectTotals } from './totals';

/** The small, kept summary of a collection from which a round is planned. */
export interface Overview {
  settings: Settings;
  tree: SubjectTree;
  totals: ReadonlyMap<string, SubjectTotals>;
  today: DayTotals;
  /** Some subject has an exam today or later. */
  hasExams: boolean;
  /** Present in a round's overview if it `hasExams`. */
  pacing?: Pacing;
}

/** What coming exams add to today's queue. `subjectIds` is absent for all subjects. */
export interface Pacing {
  /** How many more new cards must be started today, whatever the daily limit. */
  newCards(subjectIds: string[] | undefined): number;
  /** How many cards are brought forward to today. */
  early(subjectIds: string[] | undefined): number;
  bringsForward(card: Card): boolean;
  first(shelf: Shelf, subjectIds: string[] | undefined, accept: Accept): Promise<Drawn | undefined>;
}

/** A card with the facts of its note. */
export interface Drawn {
  card: Card;
  note: { id: string; order: string; facts: readonly Fact[]; cards: Card[] };
}

export type Accept = (card: Card) => boolean;

/** Where a round gets its cards. Each call reads a few rows from an index. */
export interface Shelf {
  card(cardId: string): Promise<Drawn | undefined>;
  /** The learning card that has been due the longest. */
  firstLearning(subjectIds: string[], untilMs: number, accept: Accept): Promise<Drawn | undefined>;
  /** Learning cards due after `afterMs` and up to `untilMs`: some minutes' worth. */
  learningBetween(subjectIds: string[], afterMs: number, untilMs: number): Promise<Card[]>;
  /** The known card that has been due the longest. */
  firstDue(subjectId: string, untilDay: StudyDay, accept: Accept): Promise<Drawn | undefined>;
  /** The oldest new card; of all subjects if none are given. */
  firstNew(subjectIds: string[] | undefined, accept: Accept): Promise<Drawn | undefined>;
  ratedAfter(atMs: number, accept: Accept): Promise<Drawn | undefined>;
  /** The active card written next after `previous`, or the first. */
  following(previous: Drawn | undefined): Promise<Drawn | undefined>;
  /** A note's id for each live card in the subjects, up to `limit` from each subject. */
  noteIds(subjectIds: string[], limit?: number): Promise<string[]>;
  cardsOfNote(noteId: string): Promise<Drawn[]>;
}
