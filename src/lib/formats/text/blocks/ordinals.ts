import { asks } from '../asking';
import { share } from '../share';
import type { Line } from './lines';

/** Numbers that count nothing, as in `1. Mai` and `3. Oktober`, are part of what is asked. */
export function keepOrdinals(blocks: readonly Line[][]): void {
  const texts = new Set(blocks.map(([start]) => start?.bare));
  const areAlike = texts.size * 2 <= blocks.length;
  const hasOrdinal = ([start]: Line[]): boolean =>
    !!start &&
    !start.role &&
    (areAlike || !asks(start.bare)) &&
    start.text.includes(`${start.count}. ${start.bare}`);
  const counted = blocks.filter(hasOrdinal);
  const numbers = counted.map(([start]) => start?.count ?? 0);
  const steps = numbers.slice(1).map((number, at) => number - (numbers[at] ?? 0));
  const isMostly = counted.length > Math.max(2, blocks.length * 0.7);
  if (!isMostly || share(steps, (step) => Math.abs(step) < 2) > 0.3) return;
  for (const block of counted) {
    const start = block[0] as Line;
    block[0] = { ...start, bare: `${start.count}. ${start.bare}` };
  }
}
