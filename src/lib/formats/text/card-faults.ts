import type { DeckNote } from '../deck';
import { isAnswerLabel, isQuestionLabel, isSideLabel, labelOf } from './blocks/labels';
import { asks } from './blocks/lines';
import { optionOf } from './choices/options';
import { VERBATIM } from './markdown';
import { share } from './share';

/** In characters. A longer one is a chapter. */
const LONGEST_BACK = 6000;

const outsideCode = (text = ''): string =>
  text.slice(0, 3000).replace(new RegExp(VERBATIM, 'g'), 'x');

export const lineCount = (side?: string): number => outsideCode(side).split(/\n+/).length;

function isLabel({ text: { question = '', answer = '' }, format }: DeckNote): boolean {
  // `Question 1,Answer 1` is how people try an app out.
  if (/^\p{L}+ ?\d+$/u.test(question) && answer.length < 30 && !answer.includes('?')) return false;
  const label = labelOf(question) ?? labelOf(`${question}:`);
  if (/^\W*(flash)?card \d+\W*$/i.test(question)) return true;
  if (format === 'plain' && /^[a-z]+$|^.$/.test(question)) return false;
  return isSideLabel(label) && (label?.sign === ':' || label?.rest === '');
}

const LEFT_OVER =
  /^#{1,6}( |$)|^<(\/\w+|p|div [^>]*)>|<\/?(details|summary)>|^\||^\s*```\w*$(?![^]*```)|^[{[]\s*["'{]|^"[^"]*"\s*[:,]|^'\w+': '|^::|[,;]"$|^[^"]*",\s*"|^[-*] \*\*|^(\*\*|>) |^[\w-]+:: |^([^,\n]{1,100},(?=\S)){4}(?<=\p{L}{3},.*)/u;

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
    /^#{2,6} .*$/.test(answer) ||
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
  const own = outsideCode(text.answer).split('\n');
  const entries = own.filter((line) =>
    /^(\W{0,2}\*\*[^*]+\*\*.+|\|.+\||\W{0,2}\S.{0,40}( [-–—=→] |\t).+|\W{0,2}\p{Ll}[^:]{0,30}: .{1,60})$/u.test(
      line,
    ),
  );
  const isTitled =
    !/[?？.]/.test(text.question ?? '') && entries.length > 2 && entries.length > own.length * 0.5;
  const gaps = lines.filter((line, at) => line && at > 2 && !lines[at - 1] && !lines[at - 2]);
  const filled = lines.filter((line) => line.trim() !== '');
  const questions = filled.filter((line) => /^[^?？]{8,200}[?？]( \S.{0,80})?$/.test(line));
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
    isOpen('(', ')') ||
    (/^"[^"]*$/.test(question) && /^[^"]*"$/.test(answer.replace(/","/g, ''))) ||
    isOpen('{', '}') ||
    isOpen('[', ']') ||
    (!!last && isAnswerLabel(labelOf(`${last}:`))) ||
    isSideLabel(label)
  );
}

/** Whether it lists choices, and its answer is still a letter. */
const isUnresolved = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
  (/\n\W{0,4}[Bb][.)] .*\n+\W{0,4}[Cc][.)] /.test(question) ||
    (answer.length === 1 && lineCount(question) > 3)) &&
  /^\W{0,3}[A-Ea-e]\W{0,2}([.)|:] |$)/.test(answer) &&
  !question.includes(`. ${answer.split('\n')[0]}`);

const OF_CHOICES =
  /^.{0,8}((none|all) of the above\W{0,3}|(choose|select) .{0,30}(answers?|apply)\W{0,3}|true\n\W{0,4}false)$/im;

/** Whether the answer is all of a question's choices. */
const listsChoices = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
  lineCount(answer) > 1 &&
  !question.includes('\nB. ') &&
  (OF_CHOICES.test(outsideCode(answer)) ||
    /^\W{0,3}A[.)] .*\n+\W{0,3}B[.)] .*\n+\W{0,3}C[.)] /.test(answer));

/** Whether the first of a question's choices was taken for the answer, and the others followed it. */
const holdsChoices = ({ text: { question = '', answer = '' } }: DeckNote): boolean =>
  /\nB[.)] [^]{0,1000}\nC[.)] /.test(answer.slice(0, 3000)) &&
  !/^\W{0,4}A[.)] /m.test(`${question}\n${answer}`);

/** In a list of questions with no answers, what follows a question is the next ones. */
function asksOn({ text: { question = '', answer = '' } }: DeckNote): boolean {
  const lines = answer.slice(0, 3000).split(/\n+/);
  const isListed = lines.length > 1 || /^(\d+[.)]|#+) /.test(answer);
  const isAsked = (line: string): boolean => asks(line.replace(/^[\W\d]+/, ''));
  return isListed && asks(question) && share(lines, isAsked) > 0.6;
}

const hasPageTags = ({ text, format }: DeckNote): boolean =>
  format !== 'html' && /^<div \w+=[^<>]*>[^]*<\/div>/.test(outsideCode(text.answer));

const isCode = ({ text: { question = '', answer = '' }, format }: DeckNote): boolean =>
  format !== 'html' &&
  /^(import |from \S+ import|def |class |const |var |let |function |return |<\w+[ >]|[{}]|\/\/)/.test(
    question,
  ) &&
  /[;{}()>=]$/.test(answer.slice(-1)) &&
  !/[?.]$/.test(question);

/** Checks that so seldom fail a sound card that a single one is worth naming. */
export const SURE_CHECKS = new Set([isUnresolved, listsChoices, holdsChoices]);

/** What can be wrong with one card, how much that counts, and how it is told. */
export const CHECKS: [test: (note: DeckNote) => boolean, weight: number, fault: string][] = [
  [isLabel, 1, 'Some questions are only labels or begin with one'],
  [hasMarkup, 0.9, 'Some cards have signs of the file’s layout left in them'],
  [holdsOthers, 0.8, 'Some answers seem to hold further cards'],
  [asksOn, 1, 'Some answers are only more questions'],
  [listsChoices, 0.8, 'Some answers are only the choices, with none marked as right'],
  [holdsChoices, 0.8, 'Some answers hold the choices of their question'],
  [isMiscut, 0.7, 'Some cards seem to be cut in the wrong place'],
  [isUnresolved, 0.8, 'Some answers were not matched to their choices'],
  [hasPageTags, 0.8, 'Some answers have a web page’s tags left in them'],
  [isCode, 1, 'Some cards look like lines of a program'],
  [
    ({ text }) => /^[\d\s.,:/-]*$/.test(`${text.question}${text.answer}`),
    0.3,
    'Some cards are only numbers',
  ],
];
