import { asks, isQuestionLike } from '../asking';
import { optionOf } from '../choices/options';
import { share } from '../share';
import { opensIndented } from './dress';
import { indentOf, type Line } from './lines';
import { filledOf, mayStart, type StartFinder } from './starts';

/** The first line of each text that leads up to choices or to an answer's label. */
function beforeAnswers(filled: readonly Line[]): Line[] {
  const starts = new Set<Line>();
  // `I.` counts statements, and is no choice.
  const isAnswer = (line?: Line): boolean =>
    !line || (!mayStart(line) && !/^\s*I[.)] /.test(line.text)) || line.bare.length < 2;
  for (const [at, line] of filled.entries()) {
    const option = line.isCode ? undefined : optionOf(line.text);
    if (line.role !== 'answer' && line.role !== 'options' && (!option || option.index)) continue;
    let first = at - 1;
    while (filled[first]?.isCode) first--;
    if (isAnswer(filled[first])) continue;
    const joinsNext = (above: Line | undefined, below?: Line): boolean =>
      above?.kind === 'text' && !isAnswer(above) && above.number + 1 === below?.number;
    // Right below a label with nothing after it, a line is that label's.
    const isOpen = (above?: Line): boolean =>
      (above?.role === 'extra' || above?.role === 'answer') && !above.label?.rest;
    while (joinsNext(filled[first - 1], filled[first]) && !isOpen(filled[first - 2])) first--;
    starts.add(filled[first] as Line);
  }
  return withScenes(filled, starts);
}

const LONGEST_SCENE = 8;

/** Where a test's questions follow one another at once, sentences between two of them lead up to the second. */
function withScenes(filled: readonly Line[], starts: ReadonlySet<Line>): Line[] {
  const isEnd = (line?: Line): boolean =>
    !!line &&
    (line.kind === 'fold-end' ||
      line.kind === 'rule' ||
      !!optionOf(line.text) ||
      (line.role === 'answer' && (line.label?.rest.length ?? 0) > 0));
  const places = filled.flatMap((line, at) => (starts.has(line) ? at : []));
  const isTest = filled.filter(({ text }) => optionOf(text)).length > places.length * 2;
  if (!isTest || share(places, (at) => isEnd(filled[at - 1])) < 0.7) return [...starts];
  return places.map((at) => {
    const above = filled.slice(Math.max(0, at - LONGEST_SCENE), at);
    const end = above.findLastIndex(isEnd);
    const [scene, start] = [above.slice(end + 1), filled[at] as Line];
    const isScene =
      end >= 0 &&
      start.count === undefined &&
      !start.role &&
      (scene[0]?.number ?? 0) > (above[end]?.number ?? 0) + 1 &&
      scene.every((line) => line.isCode || (line.kind === 'text' && !line.role)) &&
      /[.:。]$/.test(scene[0]?.bare ?? '');
    return (isScene && scene[0]) || start;
  });
}

/** Where a short paragraph and a long one take turns throughout, a short one that asks nothing is a prompt too. */
function promptsInTurn(all: readonly Line[][], asked: ReadonlySet<Line>): Line[] | undefined {
  const paragraphs = all.filter(([line]) => line?.kind === 'text');
  const sizes = paragraphs.map((lines) => lines.map(({ bare }) => bare).join().length);
  const fits = (lines: Line[], at: number): boolean => {
    const [line, more] = lines as [Line, Line?];
    if (at % 2 === 1) return !lines.some((one) => asked.has(one));
    const isPrompt =
      mayStart(line) &&
      /^\p{Lu}.*[^:：]$/u.test(line.text.trim()) &&
      (sizes[at] ?? 0) * 1.5 < Math.min(sizes[at - 1] ?? Infinity, sizes[at + 1] ?? 0);
    return !more && (asked.has(line) || isPrompt);
  };
  const prompts = paragraphs.flatMap((lines, at) => (at % 2 === 0 ? lines : []));
  const areInTurn = prompts.length > 3 && paragraphs.length % 2 === 0 && paragraphs.every(fits);
  return areInTurn && asked.size > prompts.length * 0.3 ? prompts : undefined;
}

/**
 * Where questions open paragraphs, one that ends on a later line begins with its paragraph, and one
 * that stands where an answer is due is that answer.
 */
