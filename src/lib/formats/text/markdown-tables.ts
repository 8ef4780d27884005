import { readingOf, type ReadChoices, type Reading } from '../reading';
import { passagesOf } from './blocks/blocks';
import { isAnswerLabel, isQuestionLabel, labelOf, type Label } from './blocks/labels';
import { linesOf, type Line } from './blocks/lines';
import { MOST_COLUMNS } from './column-kinds';
import { addPart } from './join-readings';
import { withoutEmphasis } from './markup';
import type { Row } from './rows';
import { holdsTwoLists, isFirstPair } from './side-by-side';
import { readTable } from './table';
import { withoutListSigns } from './tidy-rows';

const RULE = /^\s*\|?(\s*:?-+:?\s*\|)+(\s*:?-+:?)?\s*$/;

/** Org's also stands above a table, and between its rows. */
const ORG_RULE = /^\s*\|-+(\+-+)+\|?\s*$/;

const TWO_LISTS = ['Question', 'Answer', 'Question', 'Answer'];

/** A bar within code or after a backslash is text. */
function rowOf({ text, number }: Line): Row {
  const cells = [''];
  for (const [piece] of text.trim().matchAll(/\\\||`[^`]{1,200}`|[^]/g)) {
    if (piece === '|') cells.push('');
    else cells[cells.length - 1] += piece.replaceAll('\\|', '|');
  }
  if (cells.at(-1) === '') cells.pop();
  if (cells[0] === '') cells.shift();
  return { line: number, cells: cells.map((cell) => withoutEmphasis(cell.trim())), written: cells };
}

const nameOf = ({ cells }: Row): Label | undefined =>
  cells.length === 2 ? labelOf(`${cells[0]?.replace(/:$/, '')}:`) : undefined;
const namesFront = (row: Row): boolean => isQuestionLabel(nameOf(row));

/** Rows of a name and a value, as one row for each card. */
function turned(fields: readonly Row[]): { header: string[]; rows: Row[] } {
  const names = new Map<string, number>();
  const rows: Row[] = [];
  for (const field of fields) {
    const name = (field.cells[0] ?? '').replace(/[\d\s:]{1,9}$/, '');
    if (!names.has(name)) names.set(name, Math.min(names.size, MOST_COLUMNS - 1));
    if (namesFront(field)) rows.push({ line: field.line, cells: [] });
    const cells = rows.at(-1)?.cells ?? [];
    while (cells.length < Math.min(names.size, MOST_COLUMNS)) cells.push('');
    cells[names.get(name) ?? 0] += field.cells.slice(1).join(' | ');
  }
  return { header: [...names.keys()], rows };
}

/** Tables with the same header are read as one, so that their columns get the same roles. */
export function readMarkdownTables(text: string, choices: ReadChoices): Reading {
  const lines = linesOf(text);
  const runs: { header: string[]; rows: Row[]; first?: Row }[] = [];
  const outside: Line[] = [];
  const upright: Row[] = [];
  let rows: Row[] | undefined;
  for (let at = 0; at < lines.length; at++) {
    const [line, next] = [lines[at] as Line, lines[at + 1]?.text ?? ''];
    const isRow = !line.isCode && line.text.includes('|') && !line.text.startsWith('#+');
    if (line.text.length < 5000 && ORG_RULE.test(line.text)) continue;
    if (isRow && next.length < 5000 && (RULE.test(next) || (!rows && ORG_RULE.test(next)))) {
      const header = rowOf(line).cells.map((name) =>
        name.replace(/^<(\w+) [^<>]*>(.*)<\/\1>$/, '$2'),
      );
      // A table that is one card has the names of its sides down its first column.
      const isUpright = [0, 2].some((step) => {
        const [front, back] = [lines[at + step], lines[at + (step ? 3 : 2)]];
        return front && back && namesFront(rowOf(front)) && isAnswerLabel(nameOf(rowOf(back)));
      });
      if (isUpright) {
        rows = upright;
        if (namesFront(rowOf(line))) rows.push(rowOf(line));
        at++;
        continue;
      }
      if (runs.at(-1)?.header.join('|') !== header.join('|'))
        runs.push({ header, rows: [], first: rowOf(line) });
      rows = runs.at(-1)?.rows;
      at++;
    } else if (isRow && rows) rows.push(rowOf(line));
    else {
      if (line.kind !== 'blank') rows = undefined;
      outside.push(line);
    }
  }
  if (upright.length > 0) runs.push(turned(upright));
  const whole = readingOf({ format: 'table' });
  whole.unused = passagesOf(outside);
  for (const { first, ...run } of runs) {
    // A table must have a header, so one with no names has cards there.
    if (first && [holdsTwoLists, isFirstPair].some((holds) => holds(run.header, run.rows)))
      Object.assign(run, {
        header: TWO_LISTS.slice(0, run.header.length),
        rows: [first, ...run.rows],
      });
    // The columns that the preview shows, and that the choices are about, are the first table's.
    const isLikeFirst = run.header.length === runs[0]?.header.length;
    const table = {
      ...run,
      rows: withoutListSigns(run.rows, false),
      format: 'table',
      rowName: 'Line',
      isMarkdown: true,
    };
    addPart(whole, readTable(table, isLikeFirst ? choices : {}));
  }
  return { ...whole, trust: 1.3 };
}
