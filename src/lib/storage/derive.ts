import { isKind, type Fact } from '../collection/fact';
import { textOf } from '../collection/fields';
import { BASIC, BOTH_WAYS, conflictsOf, openNote, originOf, readNote } from '../collection/note';
import type { Note, NoteFacts } from '../collection/note';
import type { NoteType } from '../collection/note-type';
import type { CardText, CardTexts } from '../content/card';
import { labelsOf } from '../content/label';
import { deriveCards } from '../study/card';
import { directedKeys, type CardRules } from '../study/card-rules';
import { writeFigures } from './card-figures';
import { firstFreeSlot, listingOf, NO_LISTING, writeListings, type Listing } from './catalog';
import type { Database, NoteRow } from './database';
import { noteKeys, sortable } from './index-keys';
import type { JoinedNote } from './join-notes';
import { getCardRules } from './rules';
import { getNoteTypes } from './things';
import { TotalsUpdate, type TotalsChange } from './totals';

/** Whether a fact can change what a note's cards say. A review cannot, and so loads no text code. */
export const changesText = (fact: Fact): boolean => isKind(fact, 'edit') || isKind(fact, 'alias');

export interface Deriving {
  /** Read here if absent. */
  rules?: CardRules;
  /** Absent when no fact `changesText`. */
  cardTexts?: CardTexts;
  /** Describes every note, and not only those whose new facts change their text. */
  afresh?: boolean;
  /** The notes were not looked for, so none may replace a row. */
  areNew?: boolean;
  /** Called once the rows are sent, while the database is busy with them. */
  meanwhile?: () => unknown;
}

/** The database stores these while the next are derived. */
const ROWS_PER_REQUEST = 50;

export interface Derived extends TotalsChange {
  rows: NoteRow[];
}

/** Derives the notes' cards and writes their rows, the catalog and the totals. */
export async function deriveNotes(
  db: Database,
  notes: readonly JoinedNote[],
  deriving: Deriving,
): Promise<Derived> {
  const { cardTexts, afresh, areNew, meanwhile } = deriving;
  const rules = deriving.rules ?? (await getCardRules(db));
  const opened = notes.map((joined) => ({ joined, note: openNote(joined.id, joined.facts) }));
  const typeIds = opened.map(({ note }) => textOf(note.fields, 'type') ?? BASIC);
  const types = cardTexts && (await getNoteTypes(db, typeIds));
  let freeSlot = notes.some(({ before }) => before.length === 0) ? await firstFreeSlot(db) : 0;

  const listings = new Map<number, Listing>();
  const totalsUpdate = new TotalsUpdate(db);
  function rowOf({ joined, note }: (typeof opened)[number]): NoteRow {
    const { id, facts, aliases, before } = joined;
    const [last, ...absorbed] = before;
    const slot = last?.slot ?? freeSlot++;
    const isRewritten = afresh || !last || joined.added.some(changesText);
    const text = isRewritten ? readNote(note) : undefined;
    const type = text && types?.get(text.typeId);
    const directed = text && directedKeys(note, text, rules);
    const texts =
      text &&
      textsOrNone(cardTexts, directed ? { ...text, typeId: BOTH_WAYS } : text, type).filter(
        ({ key }) => directed?.includes(key) ?? true,
      );
    const labels = text && texts ? labelsOf(texts, text, type) : keptLabels(last);

    const cards = deriveCards(note, labels, rules);
    const placed = { cards, order: orderOf(note), hasConflict: conflictsOf(note).length > 0 };
    const row: NoteRow = { id, facts, aliases, slot, ...placed, keys: noteKeys(placed) };

    if (text && texts) {
      // A review writes no listing, so a card that only its reviews tell of is in none.
      const listed = cards.filter(
        ({ key, status }) => status !== 'gone' || note.cards.get(key)?.fields.size,
      );
      listings.set(slot, listingOf(text, originOf(note)?.deck, listed, texts, row.order));
    }
    for (const old of absorbed) listings.set(old.slot, NO_LISTING);
    for (const old of before) totalsUpdate.count(old, -1);
    totalsUpdate.count(row, 1);
    return row;
  }

  const rows: NoteRow[] = [];
  const requests: Promise<unknown>[] = [];
  while (rows.length < opened.length) {
    const some = opened.slice(rows.length, rows.length + ROWS_PER_REQUEST).map(rowOf);
    const stored = [...some, ...some.flatMap(pointersTo)];
    requests.push(areNew ? db.notes.bulkAdd(stored) : db.notes.bulkPut(stored));
    rows.push(...some);
  }
  const writing = Promise.all([
    totalsUpdate.write(),
    Promise.all(requests),
    writeListings(db, listings),
    writeFigures(
      db,
      rows,
      opened.map(({ note }) => note),
    ),
  ]);
  meanwhile?.();
  const [change] = await writing;
  return { rows, ...change };
}

/** A note that cannot be described must not stop the facts that came with it from being stored. */
function textsOrNone(
  cardTexts: CardTexts | undefined,
  note: Note,
  type: NoteType | undefined,
): CardText[] {
  try {
    return cardTexts?.(note, type) ?? [];
  } catch (error) {
    console.error(`The note ${note.id} cannot be read.`, error);
    return [];
  }
}

function keptLabels(row: NoteRow | undefined): Map<string, string> {
  return new Map(
    row?.cards.flatMap(({ key, label }) => (label === undefined ? [] : [[key, label]])),
  );
}

function orderOf(note: NoteFacts): string {
  let createdMs = Infinity;
  for (const versions of note.fields.values()) {
    for (const edit of versions) createdMs = Math.min(createdMs, edit.atMs);
  }
  return sortable(createdMs) + sortable(originOf(note)?.position ?? 0, 5) + note.id;
}

function pointersTo(row: NoteRow): NoteRow[] {
  const nothing = { facts: [], aliases: [], cards: [], keys: [], order: '', hasConflict: false };
  return row.aliases.map((id) => ({ id, sameAs: row.id, slot: -1, ...nothing }));
}
