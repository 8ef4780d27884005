import type { DeckNote } from '../deck';
import type { Passage, Reading } from '../reading';
import { asks, isQuestionLike } from './asking';
import { isAnswerLabel, labelOf } from './blocks/labels';
import { CHECKS, holdsAnswered, usualOf, SURE_CHECKS } from './card-faults';
import { optionOf } from './choices/options';
import { recurringMark } from './recurring-marks';
import { share, spread } from './share';
import { excerpt, lineCount, outsideCode } from './side-text';

export interface Score {
  /** From 0 to 1: how much of the text is on cards that look sound. */
  quality: number;
  /** The same for its cards alone, whatever it leaves out. */
  soundness: number;
  /** What is wrong, in whole sentences, where that is more than a little. */
  faults: string[];
  /** What is surely wrong, but with only a few cards. */
  slips: string[];
}

/** Below this, the signs that a reader went by could as well be chance. */
export const WEAK_TRUST = 0.48;

const NOTES_JUDGED = 200;
/** A slip may be on one card alone, so more are looked at. */
const NOTES_SEARCHED = 2000;
/** Opening and closing words are seldom longer. */
const EDGE_LENGTH = 500;

const isEntry = ({ text }: Passage): boolean =>
  /^\s*[-*+] \*\*[^*]+\*\*.{3}|^\d+[.)] .*(→|___)/.test(text) ||
  asks(/^\d+[.)] (.*)/.exec(text)?.[1] ?? '');

/** An answer or a second choice, which no preface has. */
const isOfCard = ({ text }: Passage): boolean => {
  const label = text.includes(':') ? labelOf(text) : undefined;
  return (
    optionOf(text)?.index === 1 ||
    /[?？] \(?[A-Da-d][.)].{1,200} \(?[Bb][.)]/.test(text.slice(0, 1000)) ||
    (isAnswerLabel(label) && !!label?.rest && !/^[<[]/.test(label.rest))
  );
};

/** Text before the first card and after the last is, within reason, a title or a farewell. */
export function lostPassages({ unused, deck }: Reading): Passage[] {
  const [first, last] = [deck.notes[0]?.line ?? 0, deck.notes.at(-1)?.line ?? Infinity];
  const lost = unused.filter(({ isAside }) => !isAside);
  const isSmall = (part: Passage[]): boolean =>
    lengthOf(part) < EDGE_LENGTH &&
    (deck.notes.length > 1 || lost.length < 3) &&
    part.length < Math.max(3, deck.notes.length) &&
    part.filter(({ text }) => /\S( [-–—=] |\t)\S/.test(text)).length < 4 &&
    !part.some(isOfCard);
  const [before, after] = [
    lost.filter(({ line }) => line < first),
    lost.filter(({ line }) => line > last),
  ];
  const goesOn = after.some(
    ({ line, text }) => line === last + 1 && /^([-*+]|\d+[.)]) /.test(text),
  );
  const [from, to] = [
    isSmall(before) && !before.some(({ text }) => text.length > 20 && isQuestionLike(text.trim()))
      ? first
      : 0,
    isSmall(after) && after.filter(isEntry).length < 2 && !goesOn ? last : Infinity,
  ];
  return lost.filter(({ line }) => line >= from && line <= to);
}

export const lengthOf = (passages: readonly Passage[]): number =>
  passages.reduce((sum, { text }) => sum + text.length, 0);

const sizeOf = (notes: readonly DeckNote[]): number =>
  notes.reduce((sum, { text }) => sum + Object.values(text).join().length, 0);

const withoutExtra = (note: DeckNote): DeckNote => ({ ...note, text: { ...note.text, extra: '' } });

function outsizedOf(notes: readonly DeckNote[]): string | undefined {
  const counts = notes.map(({ text }) => lineCount(text.question));
  const [longest = 0, , third = Infinity] = counts.toSorted((a, b) => b - a);
  const isOutsized = notes.length > 9 && longest > 7 && longest > third * 4;
  return isOutsized ? notes[counts.indexOf(longest)]?.text.question : undefined;
}

/** How many paragraphs of its answer ask something. */
const questionsWithin = ({ text }: DeckNote): number =>
  outsideCode(text.answer).match(/\n\n\p{Lu}[^\n]{10,400}[?？] *(?=\n)/gu)?.length ?? 0;

/** Answers differ in length, but choices do not in number. */
function areAllLists(notes: readonly DeckNote[]): boolean {
  const itemsIn = (answer: string): number =>
    answer.includes('\n') || answer.endsWith('.')
      ? lineCount(answer)
      : answer.split(/, | ,/, 9).length;
  const isList = ({ text: { question = '', answer = '' } }: DeckNote, count: number): boolean =>
    itemsIn(answer) === count &&
    !/^(What are|Name|List) /.test(question) &&
    !question.includes('\nB. ') &&
    !/[:：] /.test(answer);
  const areAsked =
    share(
      notes,
      ({ text: { question = '' } }) =>
        /[?？]|\S+ \S+:\W?$/.test(question.slice(-200)) || question.startsWith('Which '),
    ) > 0.5;
  return (
    notes.length > 4 &&
    areAsked &&
    [3, 4, 5].some(
      (count) => share(notes, (note) => isList(note, count)) > (notes.length < 20 ? 0.85 : 0.55),
    )
  );
}

