import { compareText, type StudyDay } from '../collection/fact';
import { sumOfWork, type DayTotals } from '../study/totals';
import type { Database, DayRow } from './database';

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
