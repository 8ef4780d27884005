import type { Edit } from '../../collection/fact';
import { importedEdits } from '../../collection/imported-edits';
import { aboutSubject } from '../../collection/target';
import type { Deck } from '../../formats/deck';
import type { Database } from '../../storage/database';
import { getThing } from '../../storage/things';

/** The options of the deck's subjects that hold cards. The learner's own choices outrank them. */
export async function optionEdits(
  db: Database,
  { subjects = [], notes, isOwnExport }: Deck,
  subjectFor: (pathInFile: readonly string[]) => string,
  atMs: number,
): Promise<Edit[]> {
  if (subjects.length === 0) return [];
  const filled = [
    ...new Set(notes.flatMap(({ cards }) => cards.map(({ subject }) => `${subject.join('::')}::`))),
  ];
  const edits: Edit[] = [];
  for (const { path, values } of subjects) {
    if (!filled.some((one) => one.startsWith(`${path.join('::')}::`))) continue;
    const subject = await getThing(db, aboutSubject(subjectFor(path)));
    // Our own export only repeats what a subject that is here already says, or once said.
    if (!isOwnExport || subject.fields.size === 0)
      edits.push(...importedEdits({ atMs, sourceMs: 0 }, subject, values));
  }
  return edits;
}
