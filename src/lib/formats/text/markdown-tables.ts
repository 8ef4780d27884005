import { readingOf, type ReadChoices, type Reading } from '../reading';
import { passagesOf } from './blocks/blocks';
import { linesOf, type Line } from './blocks/lines';
import { addPart } from './join-readings';
import { withoutEmphasis } from './markup';
import type { Row } from './rows';
import { readTable } from './table';

const RULE = /^\s*\|?(\s*:?-+:?\s*\|)+(\s*:?-+:?)?\s*$/;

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

/** Tables with the same header are read as one, so that their columns get the same roles. */
export function readMarkdownTables(text: string, choices: ReadChoices): Reading {
  const lines = linesOf(text);
  const runs: { header: string[]; rows: Row[] }[] = [];
  const outside: Line[] = [];
  let rows: Row[] | undefined;
  for (let at = 0; at < lines.length; at++) {
    const [line, next] = [lines[at] as Line, lines[at + 1]?.text ?? ''];
    const isRow = !line.isCode && line.text.includes('|');
    if (isRow && next.length < 5000 && RULE.test(next)) {
      const header = rowOf(line).cells;
      if (runs.at(-1)?.header.join('|') !== header.join('|')) runs.push({ header, rows: [] });
      rows = runs.at(-1)?.rows;
      at++;
    } else if (isRow && rows) rows.push(rowOf(line));
    else {
      if (line.kind !== 'blank') rows = undefined;
      outside.push(line);
    }
  }
  const whole = readingOf({ format: 'table' });
  whole.unused = passagesOf(outside);
  for (const run of runs) {
    // The columns that the preview shows, and that the choices are about, are the first table's.
    const isLikeFirst = run.header.length === runs[0]?.header.length;
    const table = { ...run, format: 'table', rowName: 'Line', isMarkdown: true };
    addPart(whole, readTable(table, isLikeFirst ? choices : {}));
  }
  return { ...whole, trust: 1.3 };
}
