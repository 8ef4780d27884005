import { hashId } from '../../collection/ids';
import { BOTH_WAYS, FORWARD, isBuiltIn, REVERSE, BASIC } from '../../collection/note';
import { parsePath } from '../../collection/subjects';
import { guidFromNoteId, splitCardId } from '../../collection/target';
import { DeckError, type DeckNote } from '../deck';
import { readingOf, type Reading } from '../reading';
import { filledCells, type Row } from './rows';
import { addNote } from './text-note';

const CSV_VERSION = 1;

/**
 * The name with the version marks the file as ours. Unlike a comment line, it survives a spreadsheet.
 * Columns are read by name, so one that is added after it needs no new version.
 */
export const OWN_COLUMNS = [
  'question',
  'answer',
  'subject',
  'tags',
  'id',
  'type',
  'format',
  `offhand-csv-${CSV_VERSION}`,
  'extra',
];

/** The `type` of a card of an imported note type, which a table can hold only as plain text. */
export const COPY = 'copy';

/** Spreadsheets skip spaces before a formula. Quote marks are included so that escaping can be undone. */
const FORMULA = /^'*[\s=+\-@＝＋－＠]/;

export const escapeCell = (cell: string): string => (FORMULA.test(cell) ? `'${cell}` : cell);

const unescapeCell = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** Lets an import tell whether a note changed in the file, in the app, or in both. */
export function textVersion(text: Record<string, string>): string {
  const { question = '', answer = '', extra } = text;
  return `v${hashId(question, answer, ...(extra ? [extra] : [])).slice(0, 8)}`;
}

export const joinTags = (tags: readonly string[]): string =>
  tags.map((tag) => tag.replace(/[%\s]/g, encodeURIComponent)).join(' ');

const readTags = (cell: string): string[] =>
  (cell.match(/\S+/g) ?? []).map((tag) =>
    tag.replace(/%(25|20|0[9A-D]|C2%A0|E2%8[01]%[89A][0-9A-F]|E3%80%80)/g, decodeURIComponent),
  );

const MARK = /^offhand-csv-(\d+)$/i;

export const isOwnHeader = (row: Pick<Row, 'cells'>): boolean =>
  row.cells.some((cell) => MARK.test(cell.trim()));

/** One row is one card. The rows of one note are joined again by their ids. */
export function readOwnCsv(header: Row, rows: readonly Row[]): Reading {
  const names = header.cells.map((cell) => cell.trim().toLowerCase());
  const mark = names.find((name) => MARK.test(name)) ?? '';
  const version = Number(MARK.exec(mark)?.[1]);
  if (version > CSV_VERSION) {
    throw new DeckError(
      `This file comes from a newer Offhand (CSV version ${version}). Update the app, then import it again.`,
    );
  }
  const reading = readingOf({ format: 'csv', isOwnExport: true });
  const notes = new Map<string, DeckNote>();
  const seenIds = new Set<string>();
  for (const row of rows.filter((one) => filledCells(one).length > 0)) {
    const cell = (name: string): string => unescapeCell(row.cells[names.indexOf(name)] ?? '');
    const [id, type, question, answer] = [
      cell('id'),
      cell('type'),
      cell('question'),
      cell('answer'),
    ];
    const { noteId, key } = splitCardId(id);
    const subject = parsePath(cell('subject'));
    const tags = readTags(cell('tags'));
    const format =
      (['markdown', 'html'] as const).find((known) => known === cell('format')) ?? 'plain';
    // A row that was added in a spreadsheet has no id, or the id of the row that it was copied from.
    if (!noteId || !key || seenIds.has(id) || !(isBuiltIn(type) || type === COPY)) {
      addNote(reading.deck, `Line ${row.line}`, {
        question,
        answer,
        extra: cell('extra'),
        format,
        subject,
        tags,
        isBothWays: type === BOTH_WAYS,
      });
      continue;
    }
    seenIds.add(id);
    const isReverse = type === BOTH_WAYS && key === REVERSE;
    const sides = isReverse ? { question: answer, answer: question } : { question, answer };
    const text = names.includes('extra') ? { ...sides, extra: cell('extra') } : sides;
    const exportedVersion = cell(mark);
    const sibling = notes.get(noteId);
    if (question.trim() === '') {
      reading.deck.leftOut.push({ where: `Line ${row.line}`, why: 'It has no question.' });
    } else if (sibling) {
      sibling.cards.push({ key, subject });
      if (textVersion(text) !== exportedVersion) sibling.text = text;
    } else {
      const shared = {
        format,
        text,
        tags,
        mediaNames: [],
        exportedVersion,
      } satisfies Partial<DeckNote>;
      const note: DeckNote =
        type === COPY
          ? {
              ...shared,
              guid: id,
              copyOf: noteId,
              typeId: BASIC,
              cards: [{ key: FORWARD, subject }],
            }
          : { ...shared, guid: guidFromNoteId(noteId), typeId: type, cards: [{ key, subject }] };
      if (type !== COPY) notes.set(noteId, note);
      reading.deck.notes.push(note);
    }
  }
  return reading;
}
