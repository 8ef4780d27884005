import { counted } from '../../collection/counted';
import { groupBy } from '../../collection/group-by';
import { CLOZE } from '../../collection/note';
import { parseChoices } from '../../content/choices';
import type { DeckNote } from '../deck';
import type { Reading } from '../reading';
import { asks, isQuestionLike } from './asking';
import { isOpenBold } from './card-faults';
import { OTHER_SCRIPT } from './rows';
import { share, spread } from './share';
import { excerpt, isPlaceholder, outsideCode } from './side-text';

/** A note, with what the comparisons need of it. */
interface Card {
  note: DeckNote;
  question: string;
  /** The answer's lines, with code made plain. */
  lines: string[];
  /** Those of the whole back. */
  back: string[];
}

/** Given all the cards, the test for one that stands out, or nothing if they have no such habit. */
type Comparison = (cards: readonly Card[]) => ((card: Card) => unknown) | false;

const FEWEST_CARDS = 5;
const MOST_COMPARED = 3000;
/** What more of the cards have is their author's habit. */
const RARE_PART = 0.12;
const MOST_NAMED = 4;

const linesOf = (text?: string): string[] =>
  outsideCode(text)
    .split('\n')
    .filter((line) => line.trim() !== '');

function cardOf(note: DeckNote): Card {
  const { question = '', answer, extra } = note.text;
  const lines = linesOf(answer);
  return { note, question, lines, back: lines.concat(linesOf(extra)) };
}

