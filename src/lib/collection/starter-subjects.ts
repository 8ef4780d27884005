import { pathKey, type SubjectTree } from './subjects';

/** Apart from `starter.ts`, so that a launch can ask about the starters without loading them. */
export const STARTER_SUBJECTS = { linkedList: 'Linked List', stack: 'Stack' };

interface Counted {
  tree: SubjectTree;
  totals: ReadonlyMap<string, { cards: number; new: number }>;
}

const starterTotals = ({ tree, totals }: Counted): { cards: number; new: number }[] =>
  Object.values(STARTER_SUBJECTS)
    .flatMap((name) => tree.byKey.get(pathKey([name]))?.stored ?? [])
    .flatMap(({ id }) => totals.get(id) ?? []);

/** It goes by the totals of the starters' subjects, and so reads no note. */
export const hasOnlyStarters = (overview: Counted): boolean =>
  starterTotals(overview).filter(({ cards }) => cards === 1).length === overview.totals.size;

/** Whether a starter card may be waiting to be learned beside the learner's own. */
export const hasIdleStarters = (overview: Counted): boolean =>
  !hasOnlyStarters(overview) && starterTotals(overview).some((subject) => subject.new > 0);
