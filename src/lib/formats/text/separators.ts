import { groupBy } from '../../collection/group-by';
import type { ReadChoices } from '../reading';
import { findHeader } from './header';
import { COLUMN_SEPARATORS, makesColumns, SPACED_DASH, splitRows, withWholeRows } from './rows';
import type { Row, Separators } from './rows';
import { share } from './share';

export interface Guess extends Separators {
  /** Near 1 if every row splits alike; above it with a header. */
  score: number;
}

const TAG_WITH_ATTRIBUTES = /<[a-z]{1,9}(?: +[\w-]{1,20}="[^"<>\n]{0,500}"){1,9} ?\/?>/g;
/** What follows the `?` of a web address. */
const QUERY = /(?<=\/[\w.-]{0,80}\?)\w+=[\w.%+-]*(?:&\w+=[\w.%+-]*)+/g;
const SAMPLE_LENGTH = 20_000;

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
  ['- ', 0.72],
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
  [' ', 0.4],
]);
const TRUST_IN_OWN_SIGNS = 0.98;

/** Runs of signs such as `---` or `=>`, which someone chose because no card holds them. */
function ownSigns(sample: string): string[] {
  const runs: string[] = sample.slice(0, 2000).match(/[-=<>|#@~*/\\;:_%&^+$§]{2,8}|[~@§→]/g) ?? [];
  // In `50%@@`, the answer's last sign touches the one that parts the cards.
  const inner = runs.flatMap((run) => run.match(/([@#;~|=-])\1+/g) ?? []);
  return [...new Set([...runs, ...inner])]
    .filter((run) => !/^(\*\*|__+|::|:\/\/|<\/|\/>|><\/?|\$\$)$/.test(run))
    .filter((run, at) => at < 6 || inner.includes(run))
    .slice(0, 10);
}

const withoutBold = (line: string): string => line.replaceAll('**', '').trimStart();

/** Words such as `#NEXT#` and `<SEP>`, and a lone sign that nearly every line has once. */
function rareSigns(sample: string): string[] {
  const start = sample.slice(0, 2000);
  const words = start.match(/([#@%])[A-Z_]{3,20}\1|<[A-Z_]{3,20}>/g) ?? [];
  const lines = start.split('\n').filter((line) => line.trim() !== '' && !/^#+ /.test(line));
  const isOnce = (sign: string, line: string): boolean =>
    line.split(sign).length === 2 && line.trim().indexOf(sign) > 0;
  // A quiz bot's file has it again before each further answer.
  const followsQuestion = (sign: string, line: string): boolean =>
    '*`&'.includes(sign) &&
    line[line.indexOf(sign) - 1] === '?' &&
    !line.trimEnd().endsWith(sign) &&
    !line.includes(sign + sign);
  const isInEach = (sign: string): boolean =>
    lines.length > 2 &&
    share(lines, (line) => isOnce(sign, line) || (sign !== '&' && followsQuestion(sign, line))) >
      0.7 &&
    share(lines, (line) => /[\t,;=]/.test(line) && !followsQuestion(sign, line)) < 0.6;
  const unpaired = words.filter(
    (word) => !sample.includes(word.replace('<', '</')) || word[0] !== '<',
  );
  // Any other sign or tag between spaces, if the lines that have it have it once.
  const marks =
    sample.match(
      /(?<=\S )([^\p{L}\p{N}\s"'`*$(){}[\]&+,;:|–—-]{1,3}|<-{1,2}>|<(?:wbr|hr)\b[^<>\n]{0,30}>)(?= \S)/gu,
    ) ?? [];
  const [[mark, all] = ['', []]] = [...groupBy(marks, (one) => one)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const filled = sample.split('\n').filter((line) => /^\s*[^#\s]/.test(line));
  const marked = filled.filter((line) => line.includes(` ${mark} `));
  const isMark =
    /[^=]|==/.test(mark) && marked.length > Math.max(2, filled.length * 0.6, all.length * 0.9);
  const countIn = (line: string, sign: string): number => line.split(sign).length - 1;
  // Or a sign that touches its cells, equally often in each line.
  const even = [...'#*^\\!&$'].filter((sign) => {
    const count = countIn(lines[1] ?? '', sign);
    const isEven = (line: string): boolean =>
      countIn(line, sign) === count &&
      !/^\W|[#*$]{2}/.test(sign === '#' ? withoutBold(line) : line);
    return lines.length > 3 && count > 2 && share(lines, isEven) > 0.75;
  });
  const signs =
    isMark && !even.includes(mark)
      ? [` ${mark} `]
      : [
          ...'*^\\↔⇔⇒―',
          ...(share(lines, (line) => followsQuestion('&', line)) > 0.5 ? '&' : ''),
          // Within a word, it is an apostrophe or marks the stress.
          ...(share(lines, (line) => /^[^?]*\p{L}`\p{Ll}/u.test(line)) < 0.3 ? '`' : ''),
          ...(/<\w/.test(start) || share(lines, (line) => /[-=]>/.test(line)) > 0.5 ? '' : '>'),
          ...(share(lines, (line) => / [-–—] | #\w/.test(line)) < 0.7 ? '#' : ''),
          ...(share(lines, (line) => / [-–—] |[:|]/.test(line)) < 0.3 ? '/_' : ''),
        ].filter(isInEach);
  // Once a line it is Obsidian's, which has its own reader.
  const hasColumns =
    filled.length > 2 && share(filled, (line) => line.split(' :: ').length > 2) > 0.8;
  return [...new Set(unpaired)].slice(0, 3).concat(signs, even, hasColumns ? ' :: ' : []);
}

export function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

/** The `;` of HTML's `&nbsp;` parts nothing. */
export const ENTITY_START = /&(nbsp|amp|lt|gt|quot|#x?\d+)$/;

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
  // That is a bullet, or the dash that has a space on both sides.
  if (separator === '- ' && share(split, ({ cells }) => /(^|[\s-])$/.test(cells[0] ?? '')) > 0.5)
    return 0;
  if (separator === ':' && split.some(({ cells }) => cells[1]?.startsWith('//'))) return 0;
  if (separator === ';' && share(split, ({ cells }) => ENTITY_START.test(cells[0] ?? '')) > 0.5)
    return 0;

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

const isEnded = (sample: string, sign: string): boolean => sample.trimEnd().endsWith(sign);

/** Whether cutting at `cardSeparator` gives one card a piece, where lines do not. */
function partsCards(sample: string, { separator, cardSeparator }: Separators): boolean {
  if (separator.includes(cardSeparator) || cardSeparator.includes(separator)) return false;
  const cards = sample.split(cardSeparator).filter((card) => card.trim() !== '');
  if (cards.length < 2) return false;
  // Between any two tabs, one card ends and the next begins.
  const between = separator === '\t' ? sample.split(separator).slice(1, -1) : [];
  const isChain = between.length > 1 && between.every((text) => text.includes(cardSeparator));
  if (isChain && cardSeparator === ';' && share(between, (text) => text.includes('\n')) < 0.5)
    return true;
  const isOneLine = !sample.trim().includes('\n');
  if (share(cards, (card) => card.includes(separator)) < (isOneLine ? 0.6 : 0.9)) return false;
  if (/(^|[\t,;])"/m.test(sample) && COLUMN_SEPARATORS.includes(separator)) return false;
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const linesWithSeparator = lines.filter((line) => line.includes(separator)).length;
  if (cardSeparator === '\n\n') {
    const opensWithPair = (card: string): boolean =>
      !!card.trim().split('\n')[0]?.includes(separator) || card.includes(`\n${separator}\n`);
    const isOneEach = linesWithSeparator === cards.length && cards.every(opensWithPair);
    return isOneEach && lines.length > cards.length;
  }
  const isProse = cardSeparator === ';' && cards.length < 3 && sample.includes('; ');
  if (lines.length === 1) return !isProse;
  // An answer may end in signs too, as `C++` and `$21\%$` do, but then few of them do.
  const endsLines =
    cardSeparator.length > 1 &&
    cards.length > Math.max(2, linesWithSeparator * 0.8) - Number(isEnded(sample, cardSeparator)) &&
    sample.split(`${cardSeparator}\n`).length >= cards.length;
  const isOnePairEach = share(cards, (card) => card.split(separator).length === 2) === 1;
  return endsLines || (isOnePairEach && cards.length > linesWithSeparator);
}

export function sampleOf(text: string): string {
  if (text.length <= SAMPLE_LENGTH) return text;
  const lastLineEnd = text.lastIndexOf('\n', SAMPLE_LENGTH);
  return text.slice(0, lastLineEnd > SAMPLE_LENGTH / 2 ? lastLineEnd : SAMPLE_LENGTH);
}

export function areStacked(sample: string): boolean {
  const blocks = sample.trim().split(/\n{2,}/);
  return blocks.length > 1 && share(blocks, (block) => block.split('\n').length === 2) >= 0.8;
}

/** The ways to cut the text into rows, the likeliest first. */
export function guessSeparators(text: string, chosen: ReadChoices): [Guess, ...Guess[]] {
  const start = sampleOf(text);
  const sample = start === text ? start : withWholeRows(start);
  // `;/` is only a cell that begins with a slash, as a pronunciation does, and `>:` or `;<` touches a tag.
  const isOwn = (sign: string): boolean =>
    !/^[;|]\/$|^\/[;|]$/.test(sign) &&
    !(/^(>[:;=-]|>?[;|+]<)$/.test(sign) && /<\w+>[:;=-]|[;|+]<\w+[ >]/.test(sample));
  const signs = [...rareSigns(sample.replace(QUERY, '')), ...ownSigns(sample).filter(isOwn)];
  // The sign that gives the most whole cards is the likeliest to stand between them.
  const betweenCards = (separator: string): string[] =>
    signs
      .filter((sign) => !/\$|^\+\+$/.test(sign))
      .map((sign) => ({
        sign,
        cards: sample.split(sign).filter((card) => card.includes(separator)).length,
      }))
      .sort((a, b) => b.cards - a.cards)
      .map(({ sign }) => sign);
  const count = (sign: string): number => sample.split(sign).length - 1;
  const common = [...TRUST.keys()].filter(
    (sign) => sign !== '|' || count('||') * 2 < count('|') * 0.9,
  );
  // Any dash parts a line that has no other, so of equals the one that is written most wins.
  const written = ({ separator }: Guess): number =>
    SPACED_DASH.test(separator) ? count(separator) : 0;
  const separators = chosen.separator ? [chosen.separator] : [...common, ...signs];
  // Within a tag of HTML or an address, a sign parts nothing.
  const outsideTags = chosen.separator
    ? sample
    : sample.replace(TAG_WITH_ATTRIBUTES, 'x').replace(QUERY, 'x');
  const guesses = separators
    .filter((separator) => (/[<>]/.test(separator) ? sample : outsideTags).includes(separator))
    .map((separator) => {
      const cardSeparator =
        chosen.cardSeparator ||
        ([...betweenCards(separator), ';', '|', '\n\n'].find(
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
    .sort((a, b) => b.score - a.score || written(b) - written(a));

  const [best, ...others] = guesses;
  const stacked = { separator: '\n', cardSeparator: '\n\n', score: 0.5 };
  const isStacked = !chosen.separator && areStacked(sample);
  if (isStacked && (best?.score ?? 0) < stacked.score) return [stacked, ...guesses];
  if (best && (best.score > 0 || chosen.separator))
    return [best, ...(isStacked ? [stacked] : []), ...others];
  const { separator, cardSeparator } = chosen;
  return [{ separator: separator || '\t', cardSeparator: cardSeparator || '\n', score: 0 }];
}
