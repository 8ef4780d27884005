import type { Rating } from '../../collection/fact';

export interface TextRun {
  text: string;
  isMarked: boolean;
}

export interface Difference {
  /** What was typed, with the letters that the key lacks marked. */
  typed: TextRun[];
  /** The key, with the letters that were not typed marked. */
  key: TextRun[];
}

export interface Coverage {
  /** The key, with the key words that the answer has marked. */
  key: TextRun[];
  covered: number;
  keyWords: number;
}

interface Remarks {
  /** What the check saw, in a few words, such as `the article is missing`. */
  saw?: string;
  /** The wording to learn if the learner marks it Right. A slip of spelling has none. */
  learnable?: string;
}

export type Check = Remarks &
  (
    | { result: 'matches' }
    | ({ result: 'almost' | 'differs' } & Partial<Difference>)
    | ({ result: 'covers' } & Coverage)
  );

/** Only a clear result suggests a grade. */
export function suggestion(check: Check | undefined): Rating | undefined {
  if (check?.result === 'matches') return 3;
  return check?.result === 'differs' ? 1 : undefined;
}
