import { groupBy } from '../../../collection/group-by';
import { asks, isQuestionLike } from '../asking';
import { optionOf } from '../choices/options';
import { KEY_TITLE } from '../section-titles';
import { share } from '../share';
import { EXPLANATION, isSideLabel, labelRoles, type LabelRole } from './labels';
import type { Line } from './line';

const SHOWS_ANSWER =
  /answer|response|reveal|show|click|solution|expand|antwort|lösung|réponse|respuesta|resposta|risposta|ответ|答|đáp án/i;
const ANSWERS = /^(answers|reponses|respuestas|respostas|antworten|risposte)$/;
const LETTERED = /^\W{0,8}([A-Ha-h])([.)])/;

/** The lines that open with `A.` and are followed by one with `B.`, however long the choice between. */
function firstChoices(filled: readonly Line[], roles: Map<string, LabelRole>): Set<Line> {
  const firsts = new Set<Line>();
  let open: { line: Line; next: string } | undefined;
  for (const line of filled) {
    const [, letter = '', sign] = (!line.isCode && LETTERED.exec(line.text)) || [];
    if (open && letter + sign === open.next) firsts.add(open.line);
    if (/a/i.test(letter)) open = { line, next: (letter === 'a' ? 'b' : 'B') + sign };
    else if (letter || roles.has(line.label?.word ?? '')) open = undefined;
  }
  // Where the letters are mixed, `A)` may stand between two others.
  const signOf = (line?: Line): string | undefined =>
    line?.isCode ? undefined : /^[B-H]([.)]) /.exec(line?.text ?? '')?.[1];
  for (const [at, line] of filled.entries()) {
    const sign = signOf(filled[at - 1]);
    if (sign && line.text.startsWith(`A${sign} `) && signOf(filled[at + 1]) === sign)
      firsts.add(line);
  }
  return firsts;
}

