import { isKind, type Alias, type Fact } from './fact';
import { groupBy } from './group-by';
import { noteTarget } from './target';

/** One note: the id that it goes by, the ids that are joined to it, and the facts about them all. */
export interface SortedNote {
  id: string;
  aliases: string[];
  facts: Fact[];
}

export const noteIdOf = (fact: Fact): string => noteTarget(fact.about)?.noteId ?? '';

export const isErasure = (fact: Fact): boolean => isKind(fact, 'erase');

/** The aliases that have not been undone. */
export function standingAliases(facts: readonly Fact[]): Alias[] {
  const aliases = facts.filter((fact) => isKind(fact, 'alias'));
  if (aliases.length === 0) return aliases;
  const undone = new Set(facts.filter((fact) => isKind(fact, 'undo')).map(({ of }) => of));
  return aliases.filter(({ id }) => !undone.has(id));
}

/**
 * Sorts the facts about some ids into notes. Standing aliases join ids. An erased id keeps only
 * its erasures and is joined to nothing, so erasing never takes another note with it.
 */
export function sortIntoNotes(ids: readonly string[], all: readonly Fact[]): SortedNote[] {
  const erased = new Set(all.filter(isErasure).map(noteIdOf));
  const facts = all.filter(
    (fact) => erased.size === 0 || isErasure(fact) || !erased.has(noteIdOf(fact)),
  );
  if (ids.length === 1) return [{ id: ids[0] ?? '', aliases: [], facts }];

  const groupOf = new Map(ids.map((id) => [id, [id]]));
  const aliased = new Set<string>();
  for (const alias of standingAliases(facts)) {
    const [joined, kept] = [groupOf.get(noteIdOf(alias)), groupOf.get(alias.to)];
    if (!joined || !kept || erased.has(alias.to)) continue;
    aliased.add(noteIdOf(alias));
    if (joined === kept) continue;
    kept.push(...joined);
    for (const id of joined) groupOf.set(id, kept);
  }
  const byGroup = groupBy(facts, (fact) => groupOf.get(noteIdOf(fact))?.[0] ?? '');
  return [...new Set(groupOf.values())].map((group) => {
    // Every device picks the same id: the lowest of those that no alias is about.
    const sorted = [...group].sort();
    const id = sorted.find((one) => !aliased.has(one)) ?? sorted[0] ?? '';
    const aliases = sorted.filter((other) => other !== id);
    return { id, aliases, facts: byGroup.get(group[0] ?? '') ?? [] };
  });
}
