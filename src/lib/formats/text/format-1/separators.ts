import { findHeader } from '../header';
import { COLUMN_SEPARATORS, makesColumns, type Row, type Separators } from '../rows';
import { areStacked, commonestWidth, sampleOf, type Guess } from '../separators';
import { share } from '../share';
import { splitRows } from './rows';

/** How far each is trusted when it fits every row. The last few are common within text. */
const TRUST = new Map([
  ['\t', 1.4],
  [';', 1.02],
  [',', 1],
  ['|', 1.01],
  [' - ', 0.95],
  [' – ', 0.95],
  [' — ', 0.95],
  [' = ', 0.9],
  [': ', 0.7],
  ['，', 0.7],
  ['；', 0.7],
  ['：', 0.7],
  ['\u3000', 0.65],
  ['  ', 0.6],
  ['—', 0.6],
  ['–', 0.55],
  ['=', 0.55],
  [':', 0.5],
  ['-', 0.45],
]);
const TRUST_IN_OWN_SIGNS = 0.98;

/** Runs of signs such as `---` or `=>`, which someone chose because no card holds them. */
function ownSigns(sample: string): string[] {
  const runs = sample.slice(0, 2000).match(/[-=<>|#@~*/\\;:_%&^+$§]{2,8}|[~@§→]/g) ?? [];
  return [...new Set(runs)]
    .filter((run) => !/^(\*\*|__+|::|:\/\/|<\/|\/>|><\/?|\$\$)$/.test(run))
    .slice(0, 6);
}

function scoreOf(sample: string, separators: Separators): number {
  const { separator } = separators;
  const all = splitRows(sample, separators);
  const header = findHeader(all);
  const rows = all
    .slice(header?.index)
    .filter(({ cells }) => cells.length > 1 || !cells[0]?.startsWith('#'));
  const split = rows.filter(({ cells }) => cells.length > 1);
  const isTime = ({ cells }: Row): boolean =>
    /\d$/.test(cells[0] ?? '') && /^\d/.test(cells[1] ?? '');
  if (split.length === 0 || (/^[:-]$/.test(separator) && split.some(isTime))) return 0;

  let score = (TRUST.get(separator) ?? TRUST_IN_OWN_SIGNS) * (split.length / rows.length);
  if (makesColumns(separators)) {
    const width = commonestWidth(split);
    score *= 0.8 + 0.2 * share(split, ({ cells }) => cells.length === width);
    if (separator === ',' || separator === ';') {
      score *= 1 - 0.25 * share(split, ({ cells }) => /^ \S/.test(cells[1] ?? ''));
    }
  }
  // With the wrong separator, a quoted cell's quotes are left in the text.
  const hasStrayQuote = (cell: string): boolean => /^"|[,;\t]"|"[,;\t]/.test(cell);
  score *= 1 - 0.3 * share(split, ({ cells }) => cells.some(hasStrayQuote));
  return header?.isSure ? score + 0.5 : score;
}

/** Whether cutting at `cardSeparator` gives one card a piece, where lines do not. */
function partsCards(sample: string, { separator, cardSeparator }: Separators): boolean {
  if (separator.includes(cardSeparator) || cardSeparator.includes(separator)) return false;
  const cards = sample.split(cardSeparator).filter((card) => card.trim() !== '');
  if (cards.length < 2 || share(cards, (card) => card.includes(separator)) < 0.9) return false;
  if (/(^|[\t,;])"/m.test(sample) && COLUMN_SEPARATORS.includes(separator)) return false;
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const linesWithSeparator = lines.filter((line) => line.includes(separator)).length;
  if (cardSeparator === '\n\n') {
    const opensWithPair = (card: string): boolean =>
      !!card.trim().split('\n')[0]?.includes(separator);
    const isOneEach = linesWithSeparator === cards.length && cards.every(opensWithPair);
    return isOneEach && lines.length > cards.length;
  }
  const isProse = cardSeparator === ';' && cards.length < 3 && sample.includes('; ');
  if (lines.length === 1) return !isProse;
  const endsLines =
    cardSeparator.length > 1 && sample.split(`${cardSeparator}\n`).length >= cards.length;
  const isOnePairEach = share(cards, (card) => card.split(separator).length === 2) === 1;
  return endsLines || (isOnePairEach && cards.length > linesWithSeparator);
}

export function guessSeparators(text: string, chosen: Partial<Separators>): Guess {
  const sample = sampleOf(text);
  const signs = ownSigns(sample);
  const separators = chosen.separator ? [chosen.separator] : [...TRUST.keys(), ...signs];
  const guesses = separators
    .filter((separator) => sample.includes(separator))
    .map((separator) => {
      const cardSeparator =
        chosen.cardSeparator ||
        ([...signs, ';', '|', '\n\n'].find(
          (between) =>
            sample.indexOf(between, sample.search(/\S/)) > sample.indexOf(separator) &&
            partsCards(sample, { separator, cardSeparator: between }),
        ) ??
          '\n');
      const bonus = cardSeparator === '\n' ? 1 : 1.1;
      return {
        separator,
        cardSeparator,
        score: scoreOf(sample, { separator, cardSeparator }) * bonus,
      };
    })
    .sort((a, b) => b.score - a.score);

  const [best] = guesses;
  if (!chosen.separator && (best?.score ?? 0) < 0.5 && areStacked(sample)) {
    return { separator: '\n', cardSeparator: '\n\n', score: 0.5 };
  }
  if (!best || (best.score === 0 && !chosen.separator)) {
    return {
      separator: chosen.separator || '\t',
      cardSeparator: chosen.cardSeparator || '\n',
      score: 0,
    };
  }
  return best;
}
