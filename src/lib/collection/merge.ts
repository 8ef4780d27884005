import { compareText, type Edit, type Fact } from './fact';
import { canonicalJson, sameValue } from './same-value';

export interface Merged {
  /** The union, sorted by id so that equal sets are equal lists. */
  facts: Fact[];
  /** The facts that the union holds and the first set did not. */
  added: Fact[];
}

export function mergeFacts(stored: readonly Fact[], incoming: readonly Fact[]): Merged {
  const byId = new Map(stored.map((fact) => [fact.id, fact]));
  const added = new Map<string, Fact>();
  for (const fact of incoming) {
    const copy = byId.get(fact.id);
    const kept = copy ? mergeCopies(copy, fact) : fact;
    if (copy && sameValue(copy, kept)) continue;
    byId.set(kept.id, kept);
    added.set(kept.id, kept);
  }
  const facts = [...byId.values()].sort((a, b) => compareText(a.id, b.id));
  return { facts, added: [...added.values()] };
}

/**
 * Two devices that import the same thing make facts with one id. The result keeps the earliest
 * time and the latest source date, and does not depend on which came first.
 */
function mergeCopies(a: Fact & Partial<Pick<Edit, 'sourceMs'>>, b: typeof a): Fact {
  const undated = (fact: Fact): string => canonicalJson({ ...fact, atMs: 0, sourceMs: undefined });
  const joined = { ...(undated(a) <= undated(b) ? a : b), atMs: Math.min(a.atMs, b.atMs) };
  const sourceDates = [a.sourceMs, b.sourceMs].filter((date) => typeof date === 'number');
  if (sourceDates.length > 0) joined.sourceMs = Math.max(...sourceDates);
  return joined;
}
