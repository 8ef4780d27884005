import { AS_IN_ANKI } from '../../collection/fields';
import { DeckError, type Deck, type DeckMedia, type DeckNote } from '../deck';
import { checkCount, LIMITS } from '../limits';
import type { Zip, ZipEntry } from '../zip';
import { noExtras, readExtras, type Extras } from './extras';
import { listMedia } from './media';
import { trackMediaUse } from './media-use';
import { noteReader, type NoteReader } from './notes';
import { NOTES_BETWEEN_PAUSES, pause, type AnkiOptions } from './options';
import { readCards } from './progress';
import { numberIn, readMessage } from './protobuf';
import { subjectsOf } from './deck-options';
import { addScriptFiles } from './script-files';
import { looksOf } from './write-model';
import { creationOf, readSetup } from './setup';
import { asNumber, asText, dropAnkiCollation, openDatabase, rowsOf, tablesOf } from './sqlite';
import type { Database } from './sqlite';
import { inlineStylesheets } from './stylesheets';
import { warningsOf, type Flaws } from './warnings';
import { isZstd, unzstd } from './zstd';

/** Newest first: beside a newer one, the oldest holds only a plea to update Anki. */
const COLLECTIONS = ['collection.anki21b', 'collection.anki21', 'collection.anki2'];
const NEWEST_VERSION = 3;

/** Rejects with a `DeckError` if the package cannot be read. Its media is not read yet. */
export async function readAnkiPackage(zip: Zip, options: AnkiOptions = {}): Promise<Deck> {
  const name = COLLECTIONS.find((name) => zip.has(name));
  const entry = zip.get(name ?? '');
  await checkVersion(zip.get('meta'));
  if (!entry) throw new DeckError('This file holds no Anki collection. Export it from Anki again.');
  const media = await listMedia(zip, name === COLLECTIONS[0]);
  const extras = await readExtras(zip);
  const db = await openDatabase(options, await readCollection(entry));
  try {
    const deck = await readDeck(db, media ?? [], extras ?? noExtras(), options);
    if (extras) deck.isOwnExport = true;
    if (!media) deck.warnings.unshift("The package's list of media is damaged, so none arrives.");
    return deck;
  } catch (cause) {
    if (cause instanceof DeckError || options.signal?.aborted) throw cause;
    throw damaged(cause);
  } finally {
    db.close();
  }
}

function damaged(cause: unknown): DeckError {
  const message = 'The collection in this Anki package is damaged. Download or export it again.';
  return new DeckError(message, { cause });
}

async function checkVersion(meta: ZipEntry | undefined): Promise<void> {
  const version = await meta
    ?.read()
    .then((bytes) => numberIn(readMessage(bytes), 1))
    .catch(() => 0);
  if ((version ?? 0) <= NEWEST_VERSION) return;
  throw new DeckError(
    'This package is from a newer Anki than Offhand knows. ' +
      'Export it again with "Support older Anki versions" ticked.',
  );
}

async function readCollection(entry: ZipEntry): Promise<Uint8Array> {
  const bytes = await entry.read();
  try {
    const what = "This package's collection unpacks to";
    return isZstd(bytes) ? unzstd(bytes, LIMITS.entryBytes, what) : bytes;
  } catch (cause) {
    throw cause instanceof DeckError ? cause : damaged(cause);
  }
}

function countOf(db: Database, table: string): number {
  const [[count] = []] = rowsOf(db, `select count(*) from ${table}`);
  return asNumber(count);
}

async function readDeck(
  db: Database,
  media: DeckMedia[],
  extras: Extras,
  options: AnkiOptions,
): Promise<Deck> {
  const tables = tablesOf(db);
  const lacking = ['col', 'notes', 'cards', 'revlog'].find((table) => !tables.has(table));
  if (lacking) throw new Error(`There is no table "${lacking}".`);
  dropAnkiCollation(db);
  const total = countOf(db, 'notes');
  checkCount(Math.max(total, countOf(db, 'cards')), LIMITS.cards, 'cards');
  await pause(options, 0, total);

  const setup = readSetup(db);
  await inlineStylesheets(setup.noteTypes.values(), media);
  const cardsByNote = readCards(db, setup, extras);
  const use = trackMediaUse(media);
  const flaws: Flaws = { scripted: 0, emptyCloze: 0, emptyFront: 0, orphaned: 0 };
  const readers = new Map<string, NoteReader>();
  const created = creationOf(setup);
  const guids = new Set<string>();
  const notes: DeckNote[] = [];
  let done = 0;
  for (const row of rowsOf(
    db,
    'select id, guid, mid, mod, tags, flds, flags, data from notes order by id',
  )) {
    if (++done % NOTES_BETWEEN_PAUSES === 0) await pause(options, done, total);
    const [id = '', ownGuid = '', typeId = '', modified, tagText = '', fields = '', flags, data] =
      row.map(asText);
    const [type, cards] = [setup.noteTypes.get(typeId), cardsByNote.get(id)];
    if (!type || !cards) continue;
    cardsByNote.delete(id);
    const reader = readers.get(typeId) ?? noteReader(type, use, flaws);
    readers.set(typeId, reader);
    // Some tools that make decks give several notes one guid.
    const guid = ownGuid !== '' && guids.has(ownGuid) ? `${ownGuid} ${id}` : ownGuid;
    guids.add(guid);
    const modifiedMs = asNumber(modified) * 1000;
    const tags = extras.tags[id] ?? [...new Set(tagText.match(/\S+/g))];
    const note = reader.read({ guid, modifiedMs, tags, fields: fields.split('\x1f'), cards });
    const rest = { ...(asNumber(flags) && { flags: asNumber(flags) }), ...(data && { data }) };
    const kept = { id: asNumber(id), mod: asNumber(modified), created, ...rest };
    if (note) notes.push(Object.assign(note, { values: { [AS_IN_ANKI]: kept } }));
  }
  for (const cards of cardsByNote.values()) flaws.orphaned += cards.length;
  rankNotes(notes);
  await pause(options, total, total);

  const noteTypes = [...readers.values()].flatMap((reader) => reader.type ?? []);
  await addScriptFiles(noteTypes, notes, media, (type) => [
    JSON.stringify(type.values),
    ...looksOf(type),
  ]);
  const warnings = warningsOf(flaws, use);
  return {
    format: 'anki-package',
    noteTypes,
    notes,
    media,
    subjects: subjectsOf(setup),
    warnings,
    leftOut: [],
  };
}

/** Anki's positions can repeat or be huge. Ties keep the order in which the notes were added. */
function rankNotes(notes: DeckNote[]): void {
  const positionOf = ({ cards }: DeckNote): number =>
    cards.find((card) => card.position !== undefined)?.position ?? 0;
  for (const [rank, { cards }] of notes
    .toSorted((a, b) => positionOf(a) - positionOf(b))
    .entries()) {
    for (const card of cards) card.position = rank;
  }
}
