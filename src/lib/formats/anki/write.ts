import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { SqlValue, Statement } from 'sql.js';
import type { Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { dayStartMs } from '../../collection/study-day';
import { guidFromNoteId } from '../../collection/target';
import { stripTags } from '../../content/escape';
import type { DeckCard } from '../deck';
import { createZip } from '../zip';
import { EXTRAS, noExtras, type Extras } from './extras';
import { NOTES_BETWEEN_PAUSES, pause, type AnkiOptions } from './options';
import { textForAnki, ownTypeForAnki } from './own-types';
import {
  configJson,
  DECK_OPTIONS,
  deckJson,
  DEFAULT_DECK_ID,
  FIRST_DAY,
  modelJson,
  SCHEMA,
  TABLES,
} from './schema';
import { ANKI_TYPE } from './setup';
import { openDatabase, type Database } from './sqlite';
import { progressWriter } from './write-progress';

export interface OutgoingNote {
  note: Note;
  modifiedMs: number;
  cards: DeckCard[];
}

export interface OutgoingType extends NoteType {
  /** The id that it had in the deck that it came from. */
  sourceId?: string;
  modifiedMs?: number;
}

export interface Outgoing {
  /** In the order in which new cards are to be studied. */
  notes: OutgoingNote[];
  /** The notes' imported types, by id. */
  types: ReadonlyMap<string, OutgoingType>;
  /** Gives nothing for a file that is not on this device. */
  readMedia(hash: string): Promise<Uint8Array | undefined>;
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

/** A type goes back under the id that it had in Anki, so that Anki knows it again. */
function modelsOf({ notes, types }: Outgoing): Map<string, { id: number; type: OutgoingType }> {
  const models = new Map<string, { id: number; type: OutgoingType }>();
  const taken = new Set<number>();
  for (const typeId of new Set(notes.map(({ note }) => note.typeId))) {
    const type: OutgoingType | undefined = ownTypeForAnki(typeId) ?? types.get(typeId);
    if (!type) continue;
    let id = Number(type.sourceId?.slice(ANKI_TYPE.length));
    if (!Number.isSafeInteger(id) || id <= 0 || taken.has(id)) id = stableId(type.id);
    taken.add(id);
    models.set(typeId, { id, type });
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
  const progressOf = progressWriter(extras, nowMs);
  const models = modelsOf(outgoing);
  const decks = new Map([['Default', DEFAULT_DECK_ID]]);

  function deckId(path: string[]): number {
    const name = path.join('::');
    if (path.length > 1 && !decks.has(name)) deckId(path.slice(0, -1));
    const id = decks.get(name) ?? 1e12 + decks.size;
    decks.set(name, id);
    return id;
  }

  let cardId = nowMs - notes.reduce((sum, { cards }) => sum + cards.length, 0);
  for (const [index, { note, modifiedMs, cards }] of notes.entries()) {
    if (index % NOTES_BETWEEN_PAUSES === 0) await pause(options, index, notes.length);
    const model = models.get(note.typeId);
    if (!model) continue;
    const [noteId, modified] = [nowMs - notes.length + index, seconds(modifiedMs)];
    const text = textForAnki(note, folder);
    const fields = model.type.fields.map(({ key }) => text[key] ?? '');
    const sortField = stripTags(fields[0] ?? '');
    const tags = note.tags.map((tag) => tag.replace(/\s/g, '_'));
    if (note.tags.some((tag) => /\s/.test(tag))) extras.tags[noteId] = note.tags;
    const content = [tags.length > 0 ? ` ${tags.join(' ')} ` : '', fields.join('\x1f')];
    const sorting = [sortField, checksum(sortField)];
    insert('notes', [
      noteId,
      guidFromNoteId(note.id),
      model.id,
      modified,
      -1,
      ...content,
      ...sorting,
      0,
      '',
    ]);

    for (const card of cards) {
      const { columns, log } = progressOf(card, ++cardId, index + 1);
      const place = [deckId(card.subject), ordOf(model.type, card.key)];
      insert('cards', [cardId, noteId, ...place, modified, -1, ...columns]);
      for (const row of log) insert('revlog', row);
    }
  }

  const modelsJson = [...models.values()].map(({ id, type }) => {
    return [id, modelJson(id, type, seconds(type.modifiedMs ?? 0))];
  });
  const json = [
    configJson(notes.length + 1),
    Object.fromEntries(modelsJson),
    Object.fromEntries([...decks].map(([name, id]) => [id, deckJson(id, name)])),
    DECK_OPTIONS,
    {},
  ].map((value) => JSON.stringify(value));
  insert('col', [1, seconds(dayStartMs(FIRST_DAY)), nowMs, nowMs, SCHEMA, 0, 0, 0, ...json]);
  db.run('commit');
}

function ordOf(type: NoteType, key: string): number {
  if (type.kind === 'cloze') return Number(key.slice(1)) - 1;
  return type.templates.findIndex((template) => template.key === key);
}
