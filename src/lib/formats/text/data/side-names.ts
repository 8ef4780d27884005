import { looseMeaningOf } from '../column-names';

type Cells = Map<string, string>;

const MOST_NAMES = 300;

/** Cards of several kinds may each name their sides in their own way. Gives each side one name. */
export function withSidesNamedAlike(records: (Cells | undefined)[]): (Cells | undefined)[] {
  const all = new Set(records.flatMap((cells) => [...(cells?.keys() ?? [])]));
  if (all.size > MOST_NAMES) return records;
  const renames = new Map<string, string>();
  for (const side of ['question', 'answer']) {
    const hidesText = (name: string): boolean =>
      side === 'question' && records.some((cells) => cells?.get(name)?.includes('{{c1::'));
    const named = [...all].filter((name) => looseMeaningOf(name) === side);
    // A test's key must keep a name that marks it as one.
    if (all.has('option 1')) named.sort((a, b) => Number(a === 'back') - Number(b === 'back'));
    const names = [...new Set([...named, ...[...all].filter(hidesText)])];
    const areApart = records.every((cells) => names.filter((name) => cells?.has(name)).length < 2);
    if (areApart) for (const name of names.slice(1)) renames.set(name, names[0] ?? name);
  }
  if (renames.size === 0) return records;
  return records.map(
    (cells) =>
      cells && new Map([...cells].map(([name, cell]) => [renames.get(name) ?? name, cell])),
  );
}
