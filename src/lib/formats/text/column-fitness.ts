import type { Profile } from './column-kinds';
import { OTHER_SCRIPT } from './rows';
import { share } from './share';

export interface Candidate extends Profile {
  meaning?: string;
}

export const meanLength = ({ cells }: Profile): number =>
  cells.join('').length / (cells.length || 1);

/** How well a column that its name does not settle would do as a side. Equals go by their order. */
export function fitness({ kind, filled, meaning }: Candidate): number {
  const byKind = { text: 6, reading: 4, category: 3, detail: 3, language: 2, counter: 1 };
  const isAside =
    /^(aside|subject|tags|id|example|examples|sentence|notes|hint|comment|level|lesson|chapter|audio|image|traditional)$/;
  const base = kind === 'empty' ? -9 : kind === 'bookkeeping' ? 0 : byKind[kind];
  return (
    base -
    (kind !== 'reading' && isAside.test(meaning ?? '') ? 2.5 : 0) -
    (filled < 0.5 ? 3 - filled : 0)
  );
}

export const isForeign = ({ cells }: Profile): boolean =>
  share(cells, (cell) => OTHER_SCRIPT.test(cell)) > 0.9;
