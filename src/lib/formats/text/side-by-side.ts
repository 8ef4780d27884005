import { isQuestionLike } from './asking';
import { foldName, looseMeaningOf } from './column-names';
import { topicsOf } from './header-signs';
import { cellAt, filledCells, OTHER_SCRIPT, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth } from './separators';
import { share } from './share';
import { mentions } from './side-text';

/** How many columns on the next list begins, if the names repeat or empty columns part equal runs. */
function strideOf(header: readonly string[] | undefined, sample: readonly Row[]): number {
  const width = Math.max(header?.length ?? 0, ...sample.map(({ cells }) => cells.length));
  const keys = Array.from({ length: Math.min(width, 40) }, (_, at) => {
    const isEmpty = sample.every((row) => cellAt(row, at) === '');
    return isEmpty
      ? ''
      : header
        ? foldName(header[at] ?? '').replace(/(?<=\p{L}{4})\d$/u, '')
        : 'filled';
  });
  while (keys.at(-1) === '') keys.pop();
  for (let stride = 2; stride < keys.length - 1; stride++) {
    const first = keys.slice(0, stride).filter(Boolean);
    const hasGutter = keys[stride - 1] === '';
    const isList = header ? new Set(first).size > 1 : hasGutter && first.length > 1;
    const fills = (keys.length + Number(hasGutter)) % stride === 0;
    if (!isList || !fills || !keys.every((key, at) => key === keys[at % stride])) continue;
    // With no names, a column that repeats its cells is a remark on the first list.
    const starts = sample.map((row) => cellAt(row, stride)).filter(Boolean);
    const isWorded = share(starts, (cell) => /\p{L}/u.test(cell)) > 0.8;
    if (header || (starts.length > 3 && isWorded && new Set(starts).size > starts.length * 0.9))
      return stride;
  }
  return 0;
}

/** Lists that stand side by side in one table, put one below another. */
export function stackLists(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const topics = header ? topicsOf(header, sample) : [];
  const stride =
    header && topics.length > 0
      ? header.findIndex((name, at) => at > 0 && name.trim())
      : strideOf(header, sample);
  if (stride === 0) return { header, cut: rows };
  const width = rows.reduce((max, { cells }) => Math.max(max, cells.length), 0);
  const lists = Array.from({ length: Math.ceil(Math.min(width, 40) / stride) }, (_, at) =>
    rows.map((row) => {
      const own = (cells: string[]): string[] => cells.slice(at * stride, (at + 1) * stride);
      const subject = topics[at] ? [topics[at]] : row.subject;
      return {
        ...row,
        subject,
        cells: own(row.cells),
        written: at === 0 ? row.written : undefined,
      };
    }),
  );
  const cut = lists.flat().filter((row) => filledCells(row).length > 0);
  return { header: topics.length > 0 ? undefined : header?.slice(0, stride), cut };
}

/**
 * Whether four columns, and the row above them, are two lists of words: their alphabets take turns,
 * and the third is neither the first one's spelling nor its example.
 */
export function holdsTwoLists(first: readonly string[], rows: readonly Row[]): boolean {
  const sample = rows
    .slice(0, SAMPLE_ROWS)
    .map(filledCells)
    .filter(({ length }) => length === 4);
  const kindOf = (cell = ''): number =>
    Number(OTHER_SCRIPT.test(cell)) + Number(/\p{sc=Han}/u.test(cell));
  const takeTurns = (cells: readonly string[]): boolean =>
    kindOf(cells[0]) !== kindOf(cells[1]) &&
    [0, 1].every((at) => kindOf(cells[at]) === kindOf(cells[at + 2]));
  const areApart = ([a = '', b = '', c = '', d = '']: string[]): boolean =>
    !mentions(c, a) && !mentions(d, b) && !/[.。!?？]$/.test(c + d);
  return (
    first.length === 4 &&
    sample.length > 3 &&
    takeTurns(first) &&
    !first.some(looseMeaningOf) &&
    share(sample, (cells) => takeTurns(cells) && areApart(cells)) > 0.6
  );
}

/** Whether the row above two columns is one more phrase with its translation, in the alphabets that the others have. */
export function isFirstPair(first: readonly string[], rows: readonly Row[]): boolean {
  const other = first.findIndex((cell) => OTHER_SCRIPT.test(cell));
  const phrase = first[1 - other] ?? '';
  return (
    first.length === 2 &&
    other >= 0 &&
    /^[a-z]+ [a-z]/.test(phrase) &&
    !OTHER_SCRIPT.test(phrase) &&
    !first.some(looseMeaningOf) &&
    share(rows.slice(0, SAMPLE_ROWS), (row) => OTHER_SCRIPT.test(cellAt(row, other))) > 0.6
  );
}

/** A row of a party game has several questions, each with its answer beside it. */
export function stackPairs(
  header: string[] | undefined,
  rows: Row[],
): { header?: string[]; cut: Row[] } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = Math.min(40, commonestWidth(sample));
  const askingPart = (at: number): number =>
    share(sample, (row) => isQuestionLike(cellAt(row, at)));
  const columns = width < 4 ? [] : Array.from({ length: width }, (_, at) => at);
  const first = columns.findIndex((at) => askingPart(at) > 0.6);
  const inPairs = first < 0 || (width - first) % 2 === 1 ? [] : columns.slice(first);
  const takesTurn = (at: number, place: number): boolean =>
    place % 2 === 0 ? askingPart(at) > 0.6 : askingPart(at) < 0.1;
  // Two may be a question in two languages.
  if (inPairs.length < 6 || !inPairs.every(takesTurn)) return { header, cut: rows };
  const starts = inPairs.filter((_, place) => place % 2 === 0);
  const cut = rows.flatMap((row) =>
    starts
      .filter((at) => cellAt(row, at) || cellAt(row, at + 1))
      .map((at) => ({
        ...row,
        cells: [...row.cells.slice(0, first), ...row.cells.slice(at, at + 2)],
        written: at === first ? (row.written ?? row.cells) : undefined,
      })),
  );
  return { header: header && [...header.slice(0, first), 'Question', 'Answer'], cut };
}
