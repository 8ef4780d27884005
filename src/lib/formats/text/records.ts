import { groupBy } from '../../collection/group-by';
import { readingOf, type ReadChoices, type Reading } from '../reading';
import { passagesOf } from './blocks/blocks';
import { isAnswerLabel } from './blocks/labels';
import { linesOf, type Line } from './blocks/lines';
import { optionOf } from './choices/options';
import { isExampleName } from './column-names';
import type { Row } from './rows';
import { readTable } from './table';

const nameOf = (line: Line): string =>
  /\p{L}[\p{L}\p{M} -]*/u.exec(line.text)?.[0].trim() ?? line.label?.word ?? '';

/** Cards written as fields with any names, such as `Spanish: …` and `English: …`, are a table. */
export function readRecords(text: string, choices: ReadChoices): Reading {
  const lines = linesOf(text);
  const named = lines.filter(
    (line) =>
      /[:：]/.test(line.label?.sign ?? '') &&
      line.role !== 'counter' &&
      !line.label?.rest.startsWith(':') &&
      !(line.text.startsWith('- ') && optionOf(line.text)),
  );
  const groups = [...groupBy(named, (line) => line.label?.word ?? '').values()];
  const most = groups.reduce((max, group) => Math.max(max, group.length), 0);
  const fields = groups.filter((group) => group.length >= Math.max(2, most * 0.3)).slice(0, 30);
  const opening = fields.findIndex((group) => group.length >= most * 0.8);
  // Cards do not open with an example. Such fields belong to the line above them.
  const opensWithExample = isExampleName(fields[opening]?.[0]?.label?.word ?? '');
  // So does an answer with nothing but remarks on it.
  const areBacks =
    fields.every(([line]) => line?.role === 'answer' || line?.role === 'extra') &&
    isAnswerLabel(fields[opening]?.[0]?.label);
  const areChoices = fields
    .map(([line]) => line?.label?.word)
    .join('')
    .startsWith('abc');
  if (
    areChoices ||
    opensWithExample ||
    areBacks ||
    fields.filter((group) => group.length >= most * 0.8).length < 2
  )
    return readingOf({ format: 'markdown' });

  // A heading above each card that names it, and does not just count it, is its question.
  const titles = lines.filter((line) => line.kind === 'heading' && line.bare && !line.role);
  if (
    titles.filter((line) => !line.label?.sign && (line.count !== undefined || !line.label?.number))
      .length >= Math.max(3, most * 0.9)
  )
    return readingOf({ format: 'markdown' });

  const columnOf = new Map(fields.flatMap((group, at) => group.map((line) => [line, at] as const)));
  const rows: Row[] = [];
  const outside: Line[] = [];
  let open: number | undefined;
  for (const line of lines) {
    const column = columnOf.get(line);
    if (column === opening) rows.push({ line: line.number, cells: fields.map(() => '') });
    const cells = rows.at(-1)?.cells;
    const isBreak = line.kind !== 'text' || line.role === 'counter';
    const isOver = line.kind === 'rule' || (isBreak && cells?.[open ?? -1]);
    open = column ?? (isOver ? undefined : open);
    if (cells && open !== undefined) {
      const own = column === undefined ? line.text : (line.label?.rest ?? '');
      cells[open] = `${cells[open]}\n${own}`.trim();
    } else outside.push(line);
  }
  const header = fields.map(([line]) => (line ? nameOf(line) : ''));
  const table = { format: 'markdown', rows, header, rowName: 'Line', isMarkdown: true };
  const reading = readTable(table, choices);
  return {
    ...reading,
    unused: [...reading.unused, ...passagesOf(outside)],
    trust: fields.length > 3 ? 1.1 : 1.05,
  };
}