const isItem = (line: string): boolean => /^(\s|[-*+•>|]|\d+[.)]|x$|!\[)/.test(line);
const isSentenceAsked = (line: string): boolean =>
  (isQuestionLike(line) || asks(/^#+ (.*)/.exec(line)?.[1] ?? '')) &&
  /^[\p{Lu}\p{Lo}¿\d#*].{10}/u.test(line) &&
  !/→|->/.test(line);
const areAsked = (cards: readonly Card[]): boolean =>
  share(cards, ({ question }) => /[?？]/.test(question) || asks(question)) > 0.5;

const hasNoChoices: Comparison = (cards) =>
  share(cards, ({ note }) => parseChoices(note)) > 0.85 &&
  (({ note, lines }) => !parseChoices(note) && (lines.length > 2 || /^\w$/.test(lines[0] ?? '')));

const asksWithin = ({ back }: Card): boolean => back.slice(0, -1).some(isSentenceAsked);
const asksInAnswer: Comparison = (cards) => areAsked(cards) && asksWithin;

const runsOn: Comparison = (cards) => {
  const count = ({ back }: Card): number => back.filter((line) => !isItem(line)).length;
  const usual = cards.map(count).sort((a, b) => a - b)[Math.floor(cards.length * 0.88)] ?? 0;
  return (card) => count(card) > Math.max(1, usual) * 3;
};

const endsInTitle: Comparison = (cards) => {
  const endOf = ({ note: { text } }: Card): string => outsideCode(text.extra || text.answer);
  return (
    share(cards, (card) => endOf(card).includes('\n\n')) < RARE_PART &&
    ((card) => /\n\n(?![\s*+•>|!-]|\d+[.)]|x$).{2,70}(?<![.。)|;])$/.test(endOf(card)))
  );
};

const hasHeading: Comparison = (cards) =>
  share(cards, ({ back }) => back.length > 3) < 0.3 &&
  (({ note, lines }) =>
    note.format === 'markdown' && !parseChoices(note) && lines.some((line) => /^#+ \S/.test(line)));

const COUNTED_TITLE = /^[^\p{L}\d]*(\p{L}{3,12}) ?\d{1,3}[^\p{L}\d]*$/u;

/** `Day 1` and `Day 2`, far apart in a list of words. */
const isCountedTitle: Comparison = (cards) => {
  const words = cards.map(({ question }) => COUNTED_TITLE.exec(question)?.[1]);
  const apart = words.filter(
    (word, at) => word && word !== words[at + 1] && word !== words[at - 1],
  );
  const names = new Set(apart.filter((word, at) => word === apart[at + 1]));
  return ({ question }) => names.has(COUNTED_TITLE.exec(question)?.[1]);
};

/** In a list with one alphabet on each side, a card with another order is seldom of the list. */
const hasOtherAlphabets: Comparison = (cards) => {
  const orderOf = ({ question, lines }: Card): number =>
    Number(OTHER_SCRIPT.test(question)) - Number(OTHER_SCRIPT.test(lines.join()));
  const usual = [1, -1].find((order) => share(cards, (card) => orderOf(card) === order) > 0.9);
  const [first, last] = [cards[0], cards.at(-1)];
  return !!usual && ((card) => (card === first || card === last) && orderOf(card) !== usual);
};

/** A sentence above or below a list of words. */
const isRemark: Comparison = (cards) => {
  const lengths = cards.map(({ question }) => question.length).sort((a, b) => a - b);
  const longest = lengths.at(-2) ?? 0;
  return (card) =>
    (card === cards[0] || card === cards.at(-1)) &&
    longest < 30 &&
    card.question.length > Math.max(30, longest * 2) &&
    !isQuestionLike(card.question);
};

const PREFACE_OR_END =
  /^\W*(intro(duction)?|overview|summary|conclusions?|notes|(\w+ )?tips?|einleitung|hinweise|zusammenfassung|fazit|introducción|resumen|conclusión|introdução|resumo|résumé|введение|заключение|总结|まとめ)\W*$/iu;

/** A page's first or last section, where the sections between are cards. */
const isEdgeSection: Comparison = (cards) => (card) =>
  (card === cards[0] || card === cards.at(-1)) &&
  card.lines.join().length > 60 &&
  PREFACE_OR_END.test(card.question);

/** A page's closing words stand below its last card, as one more paragraph than any other has. */
const endsInClosing: Comparison = (cards) => {
  const count = ({ note: { text } }: Card): number =>
    outsideCode(`${text.answer}\n${text.extra ?? ''}`.trim()).split(/\n{2,}/).length;
  const counts = cards.slice(0, -1).map(count);
  const most = Math.max(...counts);
  const isUsual = counts.length > 7 && share(counts, (one) => one === most) > 0.5;
  return isUsual && ((card) => card === cards.at(-1) && count(card) > most);
};

/** Where nothing labels the answers and each is one line, a second may be a remark or a card that lacks its own. */
const hasSecondLine: Comparison = (cards) =>
  cards.filter(({ back }) => back.length > 1).length < 3 &&
  (({ lines, note }) => lines.length > 1 && !lines.slice(1).some(isItem) && !parseChoices(note));

const opensWithHeading: Comparison =
  () =>
  ({ note, question }) =>
    note.format === 'plain' && /^#{1,3} \S.*\n/.test(question);

const isUnwritten: Comparison =
  () =>
  ({ note: { text } }) =>
    isPlaceholder(text.answer) || /^(\.{3}|…|N\/A)$/.test(text.answer ?? '');

/** In a table, a dash may stand for the word above. A list of signs has it once. */
const hasDashForQuestion: Comparison = (cards) => {
  const isDash = ({ question }: Card): boolean => /^[-–—〃"]$/.test(question);
  return cards.filter(isDash).length > 1 && isDash;
};

const namesFile: Comparison =
  () =>
  ({ lines }) =>
    lines.length === 1 && /^[\w-]+(\/[\w-]+)+\.(tex|pdf|mp[34]|png|jpe?g)$/.test(lines[0] ?? '');

const endsInScore: Comparison =
  () =>
  ({ note, lines }) =>
    note.format === 'plain' && /^[\p{L}\p{M} ,]{4,}=\d\d?$/u.test(lines.join());

/** Nothing but headings with a line each, and rules between them. */
const holdsTerms: Comparison =
  () =>
  ({ lines }) =>
    /^#+ .+\n.+(\n-{3,}\n#+ .+\n.+){1,50}$/.test(lines.join('\n'));

/** `What is it?` means something only below the heading that the page had above it. */
const isAskedTwice: Comparison = (cards) => {
  const byQuestion = groupBy(cards, ({ question }) => question);
  return ({ question, lines }) =>
    (question.length < 12 || /^.{0,20} (it|this|they)\?$/.test(question)) &&
    isQuestionLike(question) &&
    byQuestion
      .get(question)
      ?.slice(0, 20)
      .some((other) => other.lines.join() !== lines.join());
};

const hasLooseStars: Comparison =
  () =>
  ({ note, question, lines }) =>
    !parseChoices(note) && [outsideCode(question), lines.join('\n')].some(isOpenBold);

/** A card of several lines may end in the wrong place. A table's cell cannot. */
const OF_LINES: [Comparison, how: string, most?: number][] = [
  [asksInAnswer, 'a question within the answer'],
  [hasHeading, 'a heading within the answer'],
  [isEdgeSection, 'what may be a section’s title for a question', 2],
  [isAskedTwice, 'the same short question as another, with a different answer', 2],
  [runsOn, 'far more lines than the rest'],
  [endsInTitle, 'what may be a title below the answer'],
  [endsInClosing, 'what may be the page’s closing words below the answer'],
];
const OF_UNLABELLED: typeof OF_LINES = [[hasSecondLine, 'a second line, unlike the rest']];
/** A few cards have no habits to go by. */
const OF_FEW: typeof OF_LINES = [[() => asksWithin, 'a question within the answer', FEWEST_CARDS]];
const OF_ANY: typeof OF_LINES = [[holdsTerms, 'sections that may be cards of their own', Infinity]];
const OF_ALL: typeof OF_LINES = [
  [hasNoChoices, 'no choices to tap'],
  [isCountedTitle, 'what may be a title for a question'],
  [opensWithHeading, 'what may be a title above the question'],
  [hasOtherAlphabets, 'other alphabets than the rest'],
  [isRemark, 'a far longer question than the rest'],
  [isUnwritten, 'what may stand for a missing answer'],
  [hasDashForQuestion, 'only a dash for a question', Infinity],
  [namesFile, 'only a file’s name for an answer', Infinity],
  [endsInScore, 'what may be a score after the answer'],
  [hasLooseStars, 'stars left of bold text'],
];

/**
 * Where a reader goes wrong on a few cards, those differ from the rest, whatever the layout. Gives
 * such notes, and the sentences that name them.
 */
export function oddCards({ deck: { notes }, columns, trust, used }: Reading): {
  notes: DeckNote[];
  remarks: string[];
} {
  const own = spread(notes, MOST_COMPARED).filter(
    ({ format, typeId }) => format !== 'html' && typeId !== CLOZE,
  );
  const cards = own.map(cardOf);
  const hasCells = columns.length > 0 && used.separator !== '\n';
  const possible = hasCells
    ? OF_ALL
    : [...OF_ALL, ...OF_LINES, ...(trust < 1.2 ? OF_UNLABELLED : [])];
  const comparisons = OF_ANY.concat(
    cards.length >= FEWEST_CARDS ? possible : trust < 1 && columns.length === 0 ? OF_FEW : [],
  );
  const named = new Set<DeckNote>();
  const remarks: string[] = [];
  for (const [compare, how, most = 1] of comparisons) {
    const standsOut = compare(cards);
    const all = standsOut ? cards.filter(standsOut) : [];
    const odd = all.map(({ note }) => note).filter((note) => !named.has(note));
    if (odd.length === 0 || all.length > Math.max(most, cards.length * RARE_PART)) continue;
    const places = odd.slice(0, MOST_NAMED).map(({ text }) => excerpt(text.question));
    remarks.push(
      `${counted(odd.length, 'card has', 'cards have')} ${how}: ${places.join(', ')}${odd.length > MOST_NAMED ? ' and more' : ''}.`,
    );
    for (const note of odd) named.add(note);
  }
  return { notes: [...named], remarks };
}
