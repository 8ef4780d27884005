import { Parser } from 'htmlparser2';
import { MOST_COLUMNS } from './text/column-kinds';
import { addRow, type Row } from './text/rows';

export interface SheetRows {
  name: string;
  isHidden: boolean;
  rows: Row[];
}

const SPACES: Record<string, string> = { 'text:s': ' ', 'text:tab': '\t', 'text:line-break': '\n' };
const isCell = (name: string): boolean => /^table:(covered-)?table-cell$/.test(name);
const countOf = (value: string | undefined): number => Math.max(1, Number(value) || 1);

/** The sheets in the `content.xml` of an OpenDocument file, which holds each cell as it is shown. */
export function odsSheets(xml: string): SheetRows[] {
  const sheets: SheetRows[] = [];
  const hiddenStyles = new Set<string>();
  /** For each column, the text of a cell that is merged down, and the last row that it covers. */
  let merged: { text: string; until: number }[] = [];
  let [cells, paragraphs]: [string[], string[]] = [[], []];
  let [line, rowCount, cellCount, span, commentDepth] = [1, 1, 1, 1, 0];
  let [style, isInText] = ['', false];
  const write = (text: string): void => {
    if (isInText && commentDepth === 0) paragraphs[paragraphs.length - 1] += text;
  };
  new Parser(
    {
      onopentag(name, attributes) {
        if (name === 'style:style') style = attributes['style:name'] ?? '';
        else if (attributes['table:display'] === 'false') hiddenStyles.add(style);
        else if (name === 'office:annotation') commentDepth++;
        else if (name === 'table:table') {
          const isHidden = hiddenStyles.has(attributes['table:style-name'] ?? '-');
          sheets.push({ name: attributes['table:name'] ?? '', isHidden, rows: [] });
          [line, merged] = [1, []];
        } else if (name === 'table:table-row') {
          [cells, rowCount] = [[], countOf(attributes['table:number-rows-repeated'])];
        } else if (isCell(name)) {
          [paragraphs, cellCount] = [[], countOf(attributes['table:number-columns-repeated'])];
          span = countOf(attributes['table:number-rows-spanned']);
        } else if (name === 'text:p' && commentDepth === 0) isInText = paragraphs.push('') > 0;
        else write(SPACES[name]?.repeat(Math.min(countOf(attributes['text:c']), 1000)) ?? '');
      },
      ontext: write,
      onclosetag(name) {
        if (name === 'office:annotation') commentDepth--;
        else if (name === 'text:p') isInText = false;
        else if (isCell(name)) {
          const text = paragraphs.join('\n');
          if (span > 1) merged[cells.length] = { text, until: line + span - 1 };
          for (let nth = 0; nth < cellCount && cells.length < MOST_COLUMNS; nth++) {
            const above = merged[cells.length];
            cells.push(above && above.until >= line ? above.text : text);
          }
        } else if (name === 'table:table-row') {
          const filled = cells.slice(0, cells.findLastIndex(Boolean) + 1);
          for (let nth = 0; nth < rowCount && filled.join('').trim() !== ''; nth++)
            addRow(sheets.at(-1)?.rows ?? [], { line: line + nth, cells: filled });
          line += rowCount;
        }
      },
    },
    { xmlMode: true },
  ).end(xml);
  return sheets;
}
