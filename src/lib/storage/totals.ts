import { compareText, type StudyDay } from '../collection/fact';
import { historyOf } from '../collection/history';
import { openNote } from '../collection/note';
import { isLive, type Card } from '../study/card';
import { addWork, countCard, emptyTotals, noWork, workByDay, sumOfWork } from '../study/totals';
import type { DayTotals, SubjectTotals, Work } from '../study/totals';
import type { Database, NoteRow, DayRow } from './database';

export interface TotalsChange {
  totals: SubjectTotals[];
  days: DayTotals[];
}

const isNothing = (work: Work): boolean => Object.values(work).every((value) => value === 0);

/** Collects how changed notes change the kept totals, and then writes the difference. */
export class TotalsUpdate {
  #db: Database;
  #cards: [Card, 1 | -1][] = [];
  #work = new Map<StudyDay, Map<string, Work>>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Counts a note in, or with -1 out. */
  count(row: NoteRow, sign: 1 | -1): void {
    for (const card of row.cards) if (isLive(card)) this.#cards.push([card, sign]);
    const reviewed = row.cards.filter((card) => card.seenDay !== undefined);
    if (reviewed.length === 0) return;

    const note = openNote(row.id, row.facts);
    for (const { key, subjectId } of reviewed) {
      for (const [day, work] of workByDay(historyOf(note.cards.get(key)?.facts ?? []))) {
        const subjects = this.#work.get(day) ?? new Map<string, Work>();
        subjects.set(subjectId, addWork(subjects.get(subjectId) ?? noWork(), work, sign));
        this.#work.set(day, subjects);
      }
    }
  }

  /** Resolves to the rows as they now are, emptied ones included. */
  async write(): Promise<TotalsChange> {
    const [totals, days] = await Promise.all([this.#writeTotals(), this.#writeDays()]);
    return { totals, days };
  }

  async #writeTotals(): Promise<SubjectTotals[]> {
    const db = this.#db;
    const ids = [...new Set(this.#cards.map(([card]) => card.subjectId))];
    const stored = await db.totals.bulkGet(ids);
    const byId = new Map(ids.map((id, index) => [id, stored[index] ?? emptyTotals(id)]));
    for (const [card, sign] of this.#cards) {
      countCard(byId.get(card.subjectId) ?? emptyTotals(card.subjectId), card, sign);
    }
    const rows = [...byId.values()];
    await Promise.all(
      rows.map((row) => (row.cards > 0 ? db.totals.put(row) : db.totals.delete(row.subjectId))),
    );
    return rows;
  }

  async #writeDays(): Promise<DayTotals[]> {
    const db = this.#db;
    const changed = [...this.#work].filter(([, work]) => ![...work.values()].every(isNothing));
    const packed = await db.days.bulkGet(changed.map(([day]) => day));
    const stored = packed.map((row) => row && unpackDay(row));
    const rows = changed.map(([day, changes], index) => {
      const subjects = new Map(Object.entries(stored[index]?.subjects ?? {}));
      for (const [subjectId, change] of changes) {
        const work = addWork(subjects.get(subjectId) ?? noWork(), change);
        if (isNothing(work)) subjects.delete(subjectId);
        else subjects.set(subjectId, work);
      }
      return { day, subjects: Object.fromEntries(subjects) };
    });
    await Promise.all(
      rows.map((row) =>
        Object.keys(row.subjects).length > 0 ? db.days.put(packDay(row)) : db.days.delete(row.day),
      ),
    );
    return rows;
  }
}

export function packDay({ day, subjects }: DayTotals): DayRow {
  const entries = Object.entries(subjects).sort(([a], [b]) => compareText(a, b));
  return { day, all: sumOfWork(Object.values(subjects)), bySubject: JSON.stringify(entries) };
}

export function unpackDay({ day, bySubject }: DayRow): DayTotals {
  return { day, subjects: Object.fromEntries(JSON.parse(bySubject)) };
}

export async function getDay(db: Database, day: StudyDay): Promise<DayTotals> {
  const row = await db.days.get(day);
  return row ? unpackDay(row) : { day, subjects: {} };
}
