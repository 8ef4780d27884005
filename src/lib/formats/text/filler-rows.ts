import { isQuestionLike } from './asking';
import { cellAt, filledCells, SAMPLE_ROWS, type Row } from './rows';
import { share } from './share';

/** The text that fills each of a row's first three cells, if one does. */
function onlyText(row: Row): string | undefined {
  const text = cellAt(row, 0);
  return text && row.cells.length > 2 && text === cellAt(row, 1) && text === cellAt(row, 2)
    ? text
    : undefined;
}

/** `-----,Lesson 2`. In Morse code, five dashes are a bare digit. */
const isRuledTitle = (row: Row): boolean =>
  /^([-=_*])\1{3,}$/.test(cellAt(row, 0)) &&
  /^(lesson|unit|chapter|part|week|day|section|level|lektion|lección|leçon|урок) ?\d+$/i.test(
    cellAt(row, 1),
  );

/** Gives the function that says why a row only fills the table, if it does. */
export function fillerFinder(rows: readonly Row[]): (row: Row) => string | undefined {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const texts = sample.map(onlyText).filter(Boolean);
  // `cut, cut, cut` is a verb's forms, but comes once.
  const fillers = new Set(
    texts.filter((text, at) => at > 1 && text === texts[at - 1] && text === texts[at - 2]),
  );
  const areAsked = share(sample, (row) => isQuestionLike(cellAt(row, 0))) > 0.6;
  return (row) => {
    if (fillers.size > 0 && fillers.has(onlyText(row)))
      return 'It has the same word in each cell, as other rows do.';
    if (/^(={2,}|-{2,})[^=-].*\1$/.test(onlyText(row) ?? '') || isRuledTitle(row))
      return 'It is a title.';
    if (
      row === rows.at(-1) &&
      /^total( (words|cards|terms))?:?,\d+$/i.test(filledCells(row).join()) &&
      // Below other numbers, their sum is as much worth learning as they are.
      share(sample, (above) => /^\d+$/.test(cellAt(above, 1))) < 0.5
    )
      return 'It counts the rows above.';
    if (
      row === rows[1] &&
      row.cells.filter((cell) => /\n\((required|optional|default)/i.test(cell)).length > 2
    )
      return 'It tells how to fill in the columns.';
    const isHeader =
      areAsked &&
      /^(question|front)$/i.test(cellAt(row, 0)) &&
      /^(answer|back)$/i.test(cellAt(row, 1));
    return isHeader ? 'It names the columns.' : undefined;
  };
}
