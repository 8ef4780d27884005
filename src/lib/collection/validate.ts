import * as v from 'valibot';
import { FACT_VERSION, type Fact } from './fact';

const id = v.pipe(v.string(), v.nonEmpty());
const ids = v.array(v.string());
const number = v.pipe(v.number(), v.finite());
const day = v.pipe(v.number(), v.integer());
const positive = v.pipe(number, v.gtValue(0));

const anyFact = v.object({ id, kind: id, v: day, about: id, atMs: number });
const history = { saw: ids, day };

const knownKinds = new Map<string, v.GenericSchema>(
  Object.entries({
    edit: v.object({
      field: id,
      value: v.nonOptional(v.unknown()),
      replaces: ids,
      sourceMs: v.optional(number),
      saw: v.optional(ids),
    }),
    alias: v.object({ to: v.pipe(id, v.excludes('/')) }),
    review: v.object({ ...history, grade: v.picklist([1, 2, 3, 4, 'skip']), durationMs: number }),
    reset: v.object(history),
    due: v.object({
      ...history,
      dueDay: day,
      dueAtMs: v.optional(number),
      known: v.optional(v.object({ stability: positive, difficulty: positive, lastDay: day })),
    }),
    undo: v.object({ of: id }),
  }),
);

/** Checks a fact from a file or the network. Unknown kinds, versions and fields pass. */
export function isFact(value: unknown): value is Fact {
  if (!v.is(anyFact, value)) return false;
  const schema = value.v === FACT_VERSION ? knownKinds.get(value.kind) : undefined;
  return !schema || v.is(schema, value);
}
