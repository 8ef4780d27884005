import { createHash } from 'node:crypto';

/** Repeatable chance: the same seed gives the same throws. */
export function seededDice(seed: number) {
  let throws = 0;
  const below = (limit: number) =>
    createHash('sha256').update(`${seed} ${throws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    oneIn: (times: number) => below(times) === 0,
    pick: <T>(items: readonly T[]) => items[below(items.length)],
  };
}
