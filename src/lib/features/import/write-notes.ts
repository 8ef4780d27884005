import { isKind, type Fact } from '../../collection/fact';
import { openNote } from '../../collection/note';
import { cardId } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import type { DeckNote } from '../../formats/deck';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { NOTES_PER_BATCH, writeBatch } from './batches';
import type { mediaImport } from './import-media';
import type { ImportPlan } from './import-plan';
import { addTo, listed, type ImportResult } from './import-result';
import { planNote, type NoteContext, type NotePlan } from './plan/note-facts';

interface Writing {
  store: Store;
  plan: ImportPlan;
  context: NoteContext;
  media: ReturnType<typeof mediaImport>;
  /** What must be stored with the next notes: their subjects, and at first their deck. */
  takeFacts(isChange: boolean): Fact[];
  result: ImportResult;
}

interface ReadBatch {
  areNew: boolean;
  /** Makes the notes' facts, once. It does not use the database. */
  planned(): { id: string; notePlan: NotePlan }[];
}

const FACTS_PER_BATCH = 20_000;
const MEDIA_PER_BATCH = 200;

interface Entry {
  note: DeckNote;
  id: string;
  position: number;
}

/** Long histories and many pictures make a batch shorter, so that progress and Cancel stay lively. */
function* noteBatchesOf({ deck, ids }: ImportPlan): Generator<Entry[]> {
  let batch: Entry[] = [];
  let weight = 0;
  for (const [index, note] of deck.notes.entries()) {
    batch.push({ note, id: ids[index] ?? '', position: note.cards[0]?.position ?? index });
    const events = note.cards.reduce((sum, card) => sum + 1 + (card.history?.length ?? 0), 0);
    weight += Math.max(
      1 / NOTES_PER_BATCH,
      events / FACTS_PER_BATCH,
      note.mediaNames.length / MEDIA_PER_BATCH,
    );
    if (weight < 0.9999 && index < deck.notes.length - 1) continue;
    yield batch;
    [batch, weight] = [[], 0];
  }
}

function count(result: ImportResult, noteId: string, plan: NotePlan): void {
  for (const key of plan.added) addTo(result.added, cardId(noteId, key));
  for (const key of plan.isBack ? plan.added : [])
    addTo((result.returned ??= listed()), cardId(noteId, key));
  for (const key of plan.updated) addTo(result.updated, cardId(noteId, key));
  for (const key of plan.inTrash) result.inTrash.push(cardId(noteId, key));
  result.unchanged += plan.unchanged.length;
  result.keptOwn += Number(plan.keepsOwnText);
}

async function readBatch({ store, plan, context }: Writing, batch: Entry[]): Promise<ReadBatch> {
  const isStored = (id = ''): boolean => plan.storedTypeIds.has(id);
  const wanted = batch.filter(({ id, note }) => !isStored(note.copyOf) && !plan.erasedIds.has(id));
  const rows = await getNoteRows(
    store.db,
    wanted.flatMap(({ id, note }) =>
      isStored(id) || (note.guid && plan.deck.isOwnExport) ? id : [],
    ),
  );
  let planned: ReturnType<ReadBatch['planned']> | undefined;
  return {
    areNew: rows.size === 0,
    planned: () =>
      (planned ??= wanted.map(({ note, id, position }) => {
        const row = rows.get(id);
        const stored = row ? factsOfRow(row) : openNote(id);
        const keys = row?.cards.flatMap(({ key, status }) => (status === 'gone' ? [] : key));
        const notePlan = planNote(note, stored, { deck: plan.deckId, position }, context, keys);
        return { id: stored.id, notePlan };
      })),
  };
}

const mediaOf = (batch: Entry[]): string[] => batch.flatMap(({ note }) => note.mediaNames);

/** Stores a deck's notes, a batch to a transaction. Each is planned while the last is written. */
export async function writeNotes(
  writing: Writing,
  { signal, progress }: Partial<TaskContext>,
): Promise<void> {
  const { store, plan, media, takeFacts, result } = writing;
  const batches = [...noteBatchesOf(plan)];
  let done = 0;
  let ahead: ReadBatch | undefined;
  for (const [at, batch] of batches.entries()) {
    progress?.({ done, total: plan.deck.notes.length });
    await media.store(mediaOf(batch));
    signal?.throwIfAborted();
    const read = ahead ?? (await readBatch(writing, batch));
    const planned = read.planned();
    const ofNotes = planned.flatMap(({ notePlan }) => notePlan.facts);
    const facts = [...takeFacts(ofNotes.length > 0), ...ofNotes];

    // Facts name files by their hashes, so notes with media must wait until that is stored.
    const next = batches[at + 1];
    ahead = next && mediaOf(next).length === 0 ? await readBatch(writing, next) : undefined;
    const { added = [] } =
      facts.length > 0 ? await writeBatch(store, facts, read.areNew, ahead?.planned) : {};

    for (const { id, notePlan } of planned) count(result, id, notePlan);
    const erased = batch.filter(({ id }) => plan.erasedIds.has(id)).length;
    if (erased > 0) result.erased = (result.erased ?? 0) + erased;
    result.unchanged += batch.length - planned.length - erased;
    result.reviews += added.filter((fact) => isKind(fact, 'review')).length;
    done += batch.length;
  }
}
