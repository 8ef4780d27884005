import { compareText, type Alias } from '../../../collection/fact';
import { importedVersion, valueOf } from '../../../collection/fields';
import { aliasOf } from '../../../collection/aliases';
import { groupBy } from '../../../collection/group-by';
import { hashId } from '../../../collection/ids';
import { originOf, TEXT, type NoteFacts } from '../../../collection/note';
import { noteIdFromGuid } from '../../../collection/target';
import type { DeckNote } from '../../../formats/deck';
import { normalText } from './known-decks';
import { differsSlightly, pairUp, type Rule, type Sides } from './rewording';

/** A note that the deck gave the collection, with its sides as the deck last had them. */
export interface StoredNote extends Sides {
  id: string;
  aliases: readonly string[];
  isRemoved: boolean;
  position: number;
  firstSeenMs: number;
}

export function storedNote(note: NoteFacts, aliases: readonly string[]): StoredNote {
  const side = (key: string): string =>
    normalText(String(importedVersion(note.fields.get(TEXT + key))?.value ?? ''));
  return {
    id: note.id,
    aliases,
    question: side('question'),
    answer: side('answer'),
    isRemoved: valueOf(note.fields, 'removed') === true,
    position: originOf(note)?.position ?? 0,
    firstSeenMs: importedVersion(note.fields.get('origin'))?.atMs ?? 0,
  };
}

interface Row extends Sides {
  note: DeckNote;
  /** The id that it has in a collection which never saw another edition. */
  id: string;
  stored?: StoredNote;
}

export interface Identities {
  /** The note id of each of the deck's notes, in their order. */
  ids: string[];
  aliases: Alias[];
  /** Notes that are in the deck as last seen, and not in this edition. */
  missingIds: string[];
}

const byQuestion = ({ question }: Sides): string => question;
const byAnswer = ({ answer }: Sides): string => answer;
export const byBothSides = ({ question, answer }: Sides): string => `${question}\t${answer}`;

function rowsOf(deckId: string, notes: readonly DeckNote[]): Row[] {
  const rows = notes.map((note): Row => {
    if (note.guid !== undefined)
      return { note, id: noteIdFromGuid(note.guid), question: '', answer: '' };
    return {
      note,
      id: '',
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

/** From the surest sign that a row is a reworded note to the least sure. */
function rewordingRules(
  rows: readonly Row[],
  stored: readonly StoredNote[],
  isWhole: boolean,
): Rule<Row, StoredNote>[] {
  const [rowsByAnswer, storedByAnswer] = [groupBy(rows, byAnswer), groupBy(stored, byAnswer)];
  const isOnlyOne = (answer: string): boolean =>
    answer !== '' &&
    rowsByAnswer.get(answer)?.length === 1 &&
    storedByAnswer.get(answer)?.length === 1;
  const hasTypo = (row: Row, note: StoredNote): boolean =>
    !row.note.rowId && differsSlightly(row.question.toLowerCase(), note.question.toLowerCase());
  return [
    { keyOf: byQuestion, fits: (row, note) => differsSlightly(row.answer, note.answer) },
    { keyOf: byQuestion, fits: (_, note) => isWhole && !note.isRemoved },
    { keyOf: byAnswer, fits: hasTypo },
    {
      keyOf: byAnswer,
      fits: (row, note) => isWhole && !note.isRemoved && !row.note.rowId && isOnlyOne(row.answer),
    },
    {
      keyOf: () => '',
      fits: (row, note) =>
        row.question.length > 12 && hasTypo(row, note) && differsSlightly(row.answer, note.answer),
    },
  ];
}

/** Two devices imported different editions, one with a typo, so one row became two notes. */
const sameRowTwice: Rule<StoredNote, StoredNote> = {
  keyOf: byAnswer,
  fits: (kept, other) =>
    !other.isRemoved &&
    other.question !== '' &&
    (kept.position === other.position || kept.firstSeenMs !== other.firstSeenMs) &&
    differsSlightly(kept.question, other.question),
};

/** Finds which note each row of an edition is. `stored` is what earlier editions of this deck gave. */
export function identify(
  deckId: string,
  notes: readonly DeckNote[],
  stored: readonly StoredNote[],
  atMs: number,
): Identities {
  const rows = rowsOf(deckId, notes);
  if (stored.length === 0) return { ids: rows.map((row) => row.id), aliases: [], missingIds: [] };

  const byId = new Map(
    stored.flatMap((note) => [note.id, ...note.aliases].map((id) => [id, note] as const)),
  );
  const unclaimed = new Set(stored);
  const open = new Set(rows);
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
    (row, note) =>
      !!(row.note.guid ?? row.note.rowId) ||
      (row.answer === note.answer && row.question === note.question),
  );
  claimBy({ keyOf: byBothSides });
  claimById(() => true);

  const reworded = [...open];
  const live = stored.filter((note) => !note.isRemoved);
  // A few rows pasted from a long deck say nothing about the rows that were not pasted.
  const isWhole = rows.length * 2 >= live.length;
  if (reworded.length > 0) rewordingRules(rows, live, isWhole).forEach(claimBy);

  const aliases: Alias[] = [];
  for (const row of reworded) {
    if (row.stored && !byId.has(row.id)) aliases.push(aliasOf(row.id, row.stored.id, atMs));
    // Another row's note may already have this id as an alias, from an earlier rewording.
    while (!row.stored && byId.has(row.id)) row.id = hashId(row.id);
  }
  const claimed = new Set(
    rows.flatMap((row) => ((row.note.guid ?? row.note.rowId) ? [] : (row.stored ?? []))),
  );
  for (const [kept, other] of pairUp(claimed, unclaimed, sameRowTwice))
    aliases.push(aliasOf(kept.id, other.id, atMs));

  return {
    ids: rows.map((row) => row.stored?.id ?? row.id),
    aliases,
    missingIds: [...unclaimed].filter((note) => !note.isRemoved).map((note) => note.id),
  };
}
