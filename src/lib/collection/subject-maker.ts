import { blank } from './edits';
import type { Edit } from './fact';
import { hashId } from './ids';
import { importedEdits } from './imported-edits';
import { DEFAULT_SUBJECT, pathKey, type SubjectTree } from './subjects';
import { aboutSubject } from './target';

export interface SubjectMaker {
  /** The id of the subject at `path`, which is made if there is none. */
  subjectFor(path: readonly string[]): string;
  /** The facts of the subjects made so far. Write them with the cards that use them. */
  facts: Edit[];
}

/**
 * A new subject's id is a hash of its path and its `source`, which is the moment unless a deck gives
 * it. So a "General" made on a new phone is not the "General" that was renamed on the laptop.
 */
export function subjectMaker(
  tree: SubjectTree,
  atMs: number,
  source: string | number = atMs,
): SubjectMaker {
  const facts: Edit[] = [];
  const made = new Map<string, string>();

  function subjectFor(wanted: readonly string[]): string {
    const path = wanted.length > 0 ? wanted : [DEFAULT_SUBJECT];
    const key = pathKey(path);
    const known = tree.byKey.get(key)?.stored.find(({ fields }) => fields.has('name'));
    const found = known?.id ?? made.get(key);
    if (found) return found;

    // If "Verbs" was renamed, its id is taken, and a new "Verbs" needs another.
    const isTaken = (id: string): boolean =>
      tree.byId.get(id)?.stored.some((one) => one.id === id && one.fields.has('name')) ?? false;
    let id = source ? hashId('subject', key, source) : hashId('subject', key);
    while (isTaken(id)) id = hashId('subject', id);

    const parent = path.length > 1 ? subjectFor(path.slice(0, -1)) : null;
    const values = { name: path.at(-1) ?? DEFAULT_SUBJECT, parent };
    facts.push(...importedEdits({ atMs, sourceMs: 0 }, blank(aboutSubject(id)), values));
    made.set(key, id);
    return id;
  }

  return { subjectFor, facts };
}
