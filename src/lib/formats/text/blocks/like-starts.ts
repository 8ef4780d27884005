import { groupBy } from '../../../collection/group-by';
import { signOf } from './habits';
import { indentOf, type Line } from './lines';
import { filledOf, mayStart } from './starts';

const USUAL_PART = 0.7;

/** How a line is set, whatever it says. Nothing for plain text. */
function dressOf(line: Line | undefined): string {
  if (!line) return 'end';
  if (line.role === 'answer' || line.kind === 'summary') return 'label';
  return [
    line.level || '',
    indentOf(line) > 1 ? 'indented' : '',
    signOf(line) ?? '',
    line.count === undefined || !line.bare ? '' : 'counted',
    /^\W{0,4}\*\*[^*]+\*\*\s*$/.test(line.text) ? 'bold' : '',
    line.isCode ? 'code' : '',
  ].join('');
}

function usualOf<Value extends string | number>(values: readonly Value[]): Value | undefined {
  const groups = [...groupBy(values, (value) => value).values()];
  return groups.find(({ length }) => length >= values.length * USUAL_PART)?.[0];
}

/**
 * A question need not ask. Where the cards are short and set alike, a paragraph that is set as
 * their questions are, above one that is set as their answers are, begins another.
 */
export function likeStarts(lines: readonly Line[], starts: ReadonlySet<Line>): Line[] {
  const opening = new Set(lines.filter((_, at) => lines[at - 1]?.kind !== 'text'));
  const filled = filledOf(lines);
  const places = filled.flatMap((line, at) => (starts.has(line) ? [at] : []));
  if (places.length < 4) return [];
  const [front, back] = [0, 1].map((step) =>
    usualOf(places.map((at) => dressOf(filled[at + step]))),
  );
  if (front === undefined || back === undefined || front + back === '') return [];
  const sizes = places.map(
    (at, index) =>
      filled
        .slice(at, places[index + 1])
        .filter((line) => opening.has(line) && line.kind === 'text').length,
  );
  const areShort = sizes.filter((size) => size < 3).length >= sizes.length * USUAL_PART;
  if ((back !== 'label' && !areShort) || /counted|label/.test(front)) return [];
  const found = filled.filter(
    (line, at) =>
      at > (places[0] ?? 0) &&
      opening.has(line) &&
      line.kind === 'text' &&
      mayStart(line) &&
      !/[:：]\W{0,2}$/.test(line.text) &&
      [-1, 0, 1].every((step) => !starts.has(filled[at + step] as Line)) &&
      dressOf(line) === front &&
      dressOf(filled[at + 1]) === back &&
      // Text above a label may still be the question that began earlier.
      (back !== 'label' ||
        filled
          .slice(Math.max(0, at - 4), at)
          .some(
            (one, i, all) =>
              dressOf(one) === back && !all.slice(i).some((later) => starts.has(later)),
          )),
  );
  const isDistinct = new Set(found.map(({ bare }) => bare)).size === found.length;
  return isDistinct && found.length < places.length * 0.4 ? found : [];
}
