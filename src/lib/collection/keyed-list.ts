import { byTimeThenId, type Edit, type Json } from './fact';
import { isRecord, standingVersions } from './fields';
import { sameValue } from './same-value';

/** A field or a template of a note type. Its `key` says which it is in every version of the list. */
export type Part = { [member: string]: Json };

export const partsOf = (list: Json | undefined): Part[] =>
  Array.isArray(list) ? list.filter(isRecord) : [];

/** The list as it was in the latest version that both `a` and `b` grew from. */
export function commonBase(a: Edit, b: Edit, versions: readonly Edit[]): Part[] {
  const ancestorsOf = (edit: Edit): Set<string> => {
    const ids = new Set(edit.replaces);
    for (const id of ids) versions.find((one) => one.id === id)?.replaces.forEach(ids.add, ids);
    return ids;
  };
  const [ofA, ofB] = [ancestorsOf(a), ancestorsOf(b)];
  const common = versions.filter(({ id }) => ofA.has(id) && ofB.has(id));
  const latest = common.filter(({ id }) => !common.some(({ replaces }) => replaces.includes(id)));
  return partsOf(latest.sort(byTimeThenId).at(-1)?.value);
}

/** `ours` with what `theirs` changed. Where both changed one member, ours holds. */
function merge(base: Part[], ours: Part[], theirs: Part[]): Part[] {
  const find = (parts: Part[], key?: Json): Part | undefined => parts.find((p) => p.key === key);
  const keysOf = (parts: Part[]): unknown[] => parts.map(({ key }) => key);
  const inOrder = sameValue(keysOf(base), keysOf(ours))
    ? [...theirs, ...ours]
    : [...ours, ...theirs];
  return [...new Set(inOrder.map(({ key }) => key))].flatMap((key): Part[] => {
    const [was, our, their] = [base, ours, theirs].map((parts) => find(parts, key));
    // A part that one side removed is gone, unless the other changed it meanwhile.
    const either = our ?? their;
    if (!our || !their) return either && !sameValue(either, was) ? [either] : [];
    const taken = Object.entries(their).filter(([name]) => sameValue(our[name], was?.[name]));
    return [{ ...our, ...Object.fromEntries(taken) }];
  });
}

/**
 * A list that is stored whole, with the changes of all its standing versions. It stays whole
 * because earlier releases read it so: they show the latest version alone.
 */
export function mergedList(versions: readonly Edit[] = []): Part[] {
  const [shown, ...others] = standingVersions(versions);
  if (!shown) return [];
  const merged = others.reduce(
    (ours, other) => merge(commonBase(shown, other, versions), ours, partsOf(other.value)),
    partsOf(shown.value),
  );
  // Each side can remove the part that the other kept.
  return merged.length > 0 ? merged : partsOf(shown.value);
}
