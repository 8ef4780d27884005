import { lineage, type Subject } from '../../collection/subjects';
import type { Overview } from '../../study/rounds/overview';

let byName: Intl.Collator | undefined;

/** The subjects that hold a live card, by name, under their parent; the outermost under nothing. */
export function shownChildren({ tree, totals }: Overview): Map<Subject | undefined, Subject[]> {
  const { compare } = (byName ??= new Intl.Collator([], { sensitivity: 'accent', numeric: true }));
  const shown = new Set([...totals.keys()].flatMap((id) => lineage(tree.byId.get(id))));
  const children = new Map<Subject | undefined, Subject[]>();
  for (const subject of shown) {
    if (!children.get(subject.parent)?.push(subject)) children.set(subject.parent, [subject]);
  }
  for (const siblings of children.values()) siblings.sort((a, b) => compare(a.name, b.name));
  return children;
}

/** Those subjects in one list, with each followed by those inside it. */
export function shownSubjects(overview: Overview): Subject[] {
  const children = shownChildren(overview);
  const within = (parent?: Subject): Subject[] =>
    (children.get(parent) ?? []).flatMap((subject) => [subject, ...within(subject)]);
  return within();
}

export const pathLabel = ({ path }: Subject): string => path.join(' › ');
