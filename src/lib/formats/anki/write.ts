import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { SqlValue, Statement } from 'sql.js';
import type { Json } from '../../collection/fact';
import type { Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { guidFromNoteId } from '../../collection/target';
import { stripTags } from '../../content/escape';
import { createZip } from '../zip';
import { EXTRAS, noExtras, type Extras } from './extras';
import { NOTES_BETWEEN_PAUSES, pause, type AnkiOptions } from './options';
import { exportedTypeId, textForAnki, ownTypeForAnki } from './own-types';
import { stringifyExactly, type Config } from './config-json';
import { deckWriter, type OutgoingSubject } from './deck-options';
import { firstDayOf, type KeptNote } from './kept-rows';
import { configJson, DEFAULT_PRESET, SCHEMA, TABLES, usualCreation } from './schema';
import { modelJson } from './write-model';
import { ANKI_TYPE } from './setup';
import { openDatabase, type Database } from './sqlite';
import { idGiver } from './unique-ids';
import { progressWriter, type OutgoingCard } from './write-progress';

export interface OutgoingNote {
  note: Note;
  createdMs: number;
  modifiedMs: number;
  kept?: KeptNote;
  cards: OutgoingCard[];
}

export interface OutgoingType extends NoteType {
  /** The id that it had in the deck that it came from. */
  sourceId?: string;
  modifiedMs?: number;
  asInAnki?: Json;
}

export interface Outgoing {
  /** In the order in which new cards are to be studied. */
  notes: OutgoingNote[];
  /** The notes' imported types, by id. */
  types: ReadonlyMap<string, OutgoingType>;
  /** Gives nothing for a file that is not on this device. */
  readMedia(hash: string): Promise<Uint8Array | undefined>;
  subjectAt(path: string[]): OutgoingSubject;
  nowMs: number;
}

const seconds = (ms: number): number => Math.floor(ms / 1000);
const checksum = (text: string): number =>
  parseInt(bytesToHex(sha1(utf8ToBytes(text))).slice(0, 8), 16);
/** Anki's ids are times, so this one lies in 2001, and is the same in every export. */
const stableId = (name: string): number => 1e12 + checksum(name);

/** Progress counts notes, and then media files. */
export async function writeAnkiPackage(
  outgoing: Outgoing,
  options: AnkiOptions = {},
): Promise<Blob> {
  const zip = createZip();
  const extras = noExtras();
  const folder = new Map(
    [...outgoing.types.values()].flatMap(({ media }) => Object.entries(media)),
  );
  const db = await openDatabase(options);
  try {
    await fill(db, outgoing, extras, folder, options);
    await zip.add('collection.anki2', db.export());
  } finally {
    db.close();
  }

  const names: string[] = [];
  for (const [name, hash] of folder) {
    options.signal?.throwIfAborted();
    options.onProgress?.(names.length, folder.size);
    const bytes = await outgoing.readMedia(hash);
    if (bytes) await zip.add(String(names.push(name) - 1), bytes, { compress: false });
  }
  await zip.add('media', JSON.stringify({ ...names }));
  await zip.add(EXTRAS, JSON.stringify(extras));
  return zip.finish();
}

interface Model {
  id: number;
  type: OutgoingType;
  json: Config;
}

/** A type goes back under the id that it had in Anki, so that Anki knows it again. */
function modelsOf({ notes, types }: Outgoing): Map<string, Model> {
  const models = new Map<string, Model>();
  const taken = new Set<number>();
  for (const typeId of new Set(notes.map(({ note }) => exportedTypeId(note)))) {
    const type: OutgoingType | undefined = ownTypeForAnki(typeId) ?? types.get(typeId);
    if (!type) continue;
    let id = Number(type.sourceId?.slice(ANKI_TYPE.length));
    if (!Number.isSafeInteger(id) || id <= 0 || taken.has(id)) id = stableId(type.id);
    taken.add(id);
    models.set(typeId, {
      id,
      type,
      json: modelJson(id, type, seconds(type.modifiedMs ?? 0), type.asInAnki),
    });
  }
  return models;
}

function inserter(db: Database): (table: string, row: SqlValue[]) => void {
  const statements = new Map<string, Statement>();
  return (table, row) => {
    const statement =
      statements.get(table) ?? db.prepare(`insert into ${table} values (${row.map(() => '?')})`);
    statements.set(table, statement);
    statement.run(row);
  };
}

async function fill(
  db: Database,
  outgoing: Outgoing,
  extras: Extras,
  folder: Map<string, string>,
  options: AnkiOptions,
): Promise<void> {
  const { notes, nowMs } = outgoing;
  db.run(`${TABLES} begin;`);
  const insert = inserter(db);
  const created = notes.find(({ kept }) => kept)?.kept?.created ?? usualCreation();
  const progressOf = progressWriter(extras, nowMs, firstDayOf(created));
  const models = modelsOf(outgoing);
  const { idOf: deckId, decks, presets } = deckWriter(outgoing.subjectAt);
  const [giveNoteId, giveCardId] = [idGiver(), idGiver()];

  for (const [index, { note, createdMs, modifiedMs, kept, cards }] of notes.entries()) {
    if (index % NOTES_BETWEEN_PAUSES === 0) await pause(options, index, notes.length);
    const model = models.get(exportedTypeId(note));
    if (!model) continue;
    // The starter cards have no date, and Anki refuses an id that lies in the future.
    const madeMs = Math.min(Math.floor(createdMs) || nowMs, nowMs - 1);
    const [noteId, modified] = [giveNoteId(kept?.id ?? madeMs), seconds(modifiedMs)];
    const text = textForAnki(note, folder);
    const fields = model.type.fields.map(({ key }) => text[key] ?? '');
    const tags = note.tags.map((tag) => tag.replace(/\s/g, '_'));
    if (note.tags.some((tag) => /\s/.test(tag))) extras.tags[noteId] = note.tags;
    const content = [tags.length > 0 ? ` ${tags.join(' ')} ` : '', fields.join('\x1f')];
    const sorting = [
      stripTags(fields[Number(model.json.sortf)] ?? ''),
      checksum(stripTags(fields[0] ?? '')),
    ];
    const rest = [kept?.flags ?? 0, kept?.data ?? ''];
    insert('notes', [
      noteId,
      guidFromNoteId(note.id),
      model.id,
      modified,
      -1,
      ...content,
      ...sorting,
      ...rest,
    ]);
    for (const card of cards) {
      const cardId = giveCardId(card.kept?.id ?? madeMs);
      const { columns, log } = progressOf(card, cardId, index + 1);
      const place = [deckId(card.subject), ordOf(model.type, card.key)];
      const cardModified = card.isUntouched ? (card.kept?.row?.[0] ?? modified) : seconds(nowMs);
      insert('cards', [cardId, noteId, ...place, cardModified, -1, ...columns]);
      for (const row of log) insert('revlog', row);
    }
  }

  const json = [
    configJson(notes.length + 1, created[1]),
    Object.fromEntries([...models.values()].map(({ id, json }) => [id, json])),
    decks,
    { 1: DEFAULT_PRESET, ...presets },
    {},
  ].map(stringifyExactly);
  insert('col', [1, created[0], nowMs, nowMs, SCHEMA, 0, 0, 0, ...json]);
  db.run('commit');
}

function ordOf(type: NoteType, key: string): number {
  if (type.kind === 'cloze') return Number(key.slice(1)) - 1;
  return type.templates.findIndex((template) => template.key === key);
}
