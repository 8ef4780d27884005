import type { DeckNote } from '../deck';
import type { Passage, Reading } from '../reading';
import { isQuestionLabel, isSideLabel, labelOf } from './blocks/labels';
import { optionOf } from './choice-text';
import { VERBATIM } from './markdown';
import { share, spread } from './share';

export interface Score {
  /** From 0 to 1: how much of the text is on cards that look sound. */
  quality: number;
  /** The same for its cards alone, whatever it leaves out. */
  soundness: number;
  /** What is wrong, in whole sentences, where that is more than a little. */
  faults: string[];
}

const NOTES_JUDGED = 200;
/** Opening and closing words are seldom longer. */
const EDGE_LENGTH = 500;

/** In characters. A longer one is a chapter. */
const LONGEST_BACK = 6000;

const outsideCode = (text = ''): string =>
  text.slice(0, 3000).replace(new RegExp(VERBATIM, 'g'), 'x');

function isLabel({ text: { question = '', answer = '' }, format }: DeckNote): boolean {
  // `Question 1,Answer 1` is how people try an app out.
  if (/^\p{L}+ ?\d+$/u.test(question) && answer.length < 30 && !answer.includes('?')) return false;
  const label = labelOf(question) ?? labelOf(`${question}:`);
  if (/^\W*(flash)?card \d+\W*$/i.test(question)) return true;
  if (format === 'plain' && /^[a-z]+$|^.$/.test(question)) return false;
  return isSideLabel(label) && (label?.sign === ':' || label?.rest === '');
}

const LEFT_OVER =
  /^#{1,6} |^<(\/\w+|p|div [^>]*)>|<\/?(details|summary)>|^\||^\s*```\w*$(?![^]*```)|^[{[]\s*["{]|^"[^"]*"\s*[:,]|^[^"]*",\s*"|^[-*] \*\*|^(\*\*|>) |^[\w-]+:: /;

function hasMarkup({ text, format }: DeckNote): boolean {
  const [question, answer] = [outsideCode(text.question), outsideCode(text.answer)];
  const isOpenBold = (side: string): boolean =>
    /(^|\s)\*\*\p{L}|^\*\*/u.test(side) && side.split('**').length % 2 === 0;
  if (isOpenBold(question) || isOpenBold(answer)) return true;
  const isOption =
    !question.includes('\n') && !!optionOf(question) && !/^.\. \p{Ll}/u.test(question);
  const isBullet = format === 'plain' && /^[-*] \p{L}|^\*\*.*\*\*/u.test(question);
  const hasHeadings = question.split(/\n#{1,3} /).length > 1 && format === 'markdown';
  return (
    LEFT_OVER.test(question) ||
    hasHeadings ||
    isOption ||
    isBullet ||
    /<\/?(details|summary)>/.test(answer)
  );
}

/** Whether its back has lines that begin cards of their own. */
function holdsOthers({ text }: DeckNote): boolean {
  const back = `${text.answer}\n${text.extra ?? ''}`;
  if (back.length > LONGEST_BACK) return true;
  if (back.indexOf('\n') === back.length - 1) return false;
  const lines = outsideCode(back).split('\n');
  // A fold may repeat the parts of its question as headings.
  const asks = (line: string): boolean =>
    !text.question?.includes(line.replace(/^\W+/, '')) && opensCard(line);
  const opensCard = (line: string): boolean =>
    (/[:：]/.test(line) && isQuestionLabel(labelOf(line))) ||
    /^\W{0,8}(\d+[.)] |#|\*\*).*\?\**$|\S ?:: ?\S.* |^\s*- .* >> |^\?\??$/.test(line);
  const entries = lines.filter((line) =>
    /^(\W{0,2}\*\*[^*]+\*\*.+|\|.+\||\W{0,2}\S.{0,40}( [-–—] |\t).+)$/.test(line),
  );
  const isTitled =
    !/[?？.]/.test(text.question ?? '') &&
    entries.length > 2 &&
    entries.length > lines.length * 0.5;
  const gaps = lines.filter((line, at) => line && at > 2 && !lines[at - 1] && !lines[at - 2]);
  return lines.some(asks) || isTitled || gaps.length > 1;
}

const isCode = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
  /^(import |from \S+ import|def |class |const |var |let |function |return |<\w+[ >]|[{}]|\/\/)/.test(
    question,
  ) &&
  /[;{}()>=]$/.test(answer.slice(-1)) &&
  !/[?.]$/.test(question);

const CHECKS: [test: (note: DeckNote) => boolean, weight: number, fault: string][] = [
  [isLabel, 1, 'Some questions are only labels or begin with one'],
  [hasMarkup, 0.9, 'Some cards have signs of the file’s layout left in them'],
  [holdsOthers, 0.8, 'Some answers seem to hold further cards'],
  [isCode, 1, 'Some cards look like lines of a program'],
  [
    ({ text }) => /^[\d\s.,:/-]*$/.test(`${text.question}${text.answer}`),
    0.3,
    'Some cards are only numbers',
  ],
];

/** Text before the first card and after the last is, within reason, a title or a farewell. */
export function lostPassages({ unused, deck }: Reading): Passage[] {
  const [first, last] = [deck.notes[0]?.line ?? 0, deck.notes.at(-1)?.line ?? Infinity];
  const lost = unused.filter(({ isAside }) => !isAside);
  const isSmall = (part: Passage[]): boolean =>
    lengthOf(part) < EDGE_LENGTH && part.length < Math.max(3, deck.notes.length);
  const [before, after] = [
    lost.filter(({ line }) => line < first),
    lost.filter(({ line }) => line > last),
  ];
  const [from, to] = [isSmall(before) ? first : 0, isSmall(after) ? last : Infinity];
  return lost.filter(({ line }) => line >= from && line <= to);
}

export const lengthOf = (passages: readonly Passage[]): number =>
  passages.reduce((sum, { text }) => sum + text.length, 0);

const excerpt = (text = ''): string =>
  `“${text.trim().replace(/\s+/g, ' ').slice(0, 40).toWellFormed()}”`;

/** Judges a reading by what it yields, whichever reader made it. `length` is that of the text. */
export function scoreOf(reading: Reading, length: number): Score {
  if (reading.deck.notes.length === 0) return { quality: 0, soundness: 0, faults: [] };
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
    lostPart > 0.03 && leftOut.length > 3 && leftOut.length * 2 > reading.deck.notes.length;
  if (hasGaps && faults.length === 0) faults.push(`${leftOut.length} of its entries give no card.`);
  // What seem to be a few answers in a long list of questions are chance.
  if (lostPart > 0.2 && leftOut.length > 10 + notes.length * 1.5) quality *= 0.3;
  // A card or two in a long text are chance.
  if (notes.length < 3 && length > 2000) quality *= (1 - lostPart) ** 3;

  let soundness = 1;
  for (const [test, weight, fault] of CHECKS) {
    const part = share(notes, test);
    soundness *= 1 - weight * part;
    if (part * weight >= 0.15)
      faults.push(`${fault}, as in ${excerpt(notes.find(test)?.text.question)}.`);
  }
  const questions = reading.deck.notes.slice(0, NOTES_JUDGED).map(({ text }) => text.question);
  const distinct = new Set(questions).size / questions.length;
  if (distinct <= 0.6 && questions.length > 3) {
    soundness *= distinct / 0.7;
    const repeated = questions.find((question, at) => questions.indexOf(question) < at);
    faults.push(`Many cards have the same question, such as ${excerpt(repeated)}.`);
  }
  return { quality: quality * soundness, soundness, faults };
}
