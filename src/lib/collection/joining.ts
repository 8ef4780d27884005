// The facts that join notes, part them, or move what is known from one to another.
import { FACT_VERSION, type Alias, type Fact, type Undo } from './fact';
import { hashId } from './ids';
import { aboutCard, aboutNote, cardId, noteTarget } from './target';

/** Says that two notes are one. `attempt` gives a new id to a join that was undone before. */
export function aliasOf(id: string, to: string, atMs: number, attempt = 0): Alias {
  const about = aboutNote(id);
  const factId = attempt ? hashId(about, 'alias', to, attempt) : hashId(about, 'alias', to);
  return { id: factId, kind: 'alias', v: FACT_VERSION, about, atMs, to };
}

/** Takes a fact back. Every device that does so makes the same fact. */
export function undoOf({ id, about }: Fact, atMs: number): Undo {
  return { id: hashId('undo', id), kind: 'undo', v: FACT_VERSION, about, atMs, of: id };
}

/** The id under which an erased note comes back, if the learner asks for that. */
export const idAfterErasure = (id: string): string => hashId(id, 'after erasure');

/** Copies of facts as they would be about another note, with new ids that name each other as before. */
export function movedFacts(noteId: string, facts: readonly Fact[]): Fact[] {
  const ids = new Map(facts.map(({ id }) => [id, hashId(id, noteId)]));
  const renamed = (id: string): string => ids.get(id) ?? id;
  return facts.map((fact) => {
    const key = noteTarget(fact.about)?.key;
    const { saw, replaces, of } = fact as Fact & {
      saw?: string[];
      replaces?: string[];
      of?: string;
    };
    return {
      ...fact,
      id: renamed(fact.id),
      about: key === undefined ? aboutNote(noteId) : aboutCard(cardId(noteId, key)),
      ...(saw && { saw: saw.map(renamed) }),
      ...(replaces && { replaces: replaces.map(renamed) }),
      ...(of && { of: renamed(of) }),
    };
  });
}
