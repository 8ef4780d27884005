import { DeckError, type DeckNote } from '../deck';
import { LimitError } from '../limits';
import { LAYOUTS, type Alternative, type Layout, type ReadChoices, type Reading } from '../reading';
import { QUOTED_TRUST, readDelimited } from './delimited';
import { READERS } from './readers';
import { makesColumns, SPACED_DASH, withWholeRows } from './rows';
import { lengthOf, scoreOf, WEAK_TRUST } from './score';
import { guessSeparators, type Guess } from './separators';
import { share } from './share';
import {
  withEmptyGaps,
  withGapsAsTabs,
  withoutLineQuotes,
  withoutLiningTabs,
  withoutMetadata,
  withoutTitles,
  type Unwrapped,
} from './wrapping';
import { wholeItemsOf } from './data/yaml';

/** One way to read a text, as it did on a sample. */
interface Entry {
  source: Unwrapped;
  layout: Layout;
  guess?: Guess;
  reading: Reading;
  isWhole: boolean;
  rank: number;
  soundness: number;
}

const [HEAD_LENGTH, TAIL_LENGTH] = [24_000, 6000];
const LONGEST_FINAL = 300_000;
const SEPARATORS_TRIED = 3;
/** A table with a named header, or with tabs throughout, ranks above what any other reader can. */
const UNBEATABLE = 1.38;

