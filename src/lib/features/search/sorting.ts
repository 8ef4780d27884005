import { compareText } from '../../collection/fact';
import { figuresOf, lineOf, type Candidate, type CatalogNote } from './cached-catalog';
import { AT, dueDayOf } from './figure-terms';
import type { Sort } from './query';

/** 0 if a side is the phrase, 1 if one begins with it, 2 if one holds it, and else 3. */
function rankOf(text: string, phrase: string): 0 | 1 | 2 | 3 {
  let rank: 1 | 2 | 3 = text.includes(phrase) ? 2 : 3;
  for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1)) {
    const begins = (text[at - 1] ?? '\n') === '\n';
    if (begins && (text[at + phrase.length] ?? '\n') === '\n') return 0;
    if (begins) rank = 1;
  }
  return rank;
}

export function closestFirst(notes: CatalogNote[], phrase: string): CatalogNote[] {
  if (phrase === '') return notes;
  const ranks: [CatalogNote[], CatalogNote[], CatalogNote[], CatalogNote[]] = [[], [], [], []];
  for (const note of notes) ranks[rankOf(note.text, phrase)].push(note);
  // `flat` takes many times as long.
  return ranks[0].concat(...ranks.slice(1));
}

/** `Lesson 2` comes before `Lesson 10`. A collator would take seconds for a large collection. */
const questionKey = ({ note, card }: Candidate): string =>
  lineOf(note, card.line ?? 0)
    .replace(/^[\p{P}\s]+/u, '')
    .replace(/\d+/g, (digits) => digits.padStart(7, '0'));

const FIGURE_KEYS = {
  edited: (card: Candidate) => -figuresOf(card)[AT.edited],
  due: (card: Candidate) => Math.min(Number.MAX_SAFE_INTEGER, dueDayOf(figuresOf(card))),
  interval: (card: Candidate) => -figuresOf(card)[AT.interval],
  lapses: (card: Candidate) => -figuresOf(card)[AT.lapses],
};

export const sortsByFigures = (sort: Sort | undefined): boolean =>
  Object.hasOwn(FIGURE_KEYS, sort ?? '');

/** `cards` are in the order in which they were written, which also settles ties. */
export function sorted(cards: Candidate[], sort: Sort): Candidate[] {
  function by<Key>(
    keyOf: (card: Candidate) => Key,
    compare: (a: Key, b: Key) => number,
  ): Candidate[] {
    const keyed = cards.map((card) => ({ card, key: keyOf(card) }));
    return keyed.sort((a, b) => compare(a.key, b.key)).map(({ card }) => card);
  }
  if (sort === 'newest') return cards.toReversed();
  return sort === 'question'
    ? by(questionKey, compareText)
    : by(FIGURE_KEYS[sort], (a, b) => a - b);
}
