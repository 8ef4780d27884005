import type { Fact, StudyDay } from '../../collection/fact';
import type { Card } from '../card';
import type { Holds } from '../siblings';

/** A card with the facts of its note. */
export interface CardWithNote {
  card: Card;
  note: { id: string; order: string; facts: readonly Fact[]; cards: Card[] };
}

/** What the index alone says of a card, so that a queue is searched without reading notes. */
export interface Queued extends Holds {
  id: string;
  /** Its key in the index. */
  at: string;
  /** Present for a known card. */
  known?: { dueDay: StudyDay; lastDay: StudyDay; memory: { stability: number } };
}

export type Accept = (card: Holds & Pick<Card, 'id'>) => boolean;

export interface QueueQuery {
  kind: 'learning' | 'review' | 'new';
  subjectId: string;
  /** The earliest and latest due moment of a learning card, or due day of a known one. */
  from?: number;
  upTo?: number;
  latestFirst?: boolean;
  accept?: Accept;
  limit: number;
}

/** Where a round gets its cards. Each call reads a few rows at most. */
export interface CardQueries {
  card(cardId: string): Promise<CardWithNote | undefined>;
  /** Learning and known cards as they come due, and new ones in their subject's order. */
  queue(query: QueueQuery): Promise<Queued[]>;
  /** Nothing, if the card has left that place in the queue. */
  read(queued: Queued): Promise<CardWithNote | undefined>;
  ratedAfter(atMs: number): Promise<Card[]>;
  /** The active card written next after `previous`, or the first. */
  following(previous: CardWithNote | undefined): Promise<CardWithNote | undefined>;
  /** A note's id for each live card in the subjects, up to `limit` from each subject. */
  noteIds(subjectIds: string[], limit?: number): Promise<string[]>;
  cardsOfNote(noteId: string): Promise<CardWithNote[]>;
}
