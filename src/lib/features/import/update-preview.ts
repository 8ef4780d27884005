import { noteIdOf } from '../../collection/aliases';
import type { Backup } from '../../formats/backup';
import type { Deck } from '../../formats/deck';
import type { Database } from '../../storage/database';
import { listed, type CappedList } from './import-result';
import { identify, type Rewording } from './plan/identity';
import { idDespiteErasure, storedNotesOf } from './stored-notes';

/** The guesses that an import is about to make, for the learner to overrule. */
export interface UpdatePreview {
  reworded: CappedList<Rewording>;
  /** How many of the file's notes were erased here, and stay out unless asked for. */
  erased: number;
  /** How many of the deck's notes the file lacks. */
  missing?: number;
}

export async function previewUpdate(
  db: Database,
  deck: Deck,
  deckId: string,
): Promise<UpdatePreview> {
  const stored = await storedNotesOf(db, deckId);
  const { notes, erasedIds } = stored;
  if (notes.length + erasedIds.size === 0) return { reworded: listed(), erased: 0 };
  const idFor = (id: string): string => idDespiteErasure(id, stored);
  const { ids, reworded, missingIds } = identify(deckId, deck.notes, notes, {
    atMs: 0,
    idFor,
    erasedIds,
  });
  return {
    reworded: listed(reworded),
    erased: ids.filter((id) => erasedIds.has(id)).length,
    missing: missingIds.length,
  };
}

export async function previewRestore(db: Database, backup: Backup): Promise<UpdatePreview> {
  const stored = await storedNotesOf(db, '');
  let erased = 0;
  for await (const groups of stored.erasedIds.size > 0 ? backup.parts() : []) {
    const texts = groups.flatMap((facts) => facts.find(({ kind }) => kind === 'edit') ?? []);
    erased += texts.filter((fact) =>
      stored.erasedIds.has(idDespiteErasure(noteIdOf(fact), stored)),
    ).length;
  }
  return { reworded: listed(), erased };
}