function roleOf(
  line: Line,
  roles: Map<string, LabelRole>,
  hasChoices: boolean,
  next?: Line,
): LabelRole | undefined {
  const { label } = line;
  const role = roles.get(label?.word ?? '');
  const isFree = !role || (role === 'extra' && SHOWS_ANSWER.test(line.bare));
  if (isFree && line.kind === 'summary' && line.bare.length < 40 && !/[?？]$/.test(line.bare))
    return SHOWS_ANSWER.test(line.bare) || line.bare === '' ? 'answer' : undefined;
  // `example1.Run()` is code.
  if (role === 'extra' && /^\s*\w+\.\w+\(/.test(line.text)) return undefined;
  // `## Topic 2: Birds` is the title of what follows, not a remark on the card above.
  const isTitle = line.kind === 'heading' || /^\*\*[^*]+\*\*\s*$/.test(line.text);
  if (role === 'extra' && !EXPLANATION.includes(label?.word ?? '')) {
    const isSection = isTitle && (!!label?.rest || label?.number !== undefined || line.level === 2);
    return isSection ? undefined : role;
  }
  const isDashed = /^[-–—]$/.test(label?.sign ?? '') && /^(expl|erkl)/.test(label?.word ?? '');
  if (role === 'extra' && label?.rest && !/[:：]/.test(label.sign) && !isDashed) return undefined;
  // `Answers:` with nothing after it, above ticked boxes, only announces the choices.
  if (
    ANSWERS.test(label?.word ?? '') &&
    !label?.rest &&
    /^\W{0,4}\[[ xX*]\] /.test(next?.text ?? '')
  )
    return 'options';
  // `2) **Short answer**` counts a question, and says what kind it is.
  if (
    role === 'answer' &&
    line.count !== undefined &&
    !label?.sign &&
    /^short/.test(label?.word ?? '')
  )
    return undefined;
  // `Tags: They are words in angle brackets.` explains a term.
  if (role === 'tags' && /^(\p{L}+ ){4}/u.test(label?.rest ?? '') && /[.:!]$/.test(line.bare))
    return undefined;
  if (role === 'tags' && !label?.sign && /^\s*[-*+] \p{L}+\s*$/u.test(line.text)) return undefined;
  if (role === 'cloze') return /^\s*C ?:/.test(line.text) ? role : undefined;
  if (role === 'counter') return label?.number === undefined ? undefined : role;
  const isChoice =
    label?.word === 'a' &&
    label.sign !== ':' &&
    (label.number === undefined || /A\.\d/.test(line.text));
  // Within a fold, `A.` is the letter of the right choice.
  if (isChoice && line.isFolded && hasChoices) return undefined;
  const hasSecond = optionOf(next?.text ?? '')?.index === 1 || / \(?[Bb][.)] /.test(line.text);
  return isChoice && hasSecond ? undefined : role;
}

/** A word in any language labels the answers if it opens the line below nearly every question. */
function answerWordOf(filled: readonly Line[], roles: Map<string, LabelRole>): string | undefined {
  const below = filled.filter((_, at) => isQuestionLike(filled[at - 1]?.bare ?? ''));
  // With a small letter, as in `display: none`, the word is code.
  const words = below.map(({ label, text }) =>
    label && /[:：]/.test(label.sign) && label.word.length > 1 && !/^\W*[a-z]/.test(text)
      ? label.word
      : '',
  );
  const word = words[words.length >> 1] ?? '';
  const known = filled.filter(({ label }) => roles.get(label?.word ?? '') === 'answer').length;
  const isUsual = words.length > 3 && share(words, (one) => one === word) > 0.7;
  // A verdict is the answer itself.
  return word &&
    isUsual &&
    !/^(true|false|yes|no)$/.test(word) &&
    !roles.has(word) &&
    known * 3 < words.length &&
    // Where a key follows the questions, the word labels a hint.
    !filled
      .slice(filled.indexOf(below.at(-1) as Line))
      .some(({ level, bare }) => level > 0 && KEY_TITLE.test(bare))
    ? word
    : undefined;
}

/** Among items that each have their answer indented below, the rare `- Definition: Limit` is one more. */
function namedLikeLabels(filled: readonly Line[]): Line[] {
  const items = filled.filter(
    ({ text }, at) => /^[-*+] /.test(text) && /^\s/.test(filled[at + 1]?.text ?? ''),
  );
  const named = items.filter(({ role, label }) => role && label?.rest && !isSideLabel(label));
  return items.length > 7 && named.length * 4 < items.length ? named : [];
}

/** Among headings that are each a word to learn, `rationale` or `solution` is one more. */
function wordsLikeLabels(filled: readonly Line[]): Line[] {
  const levels = groupBy(
    filled.filter(({ level }) => level > 0),
    ({ level }) => level,
  );
  return [...levels.values()].flatMap((titles) => {
    const named = titles.filter(({ role, label }) => role && !label?.rest && !label?.sign);
    const areWords = share(titles, ({ bare }) => /^[\p{L}-]+( +[[/].*)?$/u.test(bare)) > 0.7;
    const areSingle = new Set(named.map(({ label }) => label?.word)).size === named.length;
    return areWords && areSingle && named.length * 10 < titles.length ? named : [];
  });
}

/** Where fold follows fold, each with a title of its own, one with a word like `response` is a question too. */
function titledLikeAnswers(filled: readonly Line[]): Line[] {
  const titles = filled.filter(({ kind }) => kind === 'summary');
  const following = filled.filter(
    ({ kind }, at) => kind === 'summary' && filled[at - 1]?.kind === 'fold-end',
  );
  const areCards =
    following.length > titles.length * 0.7 &&
    new Set(titles.map(({ bare }) => bare.replace(/\d+/g, ''))).size > titles.length * 0.7;
  const areRare = share(titles, ({ role }) => role === 'answer') < 0.3;
  return (areCards ? titles : areRare ? following : []).filter(
    ({ role, label }) => role === 'answer' && !isSideLabel(label),
  );
}

/** A page of answers may head each with its number and question or topic, as in `## Answer 3 – Why?` */
function answersThatAsk(filled: readonly Line[]): Line[] {
  const answers = filled.filter(({ role }) => role === 'answer');
  const titles = answers.filter(({ level, label }) => level > 0 && label?.number !== undefined);
  // With no text above the first that it could answer, a title need not ask.
  const isFirst = filled.find(({ level }) => level !== 1) === titles[0];
  const isOwn = ({ label }: Line): boolean =>
    asks(label?.rest ?? '') || (isFirst && (label?.rest.length ?? 0) > 2);
  const hasBody = filled.at(-1) !== titles.at(-1);
  return titles.length > 2 &&
    share(titles, isOwn) > 0.7 &&
    hasBody &&
    !filled.some(({ role }) => role === 'question')
    ? titles
    : [];
}

/** Where `Question 3: Birds` mostly has a `Question:` below it, the first only counts the card. */
function countersAboveQuestions(filled: readonly Line[]): Line[] {
  const asking = filled.filter(({ role }) => role === 'question');
  const counted = asking.filter(({ label }) => label?.number !== undefined);
  const doubled = asking.filter(
    ({ label }, at) =>
      label?.number !== undefined &&
      !asks(label.rest) &&
      asking[at + 1]?.label?.sign === ':' &&
      asking[at + 1]?.label?.number === undefined,
  );
  return doubled.length > Math.max(1, counted.length * 0.6) ? counted : [];
}

/** Headings may count the cards within lettered parts, so that `A1.` is no answer and `B1.` no text. */
function countersInParts(filled: readonly Line[]): Line[] {
  const counted = filled.flatMap((line, at) =>
    line.level > 0 && /^[A-H]\d{1,2}[.)] \S/.test(line.bare)
      ? { line, isCard: asks(line.bare) || filled[at + 1]?.role === 'answer' }
      : [],
  );
  const areCards =
    counted.some(({ line }) => line.bare.startsWith('B')) &&
    share(counted, ({ isCard }) => isCard) > 0.6 &&
    // Otherwise they are levels, and all that tells the questions apart.
    new Set(counted.map(({ line }) => line.label?.rest)).size > counted.length * 0.8;
  return areCards && counted.length > 3 ? counted.map(({ line }) => line) : [];
}

/** Gives each line that is not blank the role that its label has in this text. Returns the labels' roles. */
export function assignRoles(filled: readonly Line[]): Map<string, LabelRole> {
  const roles = labelRoles(filled.flatMap((line) => line.label ?? []));
  const unknown = answerWordOf(filled, roles);
  if (unknown) {
    // A word that then opens the lines above labels the questions.
    const above = filled.filter(
      (_, at) => filled[at + 1]?.label?.word === unknown && filled[at + 1]?.label?.rest,
    );
    const asking = above[0]?.label;
    const isUsual = above.every(({ label }) => label?.word === asking?.word && label?.sign === ':');
    if (asking && isUsual && !roles.has(asking.word)) roles.set(asking.word, 'question');
    roles.set(unknown, 'answer');
  }
  const choices = firstChoices(filled, roles);
  for (const [at, line] of filled.entries()) {
    const above = filled[at - 1];
    // Below a label with nothing after it, `A` is the answer itself.
    const isLetter = above?.role === 'answer' && !above.label?.rest && /^\W*A\W*$/.test(line.text);
    // Right below a question's heading, a smaller one may name its source.
    const isSource =
      line.label?.word === 'source' &&
      !!above &&
      line.level > above.level &&
      above.level > 0 &&
      (above.count !== undefined || asks(above.bare));
    if (isSource && line.label?.rest) line.role = 'extra';
    else if (!choices.has(line) && !isLetter)
      line.role = roleOf(line, roles, choices.size > 0, filled[at + 1]);
  }
  for (const find of [namedLikeLabels, wordsLikeLabels, titledLikeAnswers])
    for (const line of find(filled)) line.role = undefined;
  for (const line of answersThatAsk(filled)) line.role = 'question';
  for (const find of [countersAboveQuestions, countersInParts])
    for (const line of find(filled)) line.role = 'counter';
  return roles;
}
