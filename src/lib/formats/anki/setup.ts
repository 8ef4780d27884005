import * as v from 'valibot';
import { isRecord } from '../../collection/fields';
import type { NoteType } from '../../collection/note-type';
import { checkCount, LIMITS } from '../limits';
import {
  deckConfig,
  fieldConfig,
  noteTypeConfig,
  parseExactly,
  presetConfig,
  templateConfig,
  type Config,
} from './config-json';
import type { KeptNote } from './kept-rows';
import { asBytes, asNumber, asRecord, asText, rowsOf, tablesOf, type Database } from './sqlite';

/** All of an Anki collection but its notes, cards and reviews. Maps are by Anki's ids. */
export interface Setup {
  createdMs: number;
  config: Record<string, unknown>;
  noteTypes: Map<string, AnkiNoteType>;
  decks: Map<string, AnkiDeck>;
  presets: Map<string, Config>;
}

interface AnkiDeck {
  path: string[];
  config: Config;
}

export type AnkiNoteType = Omit<NoteType, 'media'> & {
  modifiedMs: number; /** As it came. */
  model: Config;
};

const text = v.fallback(v.string(), '');
/** What our exports add to a field or a template whose key is not its name. Anki passes it on. */
const ours = { offhandKey: v.fallback(v.optional(v.string()), undefined) };
const part = { name: text, ord: v.optional(v.unknown()), ...ours };

const Model = v.looseObject({
  name: text,
  type: v.optional(v.unknown()),
  mod: v.optional(v.unknown()),
  css: text,
  flds: v.array(v.looseObject({ ...part, rtl: v.optional(v.unknown()) })),
  tmpls: v.array(v.looseObject({ ...part, qfmt: text, afmt: text })),
});
type Model = v.InferOutput<typeof Model>;

const Decks = v.record(v.string(), v.looseObject({ name: text }));

export const ANKI_TYPE = 'anki-';
export function readSetup(db: Database): Setup {
  const [[created, conf, models, decks, presets] = []] = rowsOf(
    db,
    'select crt, conf, models, decks, dconf from col',
  );
  const createdMs = asNumber(created) * 1000;
  if (tablesOf(db).has('notetypes')) return { createdMs, ...readTables(db) };
  const named = Object.entries(v.parse(Decks, JSON.parse(asText(decks))));
  return {
    createdMs,
    config: asRecord(asText(conf)),
    noteTypes: noteTypesOf(Object.entries(parseExactly(asText(models)))),
    decks: new Map(
      named.map(([id, deck]) => [id, deckOf(id, pathOf(deck.name, '::'), deck as Config)]),
    ),
    presets: new Map(
      Object.entries(asRecord(asText(presets)) as Config).filter(
        (entry): entry is [string, Config] => isRecord(entry[1]),
      ),
    ),
  };
}

/** The day's counts and the like change at each export, and are of no use later. */
function deckOf(id: string, path: string[], config: Config): AnkiDeck {
  const lasting = Object.entries(config).filter(
    ([name]) => !/Today$|^(mod|usn|name)$|ollapsed$/.test(name),
  );
  return { path, config: { ...Object.fromEntries(lasting), id: asNumber(id) } };
}

/** The newest schema has tables where the older ones have JSON. */
function readTables(db: Database): Omit<Setup, 'createdMs'> {
  function partsIn(table: string, read: (bytes: Uint8Array) => Config): Map<string, object[]> {
    const parts = new Map<string, object[]>();
    for (const [id, ord, name, bytes] of rowsOf(
      db,
      `select ntid, ord, name, config from ${table}`,
    )) {
      const part = { ...read(asBytes(bytes)), ord, name: asText(name) };
      if (!parts.get(asText(id))?.push(part)) parts.set(asText(id), [part]);
    }
    return parts;
  }
  const [fields, templates] = [
    partsIn('fields', fieldConfig),
    partsIn('templates', templateConfig),
  ];
  const types = rowsOf(db, 'select id, name, config, mtime_secs from notetypes');
  const models = Array.from(types, ([key, name, bytes, mod]): [string, unknown] => {
    const id = asText(key);
    const parts = { flds: fields.get(id) ?? [], tmpls: templates.get(id) ?? [] };
    return [id, { ...noteTypeConfig(asBytes(bytes)), name: asText(name), mod, ...parts }];
  });
  const config = [...rowsOf(db, 'select key, val from config')];
  const decks = Array.from(rowsOf(db, 'select id, name, kind from decks'), ([key, name, kind]) => {
    const id = asText(key);
    return [id, deckOf(id, pathOf(asText(name), '\x1f'), deckConfig(asBytes(kind)))] as const;
  });
  const presetRows = tablesOf(db).has('deck_config')
    ? [...rowsOf(db, 'select id, name, mtime_secs, config from deck_config')]
    : [];
  const presets = presetRows.map(([id, name, mod, bytes]) => {
    const preset = {
      ...presetConfig(asBytes(bytes)),
      id: asNumber(id),
      name: asText(name),
      mod: asNumber(mod),
    };
    return [asText(id), preset] as const;
  });
  return {
    config: Object.fromEntries(config.map(([key, value]) => [asText(key), asText(value)])),
    noteTypes: noteTypesOf(models),
    decks: new Map(decks),
    presets: new Map(presets),
  };
}

/** When and where the collection was made, which is what its due dates count from. */
export function creationOf({ createdMs, config }: Setup): KeptNote['created'] {
  return [
    createdMs / 1000,
    asNumber(config.creationOffset ?? new Date(createdMs).getTimezoneOffset()),
  ];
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
  const withKeys = (parts: Model['flds']): object[] =>
    keyed(parts).map(({ key, ...part }) => ({ ...part, offhandKey: key }));
  const asItCame = {
    ...model,
    flds: withKeys(model.flds),
    tmpls: withKeys(model.tmpls),
    usn: undefined,
    did: undefined,
    req: undefined,
  };
  return {
    model: JSON.parse(JSON.stringify(asItCame)) as Config,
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
