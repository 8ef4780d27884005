import { isQuestionLike } from './asking';
import { looseMeaningOf } from './column-names';
import { cellAt, OTHER_SCRIPT, type Row } from './rows';
import { share } from './share';

const IDENTIFIER = /^[A-Za-z][a-z\d]*(_[A-Za-z\d]+)+$|^[a-z]{2,}([A-Z][a-z]+)+$/;
const isName = (cell: string): boolean =>
  /^[\p{L}#][^?？.!]{0,39}$|^$/u.test(cell) && cell.split(' ').length < 5;

/** What nearly all the cells of a column may have in common, and its name would not. */
const TRAITS: ((cell: string) => boolean)[] = [
  (cell) => OTHER_SCRIPT.test(cell),
  (cell) => !OTHER_SCRIPT.test(cell),
  isQuestionLike,
  (cell) => /[.。!]$/.test(cell),
  (cell) => /\d/.test(cell),
  (cell) => /^[[(/<]/.test(cell),
  (cell) => cell.length > 40,
];

/** `Field 1, Field 2` */
const areCounted = (cells: readonly string[]): boolean =>
  cells.every((cell, at) =>
    new RegExp(`^(col(umn)?|field|side|lang(uage)?)[ _]?(${at + 1}|${'abcdefgh'[at]})$`, 'i').test(
      cell,
    ),
  );

/** `opt1, opt2, opt3` among other names, where the next row has no such run. */
function hasCountedRun(cells: readonly string[], [next]: readonly Row[]): boolean {
  const counts = (all: readonly string[]): boolean =>
    /(^|\n)(\p{L}+ ?)1\n\2[2]\n\2[3](\n|$)/u.test(all.join('\n'));
  return counts(cells) && !counts(next?.cells ?? []);
}

/**
 * How much a first row whose words are not known stands out from the rows below as their names:
 * 0 for not at all, 1 for somewhat, and 2 or more for clearly.
 */
export function contrastOf(row: Row, body: readonly Row[]): number {
  const cells = row.cells.map((cell) => cell.trim());
  const filled = cells.filter(Boolean);
  if (filled.length < 2 || !cells.every(isName) || new Set(filled).size < filled.length) return 0;
  // Single letters, above columns that have none.
  const isLetter = (cell: string): boolean => /^\s*[a-z]\s*$/i.test(cell);
  if (filled.every(isLetter) && body.length > 3 && !body.some((one) => one.cells.some(isLetter)))
    return filled.length > 2 || /^a,b$/i.test(filled.join()) ? 1 : 0;
  if (areCounted(filled) || hasCountedRun(filled, body)) return 2;
  const columns = cells.flatMap((name, at) => {
    const below = body.map((other) => cellAt(other, at)).filter(Boolean);
    return name && below.length > 3 ? [{ name, below }] : [];
  });
  const odd = columns.filter(
    ({ name, below }) =>
      (IDENTIFIER.test(name) &&
        !filled.join().includes(' ') &&
        !below.some((cell) => IDENTIFIER.test(cell))) ||
      (below.length > 7 && TRAITS.some((has) => !has(name) && share(below, has) > 0.98)),
  );
  const isCapital = (cell: string): boolean => /^\p{Lu}/u.test(cell);
  const capitals = columns.filter(
    ({ name, below }) => isCapital(name) && below.length > 7 && share(below, isCapital) < 0.05,
  );
  return odd.length + (capitals.length > 1 ? 1 : capitals.length / 2);
}

/** The topics of a first row that has one above each list, and nothing between them. */
export function topicsOf(first: readonly string[], sample: readonly Row[]): string[] {
  const cells = first.map((cell) => cell.trim());
  const topics = cells.filter(Boolean);
  const stride = cells.findIndex((cell, at) => at > 0 && cell);
  // A separator may end every line.
  const names = cells.slice(0, topics.length * stride);
  const areSpaced =
    stride > 1 &&
    names.length === topics.length * stride &&
    names.every((name, at) => !!name === (at % stride === 0));
  // Otherwise the row is a card that lacks what many others lack too.
  const holdsPairs = (_: string, list: number): boolean => {
    const own = sample.filter((row) => cellAt(row, list * stride));
    return share(own, (row) => cellAt(row, list * stride + 1)) > 0.9;
  };
  const areLists = areSpaced && names.length <= 40 && topics.every(holdsPairs);
  return areLists && !topics.some(looseMeaningOf) ? topics : [];
}