/** Judges a reading by what it yields, whichever reader made it. `length` is that of the text. */
export function scoreOf(reading: Reading, length: number): Score {
  if (reading.deck.notes.length === 0) return { quality: 0, soundness: 0, faults: [], slips: [] };
  const notes = spread(reading.deck.notes, NOTES_JUDGED);
  const faults: string[] = [];
  const lost = lostPassages(reading);
  const lostPart = Math.min(1, lengthOf(lost) / length);
  // Of two readings, the one that also finds a use for the headings is a little better.
  let quality =
    (1 - lostPart) * (1 - 0.25 * Math.min(1, lengthOf(reading.unused) / length - lostPart));
  if (lostPart >= 0.15)
    faults.push(
      `${Math.round(Math.min(1, lengthOf(reading.unused) / length) * 100)}% of the text is on no card, such as ${excerpt(lost[0]?.text)}.`,
    );

  const { leftOut } = reading.deck;
  const hasGaps =
    lostPart > 0.03 && leftOut.length > 2 && leftOut.length * 2 > reading.deck.notes.length;
  if (hasGaps && faults.length === 0) faults.push(`${leftOut.length} of its entries give no card.`);
  // What seem to be a few answers in a long list of questions are chance.
  if (lostPart > 0.2 && leftOut.length > 10 + notes.length && reading.trust < 1.3) quality *= 0.2;
  // A card or two in a long text are chance.
  if (notes.length < 3 && length > 2000) quality *= (1 - lostPart) ** 3;

  let soundness = 1;
  const slips: string[] = [];
  const searched = spread(reading.deck.notes, NOTES_SEARCHED);
  const most = usualOf(notes);
  // Named columns below the answer are no further cards, whatever their names.
  const hasCells = reading.used.hasHeader === true;
  for (const [check, weight, fault] of CHECKS) {
    const test = (note: DeckNote): boolean => check(hasCells ? withoutExtra(note) : note, most);
    const failed = notes.filter(test);
    // One card may have swallowed many.
    const bulk = check === holdsAnswered ? sizeOf(failed) / sizeOf(notes) : 0;
    const part = Math.max(failed.length / notes.length, bulk);
    soundness *= 1 - weight * part;
    const isFault = part * weight >= 0.15;
    const example = (isFault ? notes : SURE_CHECKS.has(check) ? searched : []).find(test);
    if (example)
      (isFault ? faults : slips).push(`${fault}, as in ${excerpt(example.text.question)}.`);
  }
  // Where only the layout marks cards, one that has most of the lines has swallowed others.
  const counts = notes.map(({ text }) => lineCount(text.answer));
  const longest = Math.max(...counts);
  const isSwollen = longest > 7 && longest > counts.reduce((sum, count) => sum + count) * 0.6;
  if (isSwollen && reading.trust < (notes.length < 3 ? 1.1 : 0.95) && faults.length === 0) {
    soundness *= 0.6;
    const { question } = notes[counts.indexOf(longest)]?.text ?? {};
    faults.push(`Most of its lines are the answer to one question, ${excerpt(question)}.`);
  }
  const inner = reading.columns.length === 0 ? notes.map(questionsWithin) : [];
  if (inner.reduce((sum, count) => sum + count, 0) > Math.max(5, notes.length * 1.5)) {
    soundness *= 0.75;
    const { question } = notes[inner.indexOf(Math.max(...inner))]?.text ?? {};
    faults.push(`Its answers hold more questions than it has cards, as in ${excerpt(question)}.`);
  }
  const outsized = reading.columns.length === 0 && faults.length === 0 && outsizedOf(searched);
  if (outsized)
    slips.push(
      `One question is far longer than the rest, and may hold several cards: ${excerpt(outsized)}.`,
    );
  // A card that comes twice is a copy, and no sign of a wrong reading.
  const first = reading.deck.notes.slice(0, NOTES_JUDGED).map(({ text }) => text);
  const copies = new Map(first.map((text) => [`${text.question}\0${text.answer}`, text.question]));
  const questions = [...copies.values()];
  const distinct = new Set(questions).size / questions.length;
  const areAllAlike = first.length > 4 && new Set(questions).size === 1;
  if (distinct <= 0.6 && (questions.length > 3 || areAllAlike)) {
    if (questions.length > 3) soundness *= (distinct / 0.7) ** 2;
    const repeated = questions.find((question, at) => questions.indexOf(question) < at);
    faults.push(`Many cards have the same question, such as ${excerpt(repeated)}.`);
  }
  // Cells that the file names as the sides are what their author meant.
  const isNamed = reading.columns.length > 0 && reading.used.hasHeader !== false;
  const left = faults.length === 0 && !isNamed ? recurringMark(notes) : undefined;
  if (left) {
    soundness *= 0.8;
    faults.push(
      `Most ${left.side}s have “${left.mark.trim() || 'a tab'}”${/\d/.test(left.mark) ? ' or the like' : ''} in them, which may be a mark of the file’s layout.`,
    );
  }
  if (areAllLists(notes) && faults.length === 0)
    faults.push(
      `Most answers are lists of the same length, which may be choices with none marked as right, as in ${excerpt(notes[0]?.text.question)}.`,
    );
  // A link's address is not shown, so it tells no answers apart. A picture's does.
  const answers = notes.map(({ text }) =>
    (text.answer ?? '').slice(0, 300).replace(/(?<!!\[[^\]]*)\]\(.*/, ']'),
  );
  const usual = answers[answers.length >> 1];
  if (usual && answers.length > 5 && share(answers, (answer) => answer === usual) > 0.9) {
    soundness *= 0.9;
    faults.push(`Nearly every card has the same answer, ${excerpt(usual)}.`);
  }
  return { quality: quality * soundness, soundness, faults, slips };
}
