import { groupBy } from '../../collection/group-by';
import { aboutNoteType, targetId } from '../../collection/target';
import type { DeckNote } from '../../formats/deck';
import type { Database } from '../../storage/database';
import { getThings } from '../../storage/things';
import type { MediaImport } from './import-media';
import type { ImportPlan } from './import-plan';
import { cameAsText, matchType, type MatchedType } from './plan/note-types';

/**
 * The type that each of the deck's notes gets here. Notes that first came as a text export get
 * one of their own, with the keys that their text and their history are already under.
 */
export async function matchTypes(
  db: Database,
  plan: ImportPlan,
  media: MediaImport,
): Promise<Map<DeckNote, MatchedType>> {
  const { deck, ids, storedTypeIds } = plan;
  const matched = new Map<DeckNote, MatchedType>();
  if (deck.noteTypes.length === 0) return matched;
  const stored = await getThings(db, aboutNoteType(''));
  const things = new Map(stored.map((thing) => [targetId(thing.about), thing]));
  const notes = deck.notes.map((note, index) => ({
    note,
    usedId: storedTypeIds.get(ids[index] ?? ''),
  }));
  const byType = groupBy(notes, ({ note }) => note.typeId);

  for (const type of deck.noteTypes) {
    await media.store(type.mediaNames);
    const files = [...media.hashes].filter(([name]) => type.mediaNames.includes(name));
    const kinds = groupBy(byType.get(type.id) ?? [], ({ usedId }) =>
      String(cameAsText(usedId, things)),
    );
    for (const kind of kinds.values()) {
      const usedIds = kind.map(({ usedId }) => usedId);
      const usedId = usedIds.find((id) => things.has(id ?? '')) ?? usedIds[0];
      const match = matchType(type, Object.fromEntries(files), { things, usedId }, plan);
      // Our own package restates the types of notes that are here already.
      const isNew = usedIds.includes(undefined) && !things.has(match.id);
      const needed = !deck.isOwnExport || isNew ? match : { ...match, facts: [] };
      for (const { note } of kind) matched.set(note, needed);
    }
  }
  return matched;
}
