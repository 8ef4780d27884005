export interface Unit {
  /** Units of one kind measure the same thing. */
  kind: string;
  /** How many of the kind's plain unit it is. */
  factor: number;
}

const PREFIXES: [string, string, number][] = [
  ['', '', 1],
  ['n', 'nano', 1e-9],
  ['μ', 'micro', 1e-6],
  ['u', 'micro', 1e-6],
  ['mc', 'micro', 1e-6],
  ['m', 'milli', 1e-3],
  ['c', 'centi', 1e-2],
  ['d', 'deci', 1e-1],
  ['k', 'kilo', 1e3],
];

/** Each is a symbol, and then its names. */
const METRIC = [
  'm metre meter',
  'g gram gramme',
  'l litre liter',
  's second sec',
  'w watt',
  'v volt',
  'j joule',
  'hz hertz',
  'pa pascal',
  'mol mole',
  'cal calorie',
  'n newton',
];

const OTHERS: [names: string, kind: string, factor: number][] = [
  ['min minute', 's', 60],
  ['h hr hour', 's', 3600],
  ['day', 's', 86_400],
  ['week', 's', 604_800],
  ['month', 'month', 1],
  ['yr year', 'month', 12],
  ['inch inche', 'm', 0.0254],
  ['ft foot feet', 'm', 0.3048],
  ['yd yard', 'm', 0.9144],
  ['mi mile', 'm', 1609.344],
  ['lb', 'g', 453.592],
  ['oz ounce', 'g', 28.3495],
  ['kph kmh', 'speed', 1],
  ['mph', 'speed', 1.609344],
  ['dollar usd', '$', 1],
  ['euro eur', '€', 1],
  ['gbp', '£', 1],
  ['% percent', '%', 1],
  ['°c celsius centigrade', '°c', 1],
  ['°f fahrenheit', '°f', 1],
  ['bc bce', 'bc', 1],
  ['ad ce', 'ad', 1],
  ['am', 'am', 1],
  ['pm', 'pm', 1],
];

const UNITS = new Map<string, Unit>();
for (const [kind = '', ...names] of METRIC.map((unit) => unit.split(' '))) {
  for (const [symbol, prefix, factor] of PREFIXES) {
    for (const name of [symbol + kind, ...names.map((one) => prefix + one)])
      UNITS.set(name, { kind, factor });
  }
}
for (const [names, kind, factor] of OTHERS) {
  for (const name of names.split(' ')) UNITS.set(name, { kind, factor });
}

/** `word` is in lower case, so mega reads as milli. Letter case is checked apart. */
export const unitOf = (word: string): Unit | undefined =>
  UNITS.get(word) ?? (word.length > 2 ? UNITS.get(word.replace(/s$/, '')) : undefined);
