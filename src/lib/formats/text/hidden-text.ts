import type { Reading } from '../reading';

const LEAST_PART = 0.1;
const FEWEST_LINES = 8;

/** A page hides what stands between `<!--` and `-->`, and so do the readers. A long stretch of it may be cards. */
export function warnOfComments({ deck }: Reading, text: string): void {
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  for (let from = text.indexOf('<!--'); from >= 0;) {
    const to = text.indexOf('-->', from);
    if (to < 0) return;
    const isLong = to - from > text.length * LEAST_PART && (from === 0 || text[from - 1] === '\n');
    const [first, last] = isLong ? [lineAt(from), lineAt(to)] : [0, 0];
    const isRead = isLong && deck.notes.some(({ line = 0 }) => line > first && line < last);
    if (last - first >= FEWEST_LINES && !isRead)
      deck.warnings.push(
        `Lines ${first} to ${last} are hidden between <!-- and -->, and were left out.`,
      );
    from = text.indexOf('<!--', to);
  }
}
