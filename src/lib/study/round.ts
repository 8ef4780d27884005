import type { Grade } from '../collection/fact';
import type { Card } from './card';
import type { Drawn, Overview } from './shelf';

export type Left =
  | { mode: 'due'; learning: number; due: number; new: number }
  | { mode: 'all'; passed: number; total: number };

/** What a round is planned from. `subjectIds` is absent for all subjects. */
export interface Scene {
  overview: Overview;
  subjectIds: string[] | undefined;
  nowMs: number;
}

/** One sitting. It decides the order of the cards, and never their schedules. */
export interface Round {
  /**
   * The card to show next. It changes nothing, so it can be asked early, while `current` is still
   * being answered.
   */
  peek(scene: Scene, current?: Drawn): Promise<Drawn | undefined>;
  /** Whether a card that was peeked at before the last review is still the one to show. */
  isStillNext(scene: Scene, card: Card): boolean;
  /** Notes a saved review, given the card as it now is. Returns a way to take the note back. */
  record(reviewed: Drawn, grade: Grade): () => void;
  left(scene: Scene): Left;
}

export function isInScene({ subjectIds }: Scene, card: Card): boolean {
  return card.status === 'active' && (subjectIds?.includes(card.subjectId) ?? true);
}
