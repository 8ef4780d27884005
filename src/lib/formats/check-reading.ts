import { counted } from '../collection/counted';
import { DeckError, type Deck } from './deck';
import { checkCount, LimitError, LIMITS } from './limits';
import type { ReadChoices, Reading } from './reading';
import { oddCards } from './text/odd-cards';
import { lengthOf, lostPassages, scoreOf, WEAK_TRUST } from './text/score';
import { lineCount } from './text/side-text';
import { placeOf } from './text/text-note';
import { isUnanswered } from './text/unanswered';

export const countCards = (deck: Deck): number =>
  deck.notes.reduce((sum, note) => sum + note.cards.length, 0);

const NAMES_SOUND = /\[sound:[^\]]/;
/** A table may give each card's picture as a column of file names. */
const NAMES_PICTURE =
  /^(?:[^:\n]{1,40}: )?[^\s:]{1,300}(?: \w{1,20})?\.(?:png|jpe?g|gif|svg|webp)$/im;
const NAMES_MEDIA =
  /\[sound:[^\]]|<img [^<>]{0,200}src=(?!["']?(https?|data):)|!\[\[|!\[[^[\]]*\]\((?!https?:|data:)/i;

function countRepeats(deck: Deck): number {
  const pairs = deck.notes.map(({ text }) => `${text.question}\0${text.answer}`);
  return pairs.length - new Set(pairs).size;
}

/** Below this rank, a reading is more likely to be nonsense than cards. */
const BELIEVABLE = 0.16;

/** A lone card is a page with its title, or a scrap of one, if little else speaks for it. */
const isOnePage = ({ deck: { notes }, doubts, columns, trust, unusedPart }: Reading): boolean =>
  notes.length === 1 &&
  columns.length === 0 &&
  (((doubts.length > 0 || trust < 1) && lineCount(notes[0]?.text.answer) > 3) ||
    (trust < 0.9 && unusedPart > 0.35));

/** Says what is poor in a reading before all else, and refuses one that is not believable. */
function judge(reading: Reading, choices: ReadChoices, length: number): void {
  const { deck } = reading;
  reading.unused.sort((a, b) => a.line - b.line);
  reading.unusedPart = Math.min(1, lengthOf(reading.unused) / Math.max(1, length));
  if (deck.isOwnExport || deck.noteTypes.length > 0 || deck.notes.length === 0) return;
  const { quality, faults, slips } = scoreOf(reading, length);
  // Its columns can still be given other roles in the preview.
  const isTable = reading.used.hasHeader || (reading.columns.length > 0 && reading.trust >= 1);
  const isTold = choices.layout ?? choices.separator ?? choices.columns ?? choices.rules === 1;
  // Each further thing that is wrong with blocks of prose makes it likelier that they are no cards.
  const hasColumns = reading.columns.length > 0 && reading.trust >= WEAK_TRUST;
  const complaints = hasColumns ? 1 : faults.length + reading.doubts.length;
  const isPoor = quality * reading.trust < BELIEVABLE * Math.max(1, complaints * 1.25 - 0.25);
  if ((isPoor || isOnePage(reading)) && !isTold && !isTable) {
    if (isUnanswered(reading)) throw new DeckError(UNANSWERED);
    throw new DeckError(
      `This seems to be notes or other text, not cards. ${[...faults.slice(0, 1), WAY_OUT].join(' ')}`,
    );
  }
  if (faults.length > 0)
    reading.doubts.unshift(`This file may not have been read right. ${faults.join(' ')}`);
  deck.warnings.push(...slips);
  if (faults.length === 0) {
    const odd = oddCards(reading);
    reading.oddNotes = odd.notes;
    deck.warnings.push(...odd.remarks);
  }
  const lost = lostPassages(reading);
  // A card that is named as left out accounts for one run of lines, and for no others.
  const runs = lost.filter(({ line }, at) => line > (lost[at - 1]?.line ?? -Infinity) + 2).length;
  if (lost[0] && faults.length === 0 && runs > deck.leftOut.length) {
    const first = placeOf(`line ${lost[0].line}`, lost[0].text);
    deck.warnings.push(
      `${counted(lost.length, 'line is', 'lines are')} on no card, from ${first} on.`,
    );
  }
}

/**
 * Holds a text deck or a workbook to the limits, and adds the doubts and warnings that fit them all.
 * `length` is that of its text.
 */
export function checkReading(reading: Reading, choices: ReadChoices, length: number): Reading {
  const { deck } = reading;
  checkCount(countCards(deck), LIMITS.cards, 'cards');
  let withMedia = 0;
  for (const { text, format, cards } of deck.notes) {
    const sides = Object.values(text);
    if (sides.some((side) => side.length > LIMITS.sideLength)) {
      throw new LimitError(
        `The card “${text.question?.slice(0, 40)}” is over the limit of ${counted(LIMITS.sideLength, 'character')} a side. Shorten it.`,
      );
    }
    if (cards.some(({ subject }) => subject.length > LIMITS.subjectDepth)) {
      throw new LimitError(
        `A subject is nested deeper than the limit of ${LIMITS.subjectDepth} levels. Choose another subject column.`,
      );
    }
    const media = format === 'plain' ? NAMES_SOUND : NAMES_MEDIA;
    if (
      sides.some((side) => media.test(side)) ||
      NAMES_PICTURE.test(`${text.question}\n${text.extra}`)
    )
      withMedia++;
  }
  judge(reading, choices, length);
  if (withMedia > 0) {
    deck.warnings.push(
      `${counted(withMedia, 'card names', 'cards name')} pictures or sounds, which a text file cannot carry.`,
    );
  }
  const repeats = deck.isOwnExport || deck.noteTypes.length > 0 ? 0 : countRepeats(deck);
  if (repeats > 0) {
    deck.warnings.push(
      `${counted(repeats, 'card has', 'cards have')} the same question and answer as another. All are kept.`,
    );
  }
  return reading;
}

const WAY_OUT = 'Put each card on its own line, with a tab or a comma between question and answer.';
const UNANSWERED =
  'This seems to be a list of questions, and no answers were found. Put a line such as “Answer: …” below each.';
const WAYS_OUT: Record<string, string> = {
  xlsx: 'Put the questions in one column and the answers in another.',
  ods: 'Put the questions in one column and the answers in another.',
  json: 'Give each item a "question" and an "answer".',
  hashcards: 'Begin each question with Q: and each answer with A:.',
  obsidian: 'Put :: between each question and its answer.',
};

export function whyEmpty(deck: Deck): string {
  const [first] = deck.leftOut;
  if (deck.format === 'anki-package')
    return 'This Anki package has no cards. Export it again with a deck that has some.';
  const cause = first ? ` ${first.where}: ${first.why}` : '';
  return `No cards were found.${cause} ${WAYS_OUT[deck.format] ?? WAY_OUT}`;
}
