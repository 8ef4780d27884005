import type { Fact, StudyDay } from '../../collection/fact';
import type { Card } from '../card';

/** A card with the facts of its note. */
export interface CardWithNote {
  card: Card;
  note: { id: string; order: string; facts: readonly Fact[]; cards: Card[] };
}

export type Accept = (card: Card) => boolean;

/** Where a round gets its cards. Each call reads a few rows from an index. */
export interface CardQueries {
  card(cardId: string): Promise<CardWithNote | undefined>;
  /** The learning card that has been due the longest. */
  firstLearning(
    subjectIds: string[],
    untilMs: number,
    accept: Accept,
  ): Promise<CardWithNote | undefined>;
  /** Learning cards due after `afterMs` and up to `untilMs`: some minutes' worth. */
  learningBetween(subjectIds: string[], afterMs: number, untilMs: number): Promise<Card[]>;
  /** The known card that has been due the longest. */
  firstDue(
    subjectId: string,
    untilDay: StudyDay,
    accept: Accept,
  ): Promise<CardWithNote | undefined>;
  /** The oldest new card; of all subjects if none are given. */
  firstNew(subjectIds: string[] | undefined, accept: Accept): Promise<CardWithNote | undefined>;
  ratedAfter(atMs: number, accept: Accept): Promise<CardWithNote | undefined>;
  /** The active card written next after `previous`, or the first. */
  following(previous: CardWithNote | undefined): Promise<CardWithNote | undefined>;
  /** A note's id for each live card in the subjects, up to `limit` from each subject. */
  noteIds(subjectIds: string[], limit?: number): Promise<string[]>;
  cardsOfNote(noteId: string): Promise<CardWithNote[]>;
}
