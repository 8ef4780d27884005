import { parsePath } from '../../collection/subjects';
import { readingOf, type Columns, type ReadChoices, type Reading } from '../reading';
import { isQuestionLike } from './asking';
import { doubtOfExample } from './column-doubts';
import { profilesOf, type Profile } from './column-kinds';
import { planColumns } from './columns';
import { guessSeparators as guessFormerly } from './format-1/separators';
import { columnsByPlace } from './header';
import { cellAt, filledCells, makesColumns, OTHER_SCRIPT, splitColumns, type Row } from './rows';
import { guessSeparators } from './separators';
import { share } from './share';
import { describeColumns, extraWriter, warnOfOddRows } from './table-cells';
import { looksLikeHtml } from './table-html';
import { addNote } from './text-note';

const HEADER =
  /^"?#(separator|html|tags|columns|notetype|deck|if matches|match scope|(?:guid|notetype|deck|tags) column) ?:(.*)$/i;

const SEPARATORS = new Map(
  Object.entries({ tab: '\t', comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' }),
);

/** The `#key:value` lines that Anki writes before the first row. */
export function ankiHeaders(text: string): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of text.slice(0, 20_000).split('\n')) {
    const [, key, value] = HEADER.exec(line.trimStart()) ?? [];
    if (key && value !== undefined) headers.set(key.toLowerCase(), value);
    else if (!/^\s*(#|$)/.test(line)) break;
  }
  return headers;
}

const words = (text: string): string[] => text.split(/\s+/).filter((word) => word !== '');

/** Where cards were exported and not notes, a back may repeat its front above a rule. */
function withoutFront(back: string, front: string): string {
  const rest = back.startsWith(front) ? back.slice(front.length) : '';
  return /^\s*<hr id="?answer"?>\s*(\S[^]*)/.exec(rest)?.[1] ?? back;
}

/** Whether the second field is only the first again, or its sound, and the third has the answer. */
function echoes(rows: readonly Row[], ...fields: (number | null)[]): boolean {
  const isEcho = (row: Row): boolean => {
    const [first, second, third] = fields.map((at) =>
      cellAt(row, at)
        .replace(/\[sound:[^\]]*\]/g, '')
        .trim(),
    );
    return !!third && !first?.includes('{{c') && (second === first || !second);
  };
  return share(rows, isEcho) > 0.9;
}

/**
 * The file does not say what its note type shows. The first two fields are the sides, unless one
 * is only an id, or tells how a word is said or what kind of word it is.
 */
function betterSides(
  header: readonly string[],
  fields: readonly Profile[],
  { question, answer }: Columns,
): Pick<Columns, 'question' | 'answer'> | undefined {
  const at = (column: number | null): Profile | undefined =>
    fields.find((one) => one.column === column);
  const { kind = '', cells = [] } = at(question) ?? {};
  // With few fields, a bare number may be the very thing to be learned, and a question may ask for a word's kind.
  const isIndex = kind === 'counter' && fields.filter(({ filled }) => filled > 0.8).length > 3;
  if (!isIndex && share(cells, (cell) => /^\d{1,9}$/.test(cell) || isQuestionLike(cell)) > 0.5)
    return undefined;
  const isNumbered = /counter|bookkeeping/.test(kind);
  if (!isNumbered && !/reading|detail/.test(at(answer)?.kind ?? '')) return undefined;
  const { columns } = planColumns(header, fields, isNumbered ? {} : { columns: { question } });
  const [front, back] = [at(columns.question), at(columns.answer)];
  if (!front || back?.kind !== 'text' || back.filled < 0.8) return undefined;
  // After a word and its reading, a field in the word's own script is an example.
  const isExample = !isNumbered && share(back.cells, (cell) => OTHER_SCRIPT.test(cell)) > 0.5;
  const isPicture = share(at(answer)?.cells ?? [], (cell) => cell.startsWith('<img')) > 0.5;
  return isExample || isPicture ? undefined : { question: front.column, answer: back.column };
}

export function readAnkiText(text: string, choices: ReadChoices): Reading {
  const headers = ankiHeaders(text);
  // A spreadsheet pads these lines with separators when it saves the file again.
  const setting = (key: string): string =>
    (headers.get(key) ?? '').replace(/(?<![\s,;"])[\s,;"]+$/, '').trim();
  const column = (key: string): number | null => {
    const number = Number.parseInt(setting(`${key} column`));
    return number > 0 ? number - 1 : null;
  };
  const body = text.slice(0, 100_000).replace(/^#.*\n/gm, '');
  const named = SEPARATORS.get(setting('separator').toLowerCase()) ?? headers.get('separator')?.[0];
  const lines = { cardSeparator: '\n' };
  const guess = choices.rules === 1 ? guessFormerly(body, lines) : guessSeparators(body, lines)[0];
  // A spreadsheet saves the file with its own separator, and leaves the header that names another.
  const isResaved = !body.includes(named ?? '') && makesColumns(guess) && guess.score > 0.9;
  const separator = choices.separator || (named && !isResaved ? named : guess.separator);
  const rows = splitColumns(text, separator, { hasComments: true }).filter(
    (row) => !HEADER.test(cellAt(row, 0)),
  );

  const header = headers.get('columns')?.split(separator);
  const special = { subject: column('deck'), tags: column('tags'), id: column('guid') };
  const typeColumn = column('notetype');
  const fieldsOnly = rows.slice(0, 200).map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => (at === typeColumn ? '' : cell)),
  }));
  const given = Object.entries(special).filter(([, at]) => at !== null);
  const columns = columnsByPlace(header, fieldsOnly, {
    ...Object.fromEntries(given),
    ...choices.columns,
  });
  const notFields = [typeColumn, ...Object.values(special)];
  // Cloze rows may all have an empty second field, which is still their answer's place.
  const others = [0, 1, 2, 3, 4, 5].filter(
    (at) => at !== columns.question && !notFields.includes(at),
  );
  const [second = null, third = null] = others;
  const isOpen = !header && choices.columns?.answer === undefined;
  const hasEcho =
    isOpen && choices.rules !== 1 && echoes(fieldsOnly, columns.question, second, third);
  if (isOpen) columns.answer = second;
  const byPlace = { ...columns };
  const profiles = profilesOf(header ?? [], rows.slice(0, 200));
  const fields = profilesOf(header ?? [], fieldsOnly).filter(
    ({ column }) => !notFields.includes(column),
  );
  const isCloze = fieldsOnly.some((row) => cellAt(row, columns.question).includes('{{c'));
  if (hasEcho) columns.answer = third;
  else if (!choices.columns && choices.rules !== 1 && !isCloze)
    Object.assign(columns, betterSides(header ?? [], fields, columns));
  const isAsBefore = byPlace.question === columns.question && byPlace.answer === columns.answer;
  const stated = setting('html').toLowerCase();
  const sides = [columns.question, columns.answer];
  const html = choices.html ?? (stated ? stated === 'true' : looksLikeHtml(rows, sides));

  const reading = readingOf({ format: 'anki-text' });
  const doubt = !choices.columns && doubtOfExample(header ?? [], profiles, columns);
  if (doubt) reading.doubts.push(doubt);
  const numbering = byPlace.question === columns.question ? null : byPlace.question;
  const skipped =
    choices.skipped ?? [typeColumn, numbering, hasEcho ? second : null].filter((at) => at !== null);
  const extras = profiles
    .map(({ column }) => column)
    .filter((at) => !Object.values(columns).includes(at) && !skipped.includes(at));
  const extraOf = extraWriter(header, extras, html ? '<br>' : '\n');
  for (const row of rows) {
    const typeName = cellAt(row, typeColumn) || setting('notetype');
    const asksReverse = cellAt(row, (columns.answer ?? 0) + 1) !== '';
    const [question, back] = [cellAt(row, columns.question), cellAt(row, columns.answer)];
    const answer = choices.rules === 1 ? back : withoutFront(back, question);
    const note = addNote(reading.deck, `Line ${row.line}`, {
      question,
      answer,
      // The third field of Anki's optional reverse only says whether to make one.
      extra: /optional/i.test(typeName) ? '' : extraOf(row),
      formerly:
        isAsBefore && answer === back
          ? undefined
          : { question: cellAt(row, byPlace.question), answer: cellAt(row, byPlace.answer) },
      format: html ? 'html' : 'plain',
      subject: parsePath(cellAt(row, columns.subject) || setting('deck')),
      tags: [...new Set(words(`${setting('tags')} ${cellAt(row, columns.tags)}`))],
      isBothWays:
        /revers|umgekehrt|invers|invertid/i.test(typeName) &&
        (asksReverse || !/optional/i.test(typeName)),
    });
    if (!note) reading.unused.push({ line: row.line, text: filledCells(row).join(' ') });
    const id = cellAt(row, columns.id);
    if (note && id) note[columns.id === special.id ? 'guid' : 'rowId'] = id;
  }
  reading.deck.warnings.push(...warnOfOddRows('Line', rows, Infinity));
  return {
    ...reading,
    used: { separator, columns, skipped, html },
    columns: describeColumns(header, profiles),
  };
}
