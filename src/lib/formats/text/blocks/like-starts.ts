import { READING } from '../asides';
import { share } from '../share';
import { dressOf, opensIndented, USUAL_PART, usualOf } from './dress';
import type { Line } from './lines';
import { filledOf, mayStart, type StartFinder } from './starts';

/**
 * A question need not ask. Where the cards are short and set alike, a paragraph that is set as
 * their questions are, above one that is set as their answers are, begins another.
 */
export function likeStarts(lines: readonly Line[], starts: ReadonlySet<Line>): Line[] {
  if (starts.size < 4 || share([...starts], ({ kind }) => kind === 'text') < USUAL_PART) return [];
  const opening = new Set(lines.filter((_, at) => lines[at - 1]?.kind !== 'text'));
  const filled = filledOf(lines);
  const places = filled.flatMap((line, at) => (starts.has(line) ? [at] : []));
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

/** In an outline with no bullets, a term stands at the margin and all that is said of it is indented. */
function aboveIndented(filled: readonly Line[]): Line[] {
  const terms = filled.filter((line, at) => mayStart(line) && opensIndented(line, filled[at + 1]));
  const outer = filled.filter(({ text }) => /^\S/.test(text));
  return terms.length > Math.max(7, outer.length * 0.7) ? terms : [];
}

/** Text that a heading parts from the first line in another style is no question for that line. */
function withoutPreface(lines: readonly Line[]): readonly Line[] {
  const filled = filledOf(lines);
  const first = dressOf(filled.find(({ kind }) => kind === 'text'));
  const other = filled.findIndex((line) => line.kind === 'text' && dressOf(line) !== first);
  return filled[other - 1]?.kind === 'heading' ? filled.slice(other) : lines;
}

/** Short lines that are set in one way, each above one or two that are set in another. */
export const setApart: StartFinder = (lines) => {
  const filled = withoutPreface(lines).filter(({ kind }) => kind === 'text');
  const front = dressOf(filled[0]);
  const places = filled.flatMap((line, at) => (dressOf(line) === front ? at : []));
  const back = usualOf(places.map((at) => dressOf(filled[at + 1])));
  const isCard = (at: number, index: number): boolean =>
    (filled[at]?.bare.length ?? 0) < (front ? 160 : 80) &&
    (places[index + 1] ?? filled.length) - at < 4;
  const areCards = places.length > 4 && places.filter(isCard).length > places.length * 0.8;
  if (!areCards || back === undefined || back === front) return aboveIndented(filled);
  return places.map((at) => filled[at] as Line).filter(mayStart);
};

const READING_LINE = new RegExp(`^${READING.source}([,;] ?[/[].*[/\\]])?$`, 'u');

/** A word, its reading and its meaning may each have a line. */
export const aboveReadings: StartFinder = (lines) => {
  const filled = lines.filter(({ kind }) => kind === 'text');
  const isReading = (line?: Line): boolean => /^[/[].{1,100}[/\]]$/.test(line?.bare ?? '');
  const readings = filled.filter(isReading);
  if (readings.length < 4 || share(readings, ({ bare }) => READING_LINE.test(bare)) < 0.6)
    return [];
  return filled.filter((line, at) => !isReading(line) && isReading(filled[at + 1]));
};
