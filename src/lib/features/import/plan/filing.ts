import type { Editable } from '../../../collection/edits';
import type { Edit } from '../../../collection/fact';
import { textsUnder } from '../../../collection/fields';
import { importedEdits, type Edition } from '../../../collection/imported-edits';
import { subjectMaker } from '../../../collection/subject-maker';
import { lineage, pathKey, type SubjectTree } from '../../../collection/subjects';

const FILED = 'filed:';

export interface Filing {
  subjectFor(path: readonly string[]): string;
  /** The facts made since the last call. Write them with the cards that use them. */
  takeFacts(): Edit[];
}

/** The deck remembers which subject each of its paths became, so the learner may rename them. */
export function createFiling(edition: Edition, tree: SubjectTree, deck: Editable): Filing {
  const maker = subjectMaker(tree, edition.atMs, deck.about);
  const filed = new Map(Object.entries(textsUnder(deck.fields, FILED)));
  const madeAt = new Map<string, readonly string[]>();
  const facts: Edit[] = [];

  function subjectFor(path: readonly string[]): string {
    const key = pathKey(path);
    const known = filed.get(key);
    if (known) return known;
    const parentId = path.length > 1 ? subjectFor(path.slice(0, -1)) : '';
    const above = tree.byId.get(parentId)?.path ?? madeAt.get(parentId) ?? path.slice(0, -1);
    const pathNow = [...above, ...path.slice(-1)];
    const id = maker.subjectFor(pathNow);
    madeAt.set(id, pathNow);
    filed.set(key, id);
    facts.push(...importedEdits(edition, deck, { [FILED + key]: id }));
    return id;
  }

  return { subjectFor, takeFacts: () => [...maker.facts.splice(0), ...facts.splice(0)] };
}

/** The innermost subject that holds all of these, or else the top subject of each. */
export function outermost(tree: SubjectTree, subjectIds: readonly string[]): string[] {
  const lines = subjectIds.map((id) => lineage(tree.byId.get(id)));
  const common = lines[0]?.find((subject) => lines.every((line) => line.includes(subject)));
  const subjects = common ? [common] : new Set(lines.flatMap((line) => line.slice(-1)));
  return [...subjects].flatMap(({ stored }) => stored.map(({ id }) => id));
}