function byParagraphs(lines: readonly Line[], asking: readonly Line[]): Line[] {
  const asked = new Set(asking);
  const paragraphs: Line[][] = [];
  for (const [at, line] of lines.entries()) {
    if (line.kind === 'blank') continue;
    if (line.kind !== 'text' || lines[at - 1]?.kind !== 'text') paragraphs.push([]);
    paragraphs.at(-1)?.push(line);
  }
  const own = paragraphs.filter((paragraph) => paragraph.some((line) => asked.has(line)));
  const endsAsked = (paragraph: Line[] = []): boolean => asked.has(paragraph.at(-1) as Line);
  const isSpaced = share(own, endsAsked) > 0.7;
  const isSetOff = (line?: Line): boolean => /^(\s*>|\s{2}|\s*[-=]>)/.test(line?.text ?? '');
  const areSetOff = share(asking, isSetOff) > 0.3;
  const prompts = promptsInTurn(paragraphs, asked);
  if (prompts) return prompts;
  let isDue = false;
  return paragraphs.flatMap((paragraph) => {
    const at = paragraph.findIndex((line) => asked.has(line));
    const wasDue = isDue;
    const isAnswer =
      (wasDue && isSpaced && !endsAsked(paragraph)) || (!areSetOff && isSetOff(paragraph[0]));
    isDue = at >= 0 && !isAnswer && endsAsked(paragraph);
    if (at < 0 || isAnswer) return [];
    const above = paragraph.slice(0, at);
    const isOwn = (line: Line): boolean => mayStart(line) && line.bare.length > 25;
    return [
      paragraph[!wasDue && above.every(isOwn) ? 0 : at] as Line,
      ...paragraph.slice(at + 1).filter((line) => asked.has(line)),
    ];
  });
}

/** A question by itself below a labelled answer, and right above the next card, lacks its own answer. */
function withUnanswered(
  filled: readonly Line[],
  starts: readonly Line[],
  asking: ReadonlySet<Line>,
): Line[] {
  const all = new Set(starts);
  return filled.filter((line, at) => {
    const [above, below] = [filled[at - 1], filled[at + 1]];
    const isBetween = above?.role === 'answer' && !!above.label?.rest && (!below || all.has(below));
    return all.has(line) || (isBetween && asking.has(line) && isQuestionLike(line.bare));
  });
}

export const questions: StartFinder = (lines) => {
  const filled = filledOf(lines);
  const within = new Set(lines.filter((_, at) => lines[at - 1]?.kind === 'text'));
  const all = lines.filter(
    (line) =>
      (mayStart(line) || /^I\. .*\?$/.test(line.text)) &&
      (within.has(line) ? isQuestionLike : asks)(line.bare),
  );
  // Where gaps part the cards, a question mark below a card's first line is in its answer.
  const isBelowAsked = new Set<Line>();
  let isOpen = false;
  const opens = new Set(all.filter((line) => !within.has(line)));
  for (const line of lines) {
    isOpen = opens.has(line) || (isOpen && within.has(line));
    if (isOpen && within.has(line)) isBelowAsked.add(line);
  }
  const own = all.filter((line) => !isBelowAsked.has(line));
  const asking = opens.size > all.length * 0.7 ? byParagraphs(lines, own) : all;
  const leading = beforeAnswers(filled);
  if (leading.length * 2 > asking.length) return withUnanswered(filled, leading, opens);
  // Where each answer is one bullet, what follows a bullet is a question even if it asks nothing.
  const isBullet = (line?: Line): boolean => /^[-*+•] /.test(line?.text ?? '');
  const asked = new Set(asking);
  const places = filled.flatMap((line, at) => (asked.has(line) ? [at] : []));
  const hasOneBullet = (at: number): boolean =>
    !isBullet(filled[at]) && isBullet(filled[at + 1]) && !isBullet(filled[at + 2]);
  // Where the answers are indented, so is any line at the margin with one below it.
  const isAbove = (at: number): boolean => opensIndented(filled[at], filled[at + 1]);
  if (places.length > 2 && share(places, isAbove) > 0.8)
    return filled.filter((line, at) => asked.has(line) || (mayStart(line) && isAbove(at)));
  if (places.length < 3 || share(places, hasOneBullet) < 0.7) return asking;
  const follows = (at: number): boolean =>
    at === 0 || isBullet(filled[at - 1]) || filled[at - 1]?.kind !== 'text';
  return filled.filter(
    (line, at) =>
      line.kind === 'text' &&
      mayStart(line) &&
      !isBullet(line) &&
      indentOf(line) === 0 &&
      follows(at),
  );
};
