import { counted } from '../../collection/counted';
import { LAYOUTS, type ReadChoices, type Reading } from '../reading';
import { ADVICE } from './chat/phrases';
import { bestReading } from './competition';
import { lengthOf, lostPassages, scoreOf } from './score';
import type { Unwrapped } from './wrapping';

const MOST_LAYOUTS = 3;
const LONGEST_TEXT = 1_000_000;
/** Less than this is more likely a preface or a table of scores than cards. */
const LEAST_PART = 0.15;

const GLOSSARY = /^\W*(glossary|key terms|vocabulary)\b.{0,20}$/i;

/** The text with only the lines that are on no card, so that they keep their numbers. */
function restOf({ text }: Unwrapped, { unused, deck }: Reading): string {
  const kept = new Set(unused.map(({ line }) => line));
  // A fold's tags and a card's rules are in no passage, and belong to what is round them.
  const starts = new Set(deck.notes.map(({ line }) => line));
  let isRest = true;
  const lines = text.split('\n').map((line, at) => {
    isRest = kept.has(at + 1) || (isRest && !starts.has(at + 1));
    return isRest ? line : '';
  });
  return lines.join('\n');
}

/** Whether a reading of what is left is as sound as a file's own must be, and is not of advice. */
function isSound(more: Reading, { unused }: Reading, length: number): boolean {
  const { soundness, faults } = scoreOf({ ...more, unused: [] }, length);
  const first = more.deck.notes[0]?.line ?? 0;
  const title = unused.findLast(({ line, isAside }) => isAside && line < first);
  const isGlossary = GLOSSARY.test(unused.findLast(({ line }) => line < first)?.text ?? '');
  const isSure =
    isGlossary || (more.trust >= 0.8 && more.doubts.length === 0 && more.deck.format !== 'yaml');
  return isSure && soundness > 0.9 && faults.length === 0 && !ADVICE.test(title?.text ?? '');
}

function addCards(reading: Reading, more: Reading): void {
  const { deck } = reading;
  const { notes } = more.deck;
  const taken = new Set(reading.unused.map(({ line }) => line));
  for (const { line } of more.unused) taken.delete(line);
  deck.leftOut = deck.leftOut.filter(({ where }) => !taken.has(Number(/\d+/.exec(where)?.[0])));
  deck.notes = deck.notes.concat(notes).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  reading.unused = reading.unused.filter(({ line }) => !taken.has(line));
  const layout = LAYOUTS[more.used.layout ?? 'table'];
  deck.warnings.push(
    `${counted(notes.length, 'card')}, from line ${notes[0]?.line} on, were read in another way: “${layout}”.`,
  );
}

/**
 * One file may hold a test, then a table of terms, then a list. What the best reader leaves is
 * offered to the readers again.
 */
export function addOtherLayouts(reading: Reading, source: Unwrapped, choices: ReadChoices): void {
  const { length } = source.text;
  // YAML's places are items, and not lines.
  if (length > LONGEST_TEXT || reading.trust < 0.85 || reading.deck.format === 'yaml') return;
  for (let count = 1; count < MOST_LAYOUTS; count++) {
    // A followed deck keeps its other cards, however small a part of it they become.
    const least = count <= (choices.otherLayouts ?? 0) ? 0 : length * LEAST_PART;
    if (reading.unused.length === 0 || lengthOf(lostPassages(reading)) < least) return;
    const text = restOf(source, reading);
    const more = bestReading([{ text, wrapping: [] }], { html: choices.html });
    const gain = lengthOf(reading.unused) - lengthOf(more.unused);
    const isEnough = more.deck.notes.length > 3 && gain > least * 0.7;
    // Rows that the file's own header does not fit are no other layout.
    const isSame = reading.used.hasHeader && more.used.separator === (reading.used.separator ?? '');
    if (!isEnough || isSame || !isSound(more, reading, text.length)) return;
    addCards(reading, more);
    reading.kept.otherLayouts = count;
  }
}
