import { asks, asksForSeveral } from '../asking';
import { testSides, withChoices, type Sides } from '../choices/choice-text';
import { findOptions, optionOf } from '../choices/options';
import { joinLines, withoutEmphasis, withoutListSign } from '../markup';
import { splitTags } from '../text-note';
import { isAcrostic } from './initials';
import { answerStart, isDivider } from './answer-start';
import { blankFieldOf, fieldOf, type Habits } from './habits';
import { isHashtags, withoutTagLinks } from './hashtags';
import { EXPLANATION, isAnswerLabel, isQuestionLabel } from './labels';
import { isFilled, type Line } from './lines';
import { questionEnd } from './question-end';

export interface BlockCard extends Sides {
  tags: string[];
  /** A label, a fold or a choice said where the answer is. Otherwise only the layout did. */
  isMarked: boolean;
  /** Its meaning stood in brackets after it. */
  isGlossed?: boolean;
}

const textAfterLabel = (line: Line): string => (line.role ? (line.label?.rest ?? '') : line.text);

const withoutBullet = (text: string): string => text.replace(/^\s*([-*+>]|#+) +/, '');
/** A line break at a side's edge only parted it from the other. One that is the whole side is about it. */
const withoutBreaks = (text: string): string =>
  text.includes('<br')
    ? text.replace(/^<br ?\/?>\s*(?=\p{Lu}|\d)|(?<=[?.]) ?<br ?\/?>$|\n(<br ?\/?>){1,4}$/gu, '')
    : text;
const isField = (line: Line): boolean => line.role === 'extra' && !!line.label?.rest;
const CLOSING_RULE = /(?<=\S)(\n+ {0,8}([-*_=])\2{2,200}){1,3}$/;
/** On the only line of an answer, it marks no choice among others. */
const VERDICT = / \(correct answer\)$(?<=^.+)/i;
const ORNAMENTS = /^[\p{Extended_Pictographic}\ufe0f\s]+$/u;
const ITEM = /^([-*+•]|\d+[.)]) /;
const CARD_ID = /^[A-Z][A-Z\d_-]{0,80}[-_]\d{2,6}( ?[-–—:] |$)/;
const ABOUT =
  /^(diff?icul\w+|[ck]ategor\w+|schwierigkeit|topic|domain|source|(answer|question)?type)$/;

function headOf(line: Line): string {
  if (line.role === 'question' || line.role === 'counter' || line.role === 'cloze')
    return withoutEmphasis(line.label?.rest ?? '').replace(ORNAMENTS, (signs) =>
      line.kind === 'heading' ? '' : signs,
    );
  const isTerm = /\*\*:?\s*$/.test(line.text) && line.bare.length < 40;
  return isTerm ? line.bare.replace(/[:：]$/, '') : line.bare;
}

/** A `Note:` within an item of a list is about that item, if the list goes on. As an item before further lists, it is one more. */
function remarksWithinItems(lines: readonly Line[]): Set<Line> {
  const isItem = ({ text, role, isCode }: Line): boolean => !role && !isCode && ITEM.test(text);
  const first = lines.findIndex(isItem);
  const isRemark = ({ role, text }: Line): boolean => role === 'extra' && /^\s/.test(text);
  const goesOn = first >= 0 && lines.slice(first, lines.findLastIndex(isItem)).some(isRemark);
  const opensList = (line: Line, at: number): boolean => isItem(line) && !lines[at - 1]?.bare;
  const lastList = lines.findLastIndex(opensList);
  const isPoint = ({ role, text }: Line, at: number): boolean =>
    role === 'extra' && at < lastList && first >= 0 && at > first && ITEM.test(text);
  return new Set([
    ...(goesOn ? lines.slice(first).filter(isRemark) : []),
    ...lines.filter(isPoint),
  ]);
}

/** Parts the back into the key, the extra text that labels such as `Example:` open, and tags. */
function backOf(
  lines: readonly Line[],
  { fields, blanks, isUnquoted }: Habits,
): Pick<BlockCard, 'answer' | 'extra' | 'tags'> {
  const [answer, above, extra, tags]: [string[], string[], string[], string[]] = [[], [], [], []];
  // Where the back is nothing but fields of unknown names, none is known to be the key.
  const opensWithField = lines
    .filter(({ bare }) => bare)
    .slice(0, 1)
    .some((line) => fields?.has(fieldOf(line)));
  // Beside a meaning, a definition is more of the back.
  const isSecondAnswer = ({ role, label }: Line): boolean =>
    role === 'answer' &&
    !!label?.rest &&
    label.word.length > 6 &&
    lines[0]?.role === 'answer' &&
    label.word !== lines[0].label?.word &&
    !isAnswerLabel(label);
  let hasAnswer = false;
  const inner = remarksWithinItems(lines);
  const [margin = ''] = /^\s*/.exec(lines.find(isFilled)?.text ?? '') ?? [];
  const endsBlank = blanks?.has(blankFieldOf(lines.findLast(isFilled)));
  const end = endsBlank
    ? lines.findLastIndex((line) => isFilled(line) && !blankFieldOf(line)) + 1
    : undefined;
  for (const line of lines.slice(0, end)) {
    const { label } = line;
    // A fold's title has lost the indentation that the lines round it have.
    const text = line.kind === 'summary' ? margin + line.text : line.text;
    const role = inner.has(line) ? undefined : line.role;
    if (role === 'tags' && label?.rest) {
      tags.push(...splitTags(label.rest.replace(/[`#[\]]/g, '')));
    } else if (hasAnswer && !line.isCode && isHashtags(text, extra.at(-1) ?? answer.at(-1))) {
      tags.push(...splitTags(withoutTagLinks(text).replaceAll('#', '')));
    } else if (
      !hasAnswer &&
      isField(line) &&
      ABOUT.test(label?.word ?? '') &&
      lines.slice(lines.indexOf(line) + 1).some((one) => isFilled(one) && !one.role)
    ) {
      above.push(withoutBullet(text));
    } else if (role === 'extra' && hasAnswer && (label?.sign || !label?.rest)) {
      const isNamed = !EXPLANATION.includes(label?.word ?? '');
      extra.push(isNamed ? withoutBullet(text) : textAfterLabel(line));
    } else if (
      hasAnswer &&
      ((!opensWithField && fields?.has(fieldOf(line))) || isSecondAnswer(line))
    )
      extra.push(withoutBullet(text));
    else if (extra.length > 0) extra.push(text);
    else {
      const explains = role === 'extra' && EXPLANATION.includes(label?.word ?? '');
      const opens =
        !hasAnswer && (role === 'answer' || explains || isDivider(line) || line.kind === 'summary');
      const own = opens ? (role && label?.rest) || '' : text;
      if (hasAnswer || (own.trim() !== '' && line.kind !== 'rule')) answer.push(own);
      hasAnswer = answer.length > 0;
    }
  }
  const key = withoutBreaks(joinLines(answer).replace(CLOSING_RULE, '').replace(VERDICT, ''));
  const isInline = lines[0]?.role === 'answer' && !!lines[0].label?.rest;
  // An editor leaves a bullet and its space where nothing was written yet.
  const isUnwritten = !isInline && /^[-*] $/.test(answer.join('\n').replace(/\n+$/, ''));
  return {
    answer:
      isInline || (isUnquoted && /^> \d.{0,20}$/.test(key))
        ? key
        : isUnwritten
          ? ''
          : withoutListSign(key),
    extra: joinLines([...extra, ...above]).replace(/^```\w*\s*```$/, ''),
    tags,
  };
}

const frontOf = (head: string, lines: readonly Line[]): string => {
  const own = lines.filter((line) => line.role !== 'tags' && line.kind !== 'rule');
  const text = joinLines([
    head,
    ...own.map((line) =>
      line.role === 'options' || line.role === 'question' ? textAfterLabel(line) : line.text,
    ),
  ]);
  // A question that is set off as a quotation is only its text.
  const unquoted = text.replace(/^(?!> [\d.]+\S*$)(?:>(?: .*)?(?:\n|$))+/, (quote) =>
    quote.replace(/^> ?/gm, ''),
  );
  return withoutEmphasis(withoutBreaks(unquoted));
};

/** The card that a block of lines holds. `listed` is its answer from a key after the questions. */
export function cardOf(block: readonly Line[], listed?: string, habits: Habits = {}): BlockCard {
  // Above a single line, `## 99` is the question and does not count the card.
  const isShort =
    block.filter((line) => line.kind === 'text').length === 1 && block[0]?.kind === 'heading';
  const head = headOf(block[0] as Line) || (isShort ? String(block[0]?.count ?? '') : '');
  const labelled = block[0]?.kind === 'summary' && !findOptions(head) ? -1 : answerStart(block);
  const before = block
    .slice(1, Math.max(labelled, 0))
    .filter(({ bare, isCode }) => bare && !isCode);
  // A fold or a `Correct:` that is not named as the answer adds to the one that has begun.
  const goesOn =
    habits.isMostlyBare &&
    asks(head) &&
    before.some(({ bare }) => (bare.length > 40 || bare.endsWith('.')) && !asks(bare)) &&
    (block[labelled]?.kind === 'summary'
      ? block[labelled].role !== 'answer' || /example|image|diagram/i.test(block[labelled].bare)
      : block[labelled]?.label?.word === 'correct');
  const isNested =
    /^\s+[-*+] /.test(block[labelled]?.text ?? '') && ITEM.test(before[0]?.text ?? '');
  const isWithin =
    ((habits.isUnlabelled && (before.length > 2 || isNested)) || goesOn) &&
    !before.some(({ text }) => optionOf(text));
  const start = isWithin ? -1 : labelled;
  if (start > 0 || listed) {
    const end = start > 0 ? start : block.length;
    const back =
      start > 0 ? backOf(block.slice(start), habits) : { answer: '', extra: '', tags: [] };
    const above = block.slice(1, end);
    // Below a question, an example or a note may be needed to answer it. Below a term, it is not.
    const isTerm =
      head !== '' &&
      !asks(head) &&
      !isQuestionLabel(block[0]?.label) &&
      above.every((line) => !line.bare || isField(line));
    const fields = above.filter(
      (line) => isField(line) && (isTerm || ABOUT.test(line.label?.word ?? '')),
    );
    const isTitle = above.some(({ role }) => role === 'question');
    const question = frontOf(
      isTitle ? head.replace(CARD_ID, '') : head,
      above.filter((line) => !fields.includes(line)),
    );
    const extra = [...fields.map(({ text }) => withoutBullet(text)), back.extra].join('\n').trim();
    const sides = withChoices({ question, answer: back.answer || (listed ?? ''), extra });
    return { ...sides, tags: back.tags, isMarked: true };
  }
  const end = questionEnd(block, head, habits);
  const back = backOf(block.slice(end), habits);
  const question = frontOf(head, block.slice(1, end));
  const lead = block.slice(end).find(({ role, label }) => role === 'options' && !label?.rest);
  const listing = back.answer.replace(lead?.text.trim() ?? '', '');
  const test = findOptions(`${question}\n${listing}`);
  // Ticked boxes below a bare title are things to do.
  const isTaskList =
    /^\s*[-*+] \[[ xX]\]/.test(back.answer) && /^\p{sc=Latin}+( \p{sc=Latin}+)?$/u.test(question);
  if (isTaskList) return { question, ...back, answer: '', isMarked: false };
  const sides = test && testSides(test, '', back.extra);
  if (sides) return { ...sides, tags: back.tags, isMarked: true };
  // Choices with none marked are a question that lacks its answer, unless they are its parts.
  const areParts =
    block[0]?.kind === 'summary' ||
    asksForSeveral(question) ||
    isAcrostic(back.answer.split('\n', 12));
  const isUnanswered = test && !test.after && test.options.length > 2 && !areParts;
  return { question, ...back, answer: isUnanswered ? '' : back.answer, isMarked: false };
}

const lettersOf = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();

/** An answer may open by saying its question again. */
export function withoutEcho(card: BlockCard): BlockCard {
  const end = card.answer.indexOf('\n');
  const isEcho =
    end > 9 &&
    end < 500 &&
    lettersOf(card.answer.slice(0, end)) === lettersOf(card.question.slice(0, 600));
  if (isEcho) return { ...card, answer: card.answer.slice(end).trim() };
  const [start = '', term = ''] =
    /^\*\*([^*\n]{1,60})\*\*(?: [-–—] |: | (?=[/[]))/.exec(card.answer) ?? [];
  const isTerm = start !== '' && lettersOf(term) === lettersOf(card.question.replace(/\(.*/, ''));
  return isTerm ? { ...card, answer: card.answer.slice(start.length) } : card;
}
