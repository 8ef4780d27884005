import { isKind } from '../../collection/fact';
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
import { isLive } from '../../study/card';
import { writeBatch } from './batches';
import { mediaImport } from './import-media';
import { addTo, emptyResult, keepingResult, type ImportResult } from './import-result';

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
): Promise<ImportResult> {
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
      await mergePart(store, groups, result);
      progress?.({ done: ++done, total });
    }
    for (const { name } of files) {
      await media.store([name]);
      progress?.({ done: ++done, total });
    }
  });
  return { ...result, media: media.hashes.size, warnings: media.warnings() };
}
