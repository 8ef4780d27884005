import { compareText, type Edit } from '../../collection/fact';
import { AS_IN_ANKI, importedVersion, textOf, valueOf, type Fields } from '../../collection/fields';
import { historyOf, ratingOf, type Step } from '../../collection/history';
import { openCard, type NoteFacts } from '../../collection/note';
import { optionOf } from '../../collection/subject-options';
import { pathKey } from '../../collection/subjects';
import type { OutgoingSubject, SharedOptions } from '../../formats/anki/deck-options';
import { firstDayOf, keptCard, keptNote, type KeptNote } from '../../formats/anki/kept-rows';
import type { OutgoingCard } from '../../formats/anki/write-progress';
import type { Database } from '../../storage/database';
import { DAY_MS, dayStartMs } from '../../collection/study-day';
import { aboutNoteType } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { writeAnkiPackage, type OutgoingNote, type OutgoingType } from '../../formats/anki/write';
import type { DeckDue, DeckEvent } from '../../formats/deck';
import { getMedia } from '../../storage/media';
import { factsOfRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getSettings, getSubjectTree, getThing } from '../../storage/things';
import type { Schedule } from '../../study/schedule/scheduler';
import { notesToExport, type Exported, type ExportedNote } from './export-cards';

/** What came from a deck keeps its author's date, so that it overwrites nothing newer of theirs. */
function lastChangeMs(fields: Fields): number {
  const edits = [...fields.values()].flat();
  const dateOf = (edit: Edit): number => edit.sourceMs ?? edit.atMs;
  const latest = (date: (edit: Edit) => number): number =>
    edits.reduce((most, edit) => Math.max(most, date(edit)), 0);
  return fields.has(AS_IN_ANKI) ? latest(dateOf) : latest(dateOf) || latest(({ atMs }) => atMs);
}

function outgoingCard(
  card: ExportedNote['cards'][number],
  note: NoteFacts,
  kept: KeptNote | undefined,
): OutgoingCard {
  const { key, subject, status, schedule, flag } = card;
  const { facts, fields } = openCard(note, key);
  const history = historyOf(facts);
  const row = importedVersion(fields.get(AS_IN_ANKI));
  const keptRow = keptCard(row?.value);
  const isMadeHere = ({ event }: Step): boolean =>
    event.kind === 'review'
      ? event.mode !== 'import' && ratingOf(event) !== undefined
      : event.atMs > (row?.atMs ?? 0);
  return {
    key,
    subject,
    flag,
    suspended: status === 'suspended',
    history: history.flatMap(eventsOf),
    due: dueOf(schedule),
    kept: keptRow && kept && { ...keptRow, firstDay: firstDayOf(kept.created) },
    isUntouched: !history.some(isMadeHere),
  };
}

async function subjectsOf(db: Database): Promise<(path: string[]) => OutgoingSubject> {
  const [{ byKey }, settings] = await Promise.all([getSubjectTree(db), getSettings(db)]);
  const { newPerDay, reviewsPerDay, targetRecall } = settings;
  const usual: SharedOptions = {
    newPerDay,
    reviewsPerDay,
    targetRecall,
    newOrder: 'written',
    siblingsTogether: false,
  };
  const names = Object.keys(usual) as (keyof SharedOptions)[];
  return (path) => {
    const subject = byKey.get(pathKey(path));
    const set = names.filter((name) => optionOf(subject, name) !== undefined);
    return {
      options: {
        ...usual,
        ...Object.fromEntries(set.map((name) => [name, optionOf(subject, name)])),
      },
      inherited: names.filter((name) => !set.includes(name)),
      asInAnki: subject?.stored.map(({ fields }) => valueOf(fields, AS_IN_ANKI)).find(Boolean),
    };
  };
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
        types.set(type.id, { ...type, ...source, asInAnki: valueOf(fields, AS_IN_ANKI) });
      }
      const facts = factsOfRow(row);
      const kept = keptNote(valueOf(facts.fields, AS_IN_ANKI));
      notes.push({
        note,
        order: row.order,
        modifiedMs: lastChangeMs(facts.fields),
        createdMs: Math.min(
          ...row.facts.filter(({ kind }) => kind === 'edit').map(({ atMs }) => atMs),
        ),
        kept,
        cards: cards.map((card) => outgoingCard(card, facts, kept)),
      });
    }
  }
  notes.sort((a, b) => compareText(a.order, b.order));

  const readMedia = async (hash: string): Promise<Uint8Array | undefined> => {
    const bytes = await getMedia(db, hash);
    return bytes && new Uint8Array(bytes);
  };
  const file = await writeAnkiPackage(
    { notes, types, readMedia, subjectAt: await subjectsOf(db), nowMs: author.nowMs() },
    { signal, sqlWasmUrl, onProgress: (done, total) => progress?.({ done, total }) },
  );
  const cards = notes.reduce((sum, note) => sum + note.cards.length, 0);
  return { file: file.slice(0, file.size, 'application/octet-stream'), cards };
}
