import { asks, isQuestionLike } from '../asking';
import { optionOf } from '../choices/options';
import { areSpelledApart, haveOneSidedHabit } from '../letter-habits';
import { OTHER_SCRIPT } from '../rows';
import { share } from '../share';
import { indentOf, type Line } from './lines';

/** Finds the lines that each begin a card. */
export type StartFinder = (lines: readonly Line[]) => Line[];

/** Not a line that belongs within a card, such as `Answer:` or `B) Otter`. */
export const mayStart = (line: Line): boolean =>
  !line.isCode &&
  (!line.role || line.role === 'question' || line.role === 'counter') &&
  optionOf(line.text) === undefined;

export const isCloze = (text: string): boolean => /\{\{c\d+::/.test(text);

export const filledOf = (lines: readonly Line[]): Line[] =>
  lines.filter(({ kind }) => kind !== 'blank');

export const labelled: StartFinder = (lines) => {
  const filled = filledOf(lines);
  // `C:` after `B:` is a choice.
  const all = filled.filter(
    ({ role }, at) =>
      role === 'question' ||
      (role === 'cloze' && optionOf(filled[at - 1]?.text ?? '')?.index !== 1),
  );
  // Where folds or quotations hold the answers, another word for `question` within one is part of it.
  const open = all.filter(({ isFolded, text }) => !isFolded && !text.startsWith('>'));
  const words = new Set(open.map(({ label }) => label?.word));
  return open.length > all.length * 0.7 ? all.filter(({ label }) => words.has(label?.word)) : all;
};

/** Folds that ask nothing and hold heading after heading are sections, such as a glossary's letters. */
export const summaries: StartFinder = (lines) => {
  // Within a fold that asks, one that does not is more of the answer.
  const open: Line[] = [];
  const countOf = (kind: Line['kind']): number => lines.filter((line) => line.kind === kind).length;
  const isClosed = countOf('summary') === countOf('fold-end');
  const all = lines.filter((line) => {
    if (line.kind === 'fold-end') open.pop();
    if (line.kind !== 'summary') return false;
    const outer = open.at(-1);
    open.push(line);
    return mayStart(line) && !(outer && isClosed && asks(outer.bare) && !asks(line.bare));
  });
  const inner = lines.filter((line) => line.isFolded && line.kind === 'heading' && mayStart(line));
  const areSections =
    new Set(inner.map(({ bare }) => bare)).size > all.length * 3 &&
    share(all, ({ bare }) => asks(bare)) < 0.2;
  return areSections ? [] : all;
};

/** Two terms may share a line, with a short word between them and a colon after. */
const BOLD_LINE =
  /^\s{0,3}([-*+•]\s+|\d+[.)]\s+)?(\*\*|__)(?:(?!\2).)+\2(?:(?:,| [\p{Ll}&/]{1,3}\.?) \2(?:(?!\2).)+\2(?=:))?[:：?]?\s*$|^\*[^*]+\?\*\s*$/u;

/** Lines that are all bold. Where most are numbered or ask something, the others are in answers. */
export const boldLines: StartFinder = (lines) => {
  const bold = lines.filter((line) => mayStart(line) && BOLD_LINE.test(line.text));
  // Below questions that have no bullet, a bullet is a point of the answer.
  const outer = bold.filter(({ text }) => !/^\s*[-*+•] /.test(text));
  const areOuter = outer.length > 3 && share(outer, ({ bare }) => asks(bare)) > 0.8;
  // Below questions that have no number, a number counts its steps.
  const asked = bold.filter(({ bare }) => asks(bare));
  const areUncounted =
    asked.length > 3 && asked[0] === bold[0] && share(asked, ({ count }) => count) < 0.2;
  const isPoint = ({ text, count }: Line): boolean =>
    (areOuter && /^\s*[-*+•] /.test(text)) || (areUncounted && count !== undefined);
  const all = bold.filter((line) => !isPoint(line) || asks(line.bare));
  const isAsked = (line: Line): boolean => line.count !== undefined || asks(line.bare);
  if (share(all, isAsked) < 0.5) return all;
  const isCounted = share(all, (line) => line.count !== undefined) >= 0.5;
  // Where the questions are the outermost items of a list, so is a task that asks nothing.
  const isItem = ({ text }: Line): boolean => /^ ?[-*+•] .*[^:：]\*\*\s*$/.test(text);
  const areItems = share(asked, isItem) > 0.7;
  return all.filter(
    (line) =>
      isAsked(line) || (areItems && isItem(line)) || (!isCounted && /[.!]$|[?？] /.test(line.bare)),
  );
};

/** Lines that count on from one another. A list within an answer has a count of its own. */
export const numbered: StartFinder = (lines) => {
  const starts: Line[] = [];
  const areAllOnes = lines.every(({ count }) => (count ?? 1) === 1);
  const filled = filledOf(lines);
  const tests = new Set(
    filled.filter((_, at) => optionOf(filled[at + 1]?.text ?? '')?.index === 0),
  );
  const above = new Map(filled.map((line, at) => [line, filled[at - 1]]));
  let [inner, isFresh] = [0, true];
  for (const line of lines) {
    const { count, kind } = line;
    if (kind === 'heading' && count === undefined && !line.role) isFresh = true;
    const previous = starts.at(-1);
    if (count === undefined || !mayStart(line) || kind === 'summary') continue;
    if (previous && indentOf(line) > indentOf(previous) + 1) continue;
    const step = count - (previous?.count ?? 0);
    const isAsked = isQuestionLike(line.bare) || (tests.has(line) && count > inner + 1);
    const isInner = count === inner + 1 && !isAsked && (inner > 0 || step !== 1);
    // Markdown lets every item of a list be `1.`, and people use a number twice by mistake.
    const isRepeat = step === 0 && inner === 0 && (areAllOnes || count > 1);
    // Below an indented answer, a number that opens no list of its own is only out of order.
    const isBelowAnswer = !!previous && indentOf(above.get(line) ?? line) > indentOf(line) + 1;
    const isMisplaced = step < 0 && step > -4 && inner === 0 && count > 1 && isBelowAnswer;
    if (isFresh || isAsked || isRepeat || isMisplaced || (step > 0 && step < 4 && !isInner)) {
      if (!isFresh || kind !== 'heading' || isAsked || step === 1) starts.push(line);
      [inner, isFresh] = [0, false];
    } else if (count < 2 || inner > 0) inner = count;
  }
  return starts;
};

/** Pandoc and others write a term, and its definition below it after a colon. */
export const terms: StartFinder = (lines) => {
  const filled = filledOf(lines);
  const defines = (line?: Line): boolean => !line?.isCode && /^ {0,2}:\s/.test(line?.text ?? '');
  const all = filled.filter(
    (line, at) => !line.isCode && !defines(line) && defines(filled[at + 1]),
  );
  return all.length > 2 ? all : [];
};

export const bullets: StartFinder = (lines) =>
  lines.filter((line) => /^[-*+•] /.test(line.text) && mayStart(line));

export const afterRules: StartFinder = (lines) => {
  const hasTitle =
    lines.filter(({ level }) => level === 1).length === 1 &&
    lines.filter(({ kind }) => kind === 'heading').length < 3;
  const filled = filledOf(lines).filter(({ level }) => !hasTitle || level !== 1);
  const all = filled.filter(
    (line, at) => line.kind !== 'rule' && (at === 0 || filled[at - 1]?.kind === 'rule'),
  );
  // A rule may also stand between a question and its answer.
  const asking = all.filter((line) => asks(line.bare));
  const isAlone = (line: Line): boolean => filled[places.get(line) ?? 0]?.kind === 'rule';
  const places = new Map(filled.map((line, at) => [line, at + 1]));
  return share(asking, isAlone) > 0.8 && asking.length * 1.5 < all.length ? asking : all;
};

/** Every second line, where the runs of lines are even and the lines between are of another kind. */
export const alternating: StartFinder = (lines) => {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (line.kind === 'text') runs.at(-1)?.push(line);
    else if (runs.at(-1)?.length) runs.push([]);
  }
  // A title or the count of the cards may stand right above the first.
  const [opening = []] = runs;
  const [top = '', next = ''] = opening.map(({ bare }) => bare);
  if (opening.length % 2 === 1 && (/[:：]$|^$/.test(top) || (!asks(top) && asks(next))))
    opening.shift();
  const all = runs.flat();
  const isPlain = (line: Line): boolean =>
    mayStart(line) && !/^\s*[-*+•] |\t/.test(line.text) && line.text.length < 400;
  const even = runs.filter((run) => run.length % 2 === 0 && run.length > 3);
  if (share(all, isPlain) < 0.9 || even.flat().length < all.length * 0.8) return [];
  const [fronts, backs] = [0, 1].map((side) =>
    even.flatMap((run) => run.filter((_, at) => at % 2 === side)),
  ) as [Line[], Line[]];
  // In a list of questions or of numbered items, the lines between are of the same kind.
  const isItem = (line: Line): boolean => asks(line.bare) || line.count !== undefined;
  const places = fronts.map((_, at) => at);
  const differs = (measure: (text: string) => number | boolean): boolean =>
    [1, -1].some(
      (sign) =>
        share(
          places,
          (at) => sign * (+measure(fronts[at]?.bare ?? '') - +measure(backs[at]?.bare ?? '')) > 0,
        ) > 0.8,
    );
  // Otherwise it is as likely a list of words with no answers.
  const measures = [
    asks,
    (text: string) => OTHER_SCRIPT.test(text),
    (text: string) => Math.floor(Math.log2(text.length)),
  ];
  const textsOf = (side: Line[]): string[] => side.map(({ bare }) => bare);
  const areUnlike =
    measures.some(differs) ||
    [areSpelledApart, haveOneSidedHabit].some((test) => test(textsOf(fronts), textsOf(backs)));
  return share(backs, isItem) <= 0.3 && areUnlike ? fronts : [];
};

/** The first lines of paragraphs. Where many gaps are wider than one line, only those part the cards. */
export const paragraphs: StartFinder = (lines) => {
  const after = (blanks: number): Line[] =>
    lines.filter(
      (line, at) =>
        line.kind === 'text' &&
        mayStart(line) &&
        lines.slice(Math.max(0, at - blanks), at).every(({ kind }) => kind !== 'text'),
    );
  const [narrow, wide] = [after(1), after(2)];
  // Paragraph after paragraph of two lines is a card, however wide the gaps are.
  const places = new Map(lines.map((line, at) => [line, at]));
  const isPair = (line: Line): boolean => {
    const [second, third] = [1, 2].map((step) => lines[(places.get(line) ?? 0) + step]?.kind);
    return second === 'text' && third !== 'text';
  };
  const areWide = wide.length > 2 && wide.length * 4 > narrow.length;
  return areWide && (wide.length * 1.5 < narrow.length || share(narrow, isPair) < 0.9)
    ? wide
    : narrow;
};
