import type { Card } from '../../study/card';

export const RESULTS_PER_PAGE = 50;

/** `removed`: a deck's author took it out. `cardless`: its note yields no card any more. */
export type CardState =
  | 'new'
  | 'learning'
  | 'known'
  | 'suspended'
  | 'missed'
  | 'conflict'
  | 'removed'
  | 'cardless'
  | 'trash';

export type Sort = 'newest' | 'edited' | 'question' | 'due' | 'interval' | 'lapses';

export interface Query {
  /** Words, or a search as Anki reads one; see `parse.ts`. */
  text: string;
  /** Takes in the subjects inside them. With none, every subject. */
  subjectIds?: string[];
  /** Takes in the tags under it, as `verbs` does `verbs::past`. */
  tag?: string;
  /** With none, every card that can be studied or is suspended. */
  state?: CardState;
  /** With none, the closest match first, and then as the cards were written. */
  sort?: Sort;
}

export interface FoundCard extends Card {
  answer: string;
  tags: string[];
}

export interface Results {
  /** Absent from `firstResults` if there may be more than a page. */
  total?: number;
  /** The page asked for, or the last if there are now fewer. */
  page: number;
  cards: FoundCard[];
  /** Where the search could not be read. Its words were then looked for as they stand. */
  problem?: string;
  /** What may be why nothing is found. */
  advice?: string;
}
