import { readingOf, type Reading } from '../reading';
import { asks } from './asking';
import { passagesOf } from './blocks/blocks';
import { isAnswerLabel, isQuestionLabel, labelOf } from './blocks/labels';
import { linesOf, type Line } from './blocks/lines';
import { testSides, withChoices } from './choices/choice-text';
import { findOptions } from './choices/options';
import { formatOf, withoutEmphasis } from './markup';
import { share } from './share';
import { addNote } from './text-note';

type Pair = [question: string, answer: string];

const LONGEST_LINE = 2000;
const BEFORE_REMARK = /^(.+[)*_]) +(?:[-–—]{1,2}|\/\/) +(.+)$/;
const SIGN = /^(?:::|[:：=→⇒;]|\|(?!\|)|[-=]>|[-–—]{1,2})\s*/;

/** Without the brackets, spoiler bars or emphasis that set an answer off. */
const unwrapped = (text: string): string =>
  withoutEmphasis(
    withoutEmphasis(text).replace(/^\(([^()]*)\)$|^\|\|(.*)\|\|$|^\*([^*]+)\*$/, '$1$2$3'),
  );

function byPattern(pattern: RegExp): (text: string) => Pair | undefined {
  return (text) => {
    const [, question, answer] = pattern.exec(text) ?? [];
    return question && answer ? [question, answer] : undefined;
  };
}

/** `Who wrote Emma? (Answer: Austen)` */
function byLabel(text: string): Pair | undefined {
  for (const { index, 0: gap } of text.matchAll(
    /\s(?:[-–—→|] )?(?=[*_([]{0,3}(?:\p{Lu}\p{L}{2,11} )?\p{L}{2,12}\**:)/gu,
  )) {
    const label = labelOf(unwrapped(text.slice(index + gap.length)));
    if (label?.rest && isAnswerLabel(label)) return [text.slice(0, index), label.rest];
  }
  return undefined;
}

/** Where a line's question ends, with how surely that marks a card. */
const PARTINGS: [part: (text: string) => Pair | undefined, trust: number][] = [
  [byLabel, 1.1],
  [byPattern(/^(.+?)\s(\|\|.+\|\|)$/), 1.1],
  [byPattern(/^(.+?[?？.:]|[^*]{30,})\s(\*\*[^*]+\*\*)\.?$/), 0.95],
  [byPattern(/^(.+?)\s?(?:::|→|⇒| [-=]>)\s?(.+)$/), 0.9],
  [byPattern(/^([^?？\t]+[?？])(?: |(?<=？))([^\t]*[^?？\t])$/), 0.8],
  [byPattern(/^(\*\*[^*]{1,60}\*\*) +(.+)$/), 0.8],
  [byPattern(/^(.{1,60}?) ?(?:\.{4,80}|…{2,40}) ?(.+)$/), 0.8],
  [byPattern(/^(`[^`]{1,60}`) +([^`]+)$/), 0.75],
  [byPattern(/^([^*_]{1,60}) ([*_][^*_]{1,60}[*_])$/), 0.75],
  [byPattern(/^([^【】]{1,600}?) ?【([^【】]+)】$/), 0.75],
  [byPattern(/^([^()]{1,60}?)(?: |(?=\(\P{ASCII}))(\([^()]+\))$/u), 0.62],
];

const ownText = ({ label, bare }: Line): string =>
  label?.rest && isQuestionLabel(label)
    ? label.rest
    : bare.replace(/^\d{1,3}, ?(?=\p{Lu}[^,]*\? )/u, '');

/** A card on each line, with no separator of a table: the answer follows a label, a `?` or emphasis. */
export function readOneLiners(text: string): Reading {
  const lines = linesOf(text);
  const isOwn = (line: Line): boolean =>
    line.kind === 'text' && !line.isCode && line.text.length < LONGEST_LINE;
  const texts = lines.filter(isOwn).map(ownText);
  const fitting = PARTINGS.filter(([part]) => share(texts, part) >= 0.6);
  const reading = readingOf({ format: 'markdown' });
  const [best] = fitting;
  if (!best) return reading;
  // A colon that touches only some answers is theirs, as in `:q`.
  const areColons = share(texts, (text) => best[0](text)?.[1].startsWith(':')) > 0.8;
  const withoutSign = (back: string): string =>
    !areColons && /^:[^\s:]/.test(back) ? back : back.replace(SIGN, '');
  const outside: Line[] = [];
  for (const line of lines) {
    const own = isOwn(line) ? ownText(line) : '';
    const partsOf = (text: string): Pair | undefined =>
      fitting.map(([part]) => part(text)).find(Boolean);
    const [, pair = '', remark = ''] = partsOf(own) ? [] : (BEFORE_REMARK.exec(own) ?? []);
    const [front, back] = partsOf(pair || own) ?? [];
    if (!front || !back) {
      outside.push(line);
      continue;
    }
    const answer = unwrapped(best[0] === byLabel ? back : withoutSign(back));
    const question = withoutEmphasis(front.replace(/\s(→|⇒|[-=]>|[-–—])\s*$/, '').trim());
    // What follows the question may be its choices, with the right one marked.
    const test = /^\(?[Aa][.):] /.test(answer) && findOptions(`${question}\n${answer}`);
    const sides =
      (test && testSides(test, '', remark)) || withChoices({ question, answer, extra: remark });
    const format = formatOf(sides.question, sides.answer);
    const card = { ...sides, format, subject: [], tags: [], line: line.number };
    if (!addNote(reading.deck, `Line ${line.number}`, card)) outside.push(line);
  }
  const asking = share(reading.deck.notes, (note) => asks(note.text.question ?? ''));
  return { ...reading, unused: passagesOf(outside), trust: best[1] + asking * 0.05 };
}
