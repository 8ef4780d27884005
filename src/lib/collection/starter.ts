import { importedEdits } from './edits';
import type { Edit } from './fact';
import { FORWARD, openCard, openNote, TEXT } from './note';
import { buildSubjectTree, pathKey, subjectMaker, type SubjectTree } from './subjects';

const STARTERS = [
  {
    id: 'starter-linked-list',
    subject: 'Linked List',
    question: 'What is a linked list?',
    answer: [
      'A chain of nodes, each holding a value and a pointer to the next node.',
      'Inserting or removing at a known node is quick, but reaching an item means walking from the head.',
    ],
  },
  {
    id: 'starter-stack',
    subject: 'Stack',
    question: 'What is a stack?',
    answer: [
      'A collection in which the last item in is the first item out.',
      'Push adds an item to the top, and pop takes the top item off.',
    ],
  },
];

export const STARTER_IDS = STARTERS.map(({ id }) => id);

interface Counted {
  tree: SubjectTree;
  totals: ReadonlyMap<string, { cards: number; new: number }>;
}

const starterTotals = ({ tree, totals }: Counted): { cards: number; new: number }[] =>
  STARTERS.flatMap(({ subject }) => {
    return totals.get(tree.byKey.get(pathKey([subject]))?.stored[0].id ?? '') ?? [];
  });

/** It goes by the totals of the starters' subjects, and so reads no note. */
export const hasOnlyStarters = (overview: Counted): boolean =>
  starterTotals(overview).filter(({ cards }) => cards === 1).length === overview.totals.size;

/** Whether a starter card may be waiting to be learned beside the learner's own. */
export const hasIdleStarters = (overview: Counted): boolean =>
  !hasOnlyStarters(overview) && starterTotals(overview).some((subject) => subject.new > 0);

/** The same facts on every device, so they merge into one pair and a deletion of them holds. */
export function starterFacts(): Edit[] {
  const edition = { atMs: 0, sourceMs: 0 };
  const subjects = subjectMaker(buildSubjectTree([]), edition.atMs);
  const facts = STARTERS.flatMap(({ id, subject, question, answer }) => {
    const note = openNote(id);
    const text = { [`${TEXT}question`]: question, [`${TEXT}answer`]: answer.join('\n') };
    const filing = { subject: subjects.subjectFor([subject]) };
    return [
      ...importedEdits(edition, note, text),
      ...importedEdits(edition, openCard(note, FORWARD), filing),
    ];
  });
  return [...subjects.facts, ...facts];
}
