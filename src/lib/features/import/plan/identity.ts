import { compareText, type Alias } from '../../../collection/fact';
import { importedVersion, isImported, standingVersions, valueOf } from '../../../collection/fields';
import { groupBy } from '../../../collection/group-by';
import { hashId } from '../../../collection/ids';
import { SECOND_HAND_MS } from '../../../collection/imported-edits';
import { aliasOf } from '../../../collection/joining';
import { APART, originOf, TEXT, type NoteFacts } from '../../../collection/note';
import { noteIdFromGuid } from '../../../collection/target';
import type { DeckNote } from '../../../formats/deck';
import { normalText } from './known-decks';
import {
  differsSlightly,
  MOST_SHARING_AN_ANSWER,
  pairUp,
  rewordingRules,
  sameRowTwice,
} from './rewording';
import type { Rule, Sides, StoredNote } from './rewording';

export function storedNote(note: NoteFacts, aliases: readonly string[]): StoredNote {
  function side(key: string): string {
    const versions = note.fields.get(TEXT + key) ?? [];
    const firstHand = versions.filter(({ sourceMs }) => sourceMs !== SECOND_HAND_MS);
    return normalText(
      String((importedVersion(firstHand) ?? importedVersion(versions))?.value ?? ''),
    );
  }
  return {
    id: note.id,
    aliases,
    question: side('question'),
    answer: side('answer'),
    isRemoved: valueOf(note.fields, 'removed') === true,
    isKept: standingVersions(note.fields.get('removed')).some(
      (edit) => !isImported(edit) && !edit.value,
    ),
    apartIds: [...note.fields.keys()].flatMap((field) =>
      field.startsWith(APART) ? field.slice(APART.length) : [],
    ),
    position: originOf(note)?.position ?? 0,
    firstSeenMs: importedVersion(note.fields.get('origin'))?.atMs ?? 0,
  };
}

interface Row extends Sides {
  note: DeckNote;
  /** The id that it has in a collection which never saw another edition. */
  id: string;
  hasRowId: boolean;
  stored?: StoredNote;
}

export interface Identities {
  /** The note id of each of the deck's notes, in their order. */
  ids: string[];
  aliases: Alias[];
  /** Notes that are in the deck as last seen, and not in this edition. */
  missingIds: string[];
  /** The rows that are taken for a stored note although their text differs. */
  reworded: Rewording[];
  /** Pairs of look-alike notes that this edition holds side by side. */
  apart: [string, string][];
}

export interface Rewording {
  /** Put it in `parted` to make the row a new note. */
  rowId: string;
  before: Sides;
  after: Sides;
}

interface Circumstances {
  atMs: number;
  /** The rows that the learner says are not the notes that they look like. */
  parted?: readonly string[];
  /** Gives the id of a row whose note was erased and has come back. */
  idFor?(id: string): string;
  erasedIds?: ReadonlySet<string>;
}

export const byBothSides = ({ question, answer }: Sides): string => `${question}\t${answer}`;

function rowsOf(deckId: string, notes: readonly DeckNote[]): Row[] {
  const rows = notes.map((note): Row => {
    if (note.guid !== undefined)
      return { note, id: noteIdFromGuid(note.guid), hasRowId: false, question: '', answer: '' };
    return {
      note,
      id: '',
      hasRowId: Boolean(note.rowId),
      question: normalText(note.text.question),
      answer: normalText(note.text.answer),
    };
  });
  const keyOf = (row: Row): string =>
    row.id || (row.note.rowId ? `id\t${row.note.rowId}` : `\t${row.question}`);
  const filing = ({ note }: Row): string => JSON.stringify([note.cards[0]?.subject, note.tags]);
  for (const [key, group] of groupBy(rows, keyOf)) {
    const [first] = group;
    if (first && group.length === 1) {
      first.id ||= hashId(deckId, key);
      continue;
    }
    for (const [sides, duplicateRows] of groupBy(group, byBothSides)) {
      duplicateRows.sort((a, b) => compareText(filing(a), filing(b)));
      duplicateRows.forEach((row, nth) => {
        const scope = row.note.guid === undefined ? deckId : '';
        if (!row.id || nth > 0) row.id = hashId(scope, key, sides, nth);
      });
    }
  }
  return rows;
}

/** Rows with one answer and questions that differ slightly, such as `gray` and `grey`. */
function lookAlikes(rows: readonly Row[], idOf: (row: Row) => string): [string, string][] {
  const groups = groupBy(
    rows.filter(({ answer }) => answer !== ''),
    ({ answer }) => answer,
  );
  return [...groups.values()]
    .filter(({ length }) => length > 1 && length <= MOST_SHARING_AN_ANSWER)
    .flatMap((group) =>
      group.flatMap((row) =>
        group
          .filter(
            (other) => idOf(row) < idOf(other) && differsSlightly(row.question, other.question),
          )
          .map((other): [string, string] => [idOf(row), idOf(other)]),
      ),
    );
}

