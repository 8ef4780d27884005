import { isFlat, isObject, isScalar, type Data } from './values';

/* Writes the ways in which programs store a question's choices as a list of texts with flags. */

const isFlag = (value: unknown): boolean => /^(true|false)$/i.test(String(value));
const isSet = (value: unknown): boolean => /^true$/i.test(String(value));
const membersOf = (value: unknown): unknown[] =>
  isScalar(value) ? [] : Object.values(value as Data);
const flagged = (text: unknown, flag: unknown): Data => ({ text, correct: isSet(flag) });
const areFlags = (values: readonly unknown[]): boolean =>
  values.length > 1 && values.every((one) => isScalar(one) && isFlag(one)) && values.some(isSet);

/** `{"Otter": true}`, or `[["Otter", true]]`. */
function fromPairs(name: string, value: unknown): Data[] | undefined {
  if (!/answer|option|choice|antwort|respuesta|opcion/i.test(name) || /correct/i.test(name))
    return undefined;
  const pairs = isObject(value) ? Object.entries(value) : membersOf(value).map(membersOf);
  const arePairs =
    pairs.every(({ length }) => length === 2) && areFlags(pairs.map(([, flag]) => flag));
  return arePairs ? pairs.map(([text, flag]) => flagged(text, flag)) : undefined;
}

/** Among plain texts, the right ones are written `correct: Otter`. */
function fromNamed(value: unknown): Data[] | undefined {
  const isWrong = (one: unknown): boolean =>
    isObject(one) && /^(wrong|incorrect)$/i.test(Object.keys(one).join());
  if (!Array.isArray(value) || !value.some((one) => isScalar(one) || isWrong(one)))
    return undefined;
  const isNamed = (one: unknown): boolean =>
    isObject(one) && /^(correct|right|answer)$/i.test(Object.keys(one).join());
  // A choice with a colon and no quotes is a record to YAML.
  const textOf = (one: unknown): unknown =>
    isObject(one)
      ? isNamed(one) || isWrong(one)
        ? membersOf(one)[0]
        : Object.entries(one).flat().join(': ')
      : one;
  return value.some(isNamed) ? value.map((one) => flagged(textOf(one), isNamed(one))) : undefined;
}

/** A second list flags the first one's items, or a field gives the right one's id. */
function fromSecond(list: unknown, name: string, key: unknown): Data[] | undefined {
  const options = membersOf(list);
  if (options.length < 2 || list === key || !/correct|right|answer|solution/i.test(name))
    return undefined;
  const flags = membersOf(key);
  if (flags.length === options.length && areFlags(flags) && isFlat(options))
    return options.flatMap((text, at): Data[] => (text === null ? [] : [flagged(text, flags[at])]));
  const ids = [key].flat();
  const records = options.filter(isObject).filter((one) => 'id' in one);
  const isNamed =
    records.length === options.length && ids.every((id) => records.some((one) => one.id === id));
  return isNamed && ids.length > 0
    ? records.map((one) => ({ ...one, correct: ids.includes(one.id) }))
    : undefined;
}

export function withFlaggedChoices(item: Data): Data {
  const entries = Object.entries(item).slice(0, 30);
  for (const [name, value] of entries.filter(([, one]) => !isScalar(one))) {
    const paired = fromPairs(name, value) ?? fromNamed(value);
    if (paired) return { ...item, [name]: paired };
    for (const [other, key] of entries) {
      const options = fromSecond(value, other, key);
      if (!options) continue;
      const rest = Object.entries(item).filter(([one]) => one !== name && one !== other);
      return { ...Object.fromEntries(rest), options };
    }
  }
  return item;
}