function sampleOf(text: string, layout: Layout): string {
  if (text.length <= HEAD_LENGTH + TAIL_LENGTH) return text;
  if (layout === 'yaml') return wholeItemsOf(text.slice(0, HEAD_LENGTH));
  const cut = Math.max(text.lastIndexOf('\n\n', HEAD_LENGTH), 0);
  const end = cut > HEAD_LENGTH / 2 ? cut : text.lastIndexOf('\n', HEAD_LENGTH);
  const head = text.slice(0, end > HEAD_LENGTH / 2 ? end : HEAD_LENGTH);
  if (layout === 'table') return withWholeRows(head);
  // A test may list its answers after its questions.
  const key = text.slice(head.length, LONGEST_FINAL).search(/^#{1,3} \W{0,4}answer key/im);
  const from = Math.min(key < 0 ? Infinity : head.length + key - 1, text.length - TAIL_LENGTH);
  return head + text.slice(from, from + TAIL_LENGTH).replace(/^.*/, '');
}

function read(
  text: string,
  { layout, guess }: Pick<Entry, 'layout' | 'guess'>,
  choices: ReadChoices,
): Reading {
  if (layout !== 'table') return READERS[layout].read(text, choices);
  return readDelimited(text, guess ?? guessSeparators(text, choices)[0], choices);
}

function enter(
  source: Unwrapped,
  layout: Layout,
  choices: ReadChoices,
  guess?: Guess,
  sample = sampleOf(source.text, layout),
): Entry[] {
  if (layout !== 'table' && !choices.layout && !READERS[layout].sign.test(sample)) return [];
  try {
    const reading = read(sample, { layout, guess }, choices);
    const isWhole = sample === source.text;
    const unused = isWhole ? [...source.wrapping, ...reading.unused] : reading.unused;
    const length = sample.length + (isWhole ? lengthOf(source.wrapping) : 0);
    const { quality, soundness } = scoreOf({ ...reading, unused }, length);
    // One card that takes the whole text is what many readers make of a text that is not theirs.
    const guessed = quality * reading.trust * (1 - 0.25 / Math.max(1, reading.deck.notes.length));
    const rank = reading.deck.isOwnExport ? Infinity : guessed;
    return [{ source, layout, guess, reading, isWhole, rank, soundness }];
  } catch (error) {
    const isNotItsKind = error instanceof DeckError && !(error instanceof LimitError);
    if (isNotItsKind && layout !== 'table' && !choices.layout) return [];
    throw error;
  }
}

/** With a header and as many cells in every row, it is a table however many of its rows lack a side. */
const isEvenTable = ({ columns, used }: Reading, guess?: Guess): boolean =>
  guess?.separator === ',' && guess.score === 1 && columns.length > 3 && !!used.hasHeader;

/** Asking the others would only take time: a long table whose every row is sound has no rival, and nor has one that quotes its line breaks. */
const isSettled = ({ rank, guess, reading }: Entry): boolean =>
  rank > UNBEATABLE ||
  (isEvenTable(reading, guess) && reading.deck.notes.length > 3) ||
  (reading.trust === QUOTED_TRUST && reading.deck.notes.length > 3) ||
  (rank > 0.98 && reading.deck.notes.length > 100 && guess?.separator === ',');

function entriesOf(source: Unwrapped, choices: ReadChoices): Entry[] {
  const only = choices.layout ?? (choices.separator ? 'table' : undefined);
  const entries: Entry[] = [];
  const typed = choices.separator === '\t' ? source.text : withoutLiningTabs(source.text);
  const lined = (choices.separator || '\t') === '\t' ? withGapsAsTabs(typed) : typed;
  const list = withoutTitles({
    ...source,
    text: withEmptyGaps(withoutLineQuotes(withoutMetadata(lined))),
  });
  const guesses = (only ?? 'table') === 'table' ? guessSeparators(list.text, choices) : [];
  const isTried = ({ separator }: Guess, at: number): boolean =>
    at < SEPARATORS_TRIED || separator === '\t' || separator === ' ';
  for (const guess of guesses.filter(isTried)) {
    entries.push(...enter(list, 'table', choices, guess));
    if (entries.some(isSettled)) return entries;
  }
  const layouts = (Object.keys(READERS) as Layout[]).filter((one) => one === (only ?? one));
  return [...layouts.flatMap((layout) => enter(source, layout, choices)), ...entries];
}

/** A table is what is left when nothing gives a card, since it can say what each row lacks. */
const byRank = (a: Entry, b: Entry): number =>
  b.rank - a.rank || (a.rank === 0 ? Number(!!b.guess) - Number(!!a.guess) : 0);

/** A sample cannot tell apart the readers that it suits about equally, so these read all of the text. */
function withFinal(ranked: readonly Entry[], choices: ReadChoices): Entry[] {
  const [best] = ranked;
  if (!best || best.isWhole || best.guess || best.source.text.length > LONGEST_FINAL)
    return [...ranked];
  const close = ranked.filter(({ rank, guess }) => !guess && rank > best.rank * 0.93).slice(0, 3);
  const final = close.flatMap(({ source, layout }) =>
    enter(source, layout, choices, undefined, source.text),
  );
  return [...final.sort(byRank), ...ranked.filter((one) => !close.includes(one))];
}

const signName = (sign = ''): string =>
  `“${sign.trim() || (sign === '\t' ? 'tab' : sign === '\n' ? 'new line' : 'space')}”`;
const sidesOf = ({ reading }: Entry): string =>
  reading.deck.notes
    .slice(0, 20)
    .map(({ text }) => `${text.question}\t${text.answer}`)
    .join('\n');

function alternativeOf({ layout, guess, reading }: Entry): Alternative {
  const { question = '', answer = '' } = reading.deck.notes[0]?.text ?? {};
  const cut = (text: string): string => text.slice(0, 120).toWellFormed();
  return {
    name: guess ? `A list with ${signName(guess.separator)} between the sides` : LAYOUTS[layout],
    choices: { layout, separator: guess?.separator, cardSeparator: guess?.cardSeparator },
    sample: { question: cut(question), answer: cut(answer) },
  };
}

/** Another separator that fits the rows about as well. */
function rivalOf({ guess: best, rank }: Entry, others: readonly Entry[]): string | undefined {
  if (!best) return undefined;
  const isOther = ({ separator }: Guess): boolean =>
    !best.separator.includes(separator.trim() || separator) &&
    !(SPACED_DASH.test(separator) && SPACED_DASH.test(best.separator)) &&
    separator !== best.cardSeparator;
  // A definition may well hold an arrow.
  const least = ({ separator }: Guess): number =>
    separator === ': ' && /[-=]>|→/.test(best.separator) ? 0.6 : 0.85;
  return others.find((one) => one.guess && one.rank > rank * least(one.guess) && isOther(one.guess))
    ?.guess?.separator;
}

/** Whether what stands between two rules is a part of the list, and not one card. */
function holdsMorePairs({ deck }: Reading, { separator, cardSeparator }: Guess): boolean {
  const hasPair = ({ text: { answer = '' } }: DeckNote): boolean =>
    answer.includes(separator, answer.indexOf('\n') + 1) && answer.includes('\n');
  return /^[-=*_]{3}/.test(cardSeparator) && share(deck.notes.slice(0, 100), hasPair) > 0.2;
}

/** Whether the sides are the halves of a sentence, as in `When it rains, we stay home.` */
function areSentences({ deck, trust }: Reading, { separator }: Guess): boolean {
  const isSentence = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
    /^\p{Lu}[^?？]*$/u.test(question) && /^\p{Ll}.*[.!?]$/u.test(answer);
  return separator === ',' && trust < 0.8 && share(deck.notes.slice(0, 100), isSentence) > 0.6;
}

/** Has every reader that can read a sample, and gives the best one's reading of the whole. */
export function bestReading(sources: readonly Unwrapped[], choices: ReadChoices): Reading {
  const entries = sources.flatMap((source) => entriesOf(source, choices));
  const [best, ...others] = withFinal(entries.toSorted(byRank), choices);
  if (!best)
    throw new DeckError('This deck is read in a way that needs a newer Offhand. Update the app.');
  const { source, layout, guess } = best;
  const reading = best.isWhole ? best.reading : read(source.text, best, choices);
  reading.unused = [...source.wrapping, ...reading.unused];
  if (reading.deck.isOwnExport) return reading;
  reading.used.layout = reading.kept.layout = layout;

  const rival = rivalOf(best, others);
  if (rival) {
    reading.doubts.push(
      `Both ${signName(guess?.separator)} and ${signName(rival)} could part the questions from the answers. The first was used.`,
    );
  }
  if (guess && !choices.separator && holdsMorePairs(reading, guess))
    reading.doubts.push(
      `Its cards were parted at ${signName(guess.cardSeparator)}, but some have further lines with ${signName(guess.separator)}, which may be cards too.`,
    );
  const isLoose = guess?.separator === ' ' && reading.deck.leftOut.length > 3;
  const isProse =
    guess && makesColumns(guess) && (reading.trust < 0.7 || areSentences(reading, guess));
  if (
    guess &&
    !choices.separator &&
    (reading.trust < WEAK_TRUST || isProse || isLoose) &&
    best.rank > 0 &&
    reading.deck.notes.length > 3
  ) {
    reading.doubts.push(
      `The lines were cut at ${signName(guess.separator)}, which may be only punctuation.`,
    );
  }
  if (
    !guess &&
    !choices.layout &&
    reading.trust < 0.7 &&
    best.rank > 0 &&
    reading.doubts.length === 0
  )
    reading.doubts.push(
      layout === 'lines'
        ? 'Only brackets mark the answers, and they may hold remarks instead.'
        : 'Little marks where a card begins, so each block’s first line was taken for its question.',
    );
  const seen = new Set([sidesOf(best)]);
  reading.alternatives = others
    .filter(
      (one) =>
        one.rank > 0.15 && one.soundness > 0.7 && !seen.has(sidesOf(one)) && seen.add(sidesOf(one)),
    )
    .slice(0, 3)
    .map(alternativeOf);
  return reading;
}
