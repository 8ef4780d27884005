import { AS_IN_ANKI, isRecord, valueOf } from '../collection/fields';
import { historyOf, ratingOf } from '../collection/history';
import { openCard, TEXT, type NoteFacts } from '../collection/note';
import { studyDay } from '../collection/study-day';
import type { Card } from '../study/card';
import { PAGE_SLOTS } from './catalog';
import type { Database, NoteRow } from './database';

/*
 * What search asks about a card's progress. A review changes it, so it is kept apart from the
 * catalog, in pages that are small enough to write each time. The pages go by catalog slot, and so
 * belong to this device. Each is one string, with a line of JSON for each note.
 */
const PAGE = 'figures:';

/** Days are study days, and 0 is never. */
export type Figures = [
  stage: 0 | 1 | 2,
  /** A moment while it is being learned, and a day after that. */
  due: number,
  intervalDays: number,
  lapses: number,
  ratings: number,
  flag: number,
  buriedDay: number,
  heldDay: number,
  addedDay: number,
  editedDay: number,
  firstRatedDay: number,
  ...lastDayOfEachRating: number[],
];

function figuresOf(note: NoteFacts, card: Card, editedMs: number): Figures {
  const { facts, fields } = openCard(note, card.key);
  const lastDays = [0, 0, 0, 0];
  let [lapses, ratings, firstDay, passedDay] = [0, 0, 0, Infinity];
  for (const { event, day } of historyOf(facts)) {
    if (event.kind === 'reset') passedDay = Infinity;
    const rating = ratingOf(event);
    if (!rating) continue;
    if (rating === 1 && passedDay < day) lapses++;
    passedDay = rating === 1 ? Infinity : day;
    ratings++;
    firstDay ||= day;
    lastDays[rating - 1] = day;
  }
  const { schedule: at, flag = 0, buriedDay = 0, heldDay = 0 } = card;
  // In Anki a card's id is the moment at which it was made.
  const inAnki = valueOf(fields, AS_IN_ANKI);
  const madeMs = (isRecord(inAnki) && Number(inAnki.id)) || Infinity;
  const addedDay = studyDay(facts.reduce((ms, fact) => Math.min(ms, fact.atMs), madeMs)) || 0;
  const timing: [Figures[0], number, number] =
    at.kind === 'review'
      ? [2, at.dueDay, at.dueDay - at.lastDay]
      : at.kind === 'learning'
        ? [1, at.dueAtMs, 0]
        : [0, 0, 0];
  const editedDay = studyDay(editedMs);
  return [
    ...timing,
    lapses,
    ratings,
    flag,
    buriedDay,
    heldDay,
    addedDay,
    editedDay,
    firstDay,
    ...lastDays,
  ];
}

/** `notes` are the facts of `rows`, in the same order. */
export async function writeFigures(
  db: Database,
  rows: readonly NoteRow[],
  notes: readonly NoteFacts[],
): Promise<void> {
  if (rows.length === 0) return;
  const keyOf = ({ slot }: NoteRow): string => PAGE + Math.floor(slot / PAGE_SLOTS);
  const keys = [...new Set(rows.map(keyOf))];
  const stored = await db.device.bulkGet(keys);
  const pages = new Map(keys.map((key, at) => [key, String(stored[at]?.value ?? '').split('\n')]));
  rows.forEach((row, at) => {
    const [note, lines] = [notes[at], pages.get(keyOf(row))];
    if (!note || !lines) return;
    const texts = [...note.fields].flatMap(([name, edits]) => (name.startsWith(TEXT) ? edits : []));
    const editedMs = texts.reduce((ms, edit) => Math.max(ms, edit.sourceMs || edit.atMs), 0);
    const figures = row.cards.map((card) => figuresOf(note, card, editedMs));
    lines[row.slot % PAGE_SLOTS] = JSON.stringify(figures);
  });
  await db.device.bulkPut([...pages].map(([key, lines]) => ({ key, value: lines.join('\n') })));
}

/** By page and then by place: the JSON of the figures of a note's cards, in its entry's order. */
export async function readFigures(db: Database): Promise<Map<number, string[]>> {
  const rows = await db.device.where('key').startsWith(PAGE).toArray();
  return new Map(
    rows.map(({ key, value }) => [Number(key.slice(PAGE.length)), String(value).split('\n')]),
  );
}
