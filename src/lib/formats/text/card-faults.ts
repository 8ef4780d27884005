import { groupBy } from '../../collection/group-by';
import { parseChoices } from '../../content/choices';
import type { DeckNote } from '../deck';
import { asks } from './asking';
import { isAnswerLabel, isQuestionLabel, isSideLabel, labelOf } from './blocks/labels';
import {
  hasInnerLetters,
  holdsChoices,
  isBrokenTest,
  isUnresolved,
  listsChoices,
} from './choices/choice-faults';
import { optionOf } from './choices/options';
import { OTHER_SCRIPT } from './rows';
import { share } from './share';
import { outsideCode } from './side-text';

/** In characters. A longer one is a chapter. */
const LONGEST_BACK = 6000;
const MOST_HIDING_ROWS = 4;

function isLabel({ text: { question = '', answer = '' }, format }: DeckNote): boolean {
  // `Question 1,Answer 1` is how people try an app out.
  if (/^\p{L}+ ?\d+$/u.test(question) && answer.length < 30 && !answer.includes('?')) return false;
  const label = labelOf(question) ?? labelOf(`${question}:`);
  if (/^\W*(flash)?card \d+\W*$/i.test(question)) return true;
  const below = question.slice(0, 500).split('\n', 3).slice(1);
  if (below.some((line) => /\p{L}{4}\W{0,2}:/u.test(line) && isQuestionLabel(labelOf(line))))
    return true;
  if (format === 'plain' && /^-{0,2}[a-z]+$|^.$/.test(question)) return false;
  return isSideLabel(label) && (label?.sign === ':' || label?.rest === '');
}

/** Whether a numbered question stands below its first line, and no list goes on from it. */
function hasTitleAbove({ text: { question = '' } }: DeckNote): boolean {
  const [title = '', ...below] = question.slice(0, 1000).split(/\n+/);
  const numbered = below.filter((line) => /^\s*\d+[.)、] ?\D/.test(line));
  return (
    !asks(title) &&
    !question.includes('{{c') &&
    title.length < 60 &&
    numbered.length === 1 &&
    below.indexOf(numbered[0] ?? '') < 2
  );
}

const LEFT_OVER =
  /^#{1,6}( |$)|^<(\/\w+|p|div [^>]*)>|<\/?(details|summary)>|^\||^\s*```\w*$(?![^]*```)|^[{[]\s*(["']|\{(?!c\d+::))|^"[^"]*"\s*[:,]|^'\w+': '|^::|[,;]"$|^[^"]*",\s*"|^[-*] \*\*|^(\*\*|>) (?!\d)|^[\w-]+:: |^([^;=(\n]{1,200};(?=\p{L})){2}|^([^,\n]{1,100},(?=\S)){4}(?<=\p{L}{3},.*)/u;

export const isOpenBold = (side: string): boolean =>
  /(^|\s)\*\*(?!kw)\p{L}|^\*\*(?!kw)/u.test(side) && side.split('**').length % 2 === 0;

