import * as v from 'valibot';
import type { NoteType } from '../../collection/note-type';
import { checkCount, LIMITS } from '../limits';
import { numberIn, readMessage, textIn, type Message } from './protobuf';
import { asBytes, asNumber, asRecord, asText, rowsOf, tablesOf, type Database } from './sqlite';

/** All of an Anki collection but its notes, cards and reviews. Maps are by Anki's ids. */
export interface Setup {
  createdMs: number;
  config: Record<string, unknown>;
  noteTypes: Map<string, AnkiNoteType>;
  /** Each deck's path. */
  decks: Map<string, string[]>;
}

export type AnkiNoteType = Omit<NoteType, 'media'> & { modifiedMs: number };

const text = v.fallback(v.string(), '');
/** What our exports add to a field or a template whose key is not its name. Anki passes it on. */
const ours = { offhandKey: v.fallback(v.optional(v.string()), undefined) };
const part = { name: text, ord: v.optional(v.unknown()), ...ours };

const Model = v.object({
  name: text,
  type: v.optional(v.unknown()),
  mod: v.optional(v.unknown()),
  css: text,
  flds: v.array(v.object({ ...part, rtl: v.optional(v.unknown()) })),
  tmpls: v.array(v.object({ ...part, qfmt: text, afmt: text })),
});
type Model = v.InferOutput<typeof Model>;

const Decks = v.record(v.string(), v.object({ name: text }));

export const ANKI_TYPE = 'anki-';
/** The protobuf field in which the newest schema keeps the JSON members that it does not know. */
const OTHER = 255;

export function readSetup(db: Database): Setup {
  const [[created, conf, models, decks] = []] = rowsOf(
    db,
    'select crt, conf, models, decks from col',
  );
  const createdMs = asNumber(created) * 1000;
  if (tablesOf(db).has('notetypes')) return { createdMs, ...readTables(db) };
  const named = Object.entries(v.parse(Decks, JSON.parse(asText(decks))));
  return {
    createdMs,
    config: asRecord(asText(conf)),
    noteTypes: noteTypesOf(Object.entries(JSON.parse(asText(models)))),
    decks: new Map(named.map(([id, { name }]) => [id, pathOf(name, '::')])),
  };
}

/** The newest schema has tables where the older ones have JSON. */
function readTables(db: Database): Omit<Setup, 'createdMs'> {
  const other = (config: Message): object => asRecord(textIn(config, OTHER));

  function partsIn(table: string, read: (config: Message) => object): Map<string, object[]> {
    const parts = new Map<string, object[]>();
    for (const [id, ord, name, bytes] of rowsOf(
      db,
      `select ntid, ord, name, config from ${table}`,
    )) {
      const config = readMessage(asBytes(bytes));
      const part = { ...other(config), ord, name: asText(name), ...read(config) };
      if (!parts.get(asText(id))?.push(part)) parts.set(asText(id), [part]);
    }
    return parts;
  }

  const fields = partsIn('fields', (config) => ({ rtl: numberIn(config, 2) }));
  const templates = partsIn('templates', (config) => {
    return { qfmt: textIn(config, 1), afmt: textIn(config, 2) };
  });
  const types = rowsOf(db, 'select id, name, config, mtime_secs from notetypes');
  const models = Array.from(types, ([key, name, bytes, mod]): [string, unknown] => {
    const [id, config] = [asText(key), readMessage(asBytes(bytes))];
    const parts = { flds: fields.get(id) ?? [], tmpls: templates.get(id) ?? [] };
    const look = { type: numberIn(config, 1), css: textIn(config, 3) };
    return [id, { name: asText(name), mod, ...look, ...parts }];
  });
  const config = [...rowsOf(db, 'select key, val from config')];
  const decks = [...rowsOf(db, 'select id, name from decks')];
  return {
    config: Object.fromEntries(config.map(([key, value]) => [asText(key), asText(value)])),
    noteTypes: noteTypesOf(models),
    decks: new Map(decks.map(([id, name]) => [asText(id), pathOf(asText(name), '\x1f')])),
  };
}

function pathOf(name: string, separator: string): string[] {
  const path = name.split(separator).map((part) => part.trim());
  checkCount(path.length, LIMITS.subjectDepth, 'levels of decks');
  return path.filter((part) => part !== '');
}

function noteTypesOf(models: [string, unknown][]): Map<string, AnkiNoteType> {
  return new Map(models.map(([id, model]) => [id, noteTypeOf(id, v.parse(Model, model))]));
}

/** In Anki's order, each with a key that no other has: old collections repeat names. */
function keyed<Part extends Model['flds'][number]>(parts: Part[]): (Part & { key: string })[] {
  const taken = new Set<string>();
  return parts
    .toSorted((a, b) => asNumber(a.ord) - asNumber(b.ord))
    .map((part, index) => {
      let key = part.offhandKey || part.name;
      while (key === '' || taken.has(key)) key += ` ${index + 1}`;
      taken.add(key);
      return { ...part, key };
    });
}

function noteTypeOf(id: string, model: Model): AnkiNoteType {
  return {
    id: ANKI_TYPE + id,
    name: model.name,
    kind: asNumber(model.type) === 1 ? 'cloze' : 'standard',
    css: model.css,
    modifiedMs: asNumber(model.mod) * 1000,
    fields: keyed(model.flds).map(({ key, name, rtl }) => ({ key, name, rtl: Boolean(rtl) })),
    templates: keyed(model.tmpls).map(({ key, name, qfmt, afmt }) => {
      return { key, name, front: qfmt, back: afmt };
    }),
  };
}