/** Which note of one deck each note of another is, by their ids. */
export function pairNotes(
  notes: readonly StoredNote[],
  others: readonly StoredNote[],
): Map<string, string> {
  // Notes with a global id are one note already, and may have no sides here.
  const withSides = (all: readonly StoredNote[]): Set<StoredNote> =>
    new Set(all.filter(({ question }) => question !== ''));
  const [open, unclaimed] = [withSides(notes), withSides(others)];
  const rules = [{ keyOf: byBothSides }, ...rewordingRules<StoredNote>(notes, others, false)];
  const pairs = rules.flatMap((rule) => pairUp(open, unclaimed, rule));
  return new Map(pairs.map(([note, other]) => [note.id, other.id]));
}

/** Finds which note each row of an edition is. `stored` is what earlier editions of this deck gave. */
export function identify(
  deckId: string,
  notes: readonly DeckNote[],
  stored: readonly StoredNote[],
  { atMs, parted = [], idFor, erasedIds }: Circumstances,
): Identities {
  const rows = rowsOf(deckId, notes);
  if (idFor) for (const row of rows) row.id = idFor(row.id);
  const idOf = (row: Row): string => row.stored?.id ?? row.id;
  const byId = new Map(
    stored.flatMap((note) => [note.id, ...note.aliases].map((id) => [id, note] as const)),
  );
  const unclaimed = new Set(stored);
  const open = new Set(stored.length > 0 ? rows.filter(({ id }) => !erasedIds?.has(id)) : []);
  const claimById = (isEnough: (row: Row, note: StoredNote) => boolean): void => {
    for (const row of open) {
      const note = byId.get(row.id);
      if (note && isEnough(row, note) && unclaimed.delete(note)) row.stored = note;
      if (row.stored || row.note.guid !== undefined) open.delete(row);
    }
  };
  const claimBy = (rule: Rule<Row, StoredNote>): void => {
    for (const [row, note] of pairUp(open, unclaimed, rule)) row.stored = note;
  };

  claimById(
    (row, note) => !!(row.note.guid ?? row.note.rowId) || byBothSides(row) === byBothSides(note),
  );
  claimBy({ keyOf: byBothSides });
  const unknown = [...open];
  // An older release may have read the same row in another way.
  const formerly = ({ note }: Row): Sides | undefined =>
    note.formerly && {
      question: normalText(note.formerly.question),
      answer: normalText(note.formerly.answer),
    };
  claimBy({ keyOf: (one) => byBothSides(('note' in one && formerly(one as Row)) || one) });
  const guessed = [...open];
  claimById(() => true);
  const live = stored.filter((note) => !note.isRemoved);
  // A few rows pasted from a long deck say nothing about the rows that were not pasted.
  const isWhole = rows.length * 2 >= live.length;
  if (open.size > 0) rewordingRules<Row>(rows, live, isWhole).forEach(claimBy);

  const [apart, partedIds] = [[] as [string, string][], new Set(parted)];
  const reworded = guessed.flatMap((row): Rewording[] => {
    if (!row.stored) return [];
    const [before, after] = [row.stored, row].map(({ question, answer }) => ({ question, answer }));
    if (!partedIds.has(row.id)) return before && after ? [{ rowId: row.id, before, after }] : [];
    while (byId.has(row.id)) row.id = hashId(row.id);
    apart.push([row.id, row.stored.id]);
    unclaimed.add(row.stored);
    row.stored = undefined;
    return [];
  });
  const aliases: Alias[] = [];
  for (const row of unknown) {
    if (row.stored && !byId.has(row.id)) aliases.push(aliasOf(row.id, row.stored.id, atMs));
    // Another row's note may already have this id as an alias, from an earlier rewording.
    while (!row.stored && (byId.has(row.id) || erasedIds?.has(row.id))) row.id = hashId(row.id);
  }
  const claimed = new Set(
    rows.flatMap((row) => ((row.note.guid ?? row.note.rowId) ? [] : (row.stored ?? []))),
  );
  for (const [kept, other] of unclaimed.size > 0
    ? pairUp(claimed, unclaimed, sameRowTwice(rows))
    : []) {
    aliases.push(aliasOf(kept.id, other.id, atMs));
  }
  return {
    ids: rows.map(idOf),
    aliases,
    missingIds: [...unclaimed]
      .filter((note) => !note.isRemoved && !note.isKept)
      .map((note) => note.id),
    reworded,
    apart: [...apart, ...lookAlikes(rows, idOf)],
  };
}