function hasMarkup({ text, format }: DeckNote): boolean {
  const [question, answer] = [outsideCode(text.question), outsideCode(text.answer)];
  if (isOpenBold(question) || isOpenBold(answer)) return true;
  if (
    [question, answer].some((side) => /^(#{2,6}|[-*•>]|\d+\.)$/.test(side)) &&
    format === 'plain' &&
    `${question}${answer}`.length > 2 &&
    !/\s/.test(question)
  )
    return true;
  const isOption =
    !question.includes('\n') &&
    !!optionOf(question) &&
    !/^.\.( \p{Ll}|\d)|^\([nv]\) /u.test(question);
  const isBullet = format === 'plain' && /^[-*] \p{L}|^\*\*.*\*\*/u.test(question);
  const hasHeadings = question.split(/\n#{1,3} /).length > 1 && format === 'markdown';
  return (
    LEFT_OVER.test(question.replace(format === 'html' ? /^<p>(?=.*<\/p>$)/ : /^<\/?\w+>$/, '')) ||
    hasHeadings ||
    isOption ||
    isBullet ||
    /^(#{2,6} .*|-{3,})$/.test(answer) ||
    /<\/?(details|summary)>|^(options|choices):$|^[ \t]*:PROPERTIES:/m.test(answer) ||
    (format === 'plain' && /\n#{2,6} \p{L}|^---\n/u.test(`${question}\n${answer}`))
  );
}

const fieldOf = (line: string): string =>
  /^\W{0,8}(\p{L}[^:：*\n]{0,30})[:：*]/u.exec(line)?.[1] ?? '';

/** What most cards of a reading are like. */
interface Usual {
  /** The names that open a line on many backs, such as `Example`. They begin no cards. */
  fields: ReadonlySet<string>;
  isTest: boolean;
}

export function usualOf(notes: readonly DeckNote[]): Usual {
  const names = notes.flatMap(({ text }) => [
    ...new Set(text.answer?.split('\n', 30).map(fieldOf)),
  ]);
  const common = [...groupBy(names.filter(Boolean), (name) => name)].filter(
    ([, all]) => all.length > Math.max(1, notes.length * 0.3),
  );
  return {
    fields: new Set(common.map(([name]) => name)),
    isTest: share(notes, parseChoices) > 0.5,
  };
}

/** Whether its back has lines that begin cards of their own. */
function holdsOthers({ text }: DeckNote, { fields }: Usual): boolean {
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
  const own = outsideCode(text.answer).split('\n');
  const entries = own.filter(
    (line) =>
      !fields.has(fieldOf(line)) &&
      /^(\W{0,2}\*\*[^*]+\*\*.+|\|.+\||\W{0,2}\S.{0,40}( [-–—=→] |\t).+|\W{0,2}\p{Ll}[^:]{0,30}: .{1,60}|[-*] \p{L}[^:]{0,30}: .+|\p{L}[^,.]{0,25}, [^,.]{1,25})$/u.test(
        line,
      ),
  );
  const paragraphs = own.filter((line) => line.trim() !== '');
  // A few such paragraphs are the parts of one answer.
  const terms = paragraphs.filter(
    (line) => !fields.has(fieldOf(line)) && /^([-*] __)?\p{Lu}[^:.,]{0,40}: \S+ \S/u.test(line),
  );
  const isTitled =
    !/[?？.]/.test(text.question ?? '') &&
    ((entries.length > 2 && entries.length > own.length * 0.5) ||
      terms.length > Math.max(7, paragraphs.length * 0.5));
  const gaps = lines.filter((line, at) => line && at > 2 && !lines[at - 1] && !lines[at - 2]);
  const filled = lines.filter((line) => line.trim() !== '');
  const questions = filled.filter((line) =>
    /^[^?？؟]{8,200}[?？؟]( [;|] .*| \S.{0,80})?$/.test(line),
  );
  const isQuiz = questions.length > 1 && questions.length >= filled.length * 0.4;
  return lines.some(asks) || isTitled || isQuiz || gaps.length > 1;
}

/** Whether the sides were parted within brackets, or after the label that belongs to the answer. */
function isMiscut({ text: { question = '', answer = '' } }: DeckNote): boolean {
  const isOpen = (open: string, close: string): boolean =>
    question.lastIndexOf(open) > Math.max(0, question.lastIndexOf(close)) &&
    answer.includes(close) &&
    !answer.slice(0, answer.indexOf(close)).includes(open);
  const [, last] = /[?？.]\W{1,6}(\p{L}{3,12})\W{0,3}$/u.exec(question.slice(-30)) ?? [];
  const label = /^\W{0,4}\p{L}{3,12}\W{0,2}:/u.test(answer) ? labelOf(answer) : undefined;
  return (
    /\p{L} [-–—]$/u.test(question.slice(-4)) ||
    (/^\D{3,40} =$/.test(question) && OTHER_SCRIPT.test(answer)) ||
    // The pair is all on the front, and only counts are on the back.
    (/\p{L} +[-–—] +\p{L}/u.test(question.slice(0, 200)) &&
      (/^\d+([,; ]+\d+)+$/.test(answer) || /\| \d+$/.test(question))) ||
    /[?？][,;|\t][^\s"]/.test(question.slice(0, 500)) ||
    (/^,\S.*,/.test(answer) && /[?？]$/.test(question)) ||
    (/^\d+$/.test(question) && /^\d+ = \d+$/.test(answer)) ||
    (/^\p{Ll}[^\n]{0,200}\?\n/u.test(answer) &&
      /^(What|Why|How|Which|Who|When|Where)\b[^?]*$/.test(question)) ||
    // A remark follows the pair.
    (/^[\p{L} ]{2,30} = [\p{L} ]{2,30}$/u.test(question) && /\p{L} .* .*[.!]$/u.test(answer)) ||
    isOpen('(', ')') ||
    (/^"[^"]*$/.test(question) && /^[^"]*"$/.test(answer.replace(/","/g, ''))) ||
    isOpen('{', '}') ||
    isOpen('[', ']') ||
    (!!last && isAnswerLabel(labelOf(`${last}:`))) ||
    isSideLabel(label)
  );
}

/** In a list of questions with no answers, what follows a question is the next ones. */
function asksOn({ text: { question = '', answer = '' } }: DeckNote): boolean {
  const lines = answer.slice(0, 3000).split(/\n+/);
  const isListed = lines.length > 1 || /^(\d+[.)]|#+) /.test(answer);
  const isAsked = (line: string): boolean => asks(line.replace(/^[\W\d]+/, ''));
  return isListed && asks(question) && share(lines, isAsked) > 0.6;
}

/** Whether its back goes on to another question, whose answer has a label. */
export function holdsAnswered({ text: { answer = '', extra = '' } }: DeckNote): boolean {
  const lines = outsideCode(`${answer}\n${extra}`).split('\n');
  const asked = lines.findIndex(
    (line, at) => at > 0 && /[?？]\W{0,3}$|^\W{0,4}[Aa][.)] /.test(line),
  );
  const isAnswer = (line: string): boolean =>
    /^\W{0,8}\p{L}[\p{L} ]{2,20}\W{0,2}[:：]/u.test(line) && isAnswerLabel(labelOf(line));
  const isTicked = (line: string): boolean => /^\W{0,4}\[[xX]\] /.test(line);
  if (lines.filter((line) => /^\W{0,12}(A[.)、]|a\)) ?\S/.test(line)).length > 2) return true;
  if (
    asked >= 0 &&
    /[?？]/.test(lines[asked] ?? '') &&
    optionOf(lines[asked + 1] ?? '')?.index === 0
  )
    return true;
  return asked >= 0 && lines.slice(asked + 1).some((line) => isTicked(line) || isAnswer(line));
}

const hasPageTags = ({ text, format }: DeckNote): boolean =>
  format !== 'html' &&
  !/HTML|XML|JSX|\b(tag|element)/i.test(text.question ?? '') &&
  /^<div \w+=[^<>]*>[^]*<\/div>|^(<(\w+)>[^<>]*<\/\2>\s*){2}/.test(outsideCode(text.answer));

/** An empty block of code is where the answer was still to be written. */
const isBlank = ({ text: { answer = '' } }: DeckNote): boolean => /^```\w*\s*```$/.test(answer);

/** A word may be the same in two languages, but a phrase seldom is. */
const isEcho = ({ text: { question = '', answer } }: DeckNote): boolean =>
  question === answer && question.includes(' ');

/** `Answer: Lima` below a question gives it away, whatever stands on the back. */
const givesAnswer = ({ text: { question = '' } }: DeckNote): boolean =>
  /\n\W{0,4}\p{L}[\p{L} ]{4,20}\W{0,2}: *[\p{L}\d]/u.test(question.slice(0, 1000)) &&
  outsideCode(question)
    .split('\n', 12)
    .slice(1)
    .map(labelOf)
    .some(
      (label) =>
        isAnswerLabel(label) &&
        label?.sign === ':' &&
        label.word.length > 4 &&
        /^[\p{L}\d]/u.test(label.rest),
    );

const hidesInAnswer = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
  !question.includes('{{c') && /\{\{c\d+::/.test(outsideCode(answer));

/** A table with a deletion in each row is no single cloze. */
const hidesInEveryRow = ({ text: { question = '' } }: DeckNote): boolean =>
  question.includes('{{c1::') &&
  question
    .split('\n', 100)
    .filter((line) => line.includes('{{c1::') && line.split(/[,;]\S|\t/, 4).length > 3).length >
    MOST_HIDING_ROWS;

const isRecord = ({ text: { question = '' } }: DeckNote): boolean =>
  /^\W{0,3}(\d{4}-\d\d-\d\d[T ]\d\d:|[\da-f]{8}-[\da-f]{4}-|[\da-f]{32}-|[A-Za-z]{1,8}\d*[-_]0\d{3,}\W*$)/.test(
    question,
  );

const isCode = ({ text: { question = '', answer = '' }, format }: DeckNote): boolean =>
  format !== 'html' &&
  /^(import |from \S+ import|def |class |const |var |let |function |return |<\w+[ >]|[{}]|\/\/)/.test(
    question,
  ) &&
  /[;{}()>=]$/.test(answer.slice(-1)) &&
  !/[?.]$/.test(question);

type Check = (note: DeckNote, usual: Usual) => boolean;

/** Checks that so seldom fail a sound card that a single one is worth naming. */
export const SURE_CHECKS = new Set<Check>([
  hasTitleAbove,
  isBrokenTest,
  isRecord,
  isUnresolved,
  listsChoices,
  holdsChoices,
  holdsAnswered,
]);

/** What can be wrong with one card, how much that counts, and how it is told. */
export const CHECKS: [test: Check, weight: number, fault: string][] = [
  [isLabel, 1, 'Some questions are only labels or begin with one'],
  [hasTitleAbove, 0.5, 'Some questions have a title and a number left above them'],
  [hasMarkup, 0.9, 'Some cards have signs of the file’s layout left in them'],
  [holdsOthers, 0.8, 'Some answers seem to hold further cards'],
  [holdsAnswered, 0.6, 'Some answers go on to another question and its answer'],
  [asksOn, 1, 'Some answers are only more questions'],
  [listsChoices, 0.8, 'Some answers are only the choices, with none marked as right'],
  [holdsChoices, 0.8, 'Some answers hold the choices of their question'],
  [isMiscut, 0.7, 'Some cards seem to be cut in the wrong place'],
  [isBrokenTest, 0.5, 'Some questions were not read as multiple choice'],
  [hasInnerLetters, 0.8, 'Some lines were wrongly taken for choices'],
  [isUnresolved, 0.8, 'Some answers were not matched to their choices'],
  [hasPageTags, 0.8, 'Some answers have a web page’s tags left in them'],
  [isEcho, 0.5, 'Some answers only repeat their question'],
  [givesAnswer, 0.6, 'Some questions hold their own answer'],
  [hidesInAnswer, 0.8, 'Some answers have text to hide, which only a question can'],
  [hidesInEveryRow, 0.8, 'Some questions seem to be many cards in one'],
  [isBlank, 1, 'Some answers are empty'],
  [isRecord, 1, 'Some questions are only dates or ids'],
  [isCode, 1, 'Some cards look like lines of a program'],
  [
    ({ text }) => /^[\d\s.,:/-]*$/.test(`${text.question}${text.answer}`),
    0.3,
    'Some cards are only numbers',
  ],
];
