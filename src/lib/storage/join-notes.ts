import { isKind, type Fact } from '../collection/fact';
import { mergeFacts } from '../collection/merge';
import { mainId } from '../collection/note';
import { noteTarget } from '../collection/target';
import type { Database, NoteRow } from './database';
import { getNoteRows } from './notes';

/** A note with its new facts merged in, before anything is derived. */
export interface JoinedNote {
  id: string;
  aliases: string[];
  facts: Fact[];
  added: Fact[];
  /** The rows that held it: none if it is new, and several if an alias has just joined them. */
  before: NoteRow[];
}

interface Group {
  ids: Set<string>;
  before: NoteRow[];
  incoming: Fact[];
}

/** Merges facts about notes and cards with what is stored. Unchanged notes are left out. */
export async function joinNotes(
  db: Database,
  facts: readonly Fact[],
  areNew = false,
): Promise<JoinedNote[]> {
  const noteIdOf = (fact: Fact): string => noteTarget(fact.about)?.noteId ?? '';
  const aliases = facts.filter((fact) => isKind(fact, 'alias'));
  const rows = await getNoteRows(
    db,
    areNew ? [] : [...facts.map(noteIdOf), ...aliases.map(({ to }) => to)],
  );

  const groups = new Map<string, Group>();
  function groupOf(id: string): Group {
    const known = groups.get(id);
    if (known) return known;
    const row = rows.get(id);
    const ids = new Set(row ? [row.id, ...row.aliases] : [id]);
    const group = { ids, before: row ? [row] : [], incoming: [] };
    for (const member of ids) groups.set(member, group);
    return group;
  }

  for (const alias of aliases) {
    const [kept, joined] = [groupOf(alias.to), groupOf(noteIdOf(alias))];
    if (kept === joined) continue;
    kept.before.push(...joined.before);
    for (const id of joined.ids) {
      kept.ids.add(id);
      groups.set(id, kept);
    }
  }
  for (const fact of facts) groupOf(noteIdOf(fact)).incoming.push(fact);

  return [...new Set(groups.values())].flatMap(({ ids, before, incoming }) => {
    const held = before.flatMap((row) => row.facts);
    const merged = mergeFacts(held, incoming);
    if (merged.added.length === 0) return [];
    const id = mainId([...ids], merged.facts);
    return [{ id, aliases: [...ids].filter((other) => other !== id).sort(), before, ...merged }];
  });
}
