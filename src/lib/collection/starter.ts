import type { Edit } from './fact';
import { importedEdits } from './imported-edits';
import { FORWARD, openCard, openNote, TEXT } from './note';
import { STARTER_SUBJECTS } from './starter-subjects';
import { subjectMaker } from './subject-maker';
import { buildSubjectTree } from './subjects';

const STARTERS = [
  {
    id: 'starter-linked-list',
    subject: STARTER_SUBJECTS.linkedList,
    question: 'What is a linked list?',
    answer: [
      'A chain of nodes, each holding a value and a pointer to the next node.',
      'Inserting or removing at a known node is quick, but reaching an item means walking from the head.',
    ],
  },
  {
    id: 'starter-stack',
    subject: STARTER_SUBJECTS.stack,
    question: 'What is a stack?',
    answer: [
      'A collection in which the last item in is the first item out.',
      'Push adds an item to the top, and pop takes the top item off.',
    ],
  },
];

export const STARTER_IDS = STARTERS.map(({ id }) => id);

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
