import type { Amount } from './terms';

/** How near a number must come to a key that says `about`. */
const ROUGH_SHARE = 0.1;

const areClose = (a: number, b: number, share = 1e-9): boolean =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

/** `3.14` for `3.14159`. A whole number is never taken as rounded, since years are not. */
function isRounded(short: number, long: number): boolean {
  const places = String(short).split('.')[1]?.length ?? 0;
  return (
    places > 0 &&
    areClose(short, long, 0.02) &&
    Math.abs(short - long) < 10 ** -places &&
    String(long).length > String(short).length
  );
}

function agree(key: Amount, typed: Amount, isRough: boolean): boolean {
  if (key.unit && typed.unit && key.unit.kind !== typed.unit.kind) return false;
  const ratio = key.unit && typed.unit ? typed.unit.factor / key.unit.factor : 1;
  const percents = [key, typed].filter(({ unit }) => unit?.kind === '%');
  const ratios = percents.length === 1 ? [1, percents[0] === key ? 100 : 0.01] : [ratio];
  const given = typed.values.flatMap((value) => ratios.map((by) => value * by));
  const share = isRough ? ROUGH_SHARE : ratio === 1 ? undefined : 0.01;
  return key.values.some((wanted) =>
    given.some(
      (value) =>
        areClose(wanted, value, share) ||
        isRounded(wanted, value) ||
        isRounded(value, wanted) ||
        (value > wanted && value <= wanted + (key.span ?? 0)) ||
        (wanted > value && wanted <= value + (typed.span ?? 0)),
    ),
  );
}

export interface AmountsCompared {
  shared: number;
  /** The key's that were not typed. */
  missing: Amount[];
  /** Typed, and neither in the key nor in the question. */
  added: Amount[];
}

export function compareAmounts(
  key: readonly Amount[],
  typed: readonly Amount[],
  given: readonly Amount[],
  isRough: boolean,
): AmountsCompared {
  const spare = [...typed];
  const missing = key.filter((wanted) => {
    const at = spare.findIndex((one) => agree(wanted, one, isRough));
    if (at >= 0) spare.splice(at, 1);
    return at < 0;
  });
  const added = spare.filter((one) => !given.some((asked) => agree(asked, one, false)));
  return { shared: key.length - missing.length, missing, added };
}

/** Whether a single number was typed that lies between the two of a key such as `60-100`. */
export function isWithin(key: readonly Amount[], typed: readonly Amount[]): boolean {
  const [low, high, value] = [key[0], key[1], typed[0]].map((one) => one?.values[0] ?? NaN) as [
    number,
    number,
    number,
  ];
  return key.length === 2 && typed.length === 1 && value > low && value < high;
}

/** Whether both are one date with its month in words, in whichever order. */
export function isSameDate(key: readonly Amount[], typed: readonly Amount[]): boolean {
  const dateOf = (amounts: readonly Amount[]): string =>
    amounts
      .map(({ values, isMonth, unit }) => `${isMonth ? 'month' : (unit?.kind ?? '')}${values[0]}`)
      .sort()
      .join();
  return (
    key.filter(({ isMonth }) => isMonth).length === 1 &&
    key.length <= 3 &&
    dateOf(key) === dateOf(typed)
  );
}
