import { noteIdOf, sortIntoNotes, type SortedNote } from '../collection/aliases';
import { isKind, type Fact } from '../collection/fact';
import { mergeFacts } from '../collection/merge';
import type { Database, NoteRow } from './database';
import { getNoteRows } from './notes';

/** A note with its new facts merged in, before anything is derived. */
export interface JoinedNote extends SortedNote {
  added: Fact[];
  /** The rows that held it: none if it is new, and several if an alias has just joined them. */
  before: NoteRow[];
  /** Its facts came out of another note's row, or some went out of its own. */
  isParted?: boolean;
}

export interface Joined {
  notes: JoinedNote[];
  /** Stored or incoming facts that an erasure drops. */
  dropped: Fact[];
}

interface Group {
  ids: Set<string>;
  before: NoteRow[];
  incoming: Fact[];
}

/** The notes that a group of rows and facts makes, if they differ from what is stored. */
function resolve({ ids, before, incoming }: Group): Joined {
  const stored = before.flatMap((row) => row.facts);
  const merged = mergeFacts(stored, incoming);
  const notes = sortIntoNotes([...ids], merged.facts);
  const [only] = notes;
  if (only && notes.length === 1 && only.facts.length === merged.facts.length) {
    const isChanged = merged.added.length > 0;
    return { notes: isChanged ? [{ ...only, added: merged.added, before }] : [], dropped: [] };
  }
  const kept = new Set(notes.flatMap((note) => note.facts));
  const dropped = merged.facts.filter((fact) => !kept.has(fact));
  const added = new Set(merged.added.filter((fact) => kept.has(fact)));
  const isAsStored =
    added.size === 0 && kept.size === stored.length && notes.length === before.length;
  // An id that only an erased alias named has nothing to store.
  const wanted = notes.filter(
    ({ id, facts, aliases }) =>
      facts.length + aliases.length > 0 ||
      before.some((row) => [row.id, ...row.aliases].includes(id)),
  );
  const parted = wanted.map((note) => ({
    ...note,
    added: note.facts.filter((fact) => added.has(fact)),
    before: before.filter((row) => row.id === note.id || note.aliases.includes(row.id)),
    isParted: true,
  }));
  return { notes: isAsStored ? [] : parted, dropped };
}

function together(all: readonly Joined[]): Joined {
  return {
    notes: all.flatMap(({ notes }) => notes),
    dropped: all.flatMap(({ dropped }) => dropped),
  };
}

/** Applies the erasures and undone aliases in rows that were written before those were understood. */
export function sortRowsAgain(rows: readonly NoteRow[]): Joined {
  return together(
    rows.map((row) => {
      const found = resolve({
        ids: new Set([row.id, ...row.aliases]),
        before: [row],
        incoming: [],
      });
      return found.notes.length > 0
        ? found
        : { ...found, notes: [{ ...row, added: [], before: [row] }] };
    }),
  );
}

/** Merges facts about notes and cards with what is stored. Unchanged notes are left out. */
export async function joinNotes(
  db: Database,
  facts: readonly Fact[],
  areNew = false,
): Promise<Joined> {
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
  return together([...new Set(groups.values())].map(resolve));
}
