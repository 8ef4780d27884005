import { idsWithin, type Subject } from '../../collection/subjects';
import type { Overview } from '../../study/shelf';

const byName = new Intl.Collator(undefined, { sensitivity: 'accent', numeric: true });

/** The subjects that hold a live card, by name, with each followed by those inside it. */
export function shownSubjects(overview: Overview, within = overview.tree.roots): Subject[] {
  return within
    .filter((subject) => idsWithin(subject).some((id) => overview.totals.has(id)))
    .sort((a, b) => byName.compare(a.name, b.name))
    .flatMap((subject) => [subject, ...shownSubjects(overview, subject.children)]);
}
