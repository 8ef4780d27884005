import type { Grade } from '../../collection/fact';
import type { Card } from '../card';
import type { CardWithNote } from './card-queries';
import type { Overview } from './overview';

export type Left =
  | { mode: 'due'; learning: number; due: number; new: number }
  | { mode: 'all'; passed: number; total: number }
  | { mode: 'chosen'; cards: number };

/** What a round is planned from. `subjectIds` is absent for all subjects. */
export interface RoundContext {
  overview: Overview;
  subjectIds: string[] | undefined;
  nowMs: number;
}

/** The cards being worked through. A round decides their order, and never their schedules. */
export interface Round {
  /** In a round of cards that were picked one by one, those still to come. */
  readonly cardIds?: readonly string[];
  /**
   * The card to show next. It changes nothing, so it can be asked early, while `current` is still
   * being answered.
   */
  peek(context: RoundContext, current?: CardWithNote): Promise<CardWithNote | undefined>;
  /** Whether the card that was read ahead, before the last review, is still the right one to show. */
  isStillNext(context: RoundContext, card: Card): boolean;
  /** Records a saved review, given the card after it. Returns a function that undoes the record. */
  record(reviewed: CardWithNote, grade: Grade, context: RoundContext): () => void;
  left(context: RoundContext): Left;
  /** Something other than the round's own review was written. `cards` are those known to be touched. */
  hear?(cards: readonly Card[]): void;
}

export const isBuried = ({ overview }: RoundContext, card: Card): boolean =>
  card.buriedDay === overview.today.day;

export function isInRound(context: RoundContext, card: Card): boolean {
  const isSelected = context.subjectIds?.includes(card.subjectId) ?? true;
  return card.status === 'active' && isSelected && !isBuried(context, card);
}
