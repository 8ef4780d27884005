// What Anki's rows said beyond what Offhand uses. It is stored with the import, for the way back.
import * as v from 'valibot';
import type { Json } from '../../collection/fact';

const NoteRow = v.object({
  id: v.number(),
  mod: v.number(),
  /** When its collection was made, in seconds, and that place's minutes west of UTC. */
  created: v.tuple([v.number(), v.number()]),
  flags: v.optional(v.number()),
  data: v.optional(v.string()),
});
export type KeptNote = v.InferOutput<typeof NoteRow>;

const number = v.number();
const CardRow = v.object({
  id: number,
  /** mod, type, queue, due, ivl, factor, reps, lapses, left and data. Absent if the history was left out. */
  row: v.optional(
    v.tuple([number, number, number, number, number, number, number, number, number, v.string()]),
  ),
  /** Its log as text, which IndexedDB reads far faster than lists: `id,ease,ivl,lastIvl,factor,time,type;…`. */
  log: v.optional(v.string()),
});
export type KeptCard = v.InferOutput<typeof CardRow>;

export const keptNote = (value: Json | undefined): KeptNote | undefined =>
  v.is(NoteRow, value) ? value : undefined;
export const keptCard = (value: Json | undefined): KeptCard | undefined =>
  v.is(CardRow, value) ? value : undefined;

export function logRows(card: KeptCard | undefined): number[][] {
  const rows = card?.log?.split(';').map((row) => row.split(',').map(Number)) ?? [];
  return rows.filter((row) => row.length === 7 && row.every(Number.isFinite));
}

/** The day from which a collection counts its due dates. */
export const firstDayOf = ([seconds, minutesWest]: KeptNote['created']): number =>
  Math.floor((seconds - minutesWest * 60) / 86_400);
