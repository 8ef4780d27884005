import { idsWithin, type Subject } from '../../collection/subjects';
import type { Overview } from '../../study/rounds/overview';

let byName: Intl.Collator | undefined;

/** The subjects that hold a live card, by name, with each followed by those inside it. */
export function shownSubjects(overview: Overview, within = overview.tree.roots): Subject[] {
  const { compare } = (byName ??= new Intl.Collator([], { sensitivity: 'accent', numeric: true }));
  return within
    .filter((subject) => idsWithin(subject).some((id) => overview.totals.has(id)))
    .sort((a, b) => compare(a.name, b.name))
    .flatMap((subject) => [subject, ...shownSubjects(overview, subject.children)]);
}
