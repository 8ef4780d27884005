import { compareText, type Edit } from '../../collection/fact';
import { textOf, type Fields } from '../../collection/fields';
import { historyOf, type Step } from '../../collection/history';
import { openCard } from '../../collection/note';
import { DAY_MS, dayStartMs } from '../../collection/study-day';
import { aboutNoteType } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { writeAnkiPackage, type OutgoingNote, type OutgoingType } from '../../formats/anki/write';
import type { DeckDue, DeckEvent } from '../../formats/deck';
import { getMedia } from '../../storage/media';
import { factsOfRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getThing } from '../../storage/things';
import type { Schedule } from '../../study/schedule/scheduler';
import { notesToExport, type Exported } from './export-cards';

/** An imported edit counts from its author's date, so that their next edition is still newer. */
function lastChangeMs(fields: Fields): number {
  const dateOf = (edit: Edit): number => Math.max(0, edit.sourceMs ?? 0) || edit.atMs;
  return [...fields.values()].flat().reduce((latest, edit) => Math.max(latest, dateOf(edit)), 0);
}

function eventsOf({ event }: Step): DeckEvent[] {
  if (event.kind === 'due' || (event.kind === 'reset' && event.implied)) return [];
  if (event.kind === 'reset') return [{ kind: 'reset', atMs: event.atMs }];
  const { atMs, grade: rating, durationMs, unrated } = event;
  return [{ kind: 'review', atMs, rating, durationMs, unrated }];
}

function dueOf(schedule: Schedule): DeckDue | undefined {
  if (schedule.kind === 'new') return undefined;
  const noonOf = (day: number): number => dayStartMs(day) + DAY_MS / 3;
  const known = { ...schedule.memory, lastReviewMs: schedule.lastAtMs || noonOf(schedule.lastDay) };
  if (schedule.kind === 'learning') return { atMs: schedule.dueAtMs, isLearning: true, known };
  return { atMs: noonOf(schedule.dueDay), isLearning: false, known };
}

/** A subject (by its `key`), or everything, as an Anki package. */
export async function exportPackage(
  { db, author }: Store,
  subjectKey?: string,
  { signal, progress, sqlWasmUrl }: Partial<TaskContext> & { sqlWasmUrl?: string } = {},
): Promise<Exported> {
  const notes: (OutgoingNote & { order: string })[] = [];
  const types = new Map<string, OutgoingType>();
  for await (const batch of notesToExport(db, subjectKey, { signal, progress })) {
    for (const { row, note, type, cards } of batch) {
      if (type && !types.has(type.id)) {
        const { fields } = await getThing(db, aboutNoteType(type.id));
        const source = { sourceId: textOf(fields, 'source'), modifiedMs: lastChangeMs(fields) };
        types.set(type.id, { ...type, ...source });
      }
      const facts = factsOfRow(row);
      notes.push({
        note,
        order: row.order,
        modifiedMs: lastChangeMs(facts.fields),
        cards: cards.map(({ key, subject, status, schedule }) => ({
          key,
          subject,
          suspended: status === 'suspended',
          history: historyOf(openCard(facts, key).facts).flatMap(eventsOf),
          due: dueOf(schedule),
        })),
      });
    }
  }
  notes.sort((a, b) => compareText(a.order, b.order));

  const readMedia = async (hash: string): Promise<Uint8Array | undefined> => {
    const bytes = await getMedia(db, hash);
    return bytes && new Uint8Array(bytes);
  };
  const file = await writeAnkiPackage(
    { notes, types, readMedia, nowMs: author.nowMs() },
    { signal, sqlWasmUrl, onProgress: (done, total) => progress?.({ done, total }) },
  );
  const cards = notes.reduce((sum, note) => sum + note.cards.length, 0);
  return { file: file.slice(0, file.size, 'application/octet-stream'), cards };
}
