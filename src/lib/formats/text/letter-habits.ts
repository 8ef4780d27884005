const pairsOf = (text: string): string[] => {
  const padded = ` ${text.slice(0, 60).toLowerCase()} `;
  return Array.from({ length: padded.length - 1 }, (_, at) => padded.slice(at, at + 2));
};

function countsOf(texts: readonly string[][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const pair of texts.flat()) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return counts;
}

const FEWEST_TEXTS = 10;

/**
 * Whether two lists are in different languages of one alphabet: most texts have more in common with
 * the rest of their own list than with the other, by the pairs of letters in them.
 */
export function areSpelledApart(first: readonly string[], second: readonly string[]): boolean {
  if (first.length < FEWEST_TEXTS) return false;
  const lists = [first, second].map((texts) => texts.slice(0, 200).map(pairsOf));
  const counts = lists.map(countsOf);
  const totals = lists.map((texts) => texts.flat().length);
  const odds = (pair: string, list: number, less: number): number =>
    Math.log(((counts[list]?.get(pair) ?? 0) - less + 0.5) / (totals[list] ?? 1));
  const atHome = lists.flatMap((texts, list) =>
    texts.map((pairs) => {
      const own = countsOf([pairs]);
      return (
        pairs.reduce(
          (sum, pair) => sum + odds(pair, list, own.get(pair) ?? 0) - odds(pair, 1 - list, 0),
          0,
        ) > 0
      );
    }),
  );
  return atHome.filter(Boolean).length >= atHome.length * 0.72;
}

/** Capitals, accents and `to` before a verb. */
const HABITS = [/^\p{Lu}/u, /(?!\p{ASCII})\p{L}/u, /^to \p{Ll}/u];
/** By chance, so many would all be in one list once in 128 times. */
const FEWEST_WITH_HABIT = 8;

/** Whether many texts of one list have a habit that none of the other has, as German's nouns do beside English. */
export const haveOneSidedHabit = (first: readonly string[], second: readonly string[]): boolean =>
  HABITS.some((habit) => {
    const counts = [first, second].map((texts) => texts.filter((text) => habit.test(text)).length);
    return counts.includes(0) && Math.max(...counts) >= FEWEST_WITH_HABIT;
  });
