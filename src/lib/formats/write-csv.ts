import Papa from 'papaparse';
import { BOTH_WAYS, isBuiltIn, REVERSE, type Note } from '../collection/note';
import { pathText } from '../collection/subjects';
import { cardId } from '../collection/target';
import type { CardText } from '../content/card';
import { COPY, escapeCell, joinTags, OWN_COLUMNS, textVersion } from './text/own-csv';

/** The byte-order mark makes Excel read the file as UTF-8. */
export const CSV_START = `\ufeff${OWN_COLUMNS.join(',')}\r\n`;

/** `describe` is asked only about a card of an imported note type. */
export function csvRow(
  note: Note,
  key: string,
  subject: readonly string[],
  describe: () => CardText[],
): string[] {
  const filing = [pathText(subject), joinTags(note.tags), cardId(note.id, key)];
  if (!isBuiltIn(note.typeId)) {
    const { question = '', answer = '' } = describe().find((card) => card.key === key) ?? {};
    return [question, answer, ...filing, COPY, 'plain', textVersion({ question, answer }), ''];
  }
  const { question = '', answer = '', extra = '' } = note.text;
  const sides =
    note.typeId === BOTH_WAYS && key === REVERSE ? [answer, question] : [question, answer];
  return [...sides, ...filing, note.typeId, note.format, textVersion(note.text), extra];
}

export function csvLines(rows: readonly string[][]): string {
  if (rows.length === 0) return '';
  const escaped = rows.map((row) => row.map(escapeCell));
  return `${Papa.unparse(escaped, { quotes: true, newline: '\r\n' })}\r\n`;
}
