import {
  addRow,
  makesColumns,
  SPACED_DASH,
  splitColumns,
  type Row,
  type Separators,
} from '../rows';

function splitPairs(text: string, { separator, cardSeparator }: Separators): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (const chunk of text.split(cardSeparator)) {
    const card = chunk.replace(/^\n+/, '');
    const exact = card.indexOf(separator);
    const at = exact < 0 && SPACED_DASH.test(separator) ? card.search(SPACED_DASH) : exact;
    const cells = at < 0 ? [card] : [card.slice(0, at), card.slice(at + separator.length)];
    addRow(rows, { line: line + chunk.length - card.length, cells });
    line += (chunk + cardSeparator).split('\n').length - 1;
  }
  return rows;
}

export const splitRows = (text: string, separators: Separators): Row[] =>
  makesColumns(separators)
    ? splitColumns(text, separators.separator)
    : splitPairs(text, separators);
