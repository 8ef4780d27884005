import { isErasure, noteIdOf, sortIntoNotes } from '../../collection/aliases';
import { isKind } from '../../collection/fact';
import { movedFacts } from '../../collection/joining';
import { openNote } from '../../collection/note';
import { noteTarget } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { isInTrash } from '../../collection/trash';
import type { Backup, FactGroup } from '../../formats/backup';
import { DeckError } from '../../formats/deck';
import { LIMITS } from '../../formats/limits';
import { hashMedia, mediaHashes } from '../../storage/media';
import { getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { usedMedia } from '../../storage/used-media';
import { isLive } from '../../study/card';
import { repairNotes } from '../repair/repair';
import { writeBatch } from './batches';
import { mediaImport } from './import-media';
import type { Rulings } from './import-plan';
import { addTo, emptyResult, keepingResult, type ImportResult } from './import-result';
import { idDespiteErasure, storedNotesOf, type StoredNotes } from './stored-notes';

/** An erased note is left out, or if it is wanted, comes back under a new id. */
function despiteErasure(
  facts: FactGroup,
  stored: StoredNotes,
  isWanted: boolean | undefined,
  result: ImportResult,
): FactGroup[] {
  const erasedId = facts
    .filter((fact) => !isErasure(fact))
    .map(noteIdOf)
    .find((id) => stored.erasedIds.has(id));
  if (erasedId === undefined) return [facts];
  const mainId = sortIntoNotes([...new Set(facts.map(noteIdOf))], facts)[0]?.id ?? erasedId;
  const id = idDespiteErasure(mainId, stored, isWanted);
  if (stored.erasedIds.has(id)) {
    result.erased = (result.erased ?? 0) + 1;
    return [];
  }
  // It was in the trash when it was erased, and perhaps when it was backed up.
  const kept = facts.filter(
    (fact) => !isKind(fact, 'alias') && !(isKind(fact, 'edit') && fact.field === 'deleted'),
  );
  return [movedFacts(id, kept)];
}

async function mergePart(store: Store, groups: FactGroup[], result: ImportResult): Promise<void> {
  const notes = groups.flatMap((facts) => {
    const id = noteTarget(facts[0]?.about ?? '')?.noteId;
    return id === undefined ? [] : [{ id, facts }];
  });
  const before = await getNoteRows(
    store.db,
    notes.map(({ id }) => id),
  );
  const { added, rows } = await writeBatch(store, groups.flat(), before.size === 0);
  const written = new Map(
    rows.flatMap((row) => [row.id, ...row.aliases].map((id) => [id, row] as const)),
  );
  result.reviews += added.filter((fact) => isKind(fact, 'review')).length;

  for (const { id, facts } of notes) {
    for (const card of (written.get(id) ?? before.get(id))?.cards ?? []) {
      const { key } = card;
      const wasLive = before.get(id)?.cards.some((old) => old.key === key && isLive(old));
      if (card.status === 'trashed' && !isInTrash(openNote(id, facts), key))
        result.inTrash.push(card.id);
      else if (!isLive(card)) continue;
      else if (!wasLive) addTo(result.added, card.id);
      else if (written.has(id)) addTo(result.updated, card.id);
      else result.unchanged++;
    }
  }
}

/** Merges a backup into the collection, once all its facts have been checked. */
export async function restore(
  store: Store,
  backup: Backup,
  { signal, progress }: Partial<TaskContext> = {},
  { withErased }: Rulings = {},
): Promise<ImportResult> {
  const stored = await storedNotesOf(store.db, '', signal);
  const { parts } = backup.summary;
  const checking = backup.parts();
  for (let done = 0; !(await checking.next()).done; done++) {
    signal?.throwIfAborted();
    progress?.({ done, total: parts, stage: 'Checking' });
  }

  const held = new Set(await mediaHashes(store.db));
  const files = [...backup.media]
    .filter(([hash]) => !held.has(hash))
    .map(([hash, entry]) => ({
      name: hash,
      async read() {
        const bytes = await entry.read(LIMITS.mediaFileBytes);
        if ((await hashMedia(bytes)) !== hash) throw new DeckError('Its content has changed.');
        return bytes;
      },
    }));
  const media = mediaImport(store.db, files, signal);
  const result = await keepingResult(emptyResult(), signal, async (result) => {
    const total = parts + files.length;
    let done = 0;
    for await (const groups of backup.parts()) {
      signal?.throwIfAborted();
      await mergePart(
        store,
        groups.flatMap((facts) => despiteErasure(facts, stored, withErased, result)),
        result,
      );
      progress?.({ done: ++done, total });
    }
    await repairNotes(store);
    const used = (await usedMedia(store.db)).all;
    for (const { name } of files.filter((file) => used.has(file.name))) {
      await media.store([name]);
      progress?.({ done: ++done, total });
    }
  });
  return { ...result, media: media.hashes.size, warnings: media.warnings() };
}
